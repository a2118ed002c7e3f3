package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.ParameterType;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Values;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks the lpaths and parameters of a class against its schema. */
public final class SchemaCheck {
  private final Schema schema;
  private final SetupClass model;
  private final Set<String> introduced = new HashSet<>();
  private final Set<List<Object>> checkedRecords = new HashSet<>();

  public SchemaCheck(Schema schema, SetupClass model) {
    this.schema = schema;
    this.model = model;
    model.family().forEach(member -> introduced.addAll(member.settings().introduces()));
  }

  public void checkClass(Reporter reporter) {
    for (SetupMethod method : model.methods()) {
      Set<Declaration> matched = matchedBy(method, reporter);
      if (method.name().startsWith("directive:") || method.name().startsWith("injector:")) {
        continue;
      }
      arguments(
          method.arguments(),
          matched,
          method.paths().stream().map(ParsedPath::query).toList(),
          reporter);
    }
    if (model.settings().sites().containsKey("record") && !model.settings().record().isEmpty()) {
      String record = model.settings().record();
      checkInBody(
          record,
          model.dialect().parse(record),
          finding -> reporter.report(model.site("record"), finding));
    }
    if (model.settings().listUnhandled()) {
      listUnhandled(reporter);
    }
  }

  public void checkInBody(String lpath, Query query, Consumer<Finding> findings) {
    new SchemaWalker(schema, introduced, lpath, findings).select(query, Set.of(schema.anywhere));
  }

  public void checkFrom(NodeOrigin origin, String lpath, Query query, Consumer<Finding> findings) {
    SchemaWalker walker = new SchemaWalker(schema, introduced, lpath, findings);
    Set<Declaration> found = walker.select(query, elementsAt(origin));
    Name attribute = walker.attributeOf(query.finalizer(), model.dialect());
    if (attribute != null) {
      walker.attributes.values(
          attribute,
          query.finalizer().kind() == Finalizer.Kind.ATTRIBUTE
              ? found
              : schema.along(Axis.ANCESTOR_OR_SELF, found));
    }
  }

  public void checkAttribute(
      NodeOrigin origin, String name, boolean inherited, Consumer<Finding> findings) {
    Set<Declaration> elements = elementsAt(origin);
    // A node that is not known may be an instruction, or of another document.
    if (!elements.contains(schema.anywhere)) {
      new Attributes(schema, introduced, name, findings)
          .values(
              SchemaWalker.attributeNamed(name, model.dialect(), new At(0)),
              inherited ? schema.along(Axis.ANCESTOR_OR_SELF, elements) : elements);
    }
  }

  /** What a node can be, which may be any element if its origin is not known. */
  public PossibleElements possibleAt(@Nullable NodeOrigin origin) {
    return new PossibleElements(
        schema, introduced, origin == null ? Set.of(schema.anywhere) : elementsAt(origin));
  }

  public PossibleElements document() {
    return new PossibleElements(schema, introduced, Set.of(schema.document));
  }

  private Set<Declaration> elementsAt(NodeOrigin origin) {
    Set<Declaration> elements = matchedBy(origin.setup(), new Reporter(null));
    for (Query query : origin.paths()) {
      elements = new SchemaWalker(schema, introduced, "", finding -> {}).select(query, elements);
    }
    return elements;
  }

  private Set<Declaration> matchedBy(SetupMethod method, Reporter reporter) {
    Set<Declaration> matched =
        new LinkedHashSet<>(method.prepares() ? Set.of(schema.document) : Set.of());
    for (ParsedPath path : method.paths()) {
      matched.addAll(walker(path, reporter).select(path.query(), Set.of(schema.document)));
    }
    // A setup with a name may be called on any node.
    if (!method.name().isEmpty() || matched.isEmpty()) {
      matched.add(schema.anywhere);
    }
    return matched;
  }

  private SchemaWalker walker(ParsedPath path, Reporter reporter) {
    return new SchemaWalker(
        schema, introduced, path.text(), finding -> reporter.report(path.site(), finding));
  }

  /** {@code leading} are the lpaths that led to the elements. */
  private void arguments(
      List<Argument> arguments, Set<Declaration> elements, List<Query> leading, Reporter reporter) {
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Attribute attribute) {
        SchemaWalker walker =
            new SchemaWalker(
                schema,
                introduced,
                "@" + attribute.name(),
                finding -> reporter.report(attribute.site(), finding));
        requireConstants(
            attribute.name(),
            walker.attributes.values(attribute.name(), elements),
            attribute.wanted(),
            leading,
            attribute.site(),
            reporter);
      } else if (argument instanceof Argument.Selected selected) {
        selected(selected, elements, leading, reporter);
      }
    }
  }

  private void selected(
      Argument.Selected selected, Set<Declaration> from, List<Query> leading, Reporter reporter) {
    Query query = selected.path().query();
    SchemaWalker walker = walker(selected.path(), reporter);
    Set<Declaration> found = walker.select(query, from);
    Name attribute = walker.attributeOf(query.finalizer(), model.dialect());
    if (attribute != null) {
      Set<Declaration> holders =
          query.finalizer().kind() == Finalizer.Kind.ATTRIBUTE
              ? found
              : schema.along(Axis.ANCESTOR_OR_SELF, found);
      requireConstants(
          attribute,
          walker.attributes.values(attribute, holders),
          selected.wanted(),
          List.of(query),
          selected.path().site(),
          reporter);
    }
    if (query.xpath() instanceof Expr.Path path && Analysis.attributeStep(path) != null) {
      Step last = path.steps().get(path.steps().size() - 1);
      Expr.Path holders =
          new Expr.Path(path.from(), path.steps().subList(0, path.steps().size() - 1), path.at());
      SchemaWalker quiet = walker(selected.path(), new Reporter(null));
      Name name = last.tests().isEmpty() ? XPathWalker.attributeOf(last) : null;
      if (name != null) {
        requireConstants(
            name,
            quiet.attributes.values(
                name, quiet.select(new Query(List.of(), Finalizer.ALL, 0, holders), from)),
            selected.wanted(),
            holders.isContextNode()
                ? leading
                : List.of(new Query(holders.steps(), Finalizer.ALL, 0)),
            selected.path().site(),
            reporter);
      }
    }
    List<Argument> components = model.records().get(selected.wanted().type());
    if (components != null && checkedRecords.add(List.of(components, found))) {
      arguments(components, found, List.of(query), reporter);
    }
  }

  private static void requireConstants(
      Name attribute,
      Set<String> values,
      ParameterType wanted,
      List<Query> leading,
      Site site,
      Reporter reporter) {
    // A test of the attribute may rule values out.
    if (wanted.scalar() != Scalar.ENUM
        || leading.stream()
            .anyMatch(
                query ->
                    Analysis.anyTest(
                        query.xpath() instanceof Expr.Path path ? path.steps() : query.steps(),
                        expr -> constrains(expr, attribute)))) {
      return;
    }
    List<String> missing =
        values.stream()
            .filter(value -> !converts(value, wanted))
            .map(value -> "'" + value + "'")
            .toList();
    if (!missing.isEmpty()) {
      reporter.report(
          site,
          Message.INCOMPLETE_ENUM,
          attribute,
          String.join(" or ", missing),
          requireNonNull(wanted.type()).getSimpleName());
    }
  }

  private static boolean constrains(Expr expr, Name attribute) {
    boolean isLogic =
        expr instanceof Expr.Binary binary
            && (binary.operator() == Expr.Operator.AND || binary.operator() == Expr.Operator.OR);
    return !isLogic && expr.operands().contains(new Expr.Attribute(attribute));
  }

  private static boolean converts(String value, ParameterType wanted) {
    try {
      return Values.toOrdinal(value, "", wanted.enumConstants()) >= 0;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private void listUnhandled(Reporter reporter) {
    Set<Declaration> unhandled = new LinkedHashSet<>(schema.elements);
    model.family().stream()
        .flatMap(member -> member.methods().stream())
        .flatMap(method -> method.paths().stream())
        .forEach(
            path ->
                unhandled.removeAll(
                    walker(path, new Reporter(null))
                        .select(path.query(), Set.of(schema.document))));
    List<String> names =
        unhandled.stream().map(element -> element.shown).distinct().sorted().toList();
    reporter.report(
        model.site("listUnhandled"), Message.UNHANDLED, names.size(), String.join(", ", names));
  }
}

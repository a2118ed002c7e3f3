package dev.xmlsetup.processor.schema;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.ParameterType;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.processor.report.Reporter;
import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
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
      arguments(method.arguments(), matched, Guards.of(method, model), reporter);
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

  /**
   * Checks an lpath whose start node is known. This only withdraws or confirms findings; {@link
   * #checkFrom} reports the further ones.
   */
  public void checkInBody(
      String lpath, Query query, NodeOrigin origin, Consumer<Finding> findings) {
    List<Finding> fromOrigin = new ArrayList<>();
    new SchemaWalker(schema, introduced, lpath, fromOrigin::add).select(query, elementsAt(origin));
    checkInBody(
        lpath,
        query,
        finding -> {
          if (!fromOrigin.isEmpty()) {
            findings.accept(
                fromOrigin.stream()
                    .filter(same -> same.text().equals(finding.text()))
                    .findFirst()
                    .orElse(finding.asWarningIf(fromOrigin.stream().allMatch(Finding::isWarning))));
          }
        });
  }

  public void checkFrom(NodeOrigin origin, String lpath, Query query, Consumer<Finding> findings) {
    SchemaWalker walker = new SchemaWalker(schema, introduced, lpath, findings);
    Set<Declaration> found = walker.select(query, elementsAt(origin));
    checkFinalizer(query, found, walker);
  }

  public void checkAttribute(
      NodeOrigin origin, String name, boolean inherited, Consumer<Finding> findings) {
    Set<Declaration> elements = elementsAt(origin);
    // A node that is not known may be an instruction, or of another document.
    if (!elements.contains(schema.anywhere)) {
      new Attributes(schema, introduced, name, findings)
          .check(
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

  /** {@code guards} are those of the elements. */
  private void arguments(
      List<Argument> arguments, Set<Declaration> elements, Guards guards, Reporter reporter) {
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Attribute attribute) {
        new Attributes(
                schema,
                introduced,
                "@" + attribute.name(),
                finding -> reporter.report(attribute.site(), finding))
            .check(attribute.name(), elements);
        checkValue(ValuePath.of(attribute), attribute.wanted(), elements, guards, reporter);
      } else if (argument instanceof Argument.Selected selected) {
        selected(selected, elements, guards, reporter);
      }
    }
  }

  private void selected(
      Argument.Selected selected, Set<Declaration> from, Guards guards, Reporter reporter) {
    Query query = selected.path().query();
    SchemaWalker walker = walker(selected.path(), reporter);
    Set<Declaration> found = walker.select(query, from);
    checkFinalizer(query, found, walker);
    ValuePath source = ValuePath.of(selected.path(), model.dialect());
    if (source != null) {
      checkValue(source, selected.wanted(), from, guards, reporter);
    }
    List<Argument> components = model.records().get(selected.wanted().type());
    if (components != null && checkedRecords.add(List.of(selected, found))) {
      // Nothing is known of the tests of the steps unless it is a plain path.
      arguments(
          components,
          found,
          source != null
              ? guards.after(source.steps())
              : new Guards(List.of(), List.of(), List.of()),
          reporter);
    }
  }

  private void checkFinalizer(Query query, Set<Declaration> found, SchemaWalker walker) {
    Name attribute = SchemaWalker.attributeOf(query.finalizer(), model.dialect());
    if (attribute != null) {
      walker.attributes.check(
          attribute,
          query.finalizer().kind() == Finalizer.Kind.ATTRIBUTE
              ? found
              : schema.along(Axis.ANCESTOR_OR_SELF, found));
    }
  }

  private void checkValue(
      ValuePath source,
      ParameterType wanted,
      Set<Declaration> from,
      Guards guards,
      Reporter reporter) {
    new ValueCheck(
            schema,
            introduced,
            source,
            wanted,
            from,
            guards,
            finding -> reporter.report(source.site(), finding))
        .check();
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

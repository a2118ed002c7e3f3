package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.spi.Axis;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs one path over declarations instead of nodes. A name that the schema lacks is always a
 * mistake. A known name in the wrong place is one only if the lpath can then never match.
 */
final class SchemaWalker {
  private static final int MOST_PLACES_SHOWN = 12;

  final Attributes attributes;
  private final Schema schema;
  private final Set<String> introduced;
  private final String lpath;
  private final Consumer<Finding> findings;

  SchemaWalker(Schema schema, Set<String> introduced, String lpath, Consumer<Finding> findings) {
    this.schema = schema;
    this.introduced = introduced;
    this.lpath = lpath;
    this.findings = findings;
    this.attributes = new Attributes(schema, introduced, lpath, findings);
  }

  Set<Declaration> select(Query query, Set<Declaration> from) {
    if (query.xpath() != null) {
      return new XPathWalker(schema, introduced, lpath, findings, from)
          .value(query.xpath(), from, true);
    }
    Set<Declaration> found = walk(query.steps(), from, true);
    return query.finalizer().kind() == Finalizer.Kind.USER ? Set.of(schema.anywhere) : found;
  }

  /** The attribute that a finalizer reads, or null. */
  @Nullable Name attributeOf(Finalizer finalizer, Dialect dialect) {
    boolean reads =
        finalizer.kind() == Finalizer.Kind.ATTRIBUTE
            || finalizer.kind() == Finalizer.Kind.CHAINATTRIBUTE;
    if (!reads || !(finalizer.arguments().get(0) instanceof Expr.Text name)) {
      return null;
    }
    return attributeNamed(name.value(), dialect, finalizer.at());
  }

  static Name attributeNamed(String name, Dialect dialect, At at) {
    int colon = name.indexOf(':');
    String prefix = colon < 0 ? null : name.substring(0, colon);
    return new Name(
        prefix, prefix == null ? null : dialect.uri(prefix), name.substring(colon + 1), at);
  }

  /** {@code needed} says that the lpath matches only if this path does. */
  private Set<Declaration> walk(List<Step> steps, Set<Declaration> from, boolean needed) {
    Set<Declaration> current = from;
    for (Step step : steps) {
      current = step(step, current, needed);
      for (Expr test : step.allTests()) {
        if (step.perNode()) {
          new XPathWalker(schema, introduced, lpath, findings, current).test(test, current, needed);
        } else {
          test(test, current, needed);
        }
      }
    }
    return current;
  }

  /**
   * What a step's axis and node test select. Text and the like count as a node that is not known.
   */
  Set<Declaration> step(Step step, Set<Declaration> from, boolean needed) {
    NameTest.Kind kind = step.names().kind();
    if (kind != NameTest.Kind.ELEMENT_OR_DOCUMENT && kind != NameTest.Kind.ELEMENT) {
      boolean meetsOnlyKnown =
          kind == NameTest.Kind.NODE
              && EnumSet.of(Axis.SELF, Axis.ROOT, Axis.PARENT, Axis.ANCESTOR, Axis.ANCESTOR_OR_SELF)
                  .contains(step.axis());
      if (!meetsOnlyKnown) {
        return Set.of(schema.anywhere);
      }
    }
    Set<Declaration> onAxis = schema.along(step.axis(), from);
    // What preparing brings in may stand anywhere, and hold anything.
    boolean mayBeNew =
        introduced.stream().anyMatch(name -> !name.startsWith("@"))
            && step.axis() != Axis.ROOT
            && step.axis() != Axis.SELF;
    if (step.names().negated()) {
      step.names()
          .names()
          .forEach(name -> isKnown(name, onAxis.stream().anyMatch(Declaration::isWildcard)));
      Set<Declaration> rest =
          onAxis.stream()
              .filter(element -> step.names().names().stream().noneMatch(element::isSurely))
              .collect(Collectors.toCollection(LinkedHashSet::new));
      return mayBeNew ? Schema.union(rest, Set.of(schema.anywhere)) : rest;
    }
    Set<Declaration> found = new LinkedHashSet<>();
    boolean allKnown = true;
    for (Name name : step.names().names()) {
      List<Declaration> fitting = onAxis.stream().filter(element -> element.mayBe(name)).toList();
      boolean fitsWildcard = fitting.stream().anyMatch(Declaration::isWildcard);
      boolean wild = fitsWildcard || (from.contains(schema.anywhere) && schema.hasWildcards);
      boolean nextToWildcard = fitsWildcard && isNear(step.axis(), from);
      if (isIntroduced(name)
          || (wild && (nextToWildcard || name.local() == null || isForeign(name)))) {
        found.add(schema.anything);
      }
      List<Declaration> declared =
          fitting.stream().filter(element -> !element.isWildcard()).toList();
      found.addAll(declared);
      if (wild
          && declared.isEmpty()
          && !nextToWildcard
          && !isIntroduced(name)
          && !isForeign(name)) {
        allKnown &= onlyInWildcard(name, step.names().names().size() == 1);
        found.add(schema.anything);
      } else {
        allKnown &= isKnown(name, wild);
      }
    }
    if (found.isEmpty() && allKnown && needed && !step.names().names().isEmpty()) {
      impossible(step.names().names().get(0));
    }
    return found.isEmpty() || !allKnown ? Set.of(schema.anywhere) : found;
  }

  /** Whether a wildcard on the axis is one that the path has led to, and not just any far below. */
  private boolean isNear(Axis axis, Set<Declaration> from) {
    boolean searches =
        axis == Axis.DESCENDANT
            || axis == Axis.DESCENDANT_OR_SELF
            || axis == Axis.FOLLOWING
            || axis == Axis.PRECEDING;
    return !searches || schema.along(Axis.CHILD, from).stream().anyMatch(Declaration::isWildcard);
  }

  private void test(Expr expr, Set<Declaration> elements, boolean needed) {
    Set<Declaration> where = needed ? elements : Schema.union(elements, Set.of(schema.anywhere));
    if (expr instanceof Expr.Nested path) {
      walk(path.steps(), elements, needed && !path.counted());
    } else if (expr instanceof Expr.Attribute attribute) {
      attributes.values(attribute.name(), where);
    } else if (expr instanceof Expr.Named named) {
      named
          .names()
          .names()
          .forEach(name -> isKnown(name, schema.hasWildcards && suggestion(name).isEmpty()));
    } else if (expr instanceof Expr.Related related) {
      test(related.test(), Set.of(schema.anywhere), false);
    } else if (expr instanceof Expr.Binary both && both.operator() == Expr.Operator.AND) {
      both.operands().forEach(operand -> test(operand, elements, needed));
    } else if (!isIdSelector(expr) && !attributes.checkComparison(expr, where)) {
      expr.operands().forEach(operand -> test(operand, elements, false));
    }
  }

  /** CSS's {@code #x} asks for id or xml:id, and a schema need have only one. */
  private boolean isIdSelector(Expr expr) {
    return expr instanceof Expr.Binary either
        && either.operator() == Expr.Operator.OR
        && lpath.startsWith("#", either.at().offset());
  }

  private boolean isIntroduced(Name name) {
    return introduced.contains(name.toString())
        || introduced.contains(String.valueOf(name.local()));
  }

  private boolean isForeign(Name name) {
    return name.prefix() != null
        && name.uri() != null
        && schema.elements.stream().noneMatch(element -> name.uri().equals(element.uri));
  }

  private boolean isKnown(Name name, boolean inWildcard) {
    boolean known = inWildcard || isIntroduced(name) || isDeclared(name);
    if (!known) {
      findings.accept(Message.UNKNOWN_ELEMENT.at(lpath, name.at(), name, suggestion(name)));
    }
    return known;
  }

  /**
   * A wildcard far below would excuse every misspelling, so a name close to a declared one is still
   * taken for one.
   */
  private boolean onlyInWildcard(Name name, boolean alone) {
    if (!isDeclared(name) && !suggestion(name).isEmpty()) {
      return isKnown(name, false);
    }
    if (alone || !isDeclared(name)) {
      findings.accept(Message.WILDCARD_ONLY.at(lpath, name.at(), name));
    }
    return true;
  }

  private boolean isDeclared(Name name) {
    return schema.elements.stream().anyMatch(element -> element.mayBe(name));
  }

  private String suggestion(Name name) {
    Optional<Declaration> namesake =
        schema.elements.stream().filter(element -> element.local.equals(name.local())).findFirst();
    if (namesake.isPresent()) {
      return " It has one of that name in "
          + ("".equals(namesake.get().uri)
              ? "no namespace."
              : "the namespace " + namesake.get().uri + ".")
          + (name.prefix() != null
              ? ""
              : "".equals(namesake.get().uri)
                  ? " Remove xpathNamespace, and bind a prefix for the other names."
                  : " Set xpathNamespace to that, or bind a prefix for it.");
    }
    return Suggestions.didYouMean(
        String.valueOf(name.local()),
        schema.elements.stream().map(element -> element.local).toList(),
        "");
  }

  private void impossible(Name name) {
    List<String> places =
        schema.elements.stream()
            .filter(element -> element.mayBe(name))
            .flatMap(element -> element.parents.stream())
            .filter(parent -> !parent.equals(schema.document))
            .map(parent -> parent.shown)
            .distinct()
            .sorted()
            .toList();
    String shown =
        places.stream().limit(MOST_PLACES_SHOWN).collect(joining(", "))
            + (places.size() > MOST_PLACES_SHOWN
                ? " and " + (places.size() - MOST_PLACES_SHOWN) + " more"
                : "");
    findings.accept(
        Message.IMPOSSIBLE_PATH.at(
            lpath, name.at(), name, places.isEmpty() ? "no element, only at the root" : shown));
  }
}

package dev.xmlsetup.processor.schema;

import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs an XPath, or the tests of a pattern, over declarations instead of nodes. {@code needed} says
 * that a path is useless unless it can match; under {@code not} or {@code or} it may just be
 * cautious.
 */
final class XPathWalker {
  private final Schema schema;
  private final Set<String> introduced;
  private final String xpath;
  private final Consumer<Finding> findings;
  private final Set<Declaration> current;
  private final SchemaWalker walker;

  /** {@code current} is what {@code current()} can be. */
  XPathWalker(
      Schema schema,
      Set<String> introduced,
      String xpath,
      Consumer<Finding> findings,
      Set<Declaration> current) {
    this.schema = schema;
    this.introduced = introduced;
    this.xpath = xpath;
    this.findings = findings;
    this.current = current;
    this.walker = new SchemaWalker(schema, introduced, xpath, findings);
  }

  /** The one attribute that a step selects, named as an lpath would; or null. */
  static @Nullable Name attributeOf(Step step) {
    Name name =
        step.names().kind() != NameTest.Kind.ATTRIBUTE || step.names().isAny()
            ? null
            : step.names().names().get(0);
    return name == null || name.local() == null
        ? null
        : name.prefix() == null ? new Name(null, null, name.local(), name.at()) : name;
  }

  /** Returns what the nodes that an expression gives can be. */
  Set<Declaration> value(Expr expr, Set<Declaration> context, boolean needed) {
    if (expr instanceof Expr.Path path) {
      return walk(
          path.steps(),
          path.from() == null ? context : value(path.from(), context, needed),
          needed);
    }
    if (expr instanceof Expr.Union union) {
      return union(union, context, needed);
    }
    boolean isCautious =
        expr instanceof Expr.Not
            || (expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.OR);
    expr.operands().forEach(operand -> value(operand, context, needed && !isCautious));
    return expr instanceof Expr.Current ? current : Set.of(schema.anywhere);
  }

  void test(Expr test, Set<Declaration> elements, boolean needed) {
    Set<Declaration> holders = needed ? elements : Schema.union(elements, Set.of(schema.anywhere));
    if (test instanceof Expr.Attribute attribute) {
      walker.attributes.check(attribute.name(), holders);
    } else if (test.type() == Type.NODES) {
      value(test, elements, needed);
    } else if (!walker.enumerations.check(test, elements, needed)) {
      boolean passesNeed =
          test instanceof Expr.AnyPair
              || test instanceof Expr.Invariant
              || (test instanceof Expr.Binary binary && binary.operator() == Expr.Operator.AND)
              || (test instanceof Expr.Call call && call.function() == Builtin.XPATH_EXISTS);
      test.operands().forEach(operand -> test(operand, elements, needed && passesNeed));
    }
  }

  private Set<Declaration> walk(List<Step> path, Set<Declaration> from, boolean needed) {
    Set<Declaration> found = from;
    for (Step step : path) {
      Name attribute = attributeOf(step);
      if (attribute != null) {
        test(new Expr.Attribute(attribute), found, needed);
      }
      if (step.axis() == Axis.CHILD && step.names().kind() == NameTest.Kind.TEXT) {
        for (Expr test : step.tests()) {
          walker.enumerations.check(test, found, false);
        }
      }
      found = walker.steps.take(step, found, needed);
      for (Expr test : step.tests()) {
        test(test, found, needed);
      }
    }
    return found;
  }

  /** One part that can match is enough, but a name that the schema lacks is a mistake in any. */
  private Set<Declaration> union(Expr.Union union, Set<Declaration> context, boolean needed) {
    Set<Declaration> found = new LinkedHashSet<>();
    List<Finding> ofFirst = new ArrayList<>();
    for (Expr part : union.operands()) {
      List<Finding> its = new ArrayList<>();
      Set<Declaration> selected =
          new XPathWalker(schema, introduced, xpath, its::add, current).value(part, context, true);
      its.stream().filter(finding -> !isOfPlace(finding)).forEach(findings);
      if (its.stream().noneMatch(XPathWalker::isOfPlace)) {
        found.addAll(selected);
      } else if (ofFirst.isEmpty()) {
        ofFirst = its.stream().filter(XPathWalker::isOfPlace).toList();
      }
    }
    if (found.isEmpty() && needed) {
      ofFirst.forEach(findings);
    }
    return found.isEmpty() ? Set.of(schema.anywhere) : found;
  }

  /** Whether a finding is about a name that the schema has, but elsewhere. */
  private static boolean isOfPlace(Finding finding) {
    return finding.tag().equals(Message.IMPOSSIBLE_PATH.tag());
  }
}

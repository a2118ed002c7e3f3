package dev.xmlsetup.processor.schema;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.report.Finding;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one path over declarations instead of nodes. A name that the schema lacks is always a
 * mistake. A known name in the wrong place is one only if the lpath can then never match.
 */
final class SchemaWalker {

  final Attributes attributes;
  final Enumerations enumerations;
  final ElementSteps steps;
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
    this.enumerations = new Enumerations(schema, attributes, lpath, findings);
    this.steps = new ElementSteps(schema, introduced, lpath, findings);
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
  static @Nullable Name attributeOf(Finalizer finalizer, Dialect dialect) {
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
  private Set<Declaration> walk(List<Step> path, Set<Declaration> from, boolean needed) {
    Set<Declaration> current = from;
    for (Step step : path) {
      current = steps.take(step, current, needed);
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

  private void test(Expr expr, Set<Declaration> elements, boolean needed) {
    Set<Declaration> where = needed ? elements : Schema.union(elements, Set.of(schema.anywhere));
    if (expr instanceof Expr.Nested path) {
      walk(path.steps(), elements, needed && !path.counted());
    } else if (expr instanceof Expr.Attribute attribute) {
      attributes.check(attribute.name(), where);
    } else if (expr instanceof Expr.Named named) {
      named.names().names().forEach(steps::checkAnywhere);
    } else if (expr instanceof Expr.Related related) {
      test(related.test(), Set.of(schema.anywhere), false);
    } else if (expr instanceof Expr.Binary both && both.operator() == Expr.Operator.AND) {
      both.operands().forEach(operand -> test(operand, elements, needed));
    } else if (!isIdSelector(expr) && !enumerations.check(expr, elements, needed)) {
      expr.operands().forEach(operand -> test(operand, elements, false));
    }
  }

  /** CSS's {@code #x} asks for id or xml:id, and a schema need have only one. */
  private boolean isIdSelector(Expr expr) {
    return expr instanceof Expr.Binary either
        && either.operator() == Expr.Operator.OR
        && lpath.startsWith("#", either.at().offset());
  }
}

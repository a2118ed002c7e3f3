package dev.xmlsetup.processor.model;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Functions;
import java.util.List;

/** Prints a syntax tree as an lpath that parses to the same tree. */
public final class LpathPrinter {
  private LpathPrinter() {}

  public static String query(Query query) {
    Finalizer finalizer = query.finalizer();
    String path = steps(query.steps());
    return finalizer.kind() == Finalizer.Kind.ALL
        ? path
        : (query.steps().isEmpty() ? "" : path + "/")
            + call(finalizer.signature().name(), finalizer.arguments());
  }

  private static String steps(List<Step> steps) {
    return steps.isEmpty() ? "/" : steps.stream().map(LpathPrinter::step).collect(joining("/"));
  }

  /** Of an XPath's step, only the axis and the node test. */
  public static String step(Step step) {
    if (step.perNode()) {
      String axis =
          Step.nameOf(step.axis() == Axis.REVERSE_SIBLING ? Axis.PRECEDING_SIBLING : step.axis());
      return step.axis() == Axis.ROOT
          ? "/"
          : axis
              + "::"
              + switch (step.names().kind()) {
                case TEXT -> "text()";
                case COMMENT -> "comment()";
                case INSTRUCTION -> "processing-instruction()";
                case NODE -> "node()";
                default -> names(step.names());
              }
              + (step.tests().isEmpty() ? "" : "[...]");
    }
    String head =
        step.css() != null
            ? step.css().source()
            : Step.nameOf(step.axis()) + "::" + names(step.names());
    return head + step.tests().stream().map(test -> "[" + expr(test) + "]").collect(joining());
  }

  private static String names(NameTest test) {
    if (test.names().isEmpty()) {
      return test.negated() ? "*" : "!*";
    }
    String names = test.names().stream().map(Name::toString).collect(joining("|"));
    return (test.negated() ? "!" : "") + (test.names().size() > 1 ? "(" + names + ")" : names);
  }

  private static String expr(Expr expr) {
    if (expr instanceof Expr.Index index) {
      return String.valueOf(index.position());
    }
    if (expr instanceof Expr.Truth truth) {
      return truth.value() + "()";
    }
    if (expr instanceof Expr.Numeral number) {
      return Functions.string(number.value());
    }
    if (expr instanceof Expr.Text text) {
      return text.value().contains("'") ? '"' + text.value() + '"' : "'" + text.value() + "'";
    }
    if (expr instanceof Expr.Attribute attribute) {
      return "@" + attribute.name();
    }
    if (expr instanceof Expr.Bound bound) {
      return "$" + bound.number();
    }
    if (expr instanceof Expr.Not not) {
      return "not(" + expr(not.operand()) + ")";
    }
    if (expr instanceof Expr.Binary binary && comparesNumberWithWord(binary)) {
      return call("oneof", binary.operands());
    }
    if (expr instanceof Expr.Binary binary) {
      boolean chained =
          binary.left() instanceof Expr.Binary left
              && left.operator() == binary.operator()
              && !binary.operator().isEquality();
      return (chained ? expr(binary.left()) : operand(binary.left()))
          + " "
          + binary.operator().symbol()
          + " "
          + operand(binary.right());
    }
    if (expr instanceof Expr.Call call) {
      return call(call.function().signature().name(), call.operands());
    }
    if (expr instanceof Expr.UserCall call) {
      return call(call.function().name(), call.operands());
    }
    Expr.Nested nested = (Expr.Nested) expr;
    return (nested.counted() ? "count(" : "child(") + steps(nested.steps()) + ")";
  }

  private static String operand(Expr expr) {
    return expr instanceof Expr.Binary || expr instanceof Expr.Not
        ? "(" + expr(expr) + ")"
        : expr(expr);
  }

  /** Only {@code oneof} gives such a comparison, as the operator refuses it. */
  private static boolean comparesNumberWithWord(Expr.Binary binary) {
    return binary.operator() == Expr.Operator.EQUAL
        && binary.operands().stream().anyMatch(side -> side.type() == Type.NUMBER)
        && binary.operands().stream()
            .anyMatch(
                side ->
                    side instanceof Expr.Text text && Double.isNaN(Functions.number(text.value())));
  }

  private static String call(String name, List<Expr> arguments) {
    return name
        + arguments.stream()
            .map(
                argument ->
                    argument instanceof Expr.Truth truth
                        ? String.valueOf(truth.value())
                        : expr(argument))
            .collect(joining(", ", "(", ")"));
  }
}

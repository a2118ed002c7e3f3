package dev.xmlsetup.processor.schema;

import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.spi.Functions;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A test that compares an attribute, or the node's text, with constants. {@code attribute} is null
 * for the text.
 */
record Comparison(@Nullable Name attribute, Expr.Operator operator, List<Expr> constants) {
  /** The functions that leave a valid value as it is, or only read it as a number. */
  private static final Set<Builtin> TRANSPARENT =
      EnumSet.of(
          Builtin.NUMBER,
          Builtin.XPATH_NUMBER,
          Builtin.XPATH_STRING,
          Builtin.XPATH_NORMALIZE_SPACE);

  /** Null for any other expression. {@code oneof} counts as a test for equality. */
  static @Nullable Comparison of(Expr expr) {
    Expr.Operator operator =
        expr instanceof Expr.Binary binary
            ? binary.operator()
            : expr instanceof Expr.Call call && call.function() == Builtin.ONEOF
                ? Expr.Operator.EQUAL
                : null;
    List<Expr> constants = expr.operands().stream().filter(Comparison::isConstant).toList();
    if (operator == null
        || operator.isArithmetic()
        || operator == Expr.Operator.AND
        || operator == Expr.Operator.OR
        || constants.size() != expr.operands().size() - 1) {
      return null;
    }
    Expr subject =
        expr.operands().stream().filter(operand -> !isConstant(operand)).findFirst().orElseThrow();
    while (subject instanceof Expr.Call call && TRANSPARENT.contains(call.function())) {
      subject = call.operands().get(0);
    }
    Expr.Operator asWritten = isConstant(expr.operands().get(0)) ? operator.mirrored() : operator;
    return subject instanceof Expr.Attribute named
        ? new Comparison(named.name(), asWritten, constants)
        : isText(subject) ? new Comparison(null, asWritten, constants) : null;
  }

  static boolean isText(Expr expr) {
    return expr instanceof Expr.Call call
        && (call.function() == Builtin.TEXT || call.function() == Builtin.XPATH_STRING_VALUE);
  }

  /** The answer for a value, which is null if it is absent. */
  boolean holdsFor(@Nullable String value) {
    return constants.stream()
        .anyMatch(
            constant ->
                (constant instanceof Expr.Text text && operator.isEquality())
                    ? text.value().equals(value) == (operator == Expr.Operator.EQUAL)
                    : operator.holds(
                        Functions.number(value),
                        constant instanceof Expr.Numeral numeral
                            ? numeral.value()
                            : Functions.number(((Expr.Text) constant).value())));
  }

  private static boolean isConstant(Expr expr) {
    return expr instanceof Expr.Text || expr instanceof Expr.Numeral;
  }
}

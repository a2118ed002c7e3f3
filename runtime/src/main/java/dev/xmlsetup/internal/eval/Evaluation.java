package dev.xmlsetup.internal.eval;

import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Values;
import org.jspecify.annotations.Nullable;

/** What one run of an lpath works on. {@code values} stand for {@code $1} and so on. */
@SuppressWarnings("ArrayRecordComponent") // the caller's varargs, which are only read
public record Evaluation(Nodes nodes, Tree tree, UserFunctions functions, Object[] values) {
  /** A bound value as a {@code Double}, a {@code String} or a {@code Boolean}. */
  Object bound(int number) {
    Object value = values[number - 1];
    if (value instanceof String || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Number amount) {
      return amount.doubleValue();
    }
    if (value instanceof CharSequence || value instanceof Character) {
      return value.toString();
    }
    throw new IllegalArgumentException(
        "$"
            + number
            + " is "
            + (value == null ? "null" : "a " + value.getClass().getName())
            + ". Pass a string, a number or a boolean.");
  }

  boolean isNumber(int number) {
    return values[number - 1] instanceof Number;
  }

  /** A value of any type where a string is needed; null if it is absent. */
  static @Nullable String asText(@Nullable Object value) {
    return value instanceof Number number
        ? Functions.stringIfPresent(number.doubleValue())
        : value == null ? null : value.toString();
  }

  /** A value of any type where a number is needed; NaN if it is absent. */
  static double asNumber(@Nullable Object value) {
    return value instanceof Number number ? number.doubleValue() : Functions.number(asText(value));
  }

  static boolean asTruth(@Nullable Object value) {
    if (value instanceof Number number) {
      return !Double.isNaN(number.doubleValue());
    }
    return value instanceof Boolean truth ? truth : value != null;
  }

  /** A number where a position is needed. */
  static int asPosition(double number) {
    if (number == 0) {
      throw new IllegalArgumentException("positions start at 1, and a bound value is 0");
    }
    return Values.wholeInt(number);
  }
}

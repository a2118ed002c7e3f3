package dev.xmlsetup.internal.eval;

import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Values;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** What one run of a path works on. */
public final class Evaluation {
  private final Nodes nodes;
  private final Tree tree;
  private final UserFunctions functions;
  private final Object[] values;
  private final int current;
  private @Nullable IdentityHashMap<Object, @Nullable Object> invariants;

  /**
   * {@code values} stand for {@code $1} and so on, and {@code current} is the node at which the
   * path starts.
   */
  public Evaluation(Nodes nodes, Tree tree, UserFunctions functions, Object[] values, int current) {
    this.nodes = nodes;
    this.tree = tree;
    this.functions = functions;
    this.values = values;
    this.current = current;
  }

  Nodes nodes() {
    return nodes;
  }

  Tree tree() {
    return tree;
  }

  UserFunctions functions() {
    return functions;
  }

  int current() {
    return current;
  }

  /**
   * The value of a part that is the same throughout this run. It is worked out when it is first
   * asked for.
   */
  @Nullable Object once(Compiled.Any part) {
    if (invariants == null) {
      invariants = new IdentityHashMap<>(4);
    }
    if (!invariants.containsKey(part)) {
      invariants.put(part, part.of(this, current, Compiled.NO_LIST));
    }
    return invariants.get(part);
  }

  BoundNodes boundNodes(int number) {
    return (BoundNodes) values[number - 1];
  }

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

  double boundNumber(int number) {
    return values[number - 1] instanceof Number amount
        ? amount.doubleValue()
        : asNumber(bound(number));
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

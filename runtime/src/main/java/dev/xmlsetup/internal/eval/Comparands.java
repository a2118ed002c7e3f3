package dev.xmlsetup.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Expr.Operator;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values on one side of an XPath comparison, which holds if it does for any pair. What it takes
 * to decide that in linear time is worked out at the first need.
 */
final class Comparands {
  private final List<String> texts;
  private @Nullable Set<String> distinct;

  /** The numbers that the texts spell, in rising order and with one NaN last if there are any. */
  private double @Nullable [] numbers;

  private Comparands(List<String> texts, double @Nullable [] numbers) {
    this.texts = texts;
    this.numbers = numbers;
  }

  /**
   * Compiles nodes, a number, or a string that may be absent, to what gives their {@code
   * Comparands}.
   */
  static Compiled.Any compile(Expr side) {
    if (side instanceof Expr.Invariant invariant) {
      Compiled.Any values = compile(invariant.value());
      return (run, node, list) -> run.once(values);
    }
    if (side.type() == Type.NODES) {
      Compiled.NodeSet nodes = NodeSetCompiler.nodes(side);
      return (run, node, list) -> new Comparands(nodes.texts(run, node, list), null);
    }
    Compiled.Any compiled = ValueCompiler.as(side.type(), side);
    return (run, node, list) -> {
      Object value = compiled.of(run, node, list);
      return value instanceof Double number
          ? new Comparands(List.of(), new double[] {number})
          : new Comparands(value == null ? List.of() : List.of((String) value), null);
    };
  }

  static Compiled.Condition anyPair(Expr.AnyPair comparison) {
    Operator operator = comparison.operator();
    Compiled.Any left = compile(comparison.left());
    Compiled.Any right = compile(comparison.right());
    boolean asNumbers = !operator.isEquality() || comparison.right().type() == Type.NUMBER;
    return (run, node, list) -> {
      Comparands one = (Comparands) requireNonNull(left.of(run, node, list));
      Comparands other = (Comparands) requireNonNull(right.of(run, node, list));
      return asNumbers
          ? anyNumbers(operator, one.numbers(), other.numbers())
          : anyTexts(operator, one.texts(), other.texts());
    };
  }

  Set<String> texts() {
    if (distinct == null) {
      distinct = texts.size() <= 1 ? Set.copyOf(texts) : new HashSet<>(texts);
    }
    return distinct;
  }

  private double[] numbers() {
    if (numbers == null) {
      double[] all =
          texts.stream()
              .mapToDouble(XPathFunctions::number)
              .map(number -> number + 0.0)
              .sorted()
              .toArray();
      int count = all.length;
      while (count > 1 && Double.isNaN(all[count - 2])) {
        count--;
      }
      numbers = Arrays.copyOf(all, count);
    }
    return numbers;
  }

  private static boolean anyTexts(Operator operator, Set<String> one, Set<String> other) {
    if (operator == Operator.UNEQUAL) {
      return !one.isEmpty() && !other.isEmpty() && (one.size() > 1 || !one.equals(other));
    }
    return one.size() < other.size()
        ? !Collections.disjoint(other, one)
        : !Collections.disjoint(one, other);
  }

  /** Under {@code =} the right side is one number. Otherwise the ends of the two sides decide. */
  private static boolean anyNumbers(Operator operator, double[] left, double[] right) {
    if (left.length == 0 || right.length == 0) {
      return false;
    }
    if (operator == Operator.EQUAL) {
      return !Double.isNaN(right[0]) && Arrays.binarySearch(left, right[0] + 0.0) >= 0;
    }
    return operator.holds(left[0], greatest(right))
        || operator.holds(greatest(left), right[0])
        || operator.holds(left[left.length - 1], right[0]);
  }

  private static double greatest(double[] numbers) {
    int last = numbers.length - 1;
    return numbers[last > 0 && Double.isNaN(numbers[last]) ? last - 1 : last];
  }
}

package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An axis, a name test and the tests in brackets. A CSS selector is a step along the descendants.
 */
public record Step(Axis axis, NameTest names, @Nullable Css css, List<Expr> tests, At at) {
  /** A selector as written, and what it asks beyond the step's name test. */
  public record Css(String source, Expr test) {}

  /** An axis as an lpath spells it. */
  public static String nameOf(Axis axis) {
    return axis.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The selector's test and those in brackets, in the order in which they apply. */
  public List<Expr> allTests() {
    if (css == null || css.test.equals(Expr.Truth.TRUE)) {
      return tests;
    }
    List<Expr> all = new ArrayList<>(tests);
    all.add(0, css.test);
    return all;
  }

  /** How many nodes of the axis are enough: n if the first test is {@code [n]}. */
  public int enough() {
    return css == null
            && !tests.isEmpty()
            && tests.get(0) instanceof Expr.Index index
            && index.position() > 0
        ? index.position()
        : Integer.MAX_VALUE;
  }
}

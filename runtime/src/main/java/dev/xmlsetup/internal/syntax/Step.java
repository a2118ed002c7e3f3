package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An axis, a name test and the tests in brackets. A CSS selector is a step along the descendants.
 * Positions count in the whole list, unless {@code perNode}: then they count along the axis from
 * each node, nearest first, and the result is in document order.
 */
public record Step(
    Axis axis, NameTest names, @Nullable Css css, List<Expr> tests, boolean perNode, At at) {
  /** A step of an lpath. */
  public Step(Axis axis, NameTest names, @Nullable Css css, List<Expr> tests, At at) {
    this(axis, names, css, tests, false, at);
  }

  /** A step of an XPath. */
  public static Step perNode(Axis axis, NameTest names, List<Expr> tests, At at) {
    return new Step(axis, names, null, List.copyOf(tests), true, at);
  }

  /** This step with one more test. */
  public Step where(Expr test) {
    List<Expr> more = new ArrayList<>(tests);
    more.add(test);
    return new Step(axis, names, css, List.copyOf(more), perNode, at);
  }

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

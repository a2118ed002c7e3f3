package dev.xmlsetup.processor.generate;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.spi.Axis;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Decides which XPaths become Java code: those whose paths are loops over elements, down from the
 * node or up its ancestors. The runtime evaluates the others, which gives them its indexes.
 */
final class Generatable {
  /** More would make a method too large for the compiler, or for a reader. */
  private static final int MOST_PARTS = 60;

  private static final Set<Builtin> ONLY_EVALUATED =
      EnumSet.of(
          Builtin.POSITION,
          Builtin.LAST,
          Builtin.XPATH_ID,
          Builtin.XPATH_SUM,
          Builtin.XPATH_STRING_VALUE);

  private int parts;

  private Generatable() {}

  /** For nodes, whether the code also meets them in document order. */
  static boolean is(Expr expr) {
    return new Generatable().fits(expr, true);
  }

  static boolean areAll(List<Expr> tests) {
    return new Generatable().allFit(tests, true);
  }

  private boolean fits(Expr expr, boolean inOrder) {
    if (++parts > MOST_PARTS) {
      return false;
    }
    if (expr instanceof Expr.Path path) {
      return path.from() == null && stepsFit(path.steps(), inOrder);
    }
    if (expr instanceof Expr.OfFirst first) {
      return fits(first.nodes(), true) && fits(first.value(), true);
    }
    if (expr instanceof Expr.Call call) {
      return !ONLY_EVALUATED.contains(call.function()) && allFit(call.operands(), false);
    }
    if (expr instanceof Expr.Numeral number) {
      return Double.isFinite(number.value());
    }
    return expr instanceof Expr.Text
        || expr instanceof Expr.Truth
        || expr instanceof Expr.Attribute
        || ((expr instanceof Expr.Not
                || expr instanceof Expr.Binary
                || expr instanceof Expr.UserCall)
            && allFit(expr.operands(), true));
  }

  private boolean allFit(List<Expr> all, boolean inOrder) {
    return all.stream().allMatch(expr -> fits(expr, inOrder));
  }

  private boolean stepsFit(List<Step> steps, boolean inOrder) {
    parts += steps.size();
    boolean goesDown =
        steps.stream()
            .allMatch(
                step ->
                    step.axis() == Axis.SELF
                        ? meetsElements(step, true)
                        : (step.axis() == Axis.CHILD || step.axis() == Axis.DESCENDANT)
                            && meetsElements(step, false));
    boolean goesUp =
        Analysis.looksOnlyUp(steps) && steps.stream().allMatch(step -> meetsElements(step, true));
    return parts <= MOST_PARTS
        && (goesDown || goesUp)
        && (inOrder ? Analysis.loopsInDocumentOrder(steps) : Analysis.isLoops(steps))
        && steps.stream().allMatch(step -> allFit(step.tests(), true));
  }

  private static boolean meetsElements(Step step, boolean orAnyNode) {
    return step.names().kind() == NameTest.Kind.ELEMENT
        || (orAnyNode && step.names().kind() == NameTest.Kind.NODE);
  }
}

package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.spi.Axis;
import java.util.List;
import java.util.function.Predicate;

/** What the evaluator and the generator both need to know of a path to run it cheaply. */
public final class Analysis {
  private Analysis() {}

  /** Whether an expression, or one within it outside nested paths, meets a condition. */
  public static boolean any(Expr expr, Predicate<Expr> condition) {
    if (condition.test(expr)) {
      return true;
    }
    for (Expr operand : expr.operands()) {
      if (any(operand, condition)) {
        return true;
      }
    }
    return false;
  }

  public static boolean anyTest(List<Step> steps, Predicate<Expr> condition) {
    for (Step step : steps) {
      for (Expr test : step.allTests()) {
        if (any(test, condition)) {
          return true;
        }
      }
    }
    return false;
  }

  public static boolean reaches(Expr expr, Builtin.Reach reach) {
    return expr instanceof Expr.Call call && call.function().reach() == reach;
  }

  /**
   * Whether a test, as it stands in brackets, needs the step's list. A bound value may be a
   * position.
   */
  public static boolean needsList(Expr test) {
    return test instanceof Expr.Bound || any(test, Analysis::needsSelection);
  }

  /** Whether this very expression needs the step's list, or the answers remembered with it. */
  public static boolean needsSelection(Expr expr) {
    return expr instanceof Expr.Index
        || reaches(expr, Builtin.Reach.LIST)
        || reaches(expr, Builtin.Reach.LISTED_SIBLINGS)
        || (expr instanceof Expr.Related related && related.combinator().repeats())
        || (expr instanceof Expr.Nested nested && !nested.shallow());
  }

  /**
   * Whether a nested path only looks down, or only at the ancestors themselves, and holds no
   * further one, so that running it for each node is cheap.
   */
  static boolean isShallow(List<Step> steps) {
    return isLoops(steps)
        && (steps.stream().allMatch(step -> isDownward(step.axis())) || looksOnlyUp(steps))
        && !anyTest(steps, Expr.Nested.class::isInstance);
  }

  /** Whether a path climbs, and asks nothing about the content or the siblings of what it meets. */
  public static boolean looksOnlyUp(List<Step> steps) {
    return steps.stream()
            .allMatch(
                step ->
                    step.axis() == Axis.PARENT
                        || step.axis() == Axis.ANCESTOR
                        || step.axis() == Axis.ANCESTOR_OR_SELF
                        || step.axis() == Axis.SELF)
        && !anyTest(
            steps, expr -> expr instanceof Expr.UserCall || reaches(expr, Builtin.Reach.CONTENT));
  }

  public static boolean isDownward(Axis axis) {
    return axis == Axis.CHILD
        || axis == Axis.DESCENDANT
        || axis == Axis.DESCENDANT_OR_SELF
        || axis == Axis.SELF;
  }

  /**
   * Whether nested loops reach each match once and in order, so that they can stop at the first.
   */
  public static boolean isLoops(List<Step> steps) {
    boolean single = true;
    boolean mayNest = false;
    for (Step step : steps) {
      boolean fits =
          switch (step.axis()) {
            case SELF, CHILD -> true;
            case DESCENDANT -> !mayNest;
            case PARENT, ROOT, ANCESTOR, ANCESTOR_OR_SELF, FOLLOWING_SIBLING, REVERSE_SIBLING ->
                single;
            default -> false;
          };
      if (!fits) {
        return false;
      }
      mayNest |=
          step.axis() == Axis.DESCENDANT
              || step.axis() == Axis.ANCESTOR
              || step.axis() == Axis.ANCESTOR_OR_SELF;
      single &= step.axis() == Axis.SELF || step.axis() == Axis.PARENT || step.axis() == Axis.ROOT;
    }
    for (Step step : steps) {
      for (Expr test : step.allTests()) {
        if (needsList(test)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * How many leading steps only climb, as in {@code ../title}. Nodes that climb to one place share
   * an answer.
   */
  static int climbingSteps(List<Step> steps) {
    if (anyTest(
        steps, expr -> expr instanceof Expr.Call call && call.function() == Builtin.ROOTPOSITION)) {
      return 0;
    }
    int count = 0;
    for (Step step : steps) {
      if ((step.axis() != Axis.PARENT && step.axis() != Axis.ROOT)
          || !step.names().isAny()
          || !step.tests().isEmpty()) {
        break;
      }
      count++;
    }
    return count;
  }
}

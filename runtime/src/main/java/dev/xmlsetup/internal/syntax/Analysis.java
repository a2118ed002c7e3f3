package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.spi.Axis;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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
            case SELF, CHILD, ATTRIBUTE -> true;
            case DESCENDANT -> !mayNest;
            case PARENT, ROOT, ANCESTOR, ANCESTOR_OR_SELF, FOLLOWING_SIBLING, REVERSE_SIBLING ->
                single;
            case DESCENDANT_OR_SELF -> step.perNode() && !mayNest;
            case FOLLOWING, PRECEDING -> step.perNode() && single;
            case PRECEDING_SIBLING -> false;
          };
      if (!fits) {
        return false;
      }
      mayNest |= mayNest(step.axis());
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

  private static boolean mayNest(Axis axis) {
    return switch (axis) {
      case DESCENDANT, DESCENDANT_OR_SELF, ANCESTOR, ANCESTOR_OR_SELF, FOLLOWING, PRECEDING -> true;
      default -> false;
    };
  }

  /** Whether nested loops do for some steps, and meet the matches in document order. */
  public static boolean loopsInDocumentOrder(List<Step> steps) {
    boolean mayNest = false;
    for (Step step : steps) {
      boolean keepsOrder =
          switch (step.axis()) {
            case ANCESTOR, ANCESTOR_OR_SELF, REVERSE_SIBLING, PRECEDING -> false;
            case CHILD -> !mayNest;
            default -> true;
          };
      if (!keepsOrder) {
        return false;
      }
      mayNest |= mayNest(step.axis());
    }
    return isLoops(steps);
  }

  /** Like {@link #any}, but it also looks into the tests of an XPath's paths. */
  public static boolean anyAtAnyDepth(Expr expr, Predicate<Expr> condition) {
    return any(
        expr,
        part ->
            condition.test(part)
                || (part instanceof Expr.Path path
                    && path.steps().stream()
                        .flatMap(step -> step.tests().stream())
                        .anyMatch(test -> anyAtAnyDepth(test, condition))));
  }

  /** Whether an expression has the same value for every node under test. */
  public static boolean isInvariant(Expr expr) {
    return !any(
        expr,
        part ->
            part instanceof Expr.Attribute
                || part instanceof Expr.UserCall
                || part instanceof Expr.Nested
                || (part instanceof Expr.Path path && path.from() == null && !path.isAbsolute())
                || (part instanceof Expr.Call call
                    && call.function().reach() != Builtin.Reach.ARGUMENTS));
  }

  /** The step by which attributes may get among the nodes that an expression gives, or null. */
  public static @Nullable Step attributeStep(Expr nodes) {
    if (nodes instanceof Expr.Path path) {
      for (int i = path.steps().size() - 1; i >= 0; i--) {
        Step step = path.steps().get(i);
        if (step.names().kind() == NameTest.Kind.ATTRIBUTE) {
          return step;
        }
        boolean keepsStart =
            step.axis() == Axis.SELF
                || step.axis() == Axis.DESCENDANT_OR_SELF
                || step.axis() == Axis.ANCESTOR_OR_SELF;
        if (!keepsStart || step.names().kind() != NameTest.Kind.NODE) {
          return null;
        }
      }
    }
    for (Expr operand : nodes instanceof Expr.Call ? List.<Expr>of() : nodes.operands()) {
      Step step = attributeStep(operand);
      if (step != null) {
        return step;
      }
    }
    return null;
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

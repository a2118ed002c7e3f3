package dev.xmlsetup.processor.model;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.spi.Axis;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Proves that one path of a setup selects all that another does. */
public final class Covering {
  private Covering() {}

  /** False where it cannot be proved. */
  public static boolean covers(Query wide, Query narrow) {
    List<Step> outer = wide.steps();
    List<Step> inner = narrow.steps();
    if (outer.isEmpty()
        || inner.isEmpty()
        || wide.finalizer().kind() != Finalizer.Kind.ALL
        || narrow.finalizer().kind() == Finalizer.Kind.USER) {
      return false;
    }
    return implies(inner.get(inner.size() - 1), outer.get(outer.size() - 1))
        && outer.stream().allMatch(Covering::goesDown)
        && outer.stream()
            .allMatch(
                step -> step.perNode() || !Analysis.anyTest(List.of(step), Covering::dependsOnList))
        && embeds(outer, outer.size() - 1, inner, inner.size() - 1, new HashSet<>());
  }

  /**
   * Whether the wide path up to its step {@code i} selects all that the narrow one does up to its
   * step {@code j}, given that those two steps agree.
   */
  private static boolean embeds(
      List<Step> wide, int i, List<Step> narrow, int j, Set<List<Integer>> failed) {
    if (!failed.add(List.of(i, j))) {
      return false;
    }
    boolean child = wide.get(i).axis() == Axis.CHILD;
    Step own = narrow.get(j);
    if (i == 0) {
      return child ? j == 0 && own.axis() == Axis.CHILD : goesDown(own) || !own.names().negated();
    }
    if (child && own.axis() != Axis.CHILD) {
      return false;
    }
    for (int k = j - 1; k >= (child ? Math.max(0, j - 1) : 0) && goesDown(narrow.get(k + 1)); k--) {
      if (implies(narrow.get(k), wide.get(i - 1)) && embeds(wide, i - 1, narrow, k, failed)) {
        return true;
      }
    }
    return false;
  }

  private static boolean implies(Step narrow, Step wide) {
    if (!includes(wide.names(), narrow.names())) {
      return false;
    }
    if (Analysis.anyTest(List.of(wide), Covering::dependsOnList)) {
      // A pattern's position counts among the siblings that have passed just the same tests.
      return narrow.perNode()
          && narrow.names().equals(wide.names())
          && Collections.indexOfSubList(narrow.tests(), wide.tests()) == 0;
    }
    for (Expr test : wide.allTests()) {
      if (!follows(test, narrow.allTests())) {
        return false;
      }
    }
    return true;
  }

  /** Whether a test holds wherever the known ones do. {@code [@a='x']} implies {@code [@a]}. */
  private static boolean follows(Expr test, List<Expr> known) {
    if (test instanceof Expr.Binary logic
        && (logic.operator() == Expr.Operator.AND || logic.operator() == Expr.Operator.OR)
        && !known.contains(test)) {
      return logic.operator() == Expr.Operator.AND
          ? follows(logic.left(), known) && follows(logic.right(), known)
          : follows(logic.left(), known) || follows(logic.right(), known);
    }
    for (Expr fact : known) {
      if (fact.equals(test)
          || (fact instanceof Expr.Binary both
              && both.operator() == Expr.Operator.AND
              && follows(test, both.operands()))) {
        return true;
      }
      if (test instanceof Expr.Attribute
          && fact instanceof Expr.Binary equal
          && equal.operator() == Expr.Operator.EQUAL
          && equal.left().equals(test)
          && (equal.right() instanceof Expr.Text || equal.right() instanceof Expr.Numeral)) {
        return true;
      }
    }
    return false;
  }

  private static boolean includes(NameTest wide, NameTest narrow) {
    if (wide.kind() == NameTest.Kind.NODE) {
      return true;
    }
    if (wide.kind() != narrow.kind() && !(isOfElements(wide) && isOfElements(narrow))) {
      return false;
    }
    if (!wide.negated()) {
      return !narrow.negated()
          && narrow.names().stream()
              .allMatch(name -> wide.names().stream().anyMatch(other -> includes(other, name)));
    }
    if (narrow.negated()) {
      return narrow.names().containsAll(wide.names());
    }
    return narrow.names().stream()
        .allMatch(
            name ->
                wide.names().stream()
                    .allMatch(
                        other ->
                            name.local() != null
                                && other.local() != null
                                && !name.local().equals(other.local())));
  }

  private static boolean includes(Name wide, Name narrow) {
    boolean sameNamespace =
        wide.uri() != null
            ? wide.uri().equals(narrow.uri())
            : Objects.equals(wide.prefix(), narrow.prefix());
    return (wide.local() == null || wide.local().equals(narrow.local()))
        && ((wide.prefix() == null && wide.uri() == null) || sameNamespace);
  }

  private static boolean isOfElements(NameTest test) {
    return test.kind() == NameTest.Kind.ELEMENT || test.kind() == NameTest.Kind.ELEMENT_OR_DOCUMENT;
  }

  private static boolean goesDown(Step step) {
    return step.axis() == Axis.CHILD || step.axis() == Axis.DESCENDANT;
  }

  private static boolean dependsOnList(Expr expr) {
    return expr instanceof Expr.Index
        || Analysis.reaches(expr, Builtin.Reach.LIST)
        || Analysis.reaches(expr, Builtin.Reach.LISTED_SIBLINGS);
  }
}

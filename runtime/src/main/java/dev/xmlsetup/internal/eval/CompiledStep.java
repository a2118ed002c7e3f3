package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.eval.Compiled.Condition;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.tree.Grouping;
import dev.xmlsetup.internal.tree.Positions;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One compiled step: a walk along its axis, and the tests that need the list which that gives. */
final class CompiledStep {
  static final int UNKNOWN = -1;

  private final Axis axis;
  private final boolean perNode;
  private final StepWalk walk;
  private final List<ListTest> listTests = new ArrayList<>();

  /** Null unless the walk would give just one group of an index of siblings. */
  private final @Nullable Grouping grouping;

  private final Object groupKey;

  /**
   * A test in brackets. {@code position} gives the one place that it keeps, or 0 if the {@code
   * condition} decides.
   */
  private record ListTest(ToIntFunction<Evaluation> position, Condition condition) {
    static ListTest of(Expr test, boolean perNode) {
      if (test instanceof Expr.Index index) {
        return new ListTest(run -> index.position(), (run, node, list) -> false);
      }
      Condition condition = ConditionCompiler.condition(test);
      if (test instanceof Expr.Bound bound) {
        return new ListTest(
            run ->
                bound.type() == Type.BOUND && run.isNumber(bound.number())
                    ? Evaluation.asPosition((Double) run.bound(bound.number()))
                    : 0,
            condition);
      }
      if (perNode
          && test instanceof Expr.Binary equal
          && equal.operator() == Expr.Operator.EQUAL
          && equal.left() instanceof Expr.Call call
          && call.function() == Builtin.POSITION
          && Analysis.isInvariant(equal.right())) {
        Compiled.Numeric wanted = ValueCompiler.number(equal.right());
        return new ListTest(
            run -> {
              double place = wanted.of(run, run.current(), Compiled.NO_LIST);
              return place >= 1 && place == (int) place ? (int) place : 0;
            },
            condition);
      }
      return new ListTest(run -> 0, condition);
    }
  }

  /** In loops, the walk has all the tests and leads on to the {@code next} step's. */
  CompiledStep(Step step, @Nullable CompiledStep next, boolean loops) {
    axis = step.axis();
    perNode = step.perNode();
    NameFilter names = new NameFilter(step.names());
    List<Expr> walked = new ArrayList<>();
    for (Expr test : step.allTests()) {
      if (loops
          || (listTests.isEmpty()
              && !Analysis.needsList(test)
              && !ConditionCompiler.hasEffect(test))) {
        walked.addAll(ConditionCompiler.conjuncts(test));
      } else {
        listTests.add(ListTest.of(test, perNode));
      }
    }
    grouping = walked.isEmpty() ? names.grouping() : null;
    groupKey = grouping == null ? "" : names.groupKey();
    walk = new StepWalk(step, names, walked, next == null ? null : next.walk);
  }

  StepWalk walk() {
    return walk;
  }

  /** Replaces the list by what this step selects from it. */
  void map(Evaluation run, Selection list) {
    if (!perNode) {
      mapTogether(run, list);
      return;
    }
    if (listTests.isEmpty()) {
      walkFromEach(run, list, CompiledPath.ALL);
    } else {
      Selection ofOne = Selection.empty(run.nodes());
      for (int node : list.takeAll()) {
        mapTogether(run, ofOne.add(node));
        for (int match : ofOne.takeAll()) {
          list.add(match);
        }
      }
    }
    DataModel.inDocumentOrder(run.tree(), list);
  }

  /** How many nodes this step selects from one, if an index tells that at once. */
  int countByIndex(Evaluation run, int start) {
    Tree tree = run.tree();
    if (grouping == null || !listTests.isEmpty() || DataModel.isAttribute(start)) {
      return UNKNOWN;
    }
    if (axis == Axis.CHILD) {
      return Positions.hasManyChildren(tree, start)
          ? Positions.count(tree, start, grouping, groupKey)
          : UNKNOWN;
    }
    boolean ofSiblings = axis == Axis.REVERSE_SIBLING || axis == Axis.FOLLOWING_SIBLING;
    if (!ofSiblings
        || tree.parent(start) == NONE
        || !Positions.hasManyChildren(tree, tree.parent(start))) {
      return UNKNOWN;
    }
    int before = Positions.countBefore(tree, start, grouping, groupKey);
    int itself = groupKey.equals(grouping.keyOf(tree, start)) ? 1 : 0;
    return axis == Axis.REVERSE_SIBLING
        ? before
        : Positions.count(tree, tree.parent(start), grouping, groupKey) - before - itself;
  }

  /** Positions count in all that the list's nodes lead to. */
  private void mapTogether(Evaluation run, Selection list) {
    int position = listTests.isEmpty() ? 0 : listTests.get(0).position.applyAsInt(run);
    int done = 0;
    if (position != 0
        && list.size() == 1
        && axis == Axis.CHILD
        && grouping != null
        && !DataModel.isAttribute(list.get(0))
        && Positions.hasManyChildren(run.tree(), list.get(0))) {
      int child = Positions.childAt(run.tree(), list.takeAll()[0], grouping, groupKey, position);
      if (child != NONE) {
        list.add(child);
      }
      done = 1;
    } else {
      walkFromEach(run, list, position > 0 ? position : CompiledPath.ALL);
    }
    for (int i = done; i < listTests.size(); i++) {
      keep(run, list, listTests.get(i));
    }
  }

  private static void keep(Evaluation run, Selection list, ListTest test) {
    int position = test.position.applyAsInt(run);
    if (position != 0) {
      list.at(position);
    } else {
      list.keep(node -> test.condition.holds(run, node, list));
    }
  }

  private void walkFromEach(Evaluation run, Selection list, int enough) {
    Tree tree = run.tree();
    if (perNode && list.size() > 1) {
      ManyStarts.walk(run, axis, walk, list);
      return;
    }
    boolean descends = axis == Axis.DESCENDANT && list.size() > 1 && isInDocumentOrder(tree, list);
    boolean neverRepeats = axis == Axis.CHILD || axis == Axis.SELF || list.size() <= 1;
    if (!perNode && (!StepWalk.goesAlong(axis) || !(descends || neverRepeats))) {
      list.step(axis, node -> walk.passes(run, node), enough);
      return;
    }
    long covered = 0;
    for (int node : list.takeAll()) {
      // If this node is below an earlier one, its descendants have been visited already.
      if (descends && tree.order(node) < covered) {
        continue;
      }
      if (walk.from(run, node, list, enough) != NONE) {
        return;
      }
      covered = descends ? tree.orderAfter(node) : 0;
    }
  }

  private static boolean isInDocumentOrder(Tree tree, Selection list) {
    for (int i = 1; i < list.size(); i++) {
      if (tree.order(list.get(i)) < tree.order(list.get(i - 1))) {
        return false;
      }
    }
    return true;
  }
}

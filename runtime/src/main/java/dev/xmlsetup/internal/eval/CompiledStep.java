package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.eval.Compiled.Condition;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.tree.Grouping;
import dev.xmlsetup.internal.tree.Positions;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Selection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One compiled step: a walk along its axis, and the tests that need the list which that gives. */
final class CompiledStep {
  static final int UNKNOWN = -1;

  private final Axis axis;
  private final NameFilter names;
  private final StepWalk walk;
  private final boolean walkHasTests;
  private final List<ListTest> listTests = new ArrayList<>();

  /** A test in brackets. {@code condition} is null for a position. */
  private record ListTest(Expr source, @Nullable Condition condition) {
    /** The position that this test keeps, or 0 if it is a condition. */
    int position(Evaluation run) {
      if (source instanceof Expr.Bound bound && run.isNumber(bound.number())) {
        return Evaluation.asPosition((Double) run.bound(bound.number()));
      }
      return source instanceof Expr.Index index ? index.position() : 0;
    }
  }

  /** In loops, the walk has all the tests and leads on to the {@code next} step's. */
  CompiledStep(Step step, @Nullable CompiledStep next, boolean loops) {
    axis = step.axis();
    names = new NameFilter(step.names());
    List<Expr> walked = new ArrayList<>();
    for (Expr test : step.allTests()) {
      if (loops
          || (listTests.isEmpty()
              && !Analysis.needsList(test)
              && !ConditionCompiler.hasEffect(test))) {
        walked.addAll(ConditionCompiler.conjuncts(test));
      } else {
        listTests.add(
            new ListTest(
                test, test instanceof Expr.Index ? null : ConditionCompiler.condition(test)));
      }
    }
    walkHasTests = !walked.isEmpty();
    walk = new StepWalk(axis, names, walked, next == null ? null : next.walk);
  }

  StepWalk walk() {
    return walk;
  }

  /** Replaces the list by what this step selects from it. */
  void map(Evaluation run, Selection list) {
    int position = listTests.isEmpty() ? 0 : listTests.get(0).position(run);
    int done = 0;
    if (position != 0 && list.size() == 1 && isGroupOfManyChildren(run, list.get(0))) {
      int child =
          Positions.childAt(run.tree(), list.takeAll()[0], grouping(), groupKey(), position);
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

  /** How many nodes this step selects from one, if an index tells that at once. */
  int countByIndex(Evaluation run, int start) {
    return listTests.isEmpty() && isGroupOfManyChildren(run, start)
        ? Positions.count(run.tree(), start, grouping(), groupKey())
        : UNKNOWN;
  }

  private static void keep(Evaluation run, Selection list, ListTest test) {
    int position = test.position(run);
    if (position != 0) {
      list.at(position);
    } else {
      Condition condition = requireNonNull(test.condition);
      list.keep(node -> condition.holds(run, node, list));
    }
  }

  private void walkFromEach(Evaluation run, Selection list, int enough) {
    Tree tree = run.tree();
    boolean descends = axis == Axis.DESCENDANT && isInDocumentOrder(tree, list);
    boolean neverRepeats = axis == Axis.CHILD || axis == Axis.SELF || list.size() <= 1;
    if (!StepWalk.goesAlong(axis) || !(descends || neverRepeats)) {
      list.step(axis, node -> walk.passes(run, node), enough);
      return;
    }
    long covered = 0;
    for (int node : list.takeAll()) {
      // What is below this node has been met already if it is below an earlier one.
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

  /** Whether the walk would give just one group of an index of the node's children. */
  private boolean isGroupOfManyChildren(Evaluation run, int node) {
    return axis == Axis.CHILD
        && !walkHasTests
        && (names.isAny() || names.isOneLocalName())
        && Positions.hasManyChildren(run.tree(), node);
  }

  private Grouping grouping() {
    return names.isAny() ? Grouping.ByName.ANY_ELEMENT : Grouping.ByName.LOCAL_NAME;
  }

  private Object groupKey() {
    return names.isAny() ? Grouping.ByName.ANY_ELEMENT : names.locals().get(0);
  }
}

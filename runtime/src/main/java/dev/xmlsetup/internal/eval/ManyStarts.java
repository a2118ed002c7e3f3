package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Selection;
import java.util.HashSet;
import java.util.Set;

/**
 * Takes an XPath's step from many nodes in linear time. It leaves out each node whose axis lies
 * within another's: the later siblings of a first child, for example, include those of the second.
 */
final class ManyStarts {
  private ManyStarts() {}

  /** Replaces a list in document order by the matches, which may be out of order or repeat. */
  static void walk(Evaluation run, Axis axis, StepWalk walk, Selection list) {
    Tree tree = run.tree();
    int[] starts = list.takeAll();
    Set<Integer> seen = new HashSet<>();
    long covered = 0;
    for (int i = 0; i < starts.length; i++) {
      int node =
          starts[
              axis == Axis.REVERSE_SIBLING || axis == Axis.PRECEDING ? starts.length - 1 - i : i];
      if (axis == Axis.ANCESTOR || axis == Axis.ANCESTOR_OR_SELF) {
        for (int above = axis == Axis.ANCESTOR ? DataModel.parent(tree, node) : node;
            above != NONE && seen.add(above);
            above = DataModel.parent(tree, above)) {
          walk.visitStart(run, above, list, CompiledPath.ALL);
        }
        continue;
      }
      boolean isAttribute = DataModel.isAttribute(node);
      boolean isNeeded =
          switch (axis) {
            case DESCENDANT, DESCENDANT_OR_SELF -> isAttribute || tree.order(node) >= covered;
            case FOLLOWING_SIBLING, REVERSE_SIBLING -> !isAttribute && seen.add(tree.parent(node));
            case PRECEDING -> i == 0;
            case FOLLOWING -> seen.isEmpty() && !holdsNext(tree, starts, i) && seen.add(node);
            default -> true;
          };
      if (isNeeded) {
        walk.from(run, node, list, CompiledPath.ALL);
        covered =
            !isAttribute && (axis == Axis.DESCENDANT || axis == Axis.DESCENDANT_OR_SELF)
                ? tree.orderAfter(node)
                : covered;
      }
    }
  }

  /** What follows a node also follows everything inside it. */
  private static boolean holdsNext(Tree tree, int[] starts, int index) {
    return index + 1 < starts.length
        && !DataModel.isAttribute(starts[index])
        && tree.order(DataModel.holder(tree, starts[index + 1])) < tree.orderAfter(starts[index]);
  }
}

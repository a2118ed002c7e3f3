package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Hands out the nodes of some groups of an index, within a range, in document order or against it.
 */
public final class Candidates {
  private final Tree tree;
  private final boolean backward;
  private final NodeSequence[] groups;

  /** What is left of each group: from an index to before another. */
  private final int[] from;

  private final int[] to;

  Candidates(Tree tree, Index index, List<?> keys, long fromOrder, long toOrder, boolean backward) {
    this.tree = tree;
    this.backward = backward;
    groups = new NodeSequence[keys.size()];
    from = new int[groups.length];
    to = new int[groups.length];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = index.group(keys.get(i));
      from[i] = groups[i].countBefore(tree, fromOrder);
      to[i] = groups[i].countBefore(tree, toOrder);
    }
  }

  /** How many are left. */
  public int count() {
    int count = 0;
    for (int i = 0; i < groups.length; i++) {
      count += to[i] - from[i];
    }
    return count;
  }

  /** The next node, or {@code NONE}. */
  public int next() {
    int nearest = NONE;
    int itsGroup = 0;
    for (int i = 0; i < groups.length; i++) {
      // A user's function may have edited the tree meanwhile.
      to[i] = Math.min(to[i], groups[i].size());
      int node = from[i] < to[i] ? groups[i].get(backward ? to[i] - 1 : from[i]) : NONE;
      if (node != NONE
          && (nearest == NONE || (tree.order(node) < tree.order(nearest)) != backward)) {
        nearest = node;
        itsGroup = i;
      }
    }
    if (nearest != NONE && backward) {
      to[itsGroup]--;
    } else if (nearest != NONE) {
      from[itsGroup]++;
    }
    return nearest;
  }

  /** The parents of the nodes that are left, each once and in document order, from a node on. */
  public List<Integer> parentsFrom(int first) {
    NavigableMap<Long, Integer> byOrder = new TreeMap<>();
    for (int node = next(); node != NONE; node = next()) {
      byOrder.put(tree.order(tree.parent(node)), tree.parent(node));
    }
    return List.copyOf(byOrder.tailMap(tree.order(first)).values());
  }
}

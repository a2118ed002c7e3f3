package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

/**
 * Gives each node of an edited tree a label that rises in document order, so that two nodes can be
 * compared at once. Labels leave wide gaps for new nodes. Where a gap is used up, the labels after
 * it are spread out, after Dietz and Sleator: that costs an insertion O(log n) on average.
 */
final class OrderLabels {
  private static final long GAP = 1L << 32;

  /** What is added to a node's number times the gap. Only insertions and moves set it. */
  private final SparseLongs shifts;

  /** Labels the nodes of a tree that has not been edited so far. */
  OrderLabels() {
    shifts = new SparseLongs();
  }

  OrderLabels(OrderLabels other) {
    shifts = new SparseLongs(other.shifts);
  }

  long of(int node) {
    return node * GAP + shifts.get(node);
  }

  /**
   * Labels some nodes, from {@code first} on, which have been linked in as one run between two
   * neighbours in document order. {@code after} is {@code NONE} at the end.
   */
  void label(Tree tree, int first, int length, int before, int after) {
    long start = of(before);
    long count = length;
    int stop = after;
    while (stop != NONE && of(stop) - start <= count * count) {
      stop = tree.nextInMemory(stop, NONE);
      count++;
    }
    long step = stop == NONE ? GAP : Math.min(GAP, (of(stop) - start) / (count + 1));
    for (int node = first, i = 1; node != stop; node = tree.nextInMemory(node, NONE), i++) {
      shifts.set(node, start + i * step - node * GAP);
    }
  }
}

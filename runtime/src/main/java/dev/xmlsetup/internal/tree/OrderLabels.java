package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;

/**
 * Gives each node of an edited tree a label that rises in document order, so that two nodes can be
 * compared at once. Labels leave wide gaps for new nodes. Where a gap is used up, the labels after
 * it are spread out, after Dietz and Sleator: that costs an insertion O(log n) on average.
 */
final class OrderLabels {
  private static final long GAP = 1L << 32;

  private long[] labels;

  /** Labels the nodes of a tree that has not been edited so far. */
  OrderLabels(int size) {
    labels = new long[size + size / 8];
    for (int node = 0; node < size; node++) {
      labels[node] = node * GAP;
    }
  }

  OrderLabels(OrderLabels other) {
    labels = other.labels.clone();
  }

  long of(int node) {
    return labels[node];
  }

  /**
   * Labels some nodes, from {@code first} on, which have been linked in as one run between two
   * neighbours in document order. {@code after} is {@code NONE} at the end.
   */
  void label(Tree tree, int first, int length, int before, int after) {
    if (labels.length < tree.size()) {
      labels = Arrays.copyOf(labels, Bytes.grown(labels.length, tree.size()));
    }
    long start = labels[before];
    long count = length;
    int stop = after;
    while (stop != NONE && labels[stop] - start <= count * count) {
      stop = tree.nextInMemory(stop, NONE);
      count++;
    }
    long step = stop == NONE ? GAP : Math.min(GAP, (labels[stop] - start) / (count + 1));
    for (int node = first, i = 1; node != stop; node = tree.nextInMemory(node, NONE), i++) {
      labels[node] = start + i * step;
    }
  }
}

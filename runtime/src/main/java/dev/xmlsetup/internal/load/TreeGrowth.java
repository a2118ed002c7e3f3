package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;

/**
 * Charges the nodes of an included or gzipped file to the budget, as they take more than their
 * bytes.
 */
final class TreeGrowth {
  private final Budget budget;
  private final TreeBuilder builder;
  private long weight;
  private int nodes;

  TreeGrowth(Budget budget, TreeBuilder builder) {
    this.budget = budget;
    this.builder = builder;
    skip();
  }

  /** Counts from here, since something else has added nodes or dropped them. */
  void skip() {
    weight = builder.weight();
    nodes = builder.size();
  }

  /** Whether the growth so far, and so many more bytes, are within the limits. */
  boolean fits(boolean isIncluded, long more) {
    return (!budget.isUnpacking()
            || budget.hasRoomForUnpackedTree(builder.weight() - weight + more))
        && (!isIncluded || budget.hasRoom(Limit.INCLUSION, newNodeBytes() + more));
  }

  void charge(boolean isIncluded) {
    if (budget.isUnpacking()) {
      budget.chargeUnpackedTree(builder.weight() - weight);
    }
    if (isIncluded) {
      budget.charge(Limit.INCLUSION, newNodeBytes());
    }
    skip();
  }

  private long newNodeBytes() {
    return (long) (builder.size() - nodes) * Tree.BYTES_PER_NODE;
  }
}

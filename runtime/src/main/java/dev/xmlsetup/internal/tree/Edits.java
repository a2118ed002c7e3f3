package dev.xmlsetup.internal.tree;

import java.util.BitSet;

/**
 * What a tree keeps beside its columns from its first edit on. {@code deleted} has whole subtrees,
 * and {@code reshaped} the nodes with an insertion or removal anywhere below.
 */
record Edits(
    Links links,
    OrderLabels labels,
    BitSet deleted,
    BitSet reshaped,
    Garbage garbage,
    Departures departures,
    OwnTexts ownTexts,
    int sizeAsLoaded) {
  static Edits startOn(Columns tree) {
    return new Edits(
        new Links(tree),
        new OrderLabels(),
        new BitSet(),
        new BitSet(),
        new Garbage(tree.size()),
        new Departures(),
        new OwnTexts(),
        tree.size());
  }

  void noteReshaped(Columns tree, int parent) {
    for (int node = parent; node != Columns.NONE && !reshaped.get(node); node = tree.parent(node)) {
      reshaped.set(node);
    }
  }

  /** Whether a node holds just what it was loaded with, so that its text is still one range. */
  boolean isAsLoaded(int node) {
    return node < sizeAsLoaded && !reshaped.get(node);
  }

  Edits copy() {
    return new Edits(
        new Links(links),
        new OrderLabels(labels),
        (BitSet) deleted.clone(),
        (BitSet) reshaped.clone(),
        new Garbage(garbage),
        departures.copy(),
        new OwnTexts(),
        sizeAsLoaded);
  }
}

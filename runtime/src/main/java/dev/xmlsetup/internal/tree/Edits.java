package dev.xmlsetup.internal.tree;

import java.util.BitSet;

/**
 * What a tree keeps beside its columns from its first edit on. {@code deleted} has whole subtrees.
 */
record Edits(
    Links links,
    OrderLabels labels,
    BitSet deleted,
    Garbage garbage,
    Departures departures,
    int sizeAsLoaded) {
  static Edits startOn(Columns tree) {
    return new Edits(
        new Links(tree),
        new OrderLabels(tree.size()),
        new BitSet(),
        new Garbage(tree.size()),
        new Departures(),
        tree.size());
  }

  Edits copy() {
    return new Edits(
        new Links(links),
        new OrderLabels(labels),
        (BitSet) deleted.clone(),
        new Garbage(garbage),
        departures.copy(),
        sizeAsLoaded);
  }
}

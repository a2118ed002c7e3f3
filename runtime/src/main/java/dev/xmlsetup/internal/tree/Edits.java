package dev.xmlsetup.internal.tree;

import java.util.BitSet;

/**
 * What a tree keeps beside its columns from its first edit on. {@code deleted} has whole subtrees.
 */
record Edits(
    Links links,
    AttributeRanges attributes,
    OrderLabels labels,
    BitSet deleted,
    Garbage garbage,
    Departures departures,
    OwnTexts ownTexts,
    int sizeAsLoaded) {
  static Edits startOn(Columns tree) {
    return new Edits(
        new Links(tree.size()),
        new AttributeRanges(tree),
        new OrderLabels(),
        new BitSet(),
        new Garbage(tree.size()),
        new Departures(),
        new OwnTexts(),
        tree.size());
  }

  Edits copy() {
    return new Edits(
        new Links(links),
        new AttributeRanges(attributes),
        new OrderLabels(labels),
        (BitSet) deleted.clone(),
        new Garbage(garbage),
        departures.copy(),
        new OwnTexts(),
        sizeAsLoaded);
  }
}

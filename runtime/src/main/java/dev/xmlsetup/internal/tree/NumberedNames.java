package dev.xmlsetup.internal.tree;

import dev.xmlsetup.internal.util.NameNumbers;

/**
 * The numbers that a style gives to the names of one tree. The names that the tree has at the start
 * are numbered at once. The JIT compiler would otherwise copy the numbering into each name test.
 */
public final class NumberedNames {
  private final Tree tree;
  private final NameNumbers by;
  private int[] numbers = {};
  private int count;

  public NumberedNames(Tree tree, NameNumbers by) {
    this.tree = tree;
    this.by = by;
    numberAll();
  }

  public int of(int nameId) {
    if (nameId >= count) {
      numberAll();
    }
    return numbers[nameId];
  }

  private void numberAll() {
    NameTable.Numbering numbering = tree.names().numberedBy(by);
    numbers = numbering.numbers();
    count = numbering.count();
  }
}

package dev.xmlsetup.internal.tree;

import java.util.function.IntFunction;

/**
 * One piece of a document that is read by records, under its ancestors, whose other content is not
 * in memory.
 */
public final class PartialTree extends Tree {
  /** The open nodes are the first ones, each the parent of the next. */
  private int lastOpen;

  private final IntFunction<Tree> reader;

  /** {@code reader} gives the tree with an open node's content, or fails. */
  PartialTree(Tree nodes, int lastOpen, IntFunction<Tree> reader) {
    super(nodes);
    this.lastOpen = lastOpen;
    this.reader = reader;
  }

  @Override
  public Tree fork() {
    return shareWith(new PartialTree(this, lastOpen, reader));
  }

  @Override
  public synchronized Tree borrow() {
    return fork();
  }

  /** The nodes in memory, as if there were no others. */
  public Tree atHand() {
    return super.fork();
  }

  @Override
  public boolean isOpen(int node) {
    return node != NONE && node <= lastOpen;
  }

  @Override
  public void loadContent(int node) {
    if (isOpen(node)) {
      become(reader.apply(node));
      lastOpen--;
    }
  }
}

package dev.xmlsetup.internal.node;

import dev.xmlsetup.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A document's tree as it was at some moment. It costs nothing until the document is edited. */
public final class Snapshot {
  private @Nullable Tree kept;

  Snapshot() {}

  /** The tree as it was, or null if it is still the same. */
  public @Nullable Tree treeIfChanged() {
    return kept;
  }

  void keep(Tree tree) {
    kept = tree;
  }
}

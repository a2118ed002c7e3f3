package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.internal.tree.Columns.NONE;

import java.util.List;

/**
 * Finds the descendants that have some names: by a walk or, where that proves long, in the index.
 */
public final class Descendants {
  /** A walk of so many nodes is worth an index, if it happens again. */
  public static final int LONG_WALK = 256;

  private Descendants() {}

  public static int[] named(Tree tree, int root, List<String> locals) {
    long bits = 0;
    for (String local : locals) {
      bits |= XmlName.bitOf(local);
    }
    NodeSequence found = new NodeSequence();
    for (int node = tree.nextBelow(root, root), walked = 0;
        node != NONE;
        node = tree.nextInMemory(node, root), walked++) {
      if (walked == LONG_WALK
          && !tree.isDeleted(root)
          && (root == Columns.DOCUMENT || tree.indexes().areWorthMaking())) {
        Candidates rest =
            tree.indexes().below(tree, root, node, Grouping.ByName.LOCAL_NAME, locals);
        for (int next = rest.next(); next != NONE; next = rest.next()) {
          found.append(next);
        }
        break;
      }
      if ((tree.names().bit(tree.nameId(node)) & bits) != 0
          && locals.contains(tree.name(node).local())) {
        found.append(node);
      }
    }
    return found.toArray();
  }
}

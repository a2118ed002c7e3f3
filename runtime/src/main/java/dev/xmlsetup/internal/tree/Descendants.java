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

  /** How many nodes a search for all matches walks before it turns to the index. */
  public static int patienceForAll(Tree tree, int root) {
    return root == Columns.DOCUMENT && tree.size() > LONG_WALK ? 0 : LONG_WALK;
  }

  public static int[] named(Tree tree, int root, List<String> locals) {
    long bits = 0;
    for (String local : locals) {
      bits |= XmlName.bitOf(local);
    }
    tree.loadContent(root);
    int patience = patienceForAll(tree, root);
    NodeSequence found = new NodeSequence();
    for (int node = tree.nextBelow(root, root), walked = 0;
        node != NONE;
        node = tree.nextInMemory(node, root), walked++) {
      if (walked == patience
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

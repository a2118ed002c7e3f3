package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import java.util.HashMap;
import java.util.Map;

/**
 * Knows which elements have text of their own beside white space. It keeps count for those with
 * many children, so that a series of edits in one of them does not look through it each time.
 */
final class OwnTexts {
  private static final int LEAST_CHILDREN_TO_KEEP_COUNT = 16;

  private final Map<Integer, Integer> counts = new HashMap<>();

  boolean areIn(Tree tree, int parent) {
    Integer known = counts.get(parent);
    if (known != null) {
      return known > 0;
    }
    int children = 0;
    int texts = 0;
    for (int child = tree.firstChild(parent); child != NONE; child = tree.nextSibling(child)) {
      children++;
      texts += isOwnText(tree, child) ? 1 : 0;
    }
    if (children >= LEAST_CHILDREN_TO_KEEP_COUNT) {
      counts.put(parent, texts);
    }
    return texts > 0;
  }

  void childAdded(Tree tree, int parent, int child) {
    change(tree, parent, child, 1);
  }

  void childRemoved(Tree tree, int parent, int child) {
    change(tree, parent, child, -1);
  }

  private void change(Tree tree, int parent, int child, int by) {
    if (!counts.isEmpty() && isOwnText(tree, child)) {
      counts.computeIfPresent(parent, (same, count) -> count + by);
    }
  }

  private static boolean isOwnText(Tree tree, int node) {
    return tree.isText(node) && !Texts.isBlank(tree, node);
  }
}

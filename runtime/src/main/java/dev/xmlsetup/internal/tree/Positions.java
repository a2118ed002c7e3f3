package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

/** Counts siblings: a few by walking, and many through an index. */
public final class Positions {
  private static final int MOST_WALKED = 32;

  private Positions() {}

  /** The node's place, from 1, among the siblings in its group; 1 without a parent or a group. */
  public static int place(Tree tree, int node, Grouping grouping) {
    int parent = tree.parent(node);
    tree.loadContent(parent);
    Object key = grouping.keyOf(tree, node);
    if (parent == NONE || key == null) {
      return 1;
    }
    return 1
        + (hasManyChildren(tree, parent)
            ? group(tree, parent, grouping, key).countBefore(tree, tree.order(node))
            : walk(tree, parent, node, grouping, key));
  }

  /** The number of siblings in the node's group, with itself; 1 without a parent or a group. */
  public static int lastPlace(Tree tree, int node, Grouping grouping) {
    int parent = tree.parent(node);
    tree.loadContent(parent);
    Object key = grouping.keyOf(tree, node);
    return parent == NONE || key == null ? 1 : count(tree, parent, grouping, key);
  }

  /** The number of children in a group. */
  public static int count(Tree tree, int parent, Grouping grouping, Object key) {
    return hasManyChildren(tree, parent)
        ? group(tree, parent, grouping, key).size()
        : walk(tree, parent, NONE, grouping, key);
  }

  /**
   * The number of a node's earlier siblings in a group. The node has a parent with many children.
   */
  public static int countBefore(Tree tree, int node, Grouping grouping, Object key) {
    return group(tree, tree.parent(node), grouping, key).countBefore(tree, tree.order(node));
  }

  /** The child at a place in its group, from 1 or from -1 at the end; or {@code NONE}. */
  public static int childAt(Tree tree, int parent, Grouping grouping, Object key, int place) {
    NodeSequence group = group(tree, parent, grouping, key);
    int index = place < 0 ? group.size() + place : place - 1;
    return index >= 0 && index < group.size() ? group.get(index) : NONE;
  }

  public static boolean hasManyChildren(Tree tree, int parent) {
    int child = tree.firstChild(parent);
    for (int i = 0; i < MOST_WALKED && child != NONE; i++) {
      child = tree.childAfter(child, parent);
    }
    return child != NONE;
  }

  private static NodeSequence group(Tree tree, int parent, Grouping grouping, Object key) {
    return tree.indexes().ofChildren(tree, parent, grouping).group(key);
  }

  private static int walk(Tree tree, int parent, int stop, Grouping grouping, Object key) {
    int count = 0;
    for (int child = tree.firstChild(parent);
        child != stop;
        child = tree.childAfter(child, parent)) {
      count += key.equals(grouping.keyOf(tree, child)) ? 1 : 0;
    }
    return count;
  }
}

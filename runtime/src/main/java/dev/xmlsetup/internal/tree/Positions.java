package dev.xmlsetup.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Each node's place among its siblings, counted once for the tree and again only under an edited
 * parent.
 */
public final class Positions {
  private static final int INDEX = 0;
  private static final int ELEMENT = 1;
  private static final int OF_TYPE = 2;
  private static final int LAST_OF_TYPE = 3;
  private static final int CHILDREN = 4;
  private static final int ELEMENTS = 5;
  private static final int WIDTH = 6;

  private final BitSet stale = new BitSet();
  private int[] counts;

  Positions(Tree tree) {
    counts = new int[Math.multiplyExact(tree.size, WIDTH)];
    Map<String, int[]> byName = new HashMap<>();
    int[][] byId = new int[tree.names.size()][];
    for (int node = Columns.DOCUMENT; node < tree.size; node++) {
      if (!tree.isOpen(node) && tree.firstChild(node) != Columns.NONE) {
        count(tree, node, byName, byId);
      }
    }
  }

  public int index(int node) {
    return get(node, INDEX);
  }

  public int element(int node) {
    return get(node, ELEMENT);
  }

  public int ofType(int node) {
    return get(node, OF_TYPE);
  }

  public int lastOfType(int node) {
    return get(node, LAST_OF_TYPE);
  }

  public int children(int parent) {
    return get(parent, CHILDREN);
  }

  public int elements(int parent) {
    return get(parent, ELEMENTS);
  }

  /** Notes that the children of these nodes have changed. */
  void invalidate(int from, int to) {
    stale.set(from, to);
  }

  void refresh(Tree tree, int parent) {
    if (stale.get(parent)) {
      if (counts.length < tree.size * WIDTH) {
        counts = Arrays.copyOf(counts, Math.multiplyExact(tree.name.length, WIDTH));
      }
      count(tree, parent, new HashMap<>(), new int[tree.names.size()][]);
      stale.clear(parent);
    }
  }

  /** A node without a parent is the only one of its kind. */
  private int get(int node, int what) {
    return node * WIDTH < counts.length ? Math.max(1, counts[node * WIDTH + what]) : 1;
  }

  private void count(Tree tree, int parent, Map<String, int[]> byName, int[][] byId) {
    int children = 0;
    int elements = 0;
    for (int child = tree.firstChild(parent);
        child != Columns.NONE;
        child = tree.nextSibling(child)) {
      counts[child * WIDTH + INDEX] = ++children;
      if (tree.isElement(child)) {
        counts[child * WIDTH + ELEMENT] = ++elements;
        counts[child * WIDTH + OF_TYPE] = ++counter(tree, child, byName, byId)[1];
      }
    }
    for (int child = tree.firstChild(parent);
        child != Columns.NONE;
        child = tree.nextSibling(child)) {
      if (tree.isElement(child)) {
        counts[child * WIDTH + LAST_OF_TYPE] = counter(tree, child, byName, byId)[1];
      }
    }
    counts[parent * WIDTH + CHILDREN] = children;
    counts[parent * WIDTH + ELEMENTS] = elements;
  }

  /** The parent and the count so far for an element's name, whatever its prefix. */
  private static int[] counter(Tree tree, int element, Map<String, int[]> byName, int[][] byId) {
    int id = tree.nameId(element);
    if (byId[id] == null) {
      String name = tree.name(element).local() + " " + tree.name(element).uri();
      byId[id] = byName.getOrDefault(name, new int[2]);
      byName.put(name, byId[id]);
    }
    int[] counter = byId[id];
    if (counter[0] != tree.parent(element)) {
      counter[0] = tree.parent(element);
      counter[1] = 0;
    }
    return counter;
  }
}

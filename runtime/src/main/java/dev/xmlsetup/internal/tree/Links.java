package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;

/**
 * The shape of a tree where it has been edited. Nodes keep their numbers and new ones are appended,
 * so an edit costs what it adds and not the whole tree.
 *
 * <p>Only a reshaped node has its children linked: one that was added, or has had an insertion or
 * removal anywhere below. In all other subtrees, the order still follows from the numbers.
 */
final class Links {
  // A node's entries stand side by side, as a walk reads several of them.
  private static final int FIRST = 0;
  private static final int LAST = 1;
  private static final int NEXT = 2;
  private static final int PREVIOUS = 3;
  private static final int WIDTH = 4;

  private int[] entries;
  private boolean[] reshaped;

  /** For a tree of so many nodes that has not been edited so far. */
  Links(int size) {
    reshaped = new boolean[size + size / 8];
    entries = new int[Math.multiplyExact(reshaped.length, WIDTH)];
  }

  Links(Links other) {
    entries = other.entries.clone();
    reshaped = other.reshaped.clone();
  }

  /** Which nodes are reshaped. Adding nodes may replace the array. */
  boolean[] reshaped() {
    return reshaped;
  }

  int first(int node) {
    return entries[node * WIDTH + FIRST];
  }

  int last(int node) {
    return entries[node * WIDTH + LAST];
  }

  int next(int node) {
    return entries[node * WIDTH + NEXT];
  }

  int previous(int node) {
    return entries[node * WIDTH + PREVIOUS];
  }

  /** Links the children of a node and of its ancestors. It is due before those children change. */
  void reshape(Columns tree, int parent) {
    for (int node = parent; node != NONE && !reshaped[node]; node = tree.parent(node)) {
      reshaped[node] = true;
      for (int child = node + 1; child < tree.endAsLoaded(node); child = tree.endAsLoaded(child)) {
        insert(child, node, NONE);
      }
    }
  }

  /** Links the added nodes from {@code from} on among themselves. They stand in document order. */
  void cover(Columns tree, int from) {
    if (reshaped.length < tree.size()) {
      reshaped = Arrays.copyOf(reshaped, Bytes.grown(reshaped.length, tree.size()));
      entries = Arrays.copyOf(entries, Math.multiplyExact(reshaped.length, WIDTH));
    }
    for (int node = from; node < tree.size(); node++) {
      reshaped[node] = true;
      if (tree.parent(node) >= from) {
        insert(node, tree.parent(node), NONE);
      }
    }
  }

  /** Puts a node before a child of the parent, or at the end if that is {@code NONE}. */
  void insert(int node, int parent, int before) {
    join(parent, before == NONE ? last(parent) : previous(before), node);
    join(parent, node, before);
  }

  /** The node keeps its own links, so that a flush that stands on it can go on. */
  void remove(int node, int parent) {
    join(parent, previous(node), next(node));
  }

  private void join(int parent, int left, int right) {
    entries[left == NONE ? parent * WIDTH + FIRST : left * WIDTH + NEXT] = right;
    entries[right == NONE ? parent * WIDTH + LAST : right * WIDTH + PREVIOUS] = left;
  }
}

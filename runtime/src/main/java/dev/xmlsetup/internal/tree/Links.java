package dev.xmlsetup.internal.tree;

import java.util.Arrays;

/**
 * The order of a tree that has been edited. Nodes keep their numbers and new ones are appended, so
 * an edit costs what it adds and not the whole tree. A tree that nobody edits has no links.
 */
final class Links {
  int[] first = new int[0];
  int[] last = first;
  int[] next = first;
  int[] previous = first;
  int[] attFrom = first;
  int[] attTo = first;

  Links copy() {
    Links copy = new Links();
    copy.resize(this, first.length);
    return copy;
  }

  /** Links the nodes from {@code from} on among themselves, which stand in document order. */
  void cover(Columns tree, int from) {
    if (first.length < tree.size) {
      resize(this, tree.name.length);
    }
    for (int node = from; node < tree.size; node++) {
      attFrom[node] = tree.attStart[node];
      attTo[node] = tree.attStart[node + 1];
      if (tree.parent[node] >= Math.max(from, Columns.DOCUMENT)) {
        insert(node, tree.parent[node], Columns.NONE);
      }
    }
  }

  /** Puts a node before a child of the parent, or at the end if that is {@code NONE}. */
  void insert(int node, int parent, int before) {
    join(parent, before == Columns.NONE ? last[parent] : previous[before], node);
    join(parent, node, before);
  }

  /** The node keeps its own links, so that a flush that stands on it can go on. */
  void remove(int node, int parent) {
    join(parent, previous[node], next[node]);
  }

  private void join(int parent, int left, int right) {
    if (left == Columns.NONE) {
      first[parent] = right;
    } else {
      next[left] = right;
    }
    if (right == Columns.NONE) {
      last[parent] = left;
    } else {
      previous[right] = left;
    }
  }

  private void resize(Links source, int capacity) {
    first = Arrays.copyOf(source.first, capacity);
    last = Arrays.copyOf(source.last, capacity);
    next = Arrays.copyOf(source.next, capacity);
    previous = Arrays.copyOf(source.previous, capacity);
    attFrom = Arrays.copyOf(source.attFrom, capacity);
    attTo = Arrays.copyOf(source.attTo, capacity);
  }
}

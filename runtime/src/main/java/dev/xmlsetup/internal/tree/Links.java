package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;

/**
 * The shape of a tree that has been edited. Nodes keep their numbers and new ones are appended, so
 * an edit costs what it adds and not the whole tree. A tree that nobody edits has no links.
 */
final class Links {
  // A node's entries stand side by side, as a walk reads several of them.
  private static final int FIRST = 0;
  private static final int LAST = 1;
  private static final int NEXT = 2;
  private static final int PREVIOUS = 3;
  private static final int ATT_FROM = 4;
  private static final int ATT_TO = 5;
  private static final int WIDTH = 6;

  private int[] entries;

  /** The node of each attribute. */
  private int[] owners;

  /** Links the nodes of a tree that has not been edited so far. */
  Links(Columns tree) {
    entries = new int[Math.multiplyExact(tree.size() + tree.size() / 8, WIDTH)];
    owners = new int[tree.attCount()];
    cover(tree, DOCUMENT);
  }

  Links(Links other) {
    entries = other.entries.clone();
    owners = other.owners.clone();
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

  int attFrom(int node) {
    return entries[node * WIDTH + ATT_FROM];
  }

  int attTo(int node) {
    return entries[node * WIDTH + ATT_TO];
  }

  int owner(int attribute) {
    return owners[attribute];
  }

  void setAttributes(int node, int from, int to) {
    if (owners.length < to) {
      owners = Arrays.copyOf(owners, Bytes.grown(owners.length, to));
    }
    for (int attribute = from; attribute < to; attribute++) {
      owners[attribute] = node;
    }
    entries[node * WIDTH + ATT_FROM] = from;
    entries[node * WIDTH + ATT_TO] = to;
  }

  /** Links the nodes from {@code from} on among themselves. They stand in document order. */
  void cover(Columns tree, int from) {
    long needed = (long) tree.size() * WIDTH;
    if (entries.length < needed) {
      entries = Arrays.copyOf(entries, Bytes.grown(entries.length, needed));
    }
    for (int node = from; node < tree.size(); node++) {
      setAttributes(node, tree.attStartAsLoaded(node), tree.attStartAsLoaded(node + 1));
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

package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;

/**
 * Where edits have put the attributes of some nodes. Those of all the other nodes stand where they
 * were loaded, and end where the next node's start.
 */
final class AttributeRanges {
  private boolean[] hasRange;

  /** For each node that has a range, its start in the high half and its end in the low. */
  private final SparseLongs bounds;

  /** The node of each attribute in a range. */
  private int[] owners;

  /** For a tree that has not been edited so far. */
  AttributeRanges(Columns tree) {
    hasRange = new boolean[tree.size() + tree.size() / 8];
    bounds = new SparseLongs();
    owners = new int[tree.attCount()];
    // What is appended would otherwise count as the last node's.
    cover(tree, tree.size() - 1);
  }

  AttributeRanges(AttributeRanges other) {
    hasRange = other.hasRange.clone();
    bounds = new SparseLongs(other.bounds);
    owners = other.owners.clone();
  }

  int from(Columns tree, int node) {
    return hasRange[node] ? (int) (bounds.get(node) >>> Integer.SIZE) : tree.attStartAsLoaded(node);
  }

  int to(Columns tree, int node) {
    return hasRange[node] ? (int) bounds.get(node) : tree.attStartAsLoaded(node + 1);
  }

  /** {@code NONE} for an attribute that stands where it was loaded. */
  int owner(int attribute) {
    return attribute < owners.length ? owners[attribute] : NONE;
  }

  void set(int node, int from, int to) {
    if (owners.length < to) {
      owners = Arrays.copyOf(owners, Bytes.grown(owners.length, to));
    }
    Arrays.fill(owners, from, to, node);
    hasRange[node] = true;
    bounds.set(node, ((long) from << Integer.SIZE) | to);
  }

  /** Notes the ranges of the nodes from {@code from} on, which have just been added. */
  void cover(Columns tree, int from) {
    if (hasRange.length < tree.size()) {
      hasRange = Arrays.copyOf(hasRange, Bytes.grown(hasRange.length, tree.size()));
    }
    for (int node = from; node < tree.size(); node++) {
      set(node, tree.attStartAsLoaded(node), tree.attStartAsLoaded(node + 1));
    }
  }
}

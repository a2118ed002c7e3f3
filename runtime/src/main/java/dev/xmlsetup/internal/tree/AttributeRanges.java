package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;

/**
 * Where each node's attributes start and end in an edited tree. An edit moves an element's
 * attributes, so they no longer end where the next node's start.
 */
final class AttributeRanges {
  private int[] starts;
  private int[] ends;

  /** The node of each attribute that an edit has added or moved. */
  private int[] owners;

  /** The {@linkplain XmlName#bitOf bits} of the names that {@link #isAsLoaded} denies. */
  private long changedNames;

  /** For a tree that has not been edited so far. */
  AttributeRanges(Columns tree) {
    int capacity = tree.size() + tree.size() / 8;
    starts = tree.attStartsAsLoaded(0, capacity);
    ends = tree.attStartsAsLoaded(1, capacity + 1);
    owners = new int[tree.attCount()];
  }

  AttributeRanges(AttributeRanges other) {
    starts = other.starts.clone();
    ends = other.ends.clone();
    owners = other.owners.clone();
    changedNames = other.changedNames;
  }

  int from(int node) {
    return starts[node];
  }

  int to(int node) {
    return ends[node];
  }

  /** {@code NONE} for an attribute that stands where it was loaded. */
  int owner(int attribute) {
    return attribute < owners.length ? owners[attribute] : NONE;
  }

  /** Whether the loaded attributes still tell which loaded nodes have a name with this bit. */
  boolean isAsLoaded(long bit) {
    return (changedNames & bit) == 0;
  }

  void noteChanged(long bits) {
    changedNames |= bits;
  }

  void set(int node, int from, int to) {
    if (owners.length < to) {
      owners = Arrays.copyOf(owners, Bytes.grown(owners.length, to));
    }
    Arrays.fill(owners, from, to, node);
    starts[node] = from;
    ends[node] = to;
  }

  /** Notes the ranges of the nodes from {@code from} on, which have just been added. */
  void cover(Columns tree, int from) {
    if (starts.length < tree.size()) {
      starts = Arrays.copyOf(starts, Bytes.grown(starts.length, tree.size()));
      ends = Arrays.copyOf(ends, starts.length);
    }
    for (int node = from; node < tree.size(); node++) {
      set(node, tree.attStartAsLoaded(node), tree.attStartAsLoaded(node + 1));
    }
  }
}

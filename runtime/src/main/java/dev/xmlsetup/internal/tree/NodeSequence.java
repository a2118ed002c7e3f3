package dev.xmlsetup.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A list of nodes with insertion and removal at any index in O(log n) on average. It is one array
 * until it is changed; then a long array splits into halves, and halves that have grown uneven are
 * joined, to split again at the next change. Reading changes nothing.
 */
final class NodeSequence {
  private static final int LONGEST_CHANGED_ARRAY = 64;
  private static final int[] EMPTY = {};

  private record Halves(NodeSequence left, NodeSequence right) {}

  private int[] nodes = EMPTY;
  private @Nullable Halves halves;
  private int size;

  int size() {
    return size;
  }

  // This and countBefore are loops, as the JIT compiler would copy a recursion into each caller.
  int get(int index) {
    NodeSequence part = this;
    int rest = index;
    for (Halves two = halves; two != null; two = part.halves) {
      boolean isLeft = rest < two.left.size;
      rest -= isLeft ? 0 : two.left.size;
      part = isLeft ? two.left : two.right;
    }
    return part.nodes[rest];
  }

  /** How many nodes come before an {@link Tree#order}. The list must be in document order. */
  int countBefore(Tree tree, long order) {
    NodeSequence part = this;
    int skipped = 0;
    for (Halves two = halves; two != null; two = part.halves) {
      boolean isRight = two.right.size > 0 && tree.order(two.right.get(0)) < order;
      skipped += isRight ? two.left.size : 0;
      part = isRight ? two.right : two.left;
    }
    int low = 0;
    for (int high = part.size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (tree.order(part.nodes[middle]) < order) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return skipped + low;
  }

  void insert(int index, int node) {
    // Appending moves nothing, so a list that is being filled stays one array.
    Halves parts = halves == null && index == size ? null : reshaped();
    if (parts == null) {
      if (size == nodes.length) {
        nodes = Arrays.copyOf(nodes, Math.max(2, 2 * size));
      }
      if (index < size) {
        System.arraycopy(nodes, index, nodes, index + 1, size - index);
      }
      nodes[index] = node;
    } else if (index < parts.left.size) {
      parts.left.insert(index, node);
    } else {
      parts.right.insert(index - parts.left.size, node);
    }
    size++;
  }

  int[] toArray() {
    int[] all = new int[size];
    copyTo(all, 0);
    return all;
  }

  void append(int node) {
    if (halves == null && size < nodes.length) {
      nodes[size++] = node;
    } else {
      insert(size, node);
    }
  }

  void remove(int index) {
    Halves parts = reshaped();
    if (parts == null) {
      System.arraycopy(nodes, index + 1, nodes, index, size - index - 1);
    } else if (index < parts.left.size) {
      parts.left.remove(index);
    } else {
      parts.right.remove(index - parts.left.size);
    }
    size--;
  }

  /** Gets ready for a change, and returns the halves, or null if this is one short array. */
  private @Nullable Halves reshaped() {
    if (halves != null && Math.min(halves.left.size, halves.right.size) < size / 4) {
      int[] joined = new int[size];
      copyTo(joined, 0);
      nodes = joined;
      halves = null;
    }
    if (halves == null && size > LONGEST_CHANGED_ARRAY) {
      halves = new Halves(part(0, size / 2), part(size / 2, size));
      nodes = EMPTY;
    }
    return halves;
  }

  private NodeSequence part(int from, int to) {
    NodeSequence part = new NodeSequence();
    part.nodes = Arrays.copyOfRange(nodes, from, to);
    part.size = to - from;
    return part;
  }

  private void copyTo(int[] target, int offset) {
    if (halves == null) {
      System.arraycopy(nodes, 0, target, offset, size);
    } else {
      halves.left.copyTo(target, offset);
      halves.right.copyTo(target, offset + halves.left.size);
    }
  }
}

package dev.xmlsetup.internal.tree;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Counts the bytes of a tree that edits have made unreachable, and frees them once they are half of
 * it. Those are old attribute values, and replaced text that no handle can still read.
 */
final class Garbage {
  private static final int LEAST_WORTH_FREEING = 4096;

  /** The nodes from here on were added by edits. The others cannot grow, so they are not freed. */
  private final int firstAdded;

  private final BitSet deadText;

  /** By added node. Not a BitSet, since threads that only read the tree write to this. */
  private boolean[] hasHandle;

  private long bytes;

  Garbage(int firstAdded) {
    this.firstAdded = firstAdded;
    this.deadText = new BitSet();
    this.hasHandle = new boolean[0];
  }

  Garbage(Garbage other) {
    this.firstAdded = other.firstAdded;
    this.deadText = (BitSet) other.deadText.clone();
    this.hasHandle = other.hasHandle.clone();
    this.bytes = other.bytes;
  }

  void nodesAdded(int size) {
    if (hasHandle.length < size - firstAdded) {
      hasHandle = Arrays.copyOf(hasHandle, Bytes.grown(hasHandle.length, size - firstAdded));
    }
  }

  void handleMade(int node) {
    if (node >= firstAdded) {
      hasHandle[node - firstAdded] = true;
    }
  }

  void textDeleted(Columns tree, int node) {
    if (node >= firstAdded && !hasHandle[node - firstAdded]) {
      deadText.set(node);
      bytes += tree.textStart(node + 1) - tree.textStart(node);
    }
  }

  void attributesReplaced(long weight) {
    bytes += weight;
  }

  void freeIfMuch(Columns tree, AttributeRanges attributes) {
    if (bytes > LEAST_WORTH_FREEING && bytes > tree.weight() / 2) {
      tree.compactAttributes(attributes);
      attributes.noteChanged(XmlName.ALL_BITS);
      tree.compactText(deadText);
      deadText.clear();
      bytes = 0;
    }
  }
}

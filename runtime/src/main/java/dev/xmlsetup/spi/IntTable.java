package dev.xmlsetup.spi;

/**
 * A map from positive numbers to numbers, whose size follows what it holds and not the document.
 */
final class IntTable {
  private int[] slots = new int[32];
  private int size;

  /** The value, or 0. */
  int get(int key) {
    return slots[find(key) + 1];
  }

  /** Returns the value before, or 0. */
  int put(int key, int value) {
    int slot = find(key);
    int before = slots[slot + 1];
    slots[slot + 1] = value;
    if (slots[slot] == 0) {
      slots[slot] = key;
      if (++size * 4 > slots.length) {
        grow();
      }
    }
    return before;
  }

  private int find(int key) {
    int mask = slots.length - 1;
    int slot = ((key * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask)) & ~1;
    while (slots[slot] != 0 && slots[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void grow() {
    int[] old = slots;
    slots = new int[old.length * 2];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        int slot = find(old[i]);
        slots[slot] = old[i];
        slots[slot + 1] = old[i + 1];
      }
    }
  }
}

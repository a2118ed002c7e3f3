package dev.xmlsetup.internal.util;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from names to numbers, for the lookups that every element needs. It is asked
 * with interned strings, as a document's names are, and so never compares their characters.
 */
public final class NameNumbers {
  public static final int ABSENT = -1;

  private final @Nullable String[] names;
  private final int[] numbers;

  public NameNumbers(Map<String, Integer> entries) {
    // Mostly empty, so that the first slot nearly always decides.
    int size = Integer.highestOneBit(entries.size() + 1) * 8;
    names = new String[size];
    numbers = new int[size];
    Arrays.fill(numbers, ABSENT);
    for (Map.Entry<String, Integer> entry : entries.entrySet()) {
      String name = entry.getKey().intern();
      int slot = slotOf(name);
      names[slot] = name;
      numbers[slot] = entry.getValue();
    }
  }

  public int of(String internedName) {
    return numbers[slotOf(internedName)];
  }

  @SuppressWarnings("ReferenceEquality")
  private int slotOf(String name) {
    int mask = names.length - 1;
    int slot = ((name.hashCode() * 0x9E3779B9) >>> 12) & mask;
    while (names[slot] != name && names[slot] != null) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}

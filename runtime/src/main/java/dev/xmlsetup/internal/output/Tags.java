package dev.xmlsetup.internal.output;

import org.jspecify.annotations.Nullable;

/**
 * A bounded cache of tags. Threads share it without locks: tags are immutable, and a lost entry is
 * made again.
 */
public final class Tags {
  private final @Nullable Tag[] slots = new Tag[1024];

  Tag get(String name) {
    int slot = (name.hashCode() * 0x9E3779B9) >>> 23 << 1;
    Tag first = slots[slot];
    if (first != null && first.name.equals(name)) {
      return first;
    }
    Tag second = slots[slot + 1];
    if (second != null && second.name.equals(name)) {
      return second;
    }
    Tag made = new Tag(name);
    slots[slot + 1] = first;
    slots[slot] = made;
    return made;
  }
}

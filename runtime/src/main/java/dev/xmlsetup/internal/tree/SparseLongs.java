package dev.xmlsetup.internal.tree;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growing array of numbers that are 0 until they are set. It takes room only near those that have
 * been set, so a few edits of a large tree cost little.
 */
final class SparseLongs {
  private static final int PAGE_BITS = 6;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private long[] @Nullable [] pages = {};

  SparseLongs() {}

  SparseLongs(SparseLongs other) {
    pages = other.pages.clone();
    for (int i = 0; i < pages.length; i++) {
      long[] page = pages[i];
      pages[i] = page == null ? null : page.clone();
    }
  }

  long get(int index) {
    int number = index >> PAGE_BITS;
    long[] page = number < pages.length ? pages[number] : null;
    return page == null ? 0 : page[index & (PAGE_SIZE - 1)];
  }

  void set(int index, long value) {
    int number = index >> PAGE_BITS;
    if (number >= pages.length) {
      pages = Arrays.copyOf(pages, Bytes.grown(pages.length, number + 1L));
    }
    long[] page = pages[number];
    if (page == null) {
      page = new long[PAGE_SIZE];
      pages[number] = page;
    }
    page[index & (PAGE_SIZE - 1)] = value;
  }
}

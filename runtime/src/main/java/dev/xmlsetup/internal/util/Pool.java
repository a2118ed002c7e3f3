package dev.xmlsetup.internal.util;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a few reusable things between documents, without locks and without tying them to threads.
 */
public final class Pool<T> {
  // Two for each core, as a render may load a second document while it holds the first.
  private final AtomicReferenceArray<T> slots =
      new AtomicReferenceArray<>(Math.min(64, 2 * Runtime.getRuntime().availableProcessors()));

  /** Something that was given back, or null. */
  public @Nullable T take() {
    // Each thread starts at its own slot, and so tends to get what its cache still holds.
    for (int i = 0, start = home(); i < slots.length(); i++) {
      T item = slots.getAndSet((start + i) % slots.length(), null);
      if (item != null) {
        return item;
      }
    }
    return null;
  }

  public void give(T item) {
    for (int i = 0, start = home(); i < slots.length(); i++) {
      if (slots.compareAndSet((start + i) % slots.length(), null, item)) {
        return;
      }
    }
  }

  private int home() {
    return Math.floorMod(Thread.currentThread().hashCode(), slots.length());
  }
}

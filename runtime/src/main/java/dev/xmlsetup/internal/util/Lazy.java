package dev.xmlsetup.internal.util;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is made at its first use, once, however many threads ask. Every lazy value that
 * threads share goes through this class.
 */
public final class Lazy<T> {
  private volatile @Nullable T value;

  /** Every call must pass the same supplier. If that fails, the next call tries again. */
  public T get(Supplier<? extends T> maker) {
    T known = value;
    return known != null ? known : make(maker);
  }

  /** The value, or null if nobody has asked for it yet. */
  public @Nullable T ifMade() {
    return value;
  }

  private synchronized T make(Supplier<? extends T> maker) {
    T known = value;
    if (known == null) {
      known = requireNonNull(maker.get());
      value = known;
    }
    return known;
  }
}

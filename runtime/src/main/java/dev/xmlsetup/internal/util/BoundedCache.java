package dev.xmlsetup.internal.util;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A cache that threads share, and that starts anew when it is full. Two threads may both make a
 * value.
 */
public final class BoundedCache<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final int most;

  public BoundedCache(int most) {
    this.most = most;
  }

  public V get(K key, Function<? super K, ? extends V> maker) {
    V value = values.get(key);
    if (value == null) {
      value = maker.apply(key);
      if (values.size() >= most) {
        values.clear();
      }
      values.put(key, value);
    }
    return value;
  }
}

package dev.xmlsetup;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An immutable map from a category and a key to a text, a {@link Setup} or any other value.
 *
 * @param <V> the type of the values
 */
public final class ValueMap<V> {
  private final Map<List<String>, V> values;

  private ValueMap(Map<List<String>, V> values) {
    this.values = values;
  }

  /** A map without entries. */
  public static <V> ValueMap<V> empty() {
    return new ValueMap<>(Map.of());
  }

  /** This map with one more entry, which replaces an earlier one. */
  public ValueMap<V> with(String category, String key, V value) {
    Map<List<String>, V> more = new HashMap<>(values);
    more.put(List.of(category, key), requireNonNull(value));
    return new ValueMap<>(more);
  }

  /** The value, or the fallback if there is none. */
  public V get(String category, String key, V fallback) {
    return values.getOrDefault(List.of(category, key), fallback);
  }

  /** Whether there is a value. */
  public boolean has(String category, String key) {
    return values.containsKey(List.of(category, key));
  }
}

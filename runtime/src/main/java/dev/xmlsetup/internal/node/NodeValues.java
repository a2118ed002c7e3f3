package dev.xmlsetup.internal.node;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values that are kept with nodes. Those of a fork lie over its original's, so that forking copies
 * nothing and the original stays as it is.
 */
final class NodeValues {
  private final @Nullable NodeValues original;
  private final Map<Integer, Map<Object, Object>> byNode = new HashMap<>();

  NodeValues(@Nullable NodeValues original) {
    this.original = original;
  }

  @Nullable Object get(int node, Object key) {
    Object own = byNode.isEmpty() ? null : byNode.getOrDefault(node, Map.of()).get(key);
    return own != null || original == null ? own : original.get(node, key);
  }

  void put(int node, Object key, Object value) {
    byNode.computeIfAbsent(node, absent -> new HashMap<>(4)).put(key, requireNonNull(value));
  }
}

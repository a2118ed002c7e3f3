package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.internal.tree.Columns.NONE;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where moved nodes used to stand, so that a flush which was at one of them can go on from there.
 */
final class Departures {
  /** By node and former parent. */
  private final Map<Long, Departure> latest = new HashMap<>();

  private record Departure(int next, int version) {}

  boolean isEmpty() {
    return latest.isEmpty();
  }

  void note(int node, int parent, int next, int version) {
    latest.put(key(node, parent), new Departure(next, version));
  }

  /** The first child after the place that a child had in an earlier version of the tree. */
  int childAfter(Tree tree, Links links, int child, int parent, int since) {
    int node = child;
    int version = since;
    Departure left = leftAfter(node, parent, version);
    do {
      version = left == null ? version : left.version;
      node = left == null ? links.next(node) : left.next;
      left = leftAfter(node, parent, version);
    } while (node != NONE && (left != null || tree.parent(node) != parent));
    return node;
  }

  Departures copy() {
    Departures copy = new Departures();
    // Versions count anew in a copy, and no flush of it is under way.
    latest.forEach((key, left) -> copy.latest.put(key, new Departure(left.next, 0)));
    return copy;
  }

  private @Nullable Departure leftAfter(int node, int parent, int version) {
    Departure left = latest.get(key(node, parent));
    return left != null && left.version > version ? left : null;
  }

  private static long key(int node, int parent) {
    return (long) node * Integer.MAX_VALUE + parent;
  }
}

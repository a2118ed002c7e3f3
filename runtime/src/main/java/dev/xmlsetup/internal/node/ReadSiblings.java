package dev.xmlsetup.internal.node;

import dev.xmlsetup.internal.tree.Tree;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts the children of one element in a file of records as they pass, so that a message can give
 * a record's place.
 */
public final class ReadSiblings {
  /** A file may have any number of names, and the heap must not grow with them. */
  private static final int MOST_NAMES = 64;

  private final Map<String, int[]> byName = new HashMap<>();
  private int elements;

  /**
   * How many elements came before a piece, and how many of them have the name of its first one; -1
   * if that is not known.
   */
  record Earlier(int elements, int namesakes) {}

  /** Counts the children in the next piece, and returns what came before them. */
  Earlier pass(Tree piece, int parent) {
    int before = elements;
    int namesakes = -1;
    for (int child = parent + 1; child < piece.size(); child = piece.endAsLoaded(child)) {
      if (piece.isElement(child)) {
        String name = piece.name(child).expanded();
        int[] count =
            byName.size() < MOST_NAMES
                ? byName.computeIfAbsent(name, absent -> new int[1])
                : byName.get(name);
        int earlier = count == null ? -1 : count[0]++;
        namesakes = elements++ == before ? earlier : namesakes;
      }
    }
    return new Earlier(before, namesakes);
  }
}

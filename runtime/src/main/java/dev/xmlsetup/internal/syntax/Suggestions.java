package dev.xmlsetup.internal.syntax;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Finds the name that a misspelt one probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /** A sentence with a leading space that offers the nearest candidate, or the fallback. */
  public static String didYouMean(String wrong, Collection<String> candidates, String fallback) {
    String best = null;
    int least = Math.max(1, (wrong.length() + 1) / 3) + 1;
    for (String candidate : new TreeSet<>(candidates)) {
      int distance = distance(wrong.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < least) {
        best = candidate;
        least = distance;
      }
    }
    return best == null ? fallback : " Did you mean " + best + "?";
  }

  /** The same, but only for a candidate that is one slip away. Returns "" if there is none. */
  public static String oneSlipFrom(String wrong, Collection<String> candidates) {
    return didYouMean(
        wrong,
        candidates.stream().filter(candidate -> distance(wrong, candidate) <= 1).toList(),
        "");
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}

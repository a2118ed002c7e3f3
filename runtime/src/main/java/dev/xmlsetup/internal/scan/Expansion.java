package dev.xmlsetup.internal.scan;

/**
 * What the entities and defaults in one token cost. That is charged only once the token is whole,
 * since one that does not match is read again.
 */
final class Expansion {
  private final LoaderRules rules;
  private long pending;

  Expansion(LoaderRules rules) {
    this.rules = rules;
  }

  /** Returns false if the limit would be passed, which is for the full parser to report. */
  boolean add(long cost) {
    boolean fits = cost == 0 || rules.mayExpandBy(pending + cost);
    pending += fits ? cost : 0;
    return fits;
  }

  /** Ends a token, and returns whether it has matched. */
  boolean end(boolean matched) {
    if (pending != 0 && matched) {
      rules.expandedBy(pending);
    }
    pending = 0;
    return matched;
  }
}

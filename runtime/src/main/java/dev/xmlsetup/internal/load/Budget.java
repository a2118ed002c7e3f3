package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** Counts what one document has used of the limits that are totals. */
final class Budget {
  private final Settings settings;
  private final Map<Limit, Long> used = new EnumMap<>(Limit.class);
  private long unpackedTree;

  /** Whether gzipped input has been met, so that the tree's size counts too. */
  boolean unpacking;

  Budget(Settings settings) {
    this.settings = settings;
  }

  void charge(Limit limit, long amount) {
    if (used.merge(limit, amount, Long::sum) > settings.limit(limit)) {
      throw exceeded(limit);
    }
  }

  boolean isExceeded(Limit limit) {
    return used.getOrDefault(limit, 0L) > settings.limit(limit);
  }

  void chargeUnpackedTree(long bytes) {
    unpackedTree += bytes;
    if (unpackedTree > settings.limit(Limit.UNPACKED_SIZE)) {
      throw exceeded(Limit.UNPACKED_SIZE);
    }
  }

  /** Starts anew, as what was counted has been dropped. */
  void reset() {
    used.clear();
    unpackedTree = 0;
  }

  Refusal exceeded(Limit limit) {
    String what = limit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return new Refusal(
        String.format(
            Locale.ROOT,
            "the %s passes the limit of %,d. If the document is sound, raise it with Loader.withLimit(Limit.%s, ...).",
            what,
            settings.limit(limit),
            limit));
  }
}

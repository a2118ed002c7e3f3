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
  private boolean unpacking;

  private long charactersRead;
  private long readAtEvent;
  private final long mostPerEvent;

  Budget(Settings settings) {
    this.settings = settings;
    long largest =
        Math.max(
            Limit.TEXT_SIZE.standard(),
            Math.max(settings.intLimit(Limit.TEXT_SIZE), settings.intLimit(Limit.ATTRIBUTE_SIZE)));
    this.mostPerEvent = largest + largest / 20;
  }

  void startUnpacking() {
    unpacking = true;
  }

  boolean isUnpacking() {
    return unpacking;
  }

  long charactersRead() {
    return charactersRead;
  }

  void startEvent() {
    readAtEvent = charactersRead;
  }

  /** Woodstox would take a name, an instruction or a declaration of any length. */
  void read(int characters, boolean inDtd) {
    charactersRead += characters;
    // Woodstox holds the internal subset twice.
    if (charactersRead - readAtEvent > (inDtd ? mostPerEvent / 2 : mostPerEvent)) {
      throw exceeded(Limit.TEXT_SIZE);
    }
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

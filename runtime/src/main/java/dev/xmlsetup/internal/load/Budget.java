package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import java.util.Arrays;
import java.util.Locale;

/**
 * Counts what one document has used of the limits that are totals. DTDs are counted apart from
 * content, and only while their file is open, since that is as long as they take memory.
 */
@SuppressWarnings("EnumOrdinal") // the arrays are sized by the same enum
public final class Budget {
  /** All the DTDs of a document together may cost so many times a limit, which bounds the time. */
  private static final int DTDS_IN_ALL = 100;

  private final Settings settings;
  private final long[] allowed = new long[Limit.values().length];
  private final long[] used = new long[allowed.length];
  private final long[] usedByOpenDtds = new long[used.length];
  private final long[] usedByAllDtds = new long[used.length];
  private final long mostPerEvent;
  private long unpackedTree;

  /** Whether gzipped input has been met, so that the tree's size counts too. */
  private boolean unpacking;

  private long charactersRead;
  private long readAtEvent;

  public Budget(Settings settings) {
    this.settings = settings;
    for (Limit limit : Limit.values()) {
      allowed[limit.ordinal()] = settings.limit(limit);
    }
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

  public long charactersRead() {
    return charactersRead;
  }

  /**
   * The characters that may stand before the root element. Woodstox holds an internal subset twice.
   */
  long mostInProlog() {
    return mostPerEvent / 2;
  }

  void startEvent() {
    readAtEvent = charactersRead;
  }

  /** Woodstox would take a name, an instruction or a declaration of any length. */
  void read(int characters, boolean inDtd) {
    charactersRead += characters;
    if (charactersRead - readAtEvent > (inDtd ? mostInProlog() : mostPerEvent)) {
      throw exceeded(Limit.TEXT_SIZE);
    }
  }

  public void charge(Limit limit, long amount) {
    used[limit.ordinal()] += amount;
    if (used[limit.ordinal()] > allowed[limit.ordinal()]) {
      throw exceeded(limit);
    }
  }

  public void charge(Limit limit, long amount, boolean inDtd) {
    if (!inDtd) {
      charge(limit, amount);
      return;
    }
    usedByOpenDtds[limit.ordinal()] += amount;
    usedByAllDtds[limit.ordinal()] += amount;
    if (isExceeded(limit)) {
      throw exceeded(limit);
    }
  }

  /** To be called when a file is opened. Returns what {@link #closeDtd} takes. */
  public long[] openDtd() {
    return usedByOpenDtds.clone();
  }

  public void closeDtd(long[] before) {
    System.arraycopy(before, 0, usedByOpenDtds, 0, before.length);
  }

  boolean isExceeded(Limit limit) {
    int i = limit.ordinal();
    return Math.max(used[i], Math.max(usedByOpenDtds[i], usedByAllDtds[i] / DTDS_IN_ALL))
        > allowed[i];
  }

  boolean hasRoom(Limit limit, long amount) {
    return used[limit.ordinal()] + amount <= allowed[limit.ordinal()];
  }

  boolean hasRoomForUnpackedTree(long bytes) {
    return unpackedTree + bytes <= settings.limit(Limit.UNPACKED_SIZE);
  }

  void chargeUnpackedTree(long bytes) {
    unpackedTree += bytes;
    if (unpackedTree > settings.limit(Limit.UNPACKED_SIZE)) {
      throw exceeded(Limit.UNPACKED_SIZE);
    }
  }

  /** Starts anew, as what was counted has been dropped. */
  void reset() {
    Arrays.fill(used, 0);
    Arrays.fill(usedByAllDtds, 0);
    unpackedTree = 0;
  }

  public Refusal exceeded(Limit limit) {
    String what = limit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return new Refusal(
        String.format(
            Locale.ROOT,
            "the %s passes the limit of %,d. If the document is sound, raise it with Loader.withLimit(Limit.%s, ...).",
            what,
            settings.limit(limit),
            limit));
  }

  Settings settings() {
    return settings;
  }
}

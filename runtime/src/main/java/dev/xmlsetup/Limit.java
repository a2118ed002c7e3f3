package dev.xmlsetup;

/**
 * What a {@link Loader} refuses to go past. In a document read by records, the totals count for
 * each record.
 */
public enum Limit {
  /** Levels of nested elements: 5,000. */
  DEPTH(5_000),
  /** Characters in one attribute value: 4 million. */
  ATTRIBUTE_SIZE(4_000_000),
  /** Attributes on one element: 10,000. */
  ATTRIBUTE_COUNT(10_000),
  /**
   * Bytes of UTF-8 in one run of text: 16 million. The same number bounds the characters of a
   * comment, an instruction or a tag. What comes before the root element may have half as many.
   */
  TEXT_SIZE(16_000_000),
  /**
   * Characters that entities and attribute defaults bring in, where a tag counts 32 more: 10
   * million.
   */
  ENTITY_EXPANSION(10_000_000),
  /**
   * Bytes of included files, where a node counts 28 more and a file 1,000: an eighth of the JVM's
   * largest heap, and at most 64 million.
   */
  INCLUSION(Math.min(64_000_000, Runtime.getRuntime().maxMemory() / 8)),
  /**
   * Bytes that gzipped input unpacks to, as text or as a tree: an eighth of the JVM's largest heap,
   * and at most 1,000 million.
   */
  UNPACKED_SIZE(Math.min(1_000_000_000, Runtime.getRuntime().maxMemory() / 8));

  private final long standard;

  Limit(long standard) {
    this.standard = standard;
  }

  /** The value in {@link Loader#standard()}. */
  public long standard() {
    return standard;
  }
}

package dev.xmlsetup.internal.load;

/** Reads one file into a tree builder. An XInclude is replaced as soon as it has been read. */
interface Parser extends AutoCloseable {
  enum Event {
    START,
    END,
    /** Text, a comment, an instruction, or all that an XInclude brought. */
    OTHER,
    END_OF_FILE
  }

  /** Appends what comes next. */
  Event next();

  /** Takes up again after something else has added to the builder, or has dropped nodes. */
  void resume();

  /**
   * May first append any content of the open element at a depth, and then appends what comes next.
   */
  default Event skimAndNext(int depth) {
    return next();
  }

  default void readAll() {
    Event event;
    do {
      event = skimAndNext(1);
    } while (event != Event.END_OF_FILE);
  }

  @Override
  void close();
}

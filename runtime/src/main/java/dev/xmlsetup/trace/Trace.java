package dev.xmlsetup.trace;

import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlNode;
import java.nio.file.Path;

/** Watches renders. Many may run at once, and each gets its own listener. */
@FunctionalInterface
public interface Trace {
  /** Called when a document has been loaded, with its name. */
  Listener start(String document);

  /** Receives the events of one render, one at a time. */
  interface Listener {
    /** A setup or preparation takes part. */
    default void declared(SetupInfo setup) {}

    /** A setup is about to run. */
    default void entered(SetupInfo setup, XmlNode node) {}

    /** A setup has returned or thrown. */
    default void left(SetupInfo setup, XmlNode node) {}

    /** An element was flushed and has no setup. */
    default void unmatched(XmlNode element) {}

    /** A text node, not blank, was neither written nor read by a setup. */
    default void unused(XmlNode node, String text) {}

    /**
     * A setup has {@linkplain XmlNode#warn warned} of something for the first time in this render.
     */
    default void warned(Warning warning) {}

    /** Whether to receive {@link #wrote} events, which slow the render. */
    default boolean followsOutput() {
      return false;
    }

    /**
     * The bytes of a file, from an offset to the next one that is told, were written for a node.
     * The first of its setups wrote them, and the others lost to that. An element that has no setup
     * comes with none. {@code file} is "" for a stream or string. Offsets count the bytes of UTF-8,
     * also in another encoding.
     */
    default void wrote(String file, long from, Explanation author) {}

    /** The render has read a file, or looked for it. */
    default void consulted(Path file) {}

    /** The render has ended, well or not. */
    default void finished() {}
  }
}

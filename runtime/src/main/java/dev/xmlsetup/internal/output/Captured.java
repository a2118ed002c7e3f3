package dev.xmlsetup.internal.output;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.XmlPart;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Output kept for later. */
public final class Captured implements Fragment {
  final Format format;
  final Bytes bytes;

  /** In XML, every element counts as a block. */
  final boolean hasBlock;

  /**
   * In HTML, whether the text of a script or its like holds a character that is markup elsewhere.
   */
  final boolean hasUnescaped;

  final Xml xml;
  final @Nullable Authors authors;
  private final List<Runnable> whenWritten;
  private final List<Consumer<String>> linkChecks;

  /**
   * In XML, a range of the bytes that depends on where the fragment is written, and what writes it
   * there. It has the parts from one number up to another.
   */
  record Deferred(int from, int to, int fromPart, int toPart, Consumer<XmlSink> writer) {}

  /** What only a fragment of XML has. Its parts are null unless its render needed them. */
  record Xml(List<Deferred> deferred, @Nullable List<XmlPart> parts, boolean isVersion11) {
    static final Xml NONE = new Xml(List.of(), null, false);
  }

  Captured(Format format, Bytes bytes, boolean hasBlock, boolean hasUnescaped, Xml xml) {
    this(format, bytes, hasBlock, hasUnescaped, xml, List.of(), List.of(), null);
  }

  private Captured(
      Format format,
      Bytes bytes,
      boolean hasBlock,
      boolean hasUnescaped,
      Xml xml,
      List<Runnable> whenWritten,
      List<Consumer<String>> linkChecks,
      @Nullable Authors authors) {
    this.linkChecks = linkChecks;
    this.authors = authors;
    this.format = format;
    this.bytes = bytes;
    this.hasBlock = hasBlock;
    this.hasUnescaped = hasUnescaped;
    this.xml = xml;
    this.whenWritten = whenWritten;
  }

  /**
   * This fragment with actions that tell a trace when its text has reached the output after all.
   */
  public Captured whenWritten(List<Runnable> actions) {
    return new Captured(format, bytes, hasBlock, hasUnescaped, xml, actions, linkChecks, authors);
  }

  Captured by(Authors its) {
    return new Captured(format, bytes, hasBlock, hasUnescaped, xml, whenWritten, linkChecks, its);
  }

  /**
   * This fragment with checks that fail for a file from which one of its links would lead astray.
   */
  public Captured withLinkChecks(List<Consumer<String>> checks) {
    return checks.isEmpty()
        ? this
        : new Captured(format, bytes, hasBlock, hasUnescaped, xml, whenWritten, checks, authors);
  }

  public List<Consumer<String>> linkChecks() {
    return linkChecks;
  }

  public void noteWritten() {
    whenWritten.forEach(Runnable::run);
  }

  @Override
  public boolean isEmpty() {
    return bytes.size() == 0;
  }

  @Override
  public String toString() {
    return bytes.toString();
  }
}

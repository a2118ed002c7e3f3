package dev.xmlsetup.internal.output;

import dev.xmlsetup.Whitespace;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.trace.Explanation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What all formats share: the buffer, the treatment of white space, and the balance of starts and
 * ends.
 */
public abstract sealed class Sink permits MarkupSink, TexSink, PlainSink {
  private static final int DRAIN_AT = 49_152;

  /** Where full buffers go. */
  public interface Target {
    void write(byte[] bytes, int count) throws IOException;

    /** Follows the last bytes of an output that is whole. */
    default void end() throws IOException {}
  }

  /** The parts of pretty-printed XML that get a colour. */
  enum Token {
    TAG("#1750a8", "darkblue"),
    ATTRIBUTE("#8a4b00", "darkred"),
    VALUE("#0a6b35", "darkgreen"),
    COMMENT("#666", "darkgray");

    final String cssColour;
    final String texColour;

    Token(String cssColour, String texColour) {
      this.cssColour = cssColour;
      this.texColour = texColour;
    }
  }

  final Bytes out;
  private final Bytes scratch = new Bytes(0);
  private final ElementStack<?> open;
  private @Nullable Target target;
  private @Nullable SpaceFilter spaces;
  private long drained;
  private @Nullable Authors authors;
  private byte lastDrained;

  /** Null if the output can hold every character. */
  private @Nullable Repertoire repertoire;

  /** How much of the buffer the encoding is known to hold; a fragment is checked where it goes. */
  private int checked = Integer.MAX_VALUE;

  /** A setup may catch a failed write and go on, but the target may have taken a part of it. */
  private boolean hasFailedWrite;

  /**
   * Set while a failed setup's elements are ended. A stream must not get those end tags unless the
   * render continues.
   */
  private boolean unwinding;

  /** A setup's failure after which the output could not be made whole again. */
  private @Nullable RuntimeException beyondRepair;

  Sink(Bytes out, @Nullable Target target, ElementStack<?> open) {
    this.out = out;
    this.target = target;
    this.open = open;
  }

  /** Without a target, all the output stays in the buffer. */
  public static Sink of(Format format, Bytes buffer, @Nullable Target target) {
    return switch (format) {
      case HTML -> new HtmlSink(buffer, target);
      case XML -> new XmlSink(buffer, target);
      case TEX -> new TexSink(buffer, target);
      case TEXT -> new PlainSink(buffer, target);
    };
  }

  public abstract Format format();

  /**
   * Says that this is the whole output, and no fragment that may be written anywhere. {@code
   * boundUris} gives the setups' URI for a prefix, or "". The encoding of a string is null.
   */
  public void startFile(UnaryOperator<String> boundUris, @Nullable Encoding encoding) {
    checked = 0;
    limitTo(encoding == null ? null : Repertoire.of(encoding.charset()));
  }

  /** Frees what a file has held, whether it is whole or not. */
  public void close() {}

  /** Null if the buffer keeps the output. */
  final @Nullable Target target() {
    return target;
  }

  final void redirect(Target other) {
    target = other;
  }

  /** Says that this is a fragment, which is likely to be written where it is captured. */
  public void startFragmentOf(Sink outer) {
    limitTo(outer.repertoire);
  }

  final void limitTo(@Nullable Repertoire characters) {
    repertoire = characters;
  }

  final @Nullable Repertoire repertoire() {
    return repertoire;
  }

  /** {@code plain} promises that the text needs no escape in markup. */
  abstract void write(byte[] text, int from, int to, boolean plain);

  abstract void writeRaw(Bytes markup);

  /** Ends the element or group that was last started. */
  public void end() {
    open.pop();
  }

  /** What was last started and is still open, for a message. */
  String innermost() {
    return "";
  }

  void lineBreak() {
    write('\n');
  }

  /** Whether every space and tab shows as it is written. */
  boolean showsSpaces() {
    return true;
  }

  /** Writes a space that the format would not swallow. */
  void hardSpace() {
    write(' ');
  }

  /** Wraps code that is shown as text. */
  public void code(boolean block, Runnable content) {
    content.run();
  }

  void token(Token token, String text) {
    text(text);
  }

  /** Whether this is inside an element whose text is escaped in a way of its own. */
  boolean isInCode() {
    return false;
  }

  final void requireNotInCode() {
    if (isInCode()) {
      throw new IllegalStateException(innermost() + " can hold only text");
    }
  }

  /** What is in the buffer, with what its format needs to know when it is written later. */
  Captured captured() {
    return new Captured(format(), out, false, false, Captured.Xml.NONE);
  }

  void writeFragment(Captured fragment) {
    writeRaw(fragment.bytes);
  }

  /** Completes what was left open for more attributes or options. */
  void settle() {}

  /** Whether several texts in a row give the same output here as one that joins them. */
  public boolean takesTextsJoined() {
    return true;
  }

  public final void text(byte[] text, int from, int to, boolean plain) {
    if (spaces == null) {
      write(text, from, to, plain);
    } else {
      spaces.text(text, from, to, plain);
    }
    drainIfFull();
  }

  public final void text(String text) {
    if (!text.isEmpty()) {
      scratch.clear();
      boolean plain = (scratch.append(text) & Bytes.NEEDS_ESCAPE) == 0;
      text(scratch.array(), 0, scratch.size(), plain);
    }
  }

  public void raw(String markup) {
    if (!markup.isEmpty()) {
      Bytes bytes = new Bytes(markup.length());
      bytes.append(markup);
      beforeMarkup();
      writeRaw(bytes);
      afterRaw();
    }
  }

  public final void fragment(Captured fragment) {
    if (fragment.format != format()) {
      throw new IllegalArgumentException(
          "a fragment of " + fragment.format + " cannot be written to " + format());
    }
    requireNotInCode();
    if (!fragment.isEmpty()) {
      beforeMarkup();
      writeFragment(fragment);
      if (authors != null && fragment.authors != null) {
        authors.insert(fragment.authors, position() - fragment.bytes.size(), position());
      }
      afterRaw();
    }
  }

  /** Writes with white space treated. */
  public final void withWhitespace(Whitespace whitespace, Runnable writing) {
    SpaceFilter outer = spaces;
    SpaceFilter inner = new SpaceFilter(this, whitespace, outer);
    spaces = inner;
    try {
      writing.run();
      inner.dropTrailing();
    } finally {
      spaces = outer;
    }
  }

  /**
   * Starts a setup, which may not end what was started before it. Returns what {@link #leaveSetup}
   * takes.
   */
  public final int enterSetup() {
    return open.enterSetup();
  }

  public final void requireBalance() {
    if (beyondRepair != null) {
      throw beyondRepair;
    }
    if (!open.isAtFloor()) {
      throw new IllegalStateException(
          innermost() + " was started and not ended. Call end() in the same setup.");
    }
  }

  public final void leaveSetup(int outerFloor) {
    open.leaveSetup(outerFloor);
  }

  /**
   * Ends what a failed setup has left open, since a setup around it may catch the failure and go
   * on. Returns the exception to throw. Once the output cannot be mended, that is the first
   * failure.
   */
  public final RuntimeException unwind(RuntimeException failure) {
    if (beyondRepair != null) {
      return beyondRepair;
    }
    unwinding = true;
    try {
      open.unwind(this::end);
    } catch (RuntimeException e) {
      beyondRepair = failure;
    } finally {
      unwinding = false;
    }
    return failure;
  }

  /** Sends the rest to the target, or returns it. */
  public Captured finish() {
    requireBalance();
    settle();
    requireEncodable();
    drain(true);
    return authors == null ? captured() : captured().by(authors);
  }

  /** Writes white space that was held back, as it turns out not to be at the end. */
  public final void beforeMarkup() {
    if (spaces != null) {
      spaces.release();
    }
  }

  /** Keeps white space that was held back inside the element that now ends. */
  public final void beforeEnd() {
    if (spaces != null) {
      spaces.releaseTentatively();
    }
  }

  /** Notes that white space from here on is not at the start. */
  final void afterMarkup() {
    if (spaces != null) {
      spaces.noteContent();
    }
  }

  /** How many bytes have been written. */
  public final long position() {
    return drained + out.size();
  }

  public final void noteAuthor(Explanation author) {
    authors().note(position(), author);
  }

  public final Authors authors() {
    if (authors == null) {
      authors = new Authors();
    }
    return authors;
  }

  final byte lastByte() {
    return out.size() == 0 ? lastDrained : out.array()[out.size() - 1];
  }

  final boolean treatsWhitespace() {
    return spaces != null;
  }

  final void write(char ascii) {
    write(new byte[] {(byte) ascii}, 0, 1, false);
  }

  /** Takes back a range of the buffer. */
  void remove(int from, int to) {
    out.remove(from, to);
    if (checked != Integer.MAX_VALUE) {
      checked = Math.min(checked, from);
    }
  }

  /** Whether the end of the buffer is a tag that may still be rewritten. */
  boolean isInTag() {
    return false;
  }

  final void drainIfFull() {
    if (repertoire != null || out.size() >= DRAIN_AT) {
      checkAndDrain();
    }
  }

  private void checkAndDrain() {
    if (!unwinding && !isInTag()) {
      requireEncodable();
      if (out.size() >= DRAIN_AT && (spaces == null || !spaces.isTentative())) {
        drain(false);
      }
    }
  }

  /** This runs after each write, so that the failure names the setup and the node. */
  private void requireEncodable() {
    if (repertoire != null && checked < out.size()) {
      repertoire.require(out.string(checked, out.size()));
      checked = out.size();
    }
  }

  final void afterRaw() {
    afterMarkup();
    drainIfFull();
  }

  private void drain(boolean isLast) {
    if (target == null) {
      return;
    }
    try {
      if (hasFailedWrite) {
        throw new IOException("an earlier write has failed, and a setup has caught that");
      }
      hasFailedWrite = true;
      target.write(out.array(), out.size());
      hasFailedWrite = false;
      drained += out.size();
      lastDrained = lastByte();
      out.clear();
      checked = 0;
      if (isLast) {
        target.end();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("the output cannot be written: " + Causes.describe(e), e);
    }
  }
}

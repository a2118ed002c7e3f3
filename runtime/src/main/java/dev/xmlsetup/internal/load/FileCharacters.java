package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.load.dtd.ExpansionMeter;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.util.Bytes;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/** One file's characters as Woodstox gets them. */
public final class FileCharacters extends Reader {
  /** Woodstox reads the XML declaration through a small buffer of its own. */
  private static final int BOOTSTRAP_READ = 8;

  private final Origin origin;
  private final Prolog prolog;

  private boolean closed;

  /** Why the source has ended early, if that was at bytes which do not fit its encoding. */
  private @Nullable String badBytes;

  private @Nullable String fault;

  /** The last character that was delivered. */
  private char previous;

  /**
   * Whether this may hold declarations, which {@link ExpansionMeter} needs to see whole in one
   * buffer.
   */
  private boolean inDtd = true;

  private final Reader source;
  private final Budget budget;
  private final boolean version11;

  /** What has been read from the source and not yet delivered, from {@code delivered} on. */
  private String pending;

  private int delivered;

  /** An entity follows the version of its document, which {@code inVersion11} tells. */
  public FileCharacters(Reader source, Origin origin, Budget budget, boolean inVersion11)
      throws IOException {
    this.source = source;
    this.origin = origin;
    this.budget = budget;

    try {
      WoodstoxInternals.requireVersion();
      this.prolog = new Prolog(this::nextChunk, budget.mostInProlog());
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
    this.pending = prolog.text();
    this.version11 = inVersion11 || prolog.isVersion11();
  }

  public Origin origin() {
    return origin;
  }

  public Prolog prolog() {
    return prolog;
  }

  /**
   * The error, if a NUL has been delivered in place of invalid bytes or of a character that XML
   * forbids. Woodstox rejects a NUL, which gives us the line and column.
   */
  @Nullable String fault() {
    return fault;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Says that the DTD has ended before what is read next. */
  public void startContent() {
    inDtd = false;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    // Where Woodstox lets a NUL pass, as in an address, it then finds the file cut short.
    if (fault != null) {
      return -1;
    }
    boolean bootstrap = length < WoodstoxInternals.BUFFER_LENGTH;
    int count =
        Math.min(
            bootstrap ? Math.min(length, BOOTSTRAP_READ) : length, pending.length() - delivered);
    pending.getChars(delivered, delivered + count, target, offset);
    delivered += count;
    if (inDtd && !bootstrap && delivered == pending.length()) {
      count = wholeDeclarations(target, offset, count, length);
    } else if (count == 0) {
      count = readSource(target, offset, length);
    }
    if (count > 0) {
      count = check(target, offset, offset + count) - offset;
    } else if (badBytes != null) {
      fault = badBytes;
      target[offset] = 0;
      count = 1;
    } else {
      return -1;
    }
    budget.read(count, inDtd);
    // The meter looks ahead in the buffer, and must see where its characters end.
    if (count < length) {
      target[offset + count] = 0;
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    source.close();
  }

  /**
   * Turns the line ends of XML 1.1 into LF, and stops at a character that XML forbids. Woodstox
   * would miss some of those, most of all in a DTD. Returns the end of what is to be delivered.
   */
  private int check(char[] text, int from, int to) {
    char last = previous;
    for (int i = from; i < to; last = text[i++]) {
      char c = text[i];
      if (c >= ' ' && c < 0x7F && last < Character.MIN_SURROGATE) {
        continue;
      }
      boolean isUnpaired = Character.isHighSurrogate(last) != Character.isLowSurrogate(c);
      if (isUnpaired || isForbidden(c)) {
        fault =
            Bytes.notACharacter(isUnpaired && Character.isHighSurrogate(last) ? last : c)
                .getMessage();
      } else if (version11 && (c == '\u0085' || c == '\u2028')) {
        text[i] = '\n';
      } else if (version11 && c >= 0x7F && c <= 0x9F) {
        fault = "XML 1.1 allows U+%04X only as the reference &#x%<X;".formatted((int) c);
      }
      if (fault != null) {
        text[i] = 0;
        return i + 1;
      }
    }
    previous = last;
    return to;
  }

  /** Whether XML 1.0 forbids a character. Surrogates pass, as they are right in pairs. */
  public static boolean isForbidden(int c) {
    return (c < ' ' && !XmlNames.isSpace(c)) || c == 0xFFFE || c == 0xFFFF;
  }

  /** Fills the buffer, and holds back the last declaration, which may not be whole. */
  private int wholeDeclarations(char[] target, int offset, int filled, int length)
      throws IOException {
    int count = filled;
    for (int more; length - count >= 2; count += more) {
      more = readSource(target, offset + count, length - count);
      if (more < 0) {
        return count;
      }
    }
    for (int cut = count - 2; cut > 0; cut--) {
      if (target[offset + cut] == '<') {
        pending = new String(target, offset + cut, count - cut);
        delivered = 0;
        return cut;
      }
    }
    return count;
  }

  private int readSource(char[] target, int offset, int length) throws IOException {
    try {
      return badBytes != null ? -1 : source.read(target, offset, length);
    } catch (Decoder.BadBytes e) {
      badBytes = e.getMessage();
    } catch (CharacterCodingException e) {
      badBytes = "the bytes do not fit the encoding of the Reader";
    }
    return -1;
  }

  private @Nullable String nextChunk() throws IOException {
    char[] chunk = new char[512];
    int count = readSource(chunk, 0, chunk.length);
    return count < 0 ? null : new String(chunk, 0, count);
  }
}

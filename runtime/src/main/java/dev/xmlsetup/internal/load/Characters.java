package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.tree.Origin;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/** One file's characters as Woodstox gets them. */
final class Characters extends Reader {
  /** Woodstox reads the XML declaration through a small buffer of its own. */
  private static final int BOOTSTRAP_READ = 8;

  private final Origin origin;
  private final Prolog prolog;
  private final @Nullable StringBuilder transcript;
  private @Nullable String badBytes;
  private boolean closed;
  private boolean hasTrueNul;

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
  Characters(Reader source, Origin origin, Budget budget, boolean transcribed, boolean inVersion11)
      throws IOException {
    this.source = source;
    this.origin = origin;
    this.budget = budget;
    this.transcript = transcribed ? new StringBuilder() : null;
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

  Origin origin() {
    return origin;
  }

  Prolog prolog() {
    return prolog;
  }

  /** All that was read, if references are kept as written. */
  @Nullable StringBuilder transcript() {
    return transcript;
  }

  /**
   * What is wrong, if a NUL stands in place of bad bytes. Woodstox refuses that, and so tells the
   * place.
   */
  @Nullable String badBytes() {
    return hasTrueNul ? null : badBytes;
  }

  boolean isClosed() {
    return closed;
  }

  /** Says that the DTD has ended before what is read next. */
  void startContent() {
    inDtd = false;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    boolean bootstrap = length < WoodstoxInternals.BUFFER_LENGTH;
    int count =
        Math.min(
            bootstrap ? Math.min(length, BOOTSTRAP_READ) : length, pending.length() - delivered);
    pending.getChars(delivered, delivered + count, target, offset);
    delivered += count;
    if (inDtd && !bootstrap && delivered == pending.length()) {
      count = wholeDeclarations(target, offset, count, length);
    } else if (count == 0) {
      count = readOrNul(target, offset, length);
    }
    if (count <= 0) {
      return -1;
    }
    budget.read(count, inDtd);
    // The meter looks ahead in the buffer, and must see where its characters end.
    if (count < length) {
      target[offset + count] = 0;
    }
    for (int i = offset; version11 && i < offset + count; i++) {
      if (target[i] == '\u0085' || target[i] == '\u2028') {
        target[i] = '\n';
      }
    }
    if (transcript != null) {
      transcript.append(target, offset, count);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    source.close();
  }

  /** Fills the buffer, and holds back the last declaration, which may not be whole. */
  private int wholeDeclarations(char[] target, int offset, int filled, int length)
      throws IOException {
    int count = filled;
    for (int more = 0; more >= 0 && length - count >= 2; count += Math.max(0, more)) {
      more = readOrNul(target, offset + count, length - count);
      if (more < 0 || badBytes != null) {
        return count + Math.max(0, more);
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

  private int readOrNul(char[] target, int offset, int length) throws IOException {
    // Where Woodstox lets a NUL pass, as in an address, it then finds the file cut short.
    if (badBytes != null) {
      return -1;
    }

    try {
      int count = source.read(target, offset, length);
      // Only here is there reading ahead, by which later bad bytes could be blamed for a true NUL.
      for (int i = 0; inDtd && i < count; i++) {
        hasTrueNul |= target[offset + i] == 0;
      }
      return count;
    } catch (Decoder.BadBytes | CharacterCodingException e) {
      badBytes =
          e instanceof Decoder.BadBytes
              ? e.getMessage()
              : "the bytes do not fit the encoding of the Reader";
      target[offset] = 0;
      return 1;
    }
  }

  private @Nullable String nextChunk() throws IOException {
    char[] chunk = new char[512];
    int count = readOrNul(chunk, 0, chunk.length);
    return count < 0 ? null : new String(chunk, 0, count);
  }
}

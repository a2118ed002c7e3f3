package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Origin;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/** One file's characters as Woodstox gets them. */
final class Characters extends Reader {
  /** Woodstox reads the XML declaration through a small buffer of its own. */
  private static final int BOOTSTRAP_READ = 8;

  final Origin origin;
  final String head;

  /** All that was read, where references are kept as written. */
  final @Nullable StringBuilder transcript;

  /** Set when a NUL stands in place of bad bytes. Woodstox refuses it, and so tells the place. */
  @Nullable String badBytes;

  boolean closed;

  /**
   * Whether this may hold declarations, which {@link Declarations} needs to see whole in one
   * buffer.
   */
  private boolean inDtd = true;

  private final Reader source;
  private final Budget budget;
  private final boolean version11;

  /** What has been read from the source and not yet delivered, from {@code delivered} on. */
  private String pending;

  private int delivered;

  Characters(Reader source, Origin origin, Budget budget, boolean transcribed) throws IOException {
    this.source = source;
    this.origin = origin;
    this.budget = budget;
    this.transcript = transcribed ? new StringBuilder() : null;
    try {
      this.head = readHead();
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
    this.pending = head;
    this.version11 = Head.isVersion11(head);
  }

  /** Says that the DTD has ended before what is read next. */
  void startContent() {
    inDtd = false;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    boolean bootstrap = length < LoaderResources.BUFFER_LENGTH;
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
    // Declarations looks ahead in the buffer, and must see where its characters end.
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
    try {
      return source.read(target, offset, length);
    } catch (Decoder.BadBytes | CharacterCodingException e) {
      badBytes =
          e instanceof Decoder.BadBytes
              ? e.getMessage()
              : "the bytes do not fit the encoding of the Reader";
      target[offset] = 0;
      return 1;
    }
  }

  private String readHead() throws IOException {
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[Head.LENGTH + 8];
    int start = 0;
    for (int count;
        badBytes == null
            && text.length() - start < Head.LENGTH
            && start < 1 << 20
            && (count = readOrNul(chunk, 0, chunk.length)) >= 0; ) {
      int mark = text.length() == 0 && chunk[0] == '\uFEFF' ? 1 : 0;
      text.append(chunk, mark, count - mark);
      while (start < text.length() && XmlNames.isSpace(text.charAt(start))) {
        start++;
      }
    }
    return Head.mended(text, start);
  }
}

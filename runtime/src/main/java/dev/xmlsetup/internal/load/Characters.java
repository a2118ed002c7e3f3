package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Origin;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One file's characters as Woodstox gets them: without a byte order mark, and with the declaration
 * first.
 */
final class Characters extends Reader {
  private static final String DECLARATION = "<?xml";
  private static final Pattern VERSION_1_1 =
      Pattern.compile("<\\?xml\\s+version\\s*=\\s*[\"']1\\.1");

  final Origin origin;

  /** All that was read, where references are kept as written. */
  final @Nullable StringBuilder transcript;

  /**
   * Set when a NUL has been delivered in place of bad bytes. Woodstox refuses it, and so tells the
   * place.
   */
  @Nullable String badBytes;

  boolean closed;

  private final Reader source;
  private final String head;
  private final boolean version11;
  private int headDelivered;

  Characters(Reader source, Origin origin, boolean transcribed) throws IOException {
    this.source = source;
    this.origin = origin;
    this.transcript = transcribed ? new StringBuilder() : null;
    try {
      this.head = readHead();
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
    this.version11 = VERSION_1_1.matcher(head).lookingAt();
  }

  /** What the start of the file says about why it is not well-formed, or null. */
  @Nullable String diagnosis() {
    if (head.isBlank()) {
      return "the file is empty";
    }
    if (head.matches(
        "(?is)\\s*(<[?!][^>]*>\\s*){0,5}(<!doctype\\s+html|<(html|head|body)[\\s>]).*")) {
      return "this is an HTML page, not XML; perhaps a download failed";
    }
    return head.stripLeading().startsWith("<") ? null : "this is not XML, which starts with '<'";
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = Math.min(length, head.length() - headDelivered);
    if (count > 0) {
      head.getChars(headDelivered, headDelivered + count, target, offset);
      headDelivered += count;
    } else {
      count = readOrNul(target, offset, length);
    }
    for (int i = offset; version11 && i < offset + count; i++) {
      if (target[i] == '\u0085' || target[i] == '\u2028') {
        target[i] = '\n';
      }
    }
    if (transcript != null && count > 0) {
      transcript.append(target, offset, count);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    source.close();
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
    char[] chunk = new char[256];
    int start = 0;
    for (int count;
        badBytes == null
            && text.length() - start < 200
            && start < 1 << 20
            && (count = readOrNul(chunk, 0, chunk.length)) >= 0; ) {
      int mark = text.length() == 0 && chunk[0] == '\uFEFF' ? 1 : 0;
      text.append(chunk, mark, count - mark);
      while (start < text.length() && XmlNames.isSpace(text.charAt(start))) {
        start++;
      }
    }
    int after = start + DECLARATION.length();
    if (start > 0
        && after < text.length()
        && text.indexOf(DECLARATION, start) == start
        && XmlNames.isSpace(text.charAt(after))) {
      // Blank lines may stand inside the declaration, where they still count as lines.
      text.delete(start, after).insert(0, DECLARATION);
    }
    return text.toString();
  }
}

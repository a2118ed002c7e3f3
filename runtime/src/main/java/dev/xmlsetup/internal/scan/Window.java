package dev.xmlsetup.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.syntax.XmlNames;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of the input that is in memory, and the line and column of the place in it. A NUL
 * follows its last byte. No token can hold one, so a scan stops at the end without asking where
 * that is.
 */
final class Window {
  static final int NO_MATCH = -1;

  /** The room after the last byte, for the NUL and for reading eight bytes at a time. */
  static final int SLACK = 32;

  static final int STANDARD_SIZE = 32_768;

  /** A longer tag, comment, instruction or CDATA section is left to the full parser. */
  private static final int LONGEST_TOKEN = 1 << 20;

  /** How much of the input's start is read at once, and kept for messages. */
  private static final int HEAD = 2048;

  private final InputStream input;
  private byte[] bytes;
  private int position;
  private int limit;
  private boolean ended;

  private byte @Nullable [] head;

  /** What the input has thrown. The full parser meets it again, and knows its place. */
  private @Nullable Exception failure;

  private int line = 1;

  /** Where column 1 would be if each character took as many bytes as it takes Java chars. */
  private int lineStart;

  Window(InputStream input, byte[] buffer) {
    this.input = input;
    this.bytes = buffer;
    read(HEAD);
  }

  byte[] bytes() {
    return bytes;
  }

  /** Where the next token starts. */
  int position() {
    return position;
  }

  void moveTo(int next) {
    position = next;
  }

  int limit() {
    return limit;
  }

  boolean isAtEndOfInput() {
    return position == limit && ended && failure == null;
  }

  boolean hasAllInput() {
    return ended;
  }

  boolean startsWithMark() {
    return bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
  }

  int line() {
    return line;
  }

  int column(int at) {
    return at - lineStart + 1;
  }

  void startLine(int at) {
    line++;
    lineStart = at;
  }

  /** Starts one line or none, without a branch. */
  void startLines(int count, int at) {
    line += count;
    lineStart += count * (at - lineStart);
  }

  /** Notes bytes that take no column. */
  void skipColumns(int count) {
    lineStart += count;
  }

  /** Forgets the lines that were counted in a token that did not match. */
  void returnTo(int tokenLine, int tokenColumn) {
    line = tokenLine;
    lineStart = position - tokenColumn + 1;
  }

  /** {@code S? ::= (#x20 | #x9 | #xD | #xA)*} */
  int skipSpace(int from) {
    for (int at = from; ; at++) {
      byte b = bytes[at];
      if (b > ' ' || !XmlNames.isSpace(b)) {
        return at;
      }
      if (b == '\n' || (b == '\r' && bytes[at + 1] != '\n')) {
        startLine(at + 1);
      }
    }
  }

  boolean startsWith(int at, String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (bytes[at + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  String string(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Drops what has been scanned and reads on. Returns false if that cannot help the next token. */
  boolean refill() {
    int pending = limit - position;
    if (ended || pending >= LONGEST_TOKEN) {
      return false;
    }
    head = head();
    byte[] target = 2 * pending > bytes.length - SLACK ? new byte[2 * pending + SLACK] : bytes;
    System.arraycopy(bytes, position, target, 0, pending);
    bytes = target;
    lineStart -= position;
    position = 0;
    limit = pending;
    // A cut token is scanned again. Doubling keeps that linear, however little each read gives.
    read(Math.max(1, 2 * pending));
    return true;
  }

  byte[] head() {
    return head != null ? head : Arrays.copyOf(bytes, Math.min(limit, HEAD));
  }

  /** The input from the next token on. Closing it closes the input. */
  InputStream unscanned() {
    return new UnscannedBytes(Arrays.copyOfRange(bytes, position, limit), input, ended, failure);
  }

  private void read(int wanted) {
    try {
      while (limit < wanted && !ended) {
        int count = input.read(bytes, limit, bytes.length - SLACK - limit);
        ended = count < 0;
        limit += Math.max(0, count);
      }
    } catch (IOException | RuntimeException e) {
      failure = e;
      ended = true;
    }
    bytes[limit] = 0;
  }
}

package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.util.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Some characters as UTF-8, for the scanner. All those before a fault are delivered first, so that
 * the parser knows its place.
 */
@SuppressWarnings("ByteBufferBackingArray") // its buffers are all made here, from whole arrays
final class Utf8Stream extends InputStream {
  private static final int MOST_CHARS = 4096;

  /** How many characters are encoded one by one after a run of ASCII ends. */
  private static final int MIXED_WINDOW = 64;

  private final Reader source;
  private final CharBuffer chars;
  private final ByteBuffer bytes;
  private final CharsetEncoder utf8 = UTF_8.newEncoder();

  /** For the runs of ASCII, which the JVM narrows many characters at a time. */
  private final CharsetEncoder ascii = US_ASCII.newEncoder();

  private boolean ended;

  Utf8Stream(Reader source) {
    this(source, MOST_CHARS);
  }

  /** A short text gets small buffers. */
  Utf8Stream(String text) {
    this(new StringReader(text), Math.min(MOST_CHARS, text.length() + 2));
  }

  private Utf8Stream(Reader source, int capacity) {
    this.source = source;
    this.chars = CharBuffer.allocate(capacity).limit(0);
    this.bytes = ByteBuffer.allocate(3 * capacity).limit(0);
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? bytes.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    int count = hasMore() ? Math.min(length, bytes.remaining()) : -1;
    bytes.get(target, offset, Math.max(0, count));
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private boolean hasMore() throws IOException {
    while (!bytes.hasRemaining()) {
      // One character that is left is the first half of a pair, or else a fault.
      if (!ended && chars.remaining() < 2) {
        refill();
      }
      if (ended && !chars.hasRemaining()) {
        return false;
      }
      bytes.clear();
      boolean isFaulty = encode().isError();
      if (!bytes.flip().hasRemaining() && (isFaulty || ended)) {
        throw new Decoder.BadBytes(
            String.valueOf(Bytes.notACharacter(chars.get(chars.position())).getMessage()));
      }
    }
    return true;
  }

  private CoderResult encode() {
    int limit = chars.limit();
    CoderResult result;
    int windowEnd;
    do {
      ascii.encode(chars, bytes, false);
      windowEnd = Math.min(limit, chars.position() + MIXED_WINDOW);
      result = utf8.encode(chars.limit(windowEnd), bytes, false);
      chars.limit(limit);
    } while (result.isUnderflow() && windowEnd < limit);
    return result;
  }

  private void refill() throws IOException {
    chars.compact().flip();
    int kept = chars.limit();
    int count = source.read(chars.array(), kept, chars.capacity() - kept);
    ended = count < 0;
    chars.limit(kept + Math.max(0, count));
  }
}

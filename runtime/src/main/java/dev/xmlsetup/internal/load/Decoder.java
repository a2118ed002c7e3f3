package dev.xmlsetup.internal.load;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.util.EightBytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes strictly. All the characters before a bad byte are delivered first, so that the
 * parser knows the place.
 */
@SuppressWarnings("ByteBufferBackingArray") // its buffers are all made here, from whole arrays
public final class Decoder extends Reader {
  /** How many bytes are decoded one by one after a run of ASCII ends. */
  private static final int MIXED_WINDOW = 40;

  private static final byte[] ALL_ASCII = allAscii();

  private final InputStream stream;
  private final ByteBuffer bytes = ByteBuffer.allocate(16_384).limit(0);
  private final Encodings.Choice encoding;
  private final CharsetDecoder decoder;

  /**
   * For the runs of ASCII, which the JVM widens many bytes at a time; null for an encoding that
   * spells those otherwise.
   */
  private final @Nullable CharsetDecoder ascii;

  private boolean ended;

  /** Bytes that do not fit the encoding. */
  public static final class BadBytes extends IOException {
    private static final long serialVersionUID = 1;

    public BadBytes(String problem) {
      super(problem);
    }
  }

  /** Reads a stream whose encoding is known. */
  public Decoder(InputStream stream, Encodings.Choice encoding) {
    this.stream = stream;
    this.encoding = encoding;
    this.decoder = encoding.charset().newDecoder();
    this.ascii = hasRunsOfAscii(encoding.charset()) ? ISO_8859_1.newDecoder() : null;
  }

  /** {@code length} must leave room for a surrogate pair. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    CharBuffer chars = CharBuffer.wrap(target, offset, length);
    while (true) {
      CoderResult result = ascii != null ? decodeMixed(chars, ascii) : decode(chars);
      if (chars.position() > offset || result.isOverflow()) {
        return chars.position() - offset;
      }
      if (result.isError()) {
        throw badByte(bytes.get(bytes.position()), encoding);
      }
      if (ended) {
        return -1;
      }
      refill();
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private CoderResult decode(CharBuffer chars) {
    boolean isLittleEndian = encoding.charset().equals(UTF_16LE);
    // UTF-16 needs only copying. Whoever reads it refuses half a surrogate pair, as in a string.
    if (isLittleEndian || encoding.charset().equals(UTF_16BE)) {
      int count = Math.min(bytes.remaining() / 2, chars.remaining());
      bytes
          .order(isLittleEndian ? LITTLE_ENDIAN : BIG_ENDIAN)
          .asCharBuffer()
          .get(chars.array(), chars.position(), count);
      bytes.position(bytes.position() + 2 * count);
      chars.position(chars.position() + count);
    }
    return decoder.decode(bytes, chars, ended);
  }

  /** ISO-8859-1 is fast as it is, and ISCII holds a character back until it sees the next. */
  private static boolean hasRunsOfAscii(Charset charset) {
    return charset.equals(UTF_8)
        || (!charset.equals(ISO_8859_1)
            && !charset.name().equals("x-ISCII91")
            && new String(ALL_ASCII, charset).equals(new String(ALL_ASCII, ISO_8859_1)));
  }

  private static byte[] allAscii() {
    byte[] all = new byte[0x80];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    return all;
  }

  private CoderResult decodeMixed(CharBuffer chars, CharsetDecoder runs) {
    int limit = bytes.limit();
    CoderResult result;
    int windowEnd;
    do {
      int end =
          EightBytes.skipAscii(
              bytes.array(),
              bytes.position(),
              Math.min(limit, bytes.position() + chars.remaining()));
      runs.decode(bytes.limit(end), chars, false);
      windowEnd = Math.min(limit, end + MIXED_WINDOW);
      result = decoder.decode(bytes.limit(windowEnd), chars, ended && windowEnd == limit);
      bytes.limit(limit);
    } while (result.isUnderflow() && windowEnd < limit);
    return result;
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  static BadBytes badByte(byte misfit, Encodings.Choice encoding) {
    String likely = encoding.charset().equals(UTF_8) ? "windows-1252 or ISO-8859-1" : "UTF-8";
    return new BadBytes(
        String.format(
            Locale.ROOT,
            "the byte 0x%02X does not fit the encoding %s, %s. The file is probably in another encoding, such as %s, or is cut short. Declare its encoding in the file, or name it with Input.withEncoding.",
            misfit,
            encoding.charset(),
            encoding.reason(),
            likely));
  }
}

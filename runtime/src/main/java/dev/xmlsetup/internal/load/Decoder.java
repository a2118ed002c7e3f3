package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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

  private final InputStream stream;
  private final ByteBuffer bytes = ByteBuffer.allocate(16_384).limit(0);
  private final Encodings.Choice encoding;
  private final CharsetDecoder decoder;

  /**
   * For the runs of ASCII in UTF-8, which the JVM widens many bytes at a time; null for other
   * encodings.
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
    this.ascii = encoding.charset().equals(UTF_8) ? ISO_8859_1.newDecoder() : null;
  }

  /** Tells the encoding from the first bytes. Closes the stream if it fails. */
  static Reader of(InputStream stream, @Nullable Charset named) throws IOException {
    try {
      byte[] head = stream.readNBytes(Encodings.HEAD);
      Decoder decoder = new Decoder(stream, Encodings.choose(head, head.length, named));
      decoder.bytes.clear().put(head).flip();
      decoder.ended = head.length < Encodings.HEAD;
      return decoder;
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  Encodings.Choice encoding() {
    return encoding;
  }

  /** {@code length} must leave room for a surrogate pair. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    CharBuffer chars = CharBuffer.wrap(target, offset, length);
    while (true) {
      CoderResult result =
          ascii == null ? decoder.decode(bytes, chars, ended) : decodeUtf8(chars, ascii);
      if (chars.position() > offset || result.isOverflow()) {
        return chars.position() - offset;
      }
      if (result.isError()) {
        throw badBytes();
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

  private CoderResult decodeUtf8(CharBuffer chars, CharsetDecoder runs) {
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

  private BadBytes badBytes() {
    String likely = encoding.charset().equals(UTF_8) ? "windows-1252 or ISO-8859-1" : "UTF-8";
    return new BadBytes(
        String.format(
            Locale.ROOT,
            "the byte 0x%02X does not fit the encoding %s, %s. The file is probably in another encoding, such as %s, or is cut short. Declare its encoding in the file, or name it with Input.withEncoding.",
            bytes.get(bytes.position()),
            encoding.charset(),
            encoding.reason(),
            likely));
  }
}

package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.util.EightBytes;
import java.io.IOException;
import java.io.InputStream;

/**
 * Passes on a document that declares US-ASCII, which is UTF-8 as it stands, up to the first byte
 * that is not ASCII.
 */
final class AsciiStream extends InputStream {
  private final EncodedBytes source;

  /** The byte that was found not to be ASCII, or 0. */
  private byte misfit;

  AsciiStream(EncodedBytes source) {
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0];
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (misfit != 0) {
      throw Decoder.badByte(misfit, source.encoding());
    }
    int count = source.stream().read(target, offset, length);
    for (int at = EightBytes.skipAscii(target, offset, offset + count); at < offset + count; at++) {
      if (target[at] < 0) {
        misfit = target[at];
        return at > offset ? at - offset : read(target, offset, length);
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.stream().close();
  }
}

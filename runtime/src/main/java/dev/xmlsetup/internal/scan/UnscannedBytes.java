package dev.xmlsetup.internal.scan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * What the scanner has read and not used, and then whatever the input would have given or thrown.
 */
final class UnscannedBytes extends InputStream {
  private final ByteArrayInputStream unused;
  private final InputStream input;
  private final boolean ended;
  private final @Nullable Exception failure;

  UnscannedBytes(byte[] unused, InputStream input, boolean ended, @Nullable Exception failure) {
    this.unused = new ByteArrayInputStream(unused);
    this.input = input;
    this.ended = ended;
    this.failure = failure;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (unused.available() > 0) {
      return unused.read(target, offset, length);
    }
    if (failure instanceof IOException checked) {
      throw checked;
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    return ended ? -1 : input.read(target, offset, length);
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}

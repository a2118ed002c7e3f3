package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks input that turns out to be gzipped, and charges what comes out to the budget. */
final class Gzip extends FilterInputStream {
  private static final int MAGIC_LENGTH = 2;

  private final Budget budget;

  private Gzip(InputStream packed, Budget budget) throws IOException {
    super(new GZIPInputStream(packed, 8192));
    this.budget = budget;
    budget.startUnpacking();
  }

  static InputStream unpackIfPacked(byte[] bytes, Budget budget) throws IOException {
    InputStream stream = new ByteArrayInputStream(bytes);
    return isPacked(bytes) ? new Gzip(stream, budget) : stream;
  }

  /** Closes the source if it fails. */
  static InputStream unpackIfPacked(InputStream source, Budget budget) throws IOException {
    try {
      PushbackInputStream stream =
          new PushbackInputStream(source, MAGIC_LENGTH) {
            // GZIPInputStream drops further members of a file when it is told that nothing is
            // ready.
            @Override
            public int available() {
              return 1;
            }
          };
      byte[] head = stream.readNBytes(MAGIC_LENGTH);
      stream.unread(head);
      return isPacked(head) ? new Gzip(stream, budget) : stream;
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = super.read(target, offset, length);
    budget.charge(Limit.UNPACKED_SIZE, Math.max(0, count));
    return count;
  }

  private static boolean isPacked(byte[] head) {
    return head.length >= MAGIC_LENGTH && head[0] == 0x1F && head[1] == (byte) 0x8B;
  }
}

package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks input that turns out to be compressed, and charges what comes out to the budget. */
final class Unpacking extends FilterInputStream {
  private final Budget budget;

  private Unpacking(InputStream unpacked, Budget budget) {
    super(unpacked);
    this.budget = budget;
    budget.startUnpacking();
  }

  static InputStream ifPacked(byte[] bytes, Budget budget) throws IOException {
    return unpacked(new ByteArrayInputStream(bytes), Packing.of(bytes), budget);
  }

  /** Closes the source if it fails. */
  static InputStream ifPacked(InputStream source, Budget budget) throws IOException {
    try {
      PushbackInputStream stream =
          new PushbackInputStream(source, Packing.HEAD_LENGTH) {
            // GZIPInputStream drops further members of a file when it is told that nothing is
            // ready.
            @Override
            public int available() {
              return 1;
            }
          };
      byte[] head = stream.readNBytes(Packing.HEAD_LENGTH);
      stream.unread(head);
      return unpacked(stream, Packing.of(head), budget);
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

  private static InputStream unpacked(InputStream stream, @Nullable Packing format, Budget budget)
      throws IOException {
    if (format == null) {
      return stream;
    }
    Packing.Unpacker other = budget.settings().unpacker();
    InputStream unpacked =
        format == Packing.GZIP
            ? new GZIPInputStream(stream, 8192)
            : other == null ? null : other.unpack(format, stream);
    if (unpacked == null) {
      throw format.refusal();
    }
    return new Unpacking(unpacked, budget);
  }
}

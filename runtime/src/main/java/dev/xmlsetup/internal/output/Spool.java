package dev.xmlsetup.internal.output;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Causes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Bytes that can still be changed. The earlier ones go to a temporary file when they are many. */
final class Spool {
  private static final int BLOCK = 65_536;

  /** The latest bytes, to which more are appended. */
  final Bytes latest = new Bytes(1024);

  private final int mostInMemory;
  private @Nullable FileChannel file;
  private long spilled;

  Spool(int mostInMemory) {
    this.mostInMemory = mostInMemory;
  }

  long size() {
    return spilled + latest.size();
  }

  void set(long position, byte value) throws IOException {
    if (position >= spilled) {
      latest.array()[(int) (position - spilled)] = value;
    } else {
      write(ByteBuffer.wrap(new byte[] {value}), position);
    }
  }

  void spillIfFull() throws IOException {
    if (latest.size() > mostInMemory) {
      write(ByteBuffer.wrap(latest.array(), 0, latest.size()), spilled);
      spilled += latest.size();
      latest.clear();
    }
  }

  /** Hands on all the bytes in blocks, which may end within a character. */
  void replay(Sink.Target reader) throws IOException {
    byte[] block = new byte[file == null ? 0 : BLOCK];
    for (long position = 0; file != null && position < spilled; ) {
      int count = file.read(ByteBuffer.wrap(block), position);
      if (count < 0) {
        throw new IOException("the temporary file for the indentation has been cut short");
      }
      reader.write(block, count);
      position += count;
    }
    reader.write(latest.array(), latest.size());
  }

  void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      // What the file held has been read, or is not wanted.
    }
  }

  private void write(ByteBuffer bytes, long position) throws IOException {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("xmlsetup", ".indent"), READ, WRITE, DELETE_ON_CLOSE);
      }
      while (bytes.hasRemaining()) {
        file.write(bytes, position + bytes.position());
      }
    } catch (IOException e) {
      throw new IOException(
          "a large output is indented through a file in java.io.tmpdir, which has failed: "
              + Causes.describe(e),
          e);
    }
  }
}

package dev.xmlsetup.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines of a {@link Journal} by their keys, with eight bytes for each line. A key is what
 * stands before the first tab. Each line is read again when it is asked for, so a file that has
 * been replaced meanwhile gives a line with the right key, or none.
 */
final class JournalIndex {
  private static final int POSITION_BITS = 40;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;
  private static final int CHUNK_SIZE = 65_536;
  private static final int USUAL_LINE_LENGTH = 1024;

  private final Path file;

  /** For each line, a hash of its key in the high bits and its position in the low ones. Sorted. */
  private final long[] entries;

  interface LineAction {
    void accept(String key, String line) throws IOException;
  }

  JournalIndex(Path file) throws IOException {
    this.file = file;
    LongStream.Builder found = LongStream.builder();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] chunk = new byte[CHUNK_SIZE];
      StringBuilder key = new StringBuilder();
      boolean isInKey = true;
      long position = 0;
      // A reader's lines would hide how many bytes each line end has.
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        for (int i = 0; i < count; i++, position++) {
          if (chunk[i] == '\n') {
            key.setLength(0);
            isInKey = true;
          } else if (isInKey && chunk[i] == '\t') {
            found.add(hashOf(key.toString()) | (position - key.length()));
            isInKey = false;
          } else if (isInKey) {
            key.append((char) chunk[i]);
          }
        }
      }
    }
    entries = found.build().toArray();
    Arrays.sort(entries);
  }

  @Nullable String lastLine(String key) throws IOException {
    long hash = hashOf(key);
    // No line has the highest position, so the search gives the place after those with this hash.
    int after = -Arrays.binarySearch(entries, hash | POSITION_MASK) - 1;
    try (SeekableByteChannel bytes = Files.newByteChannel(file)) {
      for (int i = after - 1; i >= 0 && (entries[i] & ~POSITION_MASK) == hash; i--) {
        String line = lineOf(entries[i], bytes);
        if (keyOf(line).equals(key)) {
          return line;
        }
      }
    }
    return null;
  }

  void forEachLastLine(LineAction action) throws IOException {
    Set<String> keysOfHash = new HashSet<>();
    try (SeekableByteChannel bytes = Files.newByteChannel(file)) {
      for (int i = entries.length - 1; i >= 0; i--) {
        String line = lineOf(entries[i], bytes);
        if (keysOfHash.add(keyOf(line))) {
          action.accept(keyOf(line), line);
        }
        if (i > 0 && (entries[i - 1] ^ entries[i]) >>> POSITION_BITS != 0) {
          keysOfHash.clear();
        }
      }
    }
  }

  private static String lineOf(long entry, SeekableByteChannel bytes) throws IOException {
    bytes.position(entry & POSITION_MASK);
    String line =
        new BufferedReader(
                Channels.newReader(bytes, ISO_8859_1.newDecoder(), USUAL_LINE_LENGTH),
                USUAL_LINE_LENGTH)
            .readLine();
    return line == null ? "" : line;
  }

  private static String keyOf(String line) {
    return line.substring(0, Math.max(0, line.indexOf('\t')));
  }

  private static long hashOf(String key) {
    return (key.hashCode() * 0x9E3779B97F4A7C15L) & ~POSITION_MASK;
  }
}

package dev.xmlsetup.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.Causes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * The job records of one output folder, in one file. Each job appends a line, which costs far less
 * than a file of its own. The line has the output's name and the record's lines, all separated by
 * tabs, and the last line for a name counts. The first line has the size of the others at the last
 * compaction, if there has been one.
 *
 * <p>Processes share a journal without locks. A record proves itself against the files that it
 * names, so a line that is lost or torn only makes its job out of date.
 */
final class Journal {
  /** A compaction is due when the file has doubled, and has grown by this much more. */
  private static final long SLACK_BYTES = 1 << 20;

  private static final int LONGEST_SIZE = 18;

  private final Path file;
  private final Path outputs;
  private @Nullable JournalIndex index;
  private boolean hasAppended;

  Journal(Path file, Path outputs) {
    this.file = file;
    this.outputs = outputs;
  }

  /** The last record for an output, or "". Records that this batch has added may be missed. */
  synchronized String recordOf(String name) {
    String key = RecordText.escaped(name);
    try {
      index = index != null ? index : new JournalIndex(file);
      String line = index.lastLine(key);
      return line == null ? "" : line.substring(key.length()).replace('\t', '\n');
    } catch (IOException absent) {
      return "";
    }
  }

  synchronized void append(String name, String record) {
    // The line end comes first, so that it also ends a line that a full disk has cut short.
    String line = "\n" + RecordText.escaped(name) + "\t" + record.replace('\n', '\t');
    if (!hasAppended) {
      compactIfDue();
      hasAppended = true;
    }
    try (OutputStream out = openToAppend()) {
      out.write(line.getBytes(ISO_8859_1));
    } catch (IOException e) {
      throw new XmlSetupException("cannot write " + file + ": " + Causes.describe(e), e);
    }
  }

  /** The folder may be deleted at any time, and the file may be another user's. */
  private OutputStream openToAppend() throws IOException {
    try {
      return Files.newOutputStream(file, CREATE, APPEND);
    } catch (NoSuchFileException e) {
      Files.createDirectories(requireNonNull(file.getParent()));
    } catch (AccessDeniedException e) {
      Files.deleteIfExists(file);
    }
    return Files.newOutputStream(file, CREATE, APPEND);
  }

  private void compactIfDue() {
    try {
      if (Files.exists(file) && Files.size(file) > 2 * compactedSize() + SLACK_BYTES) {
        AtomicFile.write(file, this::writeLiveLines);
        index = null;
      }
    } catch (IOException | XmlSetupException ignored) {
      // Windows does not replace a file that is being read. The next batch tries again.
    }
  }

  private long compactedSize() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(LONGEST_SIZE), ISO_8859_1);
      return Long.parseUnsignedLong(head.lines().findFirst().orElse(""));
    } catch (NumberFormatException neverCompacted) {
      return 0;
    }
  }

  /** Keeps the last line for each output that is still there. */
  private void writeLiveLines(OutputStream out) throws IOException {
    JournalIndex lines = new JournalIndex(file);
    LongAdder size = new LongAdder();
    lines.forEachLastLine((key, line) -> size.add(hasOutput(key) ? line.length() + 1 : 0));
    out.write(size.toString().getBytes(ISO_8859_1));
    OutputStream buffer = new BufferedOutputStream(out);
    lines.forEachLastLine(
        (key, line) -> buffer.write((hasOutput(key) ? "\n" + line : "").getBytes(ISO_8859_1)));
    buffer.flush();
  }

  private boolean hasOutput(String key) {
    try {
      return Files.isRegularFile(outputs.resolve(RecordText.unescaped(key)));
    } catch (InvalidPathException damaged) {
      return false;
    }
  }
}

package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.Lazy;
import dev.xmlsetup.internal.util.Pool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** Tells whether a file is still what it was when it was read, or is still absent. */
public final class FileStamp {
  /**
   * A file that is written twice within this time may keep its date. Some disks count in two
   * seconds.
   */
  private static final long CLOCK_TICK_MILLIS = 2500;

  private static final long FINE_CLOCK_TICK_MILLIS = 50;

  /** The JDK reads into a direct buffer, and sums one, without a copy. */
  private static final Pool<ByteBuffer> BUFFERS = new Pool<>();

  private static final int BUFFER_SIZE = 65_536;

  private record Look(long size, FileTime changed, @Nullable Object fileKey) {
    static final Look ABSENT = new Look(-1, FileTime.fromMillis(0), null);

    /** The first call of a record's {@code equals} takes 40 ms, which a short run would feel. */
    boolean isLike(Look other) {
      return size == other.size
          && changed.equals(other.changed)
          && Objects.equals(fileKey, other.fileKey);
    }
  }

  private final Path file;
  private final Look look;
  private final Lazy<String> checksum = new Lazy<>();

  /** Whether the content is known to go with the date, so that comparing dates is enough. */
  private final AtomicBoolean settled;

  /** To be made before the file is read. */
  public FileStamp(Path file) {
    this(file, lookAt(file));
    if (!settled.get()) {
      checksum();
    }
  }

  private FileStamp(Path file, Look look) {
    this.file = file;
    this.look = look;
    this.settled = new AtomicBoolean(isOld());
  }

  /** The stamp of a file that has just been written and closed, which need not be read for it. */
  public static FileStamp ofWritten(AtomicFile written) {
    FileStamp stamp = new FileStamp(written.part(), lookAt(written.part()));
    stamp.noteChecksum(written.checksum());
    return stamp;
  }

  /** The stamps of the files that a document, and those loaded through it, read or looked for. */
  public static Map<Path, FileStamp> ofFilesConsultedBy(Loading loading) {
    Map<Path, FileStamp> stamps = new HashMap<>(loading.policy.consulted().getMap());
    stamps.putAll(loading.resources.catalogs.stamps());
    return stamps;
  }

  /** A checksum of the content as it is when this is first asked, or "" if it cannot be read. */
  public String checksum() {
    return checksum.get(this::readChecksum);
  }

  /** The file's bytes. Reading them to their end spares {@link #checksum} a second reading. */
  InputStream open() throws IOException {
    return new CheckedInputStream(Files.newInputStream(file), new CRC32()) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        if (count < 0) {
          noteChecksum(getChecksum().getValue());
        }
        return count;
      }
    };
  }

  /** Equal, also in another process, for stamps of the same size, date and content. */
  public String describe() {
    return look.isLike(Look.ABSENT)
        ? "absent"
        : look.size + " " + look.changed.to(TimeUnit.NANOSECONDS) + " " + checksum();
  }

  public long size() {
    return look.size;
  }

  public boolean looksLike(FileStamp other) {
    return look.isLike(other.look);
  }

  /** The quick test for caches, which reads the file only while its date proves nothing. */
  public boolean holds() {
    if (!lookAt(file).isLike(look)) {
      return false;
    }
    if (settled.get()) {
      return true;
    }
    boolean isOld = isOld();
    boolean same = readChecksum().equals(checksum());
    settled.set(same && isOld);
    return same;
  }

  private void noteChecksum(long crc32) {
    checksum.get(() -> Long.toHexString(crc32));
  }

  private boolean isOld() {
    boolean inWholeSeconds = look.changed.to(TimeUnit.MICROSECONDS) % 1_000_000 == 0;
    long tick = inWholeSeconds ? CLOCK_TICK_MILLIS : FINE_CLOCK_TICK_MILLIS;
    return System.currentTimeMillis() - look.changed.toMillis() > tick;
  }

  /** Only a regular file counts, as reading a pipe would take its content away. */
  private static Look lookAt(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.isRegularFile()
          ? new Look(now.size(), now.lastModifiedTime(), now.fileKey())
          : Look.ABSENT;
    } catch (IOException | ClosedFileSystemException e) {
      return Look.ABSENT;
    }
  }

  private String readChecksum() {
    CRC32 sum = new CRC32();
    ByteBuffer kept = BUFFERS.take();
    ByteBuffer buffer = kept != null ? kept : ByteBuffer.allocateDirect(BUFFER_SIZE);
    try (ReadableByteChannel bytes = channel()) {
      while (bytes.read(buffer.clear()) >= 0) {
        sum.update(buffer.flip());
      }
      return Long.toHexString(sum.getValue());
    } catch (IOException e) {
      return "";
    } finally {
      BUFFERS.give(buffer);
    }
  }

  /** A zip's own channel would hold the whole entry in memory. */
  private ReadableByteChannel channel() throws IOException {
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? Files.newByteChannel(file)
        : Channels.newChannel(Files.newInputStream(file));
  }
}

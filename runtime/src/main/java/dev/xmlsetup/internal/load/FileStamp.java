package dev.xmlsetup.internal.load;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;

/** Tells whether a file is still what it was when it was read. */
final class FileStamp {
  /**
   * A file that is written twice within this time may keep its date. Some disks count in two
   * seconds.
   */
  private static final long CLOCK_TICK_MILLIS = 2500;

  private static final long FINE_CLOCK_TICK_MILLIS = 50;

  private final Path file;
  private final BasicFileAttributes attributes;
  private final long checksum;

  /** Whether the content is known to go with the date, so that comparing dates is enough. */
  private final AtomicBoolean settled;

  /** To be made before the file is read. */
  FileStamp(Path file) throws IOException {
    this.file = file;
    this.attributes = Files.readAttributes(file, BasicFileAttributes.class);
    this.settled = new AtomicBoolean(isOld());
    this.checksum = settled.get() ? 0 : checksum();
  }

  long size() {
    return attributes.size();
  }

  boolean holds() {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      if (now.size() != attributes.size()
          || !now.lastModifiedTime().equals(attributes.lastModifiedTime())
          || !Objects.equals(now.fileKey(), attributes.fileKey())) {
        return false;
      }
      if (settled.get()) {
        return true;
      }
      boolean isOld = isOld();
      boolean same = checksum() == checksum;
      settled.set(same && isOld);
      return same;
    } catch (IOException | java.nio.file.ClosedFileSystemException e) {
      return false;
    }
  }

  private boolean isOld() {
    FileTime changed = attributes.lastModifiedTime();
    long tick =
        changed.to(TimeUnit.MICROSECONDS) % 1_000_000 == 0
            ? CLOCK_TICK_MILLIS
            : FINE_CLOCK_TICK_MILLIS;
    return System.currentTimeMillis() - changed.toMillis() > tick;
  }

  private long checksum() throws IOException {
    try (java.util.zip.CheckedInputStream bytes =
        new java.util.zip.CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      bytes.transferTo(OutputStream.nullOutputStream());
      return bytes.getChecksum().getValue();
    }
  }
}

package dev.xmlsetup.internal.util;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all: to a hidden part file, which is then renamed. */
public final class AtomicFile extends OutputStream {
  private static final int LONGEST_SAFE_NAME = 100;

  private final Path given;
  private final Path target;
  private final Path part;
  private final CRC32 sum = new CRC32();
  private OutputStream out = nullOutputStream();

  /** Whether the file's folder was there from the start. */
  private boolean hasFolder;

  private boolean isRenamed;

  /** The file that was replaced, while it may have to be put back. */
  private @Nullable Path earlier;

  /** The content of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Starts a file. Its part file waits beside it or else in the folder given, which is made. */
  public AtomicFile(Path file, @Nullable Path partFolder) {
    this(file, RealPaths.of(file), partFolder);
  }

  /** The same for a file whose real path is known. */
  public AtomicFile(Path file, Path real, @Nullable Path partFolder) {
    given = file;
    target = real;
    part =
        PartFiles.reserve(
            requireNonNullElse(partFolder, requireNonNullElse(real.getParent(), real)));
    try {
      Path existing = RealPaths.existingPartOf(target);
      boolean exists = existing.equals(target);
      checkTarget(existing);
      hasFolder = exists || existing.equals(target.getParent());
      if (!hasFolder || partFolder != null) {
        makeFolderOf(part);
      }
      out = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW);
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
      }
    } catch (IOException e) {
      discard();
      throw failure(e);
    }
  }

  public static void write(Path file, Content content) {
    AtomicFile atomic = new AtomicFile(file, null);
    try {
      atomic.fill(content);
      commit(List.of(atomic));
    } finally {
      atomic.discard();
    }
  }

  /** Puts files in place in their order. If one fails, those before it are taken back. */
  public static void commit(List<AtomicFile> files) {
    for (AtomicFile file : files) {
      file.close();
    }
    for (int i = 0; i < files.size(); i++) {
      try {
        files.get(i).replace(i < files.size() - 1);
      } catch (IOException e) {
        XmlSetupException failure = files.get(i).failure(e);
        for (int done = i - 1; done >= 0; done--) {
          files.get(done).takeBack(failure);
        }
        throw failure;
      }
    }
  }

  /** The real path of the file. */
  public Path target() {
    return target;
  }

  /** Where the content is until it is committed. */
  public Path part() {
    return part;
  }

  /** The CRC-32 of what has been written. */
  public long checksum() {
    return sum.getValue();
  }

  public void fill(Content content) {
    try {
      content.writeTo(this);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void write(int oneByte) throws IOException {
    out.write(oneByte);
    sum.update(oneByte);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    out.write(bytes, from, count);
    sum.update(bytes, from, count);
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Removes the part files. It is due after a commit too. */
  public void discard() {
    try {
      out.close();
    } catch (IOException ignored) {
      // Its content is not wanted.
    }
    if (isRenamed) {
      PartFiles.forget(part);
    } else {
      PartFiles.release(part);
    }
    if (earlier != null) {
      PartFiles.release(earlier);
    }
  }

  /** Fails for what would stop the renaming later. */
  private void checkTarget(Path existing) throws IOException {
    boolean exists = existing.equals(target);
    if (exists ? !Files.isRegularFile(target) : !Files.isDirectory(existing)) {
      throw new IOException(
          exists ? "it is not a regular file" : "the file " + existing + " is in the way");
    }
    for (int i = existing.getNameCount(); i < target.getNameCount(); i++) {
      try {
        if (!fitsAnyDisk(target.getName(i).toString())) {
          Files.getLastModifiedTime(existing.resolve(target.getName(i)));
        }
      } catch (NoSuchFileException ignored) {
        // A name that the disk cannot hold gives another exception.
      }
    }
  }

  private static boolean fitsAnyDisk(String name) {
    boolean fits = name.length() <= LONGEST_SAFE_NAME;
    for (int i = 0; fits && i < name.length(); i++) {
      char c = name.charAt(i);
      fits = c == '.' || c == '-' || c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }
    return fits;
  }

  private void replace(boolean keepEarlier) throws IOException {
    if (keepEarlier && Files.exists(target)) {
      earlier = PartFiles.reserve(requireNonNull(part.getParent()));
      try {
        Files.createLink(earlier, target);
      } catch (IOException | UnsupportedOperationException noLinks) {
        Files.copy(target, earlier, COPY_ATTRIBUTES);
      }
    }
    if (!hasFolder) {
      makeFolderOf(target);
    }
    isRenamed = moveIntoPlace(part);
  }

  private void takeBack(XmlSetupException reason) {
    try {
      if (earlier == null) {
        Files.delete(target);
      } else {
        moveIntoPlace(earlier);
      }
    } catch (IOException e) {
      String stuck = given + " and the files before it stay replaced: " + Causes.describe(e);
      throw new XmlSetupException(reason.getMessage() + ". " + stuck, reason);
    }
  }

  /** Returns false if the content had to be copied, and so is still there. */
  private boolean moveIntoPlace(Path content) throws IOException {
    try {
      Files.move(content, target, ATOMIC_MOVE, REPLACE_EXISTING);
      return true;
    } catch (AtomicMoveNotSupportedException onAnotherDisk) {
      Path beside = PartFiles.reserve(requireNonNull(target.getParent()));
      try {
        Files.copy(content, beside, COPY_ATTRIBUTES);
        Files.move(beside, target, ATOMIC_MOVE, REPLACE_EXISTING);
        return false;
      } finally {
        PartFiles.release(beside);
      }
    }
  }

  private static void makeFolderOf(Path file) throws IOException {
    if (!Files.isDirectory(requireNonNull(file.getParent()))) {
      Files.createDirectories(file.getParent());
    }
  }

  private XmlSetupException failure(IOException cause) {
    // The disk's own message would name a part file.
    String reason = cause instanceof FileSystemException ofDisk ? ofDisk.getReason() : null;
    return new XmlSetupException(
        "cannot write " + given + ": " + (reason != null ? reason : Causes.describe(cause)), cause);
  }
}

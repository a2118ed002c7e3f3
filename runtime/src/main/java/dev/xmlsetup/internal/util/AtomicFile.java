package dev.xmlsetup.internal.util;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all: to a hidden part file beside it, which is then renamed. */
public final class AtomicFile {
  private static final Pattern PART =
      Pattern.compile("\\.xmlsetup-(\\d{1,18})-\\p{XDigit}+\\.part");

  private final Path target;
  private final Path part;
  private final OutputStream stream;
  private boolean committed;

  /** The content of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Starts a file, and makes its folder if needed. */
  public AtomicFile(Path file) throws IOException {
    this(inExistingFolder(file), null);
  }

  /**
   * Starts a file at a real path. If its folder is still to be made, the part file waits in a spare
   * one.
   */
  public AtomicFile(Path target, @Nullable Path spareFolder) throws IOException {
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException("it is not a regular file");
    }
    Path folder = requireNonNull(target.getParent());
    this.target = target;
    this.part =
        (spareFolder == null || Files.isDirectory(folder) ? folder : spareFolder)
            .resolve(
                ".xmlsetup-"
                    + ProcessHandle.current().pid()
                    + "-"
                    + Long.toHexString(ThreadLocalRandom.current().nextLong())
                    + ".part");
    this.stream = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW);
    try {
      if (exists) {
        keepPermissions(target, part);
      }
    } catch (IOException e) {
      discard();
      throw e;
    }
  }

  public static void write(Path file, Content content) {
    try {
      AtomicFile atomic = new AtomicFile(file);
      try {
        content.writeTo(atomic.stream);
        atomic.prepare();
        atomic.commit();
      } finally {
        atomic.discard();
      }
    } catch (IOException e) {
      throw new XmlSetupException("cannot write " + file + ": " + Causes.describe(e), e);
    }
  }

  /** The real path of the file. */
  public Path target() {
    return target;
  }

  public OutputStream stream() {
    return stream;
  }

  public void copyTo(OutputStream out) throws IOException {
    stream.close();
    Files.copy(part, out);
  }

  public boolean isOnDiskThatIgnoresCase() {
    return Files.exists(
        part.resolveSibling(String.valueOf(part.getFileName()).toUpperCase(Locale.ROOT)));
  }

  /** Does all but the renaming. */
  public void prepare() throws IOException {
    stream.close();
    if (!Objects.equals(part.getParent(), target.getParent())) {
      Files.createDirectories(target.getParent());
    }
  }

  public void commit() throws IOException {
    Files.move(part, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    committed = true;
  }

  /** Removes the part file, unless it has become the file. */
  public void discard() {
    if (committed) {
      return;
    }
    try {
      stream.close();
    } catch (IOException ignored) {
      // Its content is not wanted.
    }
    discard(part);
  }

  private static Path inExistingFolder(Path file) throws IOException {
    if (Files.exists(file)) {
      return file.toRealPath();
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return folder.toRealPath().resolve(file.getFileName());
  }

  /** Removes the part files that killed processes left in a folder. */
  public static void sweep(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".xmlsetup-*.part")) {
      for (Path file : files) {
        Matcher name = PART.matcher(String.valueOf(file.getFileName()));
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          discard(file);
        }
      }
    } catch (IOException ignored) {
      // The folder may not exist yet. Any other trouble shows when a file is written there.
    }
  }

  private static void keepPermissions(Path target, Path part) throws IOException {
    if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
    }
  }

  private static void discard(Path part) {
    try {
      Files.deleteIfExists(part);
    } catch (IOException ignored) {
      // The failure that led here matters more, and a later batch sweeps the folder.
    }
  }
}

package dev.xmlsetup.internal.util;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlSetupException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all: to a hidden part file beside it, which is then renamed. */
public final class AtomicFile {
  private static final Pattern PART =
      Pattern.compile("\\.xmlsetup-(\\d{1,18})-\\p{XDigit}+\\.part");

  private AtomicFile() {}

  /** The content of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, Content content) {
    Path part = null;
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is not a regular file");
      }
      Path folder = requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      part =
          folder.resolve(
              ".xmlsetup-"
                  + ProcessHandle.current().pid()
                  + "-"
                  + Long.toHexString(ThreadLocalRandom.current().nextLong())
                  + ".part");
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(part, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        keepPermissions(target, part);
        content.writeTo(out);
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
      part = null;
    } catch (IOException e) {
      throw new XmlSetupException("cannot write " + file + ": " + Causes.describe(e), e);
    } finally {
      discard(part);
    }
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
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
    }
  }

  private static void discard(@Nullable Path part) {
    try {
      if (part != null) {
        Files.deleteIfExists(part);
      }
    } catch (IOException ignored) {
      // The failure that led here matters more, and a later batch sweeps the folder.
    }
  }
}

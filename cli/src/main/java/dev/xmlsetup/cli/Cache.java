package dev.xmlsetup.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * The user's folder for what can be made again: compiled styles, and what outputs were made from.
 */
final class Cache {
  /** Another layout gets another folder, and leaves this one alone. */
  private static final String VERSION = "v1";

  private static final Duration KEPT = Duration.ofDays(30);

  private Cache() {}

  static Path styles() throws IOException {
    return folder("styles");
  }

  static Path outputs() throws IOException {
    return folder("outputs");
  }

  static void delete(Path tree) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static Path folder(String name) throws IOException {
    String base =
        System.getProperty(
            "xmlsetup.cache", requireNonNullElse(System.getenv("XDG_CACHE_HOME"), ""));
    Path root = base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base);
    try {
      if (root.isAbsolute()) {
        return pruned(
            Files.createDirectories(root.resolve("xmlsetup").resolve(VERSION).resolve(name)));
      }
    } catch (IOException ignored) {
      // Without a home folder the command still works, but caches nothing.
    }
    return Files.createTempDirectory("xmlsetup");
  }

  /** Once a day, drops what has not been written for a month. */
  private static Path pruned(Path folder) throws IOException {
    Path mark = folder.resolve("pruned");
    if (!Files.exists(mark) || isOlder(mark, Duration.ofDays(1))) {
      Files.writeString(mark, Instant.now().toString());
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          if (isOlder(entry, KEPT)) {
            delete(entry);
          }
        }
      } catch (NoSuchFileException ignored) {
        // Another command is at the same work.
      }
    }
    if (!Files.isWritable(folder)) {
      throw new IOException("cannot write to " + folder);
    }
    return folder;
  }

  private static boolean isOlder(Path file, Duration age) throws IOException {
    return Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now().minus(age));
  }
}

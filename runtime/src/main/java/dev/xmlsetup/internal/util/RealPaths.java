package dev.xmlsetup.internal.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;

/** Finds where a path really leads, also if its last parts do not exist yet. */
public final class RealPaths {
  private RealPaths() {}

  public static Path of(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    try {
      if (parent == null || Files.exists(absolute)) {
        return absolute.toRealPath();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot follow " + path + ": " + Causes.describe(e), e);
    }
    return absentIn(of(parent), absolute.getFileName());
  }

  /** The real path of a name that does not exist in a real folder. */
  public static Path absentIn(Path realFolder, Path name) {
    Path path = realFolder.resolve(name);
    return name.toString().endsWith(".") ? path.normalize() : path;
  }

  /** A key that is equal for all the spellings which some file system treats as one path. */
  public static String folded(Path path) {
    String name = path.toString();
    // ASCII is normalized already, and the normalizer is slow to load.
    boolean isAscii = name.getBytes(UTF_8).length == name.length();
    return (isAscii ? name : Normalizer.normalize(name, Normalizer.Form.NFD))
        .toUpperCase(Locale.ROOT);
  }

  /** Whether two real paths are one file on their disk, which is asked if they are spelt alike. */
  public static boolean areOneFile(Path one, Path other) {
    if (one.equals(other) || !folded(one).equals(folded(other))) {
      return one.equals(other);
    }
    Path existing = existingPartOf(one);
    try {
      if (existing.equals(one)) {
        return Files.exists(other) && Files.isSameFile(one, other);
      }
      Path probe = PartFiles.reserve(existing);
      try {
        return Files.exists(existing.resolve(folded(Files.createFile(probe).getFileName())));
      } finally {
        PartFiles.release(probe);
      }
    } catch (IOException e) {
      // Nothing can be written there, which the writer will report.
      return false;
    }
  }

  /** An absolute path without the last parts that do not exist. */
  static Path existingPartOf(Path path) {
    Path parent = path.getParent();
    return parent == null || Files.exists(path) ? path : existingPartOf(parent);
  }
}

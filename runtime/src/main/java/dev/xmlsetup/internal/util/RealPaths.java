package dev.xmlsetup.internal.util;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
    return of(parent).resolve(absolute.getFileName()).normalize();
  }
}

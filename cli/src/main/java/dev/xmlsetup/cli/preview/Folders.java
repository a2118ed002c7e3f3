package dev.xmlsetup.cli.preview;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folders that the preview was given. It shows no file from anywhere else. */
final class Folders {
  private final List<Path> roots = new ArrayList<>();

  /** A file stands for its folder. */
  Folders(List<Path> given) throws IOException {
    for (Path path : given) {
      roots.add(
          (Files.isDirectory(path) ? path : requireNonNull(path.toAbsolutePath().getParent()))
              .toRealPath());
    }
  }

  /** Hidden files, such as those of Git, count as outside. */
  boolean holds(Path file) {
    try {
      Path real = file.toRealPath();
      return Files.isRegularFile(real)
          && roots.stream()
              .anyMatch(
                  root ->
                      real.startsWith(root)
                          && !("/" + root.relativize(real)).replace('\\', '/').contains("/."));
    } catch (IOException e) {
      return false;
    }
  }
}

package dev.xmlsetup.internal.tree;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that some nodes came from: its name in messages, and its path if it has one. */
public record Origin(String name, @Nullable Path file) {
  public static Origin of(Path file) {
    return new Origin(file.toString(), file);
  }
}

package dev.xmlsetup.maven;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The project's classes and dependencies, among which the style is. */
record ClassPath(List<Path> entries) {
  /** The runtime comes from the plugin, so that both mean the same {@code Renderer}. */
  URLClassLoader open() throws IOException {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassPath.class.getClassLoader());
  }

  /**
   * Changes with any class or resource. It goes by content, as each build may write the same files
   * anew.
   */
  String state() throws IOException {
    StringBuilder sums = new StringBuilder();
    for (Path entry : entries) {
      try (Stream<Path> files = Files.exists(entry) ? Files.walk(entry) : Stream.empty()) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          sums.append(entry.relativize(file))
              .append(UUID.nameUUIDFromBytes(Files.readAllBytes(file)));
        }
      }
    }
    return sums.toString();
  }
}

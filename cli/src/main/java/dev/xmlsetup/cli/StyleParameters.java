package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.internal.render.BatchRenderer;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells whether a style takes a parameter. A render would show only what its own setups have asked
 * for, so this looks in the class files. One that reads a parameter holds its name, and that of the
 * method {@code param}, as constants.
 */
final class StyleParameters {
  private StyleParameters() {}

  /** Those of some names that no class in a style's jars and folders reads. */
  static Set<String> unknown(Collection<String> names, Renderer style) throws IOException {
    Set<String> unknown = new LinkedHashSet<>(names);
    for (Path place : names.isEmpty() ? Set.<Path>of() : placesOf(style)) {
      if (Files.isDirectory(place)) {
        removeRead(place, unknown);
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(place)) {
          removeRead(jar.getPath("/"), unknown);
        }
      }
    }
    return unknown;
  }

  private static Set<Path> placesOf(Renderer style) throws IOException {
    Set<Path> places = new LinkedHashSet<>();
    for (Class<?> table : new BatchRenderer(style).tables()) {
      try {
        places.add(Path.of(table.getProtectionDomain().getCodeSource().getLocation().toURI()));
      } catch (URISyntaxException e) {
        throw new IOException(e);
      }
    }
    return places;
  }

  private static void removeRead(Path root, Set<String> names) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Iterator<Path> left = files.iterator(); left.hasNext() && !names.isEmpty(); ) {
        Path file = left.next();
        if (file.toString().endsWith(".class")
            && !file.toString()
                .matches("/(dev/xmlsetup/(internal|processor|cli)|picocli|com/ctc)/.*")) {
          String content = Files.readString(file, ISO_8859_1);
          if (content.contains("dev/xmlsetup/") && content.contains(asConstant("param"))) {
            names.removeIf(name -> content.contains(asConstant(name)));
          }
        }
      }
    }
  }

  /** A string as a class file holds it, with a character for each byte. */
  private static String asConstant(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return "\1"
        + (char) (bytes.length >> 8)
        + (char) (bytes.length & 0xFF)
        + new String(bytes, ISO_8859_1);
  }
}

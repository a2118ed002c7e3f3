package dev.xmlsetup.cli.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A few lines of a file, around a place.
 *
 * @param place the file and line, to show
 * @param firstLine the number of the first of the lines
 * @param marked the number of the line that is meant
 */
record Excerpt(String place, int firstLine, int marked, List<String> lines) {
  private static final int WIDTH = 160;

  /** Only the place, for a file that may not or cannot be shown. */
  static Excerpt of(String name, int line) {
    return new Excerpt(line > 0 ? name + ":" + line : name, 0, 0, List.of());
  }

  static Excerpt of(Path file, int line, int column, int before, int after) {
    String name = String.valueOf(file.getFileName());
    int first = Math.max(1, line - before);
    // A bad byte may be the very fault that is shown, so decoding must not fail on it.
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      List<String> lines =
          text.lines()
              .skip(first - 1L)
              .limit(line < 1 ? 0 : (long) line - first + 1 + after)
              .map(whole -> around(whole, column))
              .toList();
      return new Excerpt(of(name, line).place, first, line, lines);
    } catch (IOException | UncheckedIOException e) {
      return of(name, line);
    }
  }

  /** A whole document may be one line. */
  private static String around(String line, int column) {
    int from = Math.max(0, Math.min(column - WIDTH / 2, line.length() - WIDTH));
    return (from > 0 ? "…" : "")
        + line.substring(from, Math.min(line.length(), from + WIDTH))
        + (from + WIDTH < line.length() ? "…" : "");
  }
}

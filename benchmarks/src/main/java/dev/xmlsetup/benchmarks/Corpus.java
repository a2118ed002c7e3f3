package dev.xmlsetup.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The articles in the folder that the system property {@code corpus} names. */
final class Corpus {
  private Corpus() {}

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder())) {
      return files.filter(file -> file.toString().matches(".*\\.n?xml")).sorted().toList();
    }
  }

  static List<byte[]> articles() throws IOException {
    List<byte[]> articles = new ArrayList<>();
    for (Path file : files()) {
      articles.add(Files.readAllBytes(file));
    }
    return articles;
  }

  static Path medianArticle() throws IOException {
    List<Path> bySize =
        files().stream().sorted(Comparator.comparingLong(file -> file.toFile().length())).toList();
    return bySize.get(bySize.size() / 2);
  }

  /** A corpus with several kinds of document has its articles in {@code jats}. */
  private static Path folder() {
    Path given =
        Path.of(
            requireNonNull(System.getProperty("corpus"), "give the articles with -Dcorpus=FOLDER"));
    return Files.isDirectory(given.resolve("jats")) ? given.resolve("jats") : given;
  }
}

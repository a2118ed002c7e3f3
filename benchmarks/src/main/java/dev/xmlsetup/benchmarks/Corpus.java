package dev.xmlsetup.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The articles and the stylesheet, from the folder in the system property {@code corpus}. */
final class Corpus {
  private Corpus() {}

  static Path stylesheet() {
    return folder().resolve("../bench/jats.xsl");
  }

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder().resolve("jats"))) {
      return files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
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

  private static Path folder() {
    return Path.of(
        requireNonNull(System.getProperty("corpus"), "give the corpus with -Dcorpus=FOLDER"));
  }
}

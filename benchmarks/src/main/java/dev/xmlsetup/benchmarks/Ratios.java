package dev.xmlsetup.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlDocument;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jol.info.GraphLayout;

/**
 * Runs all benchmarks in turn, for some rounds so that a slow minute hits no engine alone, and
 * prints the medians.
 */
public final class Ratios {
  private final Map<String, List<Double>> scores = new LinkedHashMap<>();

  private Ratios() {}

  public static void main(String[] arguments) throws Exception {
    Ratios ratios = new Ratios();
    int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
    for (int round = 1; round <= rounds; round++) {
      System.err.println("round " + round + " of " + rounds);
      ratios.run(
          new OptionsBuilder()
              .include(Throughput.class.getName())
              .param("engine", "xmlsetup")
              .threads(2),
          " on two threads");
      ratios.run(
          new OptionsBuilder()
              .include(Throughput.class.getName())
              .include(Growth.class.getName())
              .param(
                  "engine",
                  Comparison.ALL.stream()
                      .flatMap(one -> one.workloads().stream())
                      .distinct()
                      .toArray(String[]::new)),
          "");
    }
    ratios.print();
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  private void run(ChainedOptionsBuilder options, String suffix) throws RunnerException {
    for (RunResult result :
        new Runner(options.verbosity(VerboseMode.SILENT).shouldFailOnError(true).build()).run()) {
      String engine = result.getParams().getParam("engine");
      String key =
          engine != null
              ? engine + suffix
              : result.getParams().getParam("work") + " x" + result.getParams().getParam("size");
      scores
          .computeIfAbsent(key, name -> new ArrayList<>())
          .add(result.getPrimaryResult().getScore());
    }
  }

  private double score(String key) {
    return median(requireNonNull(scores.get(key)));
  }

  private void print() throws IOException, InterruptedException {
    List<byte[]> articles = Corpus.articles();
    Comparison.ALL.forEach(one -> row(one.title(), "%.2fx", one.ratio(this::score)));
    row("two threads against one", "%.2fx", score("xmlsetup on two threads") / score("xmlsetup"));
    scores.keySet().stream()
        .filter(key -> key.endsWith(" x1"))
        .forEach(
            key ->
                row(
                    "ten times the size: " + key.replace(" x1", ""),
                    "%.1fx the time",
                    score(key) / score(key + "0")));
    List<Double> heap =
        articles.stream().map(article -> (double) held(article) / article.length).toList();
    row(
        "heap held by a loaded article",
        "%.2fx its size (median; at most %.2fx)",
        median(heap),
        Collections.max(heap));
    double[] cold = ColdStart.seconds();
    row(
        "cold JVM, one article",
        "%.2f of Saxon's time (%.2f s against %.2f s)",
        cold[0] / cold[1],
        cold[0],
        cold[1]);
  }

  /**
   * All that a document refers to, less what it shares with its loader and so with every other
   * document.
   */
  private static long held(byte[] article) {
    XmlDocument document = Loader.standard().load(Input.of(article));
    return GraphLayout.parseInstance(document, Loader.standard()).totalSize()
        - GraphLayout.parseInstance(Loader.standard()).totalSize();
  }

  /** Prints the median of some figures, and then their lower and upper quartiles. */
  static void quartiles(String name, String format, List<Double> figures) {
    List<Double> sorted = figures.stream().sorted().toList();
    row(
        name,
        format,
        median(sorted),
        sorted.get(sorted.size() / 4),
        sorted.get(3 * sorted.size() / 4));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void row(String name, String format, Object... values) {
    System.out.printf(Locale.ROOT, "%-56s %s%n", name, String.format(Locale.ROOT, format, values));
  }
}

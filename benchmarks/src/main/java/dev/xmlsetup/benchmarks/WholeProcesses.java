package dev.xmlsetup.benchmarks;

import dev.xmlsetup.Renderer;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Jobs;
import dev.xmlsetup.batch.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times whole processes that render the articles from disk to disk. The contenders take turns, and
 * each ratio is taken within one round.
 */
public final class WholeProcesses {
  private static final String COMMAND_LINE = "the command line";
  private static final String EARLIER = "the earlier command line";
  private static final String BATCH = "Batch without flags";
  private static final String XSLTPROC = "xsltproc";

  private final Path work = Files.createTempDirectory("xmlsetup-benchmark");
  private final Path project;
  private final Optional<Path> earlier;

  /** Gives the processes that share some work, and write into a folder. */
  private interface Contender {
    List<ProcessBuilder> processes(Path out);
  }

  /** An application's own main class. */
  static final class Application {
    private Application() {}

    public static void main(String[] arguments) {
      Renderer renderer = JatsRulesRenderer.create();
      Progress end =
          Batch.of(renderer)
              .run(
                  Jobs.of(List.of(Path.of(arguments[0])), Path.of(arguments[1]), renderer.format()),
                  (result, progress) -> {});
      System.exit(end.failed() == 0 ? 0 : 1);
    }
  }

  private WholeProcesses(Path project, Optional<Path> earlier) throws IOException {
    this.project = project;
    this.earlier = earlier;
  }

  /** Takes the project's folder and, to compare with an earlier release, a checkout of that. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    WholeProcesses benchmark =
        new WholeProcesses(
            Path.of(arguments[0]), Stream.of(arguments).skip(1).map(Path::of).findFirst());
    try {
      benchmark.compare("one article", benchmark.commandLines(Corpus.medianArticle()), 21);
      benchmark.compareOnCopies(10, 11);
      benchmark.compareOnCopies(100, 3);
    } finally {
      Folders.delete(benchmark.work);
    }
  }

  private void compareOnCopies(int copies, int rounds) throws IOException, InterruptedException {
    Path folder = Files.createDirectory(work.resolve("articles-" + copies));
    List<Path> files = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (Path article : Corpus.files()) {
        files.add(Files.copy(article, folder.resolve(files.size() + ".xml")));
      }
    }
    Map<String, Contender> contenders = commandLines(folder);
    contenders.put(
        BATCH,
        out ->
            List.of(
                new ProcessBuilder(
                    PlainJvm.command(
                        Application.class, PlainJvm.OUR_JARS, folder.toString(), out.toString()))));
    contenders.put(XSLTPROC, out -> xsltproc(files, out));
    compare(files.size() + " articles", contenders, rounds);
  }

  private Map<String, Contender> commandLines(Path input) {
    Map<String, Contender> contenders = new LinkedHashMap<>();
    contenders.put(COMMAND_LINE, out -> List.of(commandLine(project, input, out)));
    earlier.ifPresent(
        checkout -> contenders.put(EARLIER, out -> List.of(commandLine(checkout, input, out))));
    return contenders;
  }

  private ProcessBuilder commandLine(Path checkout, Path input, Path out) {
    Path style = project.resolve("benchmarks/src/main/java/dev/xmlsetup/benchmarks/JatsRules.java");
    ProcessBuilder process =
        new ProcessBuilder(
            checkout.resolve("cli/run").toString(),
            "render",
            "--style",
            style.toString(),
            input.toString(),
            "--out",
            out.toString());
    process.environment().put("XDG_CACHE_HOME", work.resolve("cache").toString());
    return process;
  }

  /** One process for each core. Each is spared making a file for each article. */
  static List<ProcessBuilder> xsltproc(List<Path> files, Path out) {
    int cores = Math.min(files.size(), Runtime.getRuntime().availableProcessors());
    List<ProcessBuilder> processes = new ArrayList<>();
    for (int core = 0; core < cores; core++) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  XSLTPROC, "--novalid", "--nonet", Peers.stylesheet(Peers.ARTICLES).toString()));
      files
          .subList(core * files.size() / cores, (core + 1) * files.size() / cores)
          .forEach(file -> command.add(file.toString()));
      processes.add(
          new ProcessBuilder(command).redirectOutput(out.resolve(core + ".xml").toFile()));
    }
    return processes;
  }

  private void compare(String title, Map<String, Contender> contenders, int rounds)
      throws IOException, InterruptedException {
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    // Two rounds before the first build the command lines, and fill their caches.
    for (int round = -1; round <= rounds; round++) {
      for (Map.Entry<String, Contender> contender : contenders.entrySet()) {
        double time = time(contender.getValue());
        if (round > 0) {
          seconds.computeIfAbsent(contender.getKey(), name -> new ArrayList<>()).add(time);
        }
      }
    }
    System.out.println(title);
    seconds.forEach(
        (name, times) -> Ratios.quartiles("  " + name, "%.2f s (quartiles %.2f to %.2f)", times));
    printRatio(seconds, COMMAND_LINE, XSLTPROC);
    printRatio(seconds, COMMAND_LINE, EARLIER);
    printRatio(seconds, BATCH, XSLTPROC);
  }

  private static void printRatio(Map<String, List<Double>> seconds, String ours, String other) {
    List<Double> ourTimes = seconds.get(ours);
    List<Double> otherTimes = seconds.get(other);
    if (ourTimes != null && otherTimes != null) {
      Ratios.quartiles(
          "  " + ours + " against " + other,
          "%.2fx (quartiles %.2f to %.2f)",
          IntStream.range(0, ourTimes.size())
              .mapToObj(round -> otherTimes.get(round) / ourTimes.get(round))
              .toList());
    }
  }

  private double time(Contender contender) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(work, "out");
    Path messages = out.resolve("messages");
    List<ProcessBuilder> commands = contender.processes(out);
    List<Process> running = new ArrayList<>();
    long start = System.nanoTime();
    for (ProcessBuilder command : commands) {
      running.add(
          command.redirectError(ProcessBuilder.Redirect.appendTo(messages.toFile())).start());
    }
    boolean failed = false;
    for (Process process : running) {
      failed |= process.waitFor() != 0;
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (failed) {
      throw new IOException(
          commands.get(0).command().get(0) + " failed: " + Files.readString(messages));
    }
    // Deleting the files would slow the next contender, as ext4 avoids inodes that were just freed.
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.toList()) {
        Files.write(file, new byte[0]);
      }
    }
    return seconds;
  }
}

package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Lets the engines take short turns, each in its own JVM, so that a machine whose speed drifts
 * slows them all alike.
 */
public final class Turns {
  private static final int TURN_MILLIS = 200;
  private static final int CYCLES = 41;

  private Turns() {}

  /** An argument keeps only the comparisons whose title has a match for it. */
  public static void main(String[] arguments) throws IOException {
    Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
    Map<String, List<Comparison>> byKind =
        Comparison.ALL.stream()
            .filter(one -> wanted.matcher(one.title()).find())
            .collect(groupingBy(one -> Workload.kindOf(one.ours()), LinkedHashMap::new, toList()));
    // One kind of work at a time keeps the turns of a ratio close together, and few JVMs in memory.
    for (List<Comparison> comparisons : byKind.values()) {
      compare(comparisons);
    }
  }

  private static void compare(List<Comparison> comparisons) throws IOException {
    Map<String, Process> workers = new LinkedHashMap<>();
    try {
      for (String workload :
          comparisons.stream().flatMap(one -> one.workloads().stream()).distinct().toList()) {
        Process worker = start(workload);
        workers.put(workload, worker);
        speed(worker, TURN_MILLIS); // The first answer comes when the engine is warm.
      }
      List<Map<String, Double>> cycles = new ArrayList<>();
      while (cycles.size() < CYCLES) {
        Map<String, Double> cycle = new HashMap<>();
        for (Map.Entry<String, Process> worker : workers.entrySet()) {
          cycle.put(worker.getKey(), speed(worker.getValue(), TURN_MILLIS));
        }
        cycles.add(cycle);
      }
      workers
          .keySet()
          .forEach(
              workload ->
                  print(
                      workload,
                      "%.0f MB/s (quartiles %.0f to %.0f)",
                      cycles,
                      cycle -> requireNonNull(cycle.get(workload))));
      comparisons.forEach(
          one ->
              print(
                  one.title(),
                  "%.2fx (quartiles %.2f to %.2f)",
                  cycles,
                  cycle -> one.ratio(workload -> requireNonNull(cycle.get(workload)))));
    } finally {
      for (Process worker : workers.values()) {
        worker.outputWriter().close();
      }
    }
  }

  private static void print(
      String title,
      String format,
      List<Map<String, Double>> cycles,
      Function<Map<String, Double>, Double> figure) {
    Ratios.quartiles(title, format, cycles.stream().map(figure).toList());
  }

  private static Process start(String workload) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms1g",
            "-Xmx1g",
            "-XX:+AlwaysPreTouch",
            "-Dcorpus=" + System.getProperty("corpus"),
            "-cp",
            System.getProperty("java.class.path"),
            Worker.class.getName(),
            workload)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static double speed(Process worker, int millis) throws IOException {
    worker.outputWriter().append(millis + "\n").flush();
    String answer = worker.inputReader().readLine();
    if (answer == null) {
      throw new IOException("an engine stopped");
    }
    return Double.parseDouble(answer);
  }

  /** Warms up, then reads the length of each turn, and answers with its speed in MB/s. */
  static final class Worker {
    private static final int WARM_UP_STEP_MILLIS = 10_000;
    private static final int FEWEST_WARM_UP_STEPS = 3;
    private static final int MOST_WARM_UP_STEPS = 18;

    private Worker() {}

    public static void main(String[] arguments) throws Exception {
      try (Workload work = Workload.named(arguments[0])) {
        double megabytes = work.megabytes();
        warmUp(work);
        BufferedReader turns = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String millis = turns.readLine(); millis != null; millis = turns.readLine()) {
          System.out.println(megabytes * passesPerSecond(work, Long.parseLong(millis)));
        }
      }
    }

    /**
     * Works until the JIT compiler is busy for less than a twentieth of the time. On a slow
     * machine, a large style needs over a minute for that.
     */
    private static void warmUp(Workload work) throws Exception {
      CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
      for (int step = 1; step <= MOST_WARM_UP_STEPS; step++) {
        long before = compiler.getTotalCompilationTime();
        passesPerSecond(work, WARM_UP_STEP_MILLIS);
        boolean isQuiet = compiler.getTotalCompilationTime() - before < WARM_UP_STEP_MILLIS / 20;
        if (isQuiet && step >= FEWEST_WARM_UP_STEPS) {
          return;
        }
      }
    }

    private static double passesPerSecond(Workload work, long millis) throws Exception {
      long start = System.nanoTime();
      int passes = 0;
      do {
        work.pass();
        passes++;
      } while (System.nanoTime() - start < millis * 1_000_000);
      return passes / ((System.nanoTime() - start) / 1e9);
    }
  }
}

package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Lets the engines take short turns, each in its own JVM, so that a machine whose speed drifts
 * slows them all alike.
 */
public final class Turns {
  private static final List<String> ENGINES =
      List.of("xmlsetup", "saxon-woodstox", "xsltc-woodstox", "scan", "xmlsetup-500");
  private static final int WARM_UP_MILLIS = 10_000;
  private static final int TURN_MILLIS = 200;
  private static final int CYCLES = 41;

  private Turns() {}

  public static void main(String[] arguments) throws IOException {
    List<Process> workers = new ArrayList<>();
    try {
      for (String engine : ENGINES) {
        Process worker = start(engine);
        workers.add(worker);
        secondsPerPass(worker, WARM_UP_MILLIS);
      }
      double[][] seconds = new double[CYCLES][workers.size()];
      for (double[] cycle : seconds) {
        for (int engine = 0; engine < cycle.length; engine++) {
          cycle[engine] = secondsPerPass(workers.get(engine), TURN_MILLIS);
        }
      }
      for (int engine = 1; engine < ENGINES.size(); engine++) {
        printRatio(engine, seconds);
      }
    } finally {
      workers.forEach(Process::destroy);
    }
  }

  private static void printRatio(int engine, double[][] seconds) {
    List<Double> ratios = new ArrayList<>();
    for (double[] cycle : seconds) {
      ratios.add(cycle[engine] / cycle[0]);
    }
    ratios.sort(null);
    System.out.printf(
        Locale.ROOT,
        "%-16s %.2fx the time of xmlsetup (quartiles %.2f to %.2f)%n",
        ENGINES.get(engine),
        Ratios.median(ratios),
        ratios.get(CYCLES / 4),
        ratios.get(3 * CYCLES / 4));
  }

  private static Process start(String engine) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xms1g",
            "-Xmx1g",
            "-XX:+AlwaysPreTouch",
            "-Dcorpus=" + System.getProperty("corpus"),
            "-cp",
            System.getProperty("java.class.path"),
            Worker.class.getName(),
            engine)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static double secondsPerPass(Process worker, int millis) throws IOException {
    worker.outputWriter().append(millis + "\n").flush();
    String answer = worker.inputReader().readLine();
    if (answer == null) {
      throw new IOException("an engine stopped");
    }
    return Double.parseDouble(answer);
  }

  /** Reads the length of each turn, and answers with the seconds for one pass over the articles. */
  static final class Worker {
    private Worker() {}

    public static void main(String[] arguments) throws Exception {
      Throughput work = new Throughput();
      work.engine = arguments[0];
      work.setUp();
      BufferedReader turns = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      for (String millis = turns.readLine(); millis != null; millis = turns.readLine()) {
        long start = System.nanoTime();
        int passes = 0;
        do {
          work.corpus();
          passes++;
        } while (System.nanoTime() - start < Long.parseLong(millis) * 1_000_000);
        System.out.println((System.nanoTime() - start) / 1e9 / passes);
      }
    }
  }
}

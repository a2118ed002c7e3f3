package dev.xmlsetup.tests.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Progress;
import dev.xmlsetup.batch.Result;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Fork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A batch ends and accounts for every job, whatever a worker dies of. */
@Timeout(240)
class BatchFailuresTest {
  private static final int JOBS = 200;

  @TempDir Path folder;

  @XmlSetups
  static class Greedy {
    private final List<long[]> kept = new ArrayList<>();

    @XmlSetup("p")
    void paragraph(XmlNode p, MarkupOut out) {
      p.setParam("label", p.text());
      out.element("p", p);
    }

    /** In small steps, so that the neighbours too find the heap full. */
    @XmlSetup("fill")
    void fill() {
      while (kept.size() < Integer.MAX_VALUE) {
        kept.add(new long[16]);
      }
    }

    @XmlSetup("die")
    void die() {
      throw new LinkageError("dead");
    }
  }

  private static final Batch BATCH = Batch.of(BatchFailuresTest_GreedyRenderer.create());

  /**
   * Prints the progress and the failed inputs of each round, on the batch's threads and on a pool
   * in turn.
   */
  static final class Rounds {
    private Rounds() {}

    public static void main(String[] arguments) throws IOException {
      Path folder = Path.of(arguments[0]);
      List<Job> jobs = jobs(folder, "<fill/>");
      ExecutorService pool = Executors.newFixedThreadPool(4);
      for (int round = 0; round < Integer.parseInt(arguments[1]); round++) {
        List<Path> failed = new ArrayList<>(JOBS);
        Progress end =
            (round % 2 == 0 ? BATCH : BATCH.withExecutor(pool))
                .withThreads(4)
                .run(
                    jobs,
                    (result, progress) -> {
                      if (result.status() == Result.Status.FAILED) {
                        failed.add(result.job().input().getFileName());
                      }
                    });
        System.out.println("round: " + end.rendered() + " " + failed);
      }
      pool.shutdown();
    }
  }

  private static List<Job> jobs(Path folder, String culprit) throws IOException {
    Path bad = Documents.write(folder, "bad.xml", culprit);
    Path good =
        Documents.write(folder, "good.xml", "<d>" + "<p>some text</p>".repeat(1000) + "</d>");
    return IntStream.range(0, JOBS)
        .mapToObj(i -> new Job(i == 10 ? bad : good, folder.resolve("out/" + i + ".html")))
        .toList();
  }

  @Test
  void onlyTheDocumentThatFillsTheHeapFails() throws Exception {
    int rounds = Integer.getInteger("rounds", 16);
    assertThat(
            Fork.run(Fork.of("24m", Rounds.class, folder.toString(), "" + rounds))
                .lines()
                .filter(line -> line.startsWith("round")))
        .hasSize(rounds)
        .containsOnly("round: " + (JOBS - 1) + " [bad.xml]");
    try (Stream<Path> written = Files.list(folder.resolve("out"))) {
      assertThat(written.filter(file -> file.toString().endsWith(".html"))).hasSize(JOBS - 1);
    }
  }

  @Test
  void anErrorFailsOnlyItsJob() throws IOException {
    assertThat(BATCH.run(jobs(folder, "<die/>"), (result, progress) -> {}))
        .isEqualTo(new Progress(JOBS, JOBS - 1, 0, 1));
  }

  @Test
  void aJobThatTheExecutorLosesIsOfferedAgain() throws IOException {
    AtomicInteger offers = new AtomicInteger();
    Executor lossy =
        work -> {
          if (offers.incrementAndGet() != 3) {
            work.run();
          }
        };
    assertThat(BATCH.withExecutor(lossy).run(jobs(folder, "<d/>"), (result, progress) -> {}))
        .isEqualTo(new Progress(JOBS, JOBS, 0, 0));
  }
}

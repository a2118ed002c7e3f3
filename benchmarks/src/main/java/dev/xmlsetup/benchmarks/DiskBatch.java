package dev.xmlsetup.benchmarks;

import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Renders the articles from their files to files, on all cores. */
final class DiskBatch implements Workload {
  private final Path folder = Files.createTempDirectory("xmlsetup-benchmark");
  private final ExecutorService pool =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
  private final List<Job> jobs = new ArrayList<>();
  private final Queue<Engine> idle = new ConcurrentLinkedQueue<>();
  private final boolean isOurs;

  DiskBatch(String engine) throws Exception {
    isOurs = engine.equals("xmlsetup");
    for (Path file : Corpus.files()) {
      jobs.add(new Job(file, folder.resolve(jobs.size() + ".html")));
    }
    for (int i = 0; !isOurs && i < Runtime.getRuntime().availableProcessors(); i++) {
      idle.add(Engine.named(engine));
    }
  }

  @Override
  public long pass() throws Exception {
    if (isOurs) {
      return Batch.of(JatsRulesRenderer.create())
          .run(
              jobs,
              (result, progress) ->
                  result
                      .failure()
                      .ifPresent(
                          failure -> {
                            throw failure;
                          }))
          .rendered();
    }
    long written = 0;
    for (Future<Long> done :
        pool.invokeAll(
            jobs.stream().<Callable<Long>>map(job -> () -> renderWithPeer(job)).toList())) {
      written += done.get();
    }
    return written;
  }

  @Override
  public double megabytes() {
    return jobs.stream().mapToLong(job -> job.input().toFile().length()).sum() / 1e6;
  }

  @Override
  public void close() throws IOException {
    pool.shutdown();
    Folders.delete(folder);
  }

  /** A peer writes in place, and is spared the part file and the rename of a batch. */
  private long renderWithPeer(Job job) throws Exception {
    Engine engine = idle.remove();
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(job.output()), 1 << 16)) {
      engine.render(Files.readAllBytes(job.input()), out);
      return 1;
    } finally {
      idle.add(engine);
    }
  }
}

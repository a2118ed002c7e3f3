package dev.xmlsetup.batch;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Renders files in parallel. One bad document fails alone, and each output appears whole or not at
 * all. A batch is immutable, and keeps no result that it has reported.
 */
public final class Batch {
  private final Renderer renderer;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Executor executor;
  private boolean skipsUpToDate;
  private @Nullable Charset encoding;
  private BooleanSupplier cancelled = () -> false;

  private Batch(Renderer renderer) {
    this.renderer = renderer;
  }

  /** A batch that uses all cores. */
  public static Batch of(Renderer renderer) {
    return new Batch(requireNonNull(renderer));
  }

  /** Renders at most so many documents at a time. */
  public Batch withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "a batch needs at least one thread, and was given " + count);
    }
    return with(batch -> batch.threads = count);
  }

  /** Runs on the caller's executor, which is left running. */
  public Batch withExecutor(Executor own) {
    return with(batch -> batch.executor = requireNonNull(own));
  }

  /** Reads every input with a {@linkplain Input#withEncoding named encoding}. */
  public Batch withEncoding(Charset charset) {
    return with(batch -> batch.encoding = requireNonNull(charset));
  }

  /**
   * Skips each job whose output is newer than its input. Included files and changed setups are not
   * considered.
   */
  public Batch skippingUpToDate() {
    return with(batch -> batch.skipsUpToDate = true);
  }

  /**
   * Starts no further job once a condition holds; those under way end. Interrupting the thread in
   * {@link #run} does the same.
   */
  public Batch cancelledWhen(BooleanSupplier condition) {
    return with(batch -> batch.cancelled = requireNonNull(condition));
  }

  /**
   * Runs the jobs, which are iterated more than once and need not be in memory together. The
   * listener gets each result on the calling thread, as its job ends.
   *
   * @throws XmlSetupException before anything is written, if two jobs share an output or an output
   *     is an input
   */
  public Progress run(Iterable<Job> jobs, BiConsumer<Result, Progress> listener) {
    long total = Clashes.check(jobs);
    if (executor != null) {
      return run(jobs.iterator(), total, executor, threads, listener);
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(threads, work -> new Thread(work, "xmlsetup-batch"));
    try {
      // A second job waits for each thread, so that none idles while the listener runs.
      return run(
          jobs.iterator(), total, pool, (int) Math.min(Integer.MAX_VALUE, 2L * threads), listener);
    } finally {
      pool.shutdown();
    }
  }

  private Progress run(
      Iterator<Job> jobs,
      long total,
      Executor workers,
      int window,
      BiConsumer<Result, Progress> listener) {
    BlockingQueue<Result> results = new LinkedBlockingQueue<>();
    Progress progress = new Progress(total, 0, 0, 0);
    int underWay = 0;
    try {
      while (true) {
        while (underWay < window
            && !Thread.currentThread().isInterrupted()
            && !cancelled.getAsBoolean()
            && jobs.hasNext()) {
          Job job = jobs.next();
          workers.execute(() -> results.add(render(job)));
          underWay++;
        }
        if (underWay == 0) {
          return progress;
        }
        Result result = take(results);
        underWay--;
        progress = progress.after(result.status());
        listener.accept(result, progress);
      }
    } finally {
      // If the listener or the executor has thrown, nothing may still be writing when the caller
      // hears of it.
      for (; underWay > 0; underWay--) {
        take(results);
      }
    }
  }

  private Result render(Job job) {
    try {
      if (skipsUpToDate && isUpToDate(job)) {
        return new Result(job, Result.Status.UP_TO_DATE, null);
      }
      Input input = Input.of(job.input());
      renderer.render(encoding == null ? input : input.withEncoding(encoding), job.output());
      return new Result(job, Result.Status.RENDERED, null);
    } catch (XmlSetupException e) {
      return new Result(job, Result.Status.FAILED, e);
    } catch (IOException | RuntimeException | Error e) {
      // Even running out of memory is this document's failure: its tree is garbage by now.
      return new Result(
          job, Result.Status.FAILED, new XmlSetupException(job.input() + ": " + e, e));
    }
  }

  private static boolean isUpToDate(Job job) throws IOException {
    return Files.isRegularFile(job.output())
        && Files.exists(job.input())
        && Files.getLastModifiedTime(job.output()).compareTo(Files.getLastModifiedTime(job.input()))
            > 0;
  }

  private static Result take(BlockingQueue<Result> results) {
    boolean interrupted = Thread.interrupted();
    try {
      while (true) {
        try {
          return results.take();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Batch with(Consumer<Batch> change) {
    Batch copy = new Batch(renderer);
    copy.threads = threads;
    copy.executor = executor;
    copy.skipsUpToDate = skipsUpToDate;
    copy.encoding = encoding;
    copy.cancelled = cancelled;
    change.accept(copy);
    return copy;
  }
}

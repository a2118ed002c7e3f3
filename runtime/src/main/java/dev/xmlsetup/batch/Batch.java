package dev.xmlsetup.batch;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.concurrent.Executor;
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
   * listener gets each result on the calling thread, as its job ends. A job that runs out of memory
   * beside others is run again alone.
   *
   * @throws XmlSetupException before anything is written, if two jobs share an output or an output
   *     is an input
   */
  public Progress run(Iterable<Job> jobs, BiConsumer<Result, Progress> listener) {
    long total = Clashes.check(jobs);
    if (executor != null) {
      return new BatchRun(
              jobs.iterator(), total, this::render, executor, threads, cancelled, listener)
          .run();
    }
    try (Workers workers = new Workers(threads)) {
      // A second job waits for each thread, so that none idles while the listener runs.
      int window = (int) Math.min(Integer.MAX_VALUE, 2L * threads);
      return new BatchRun(
              jobs.iterator(), total, this::render, workers, window, cancelled, listener)
          .run();
    }
  }

  private Result.Status render(Job job) throws IOException {
    if (skipsUpToDate && isUpToDate(job)) {
      return Result.Status.UP_TO_DATE;
    }
    Input input = Input.of(job.input());
    renderer.render(encoding == null ? input : input.withEncoding(encoding), job.output());
    return Result.Status.RENDERED;
  }

  private static boolean isUpToDate(Job job) throws IOException {
    return Files.isRegularFile(job.output())
        && Files.exists(job.input())
        && Files.getLastModifiedTime(job.output()).compareTo(Files.getLastModifiedTime(job.input()))
            > 0;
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

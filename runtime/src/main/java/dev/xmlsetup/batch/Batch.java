package dev.xmlsetup.batch;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.render.BatchRenderer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Renders files in parallel.
 *
 * <pre>{@code
 * Jobs jobs = Jobs.of(List.of(Path.of("notes")), Path.of("site"), Format.HTML);
 * Batch.of(NotesRenderer.create())
 *     .run(jobs, (result, progress) -> result.failure().ifPresent(System.err::println));
 * }</pre>
 *
 * <p>A bad document fails only its own job, and each output appears whole or not at all. A batch is
 * immutable, and keeps no result that it has reported.
 */
public final class Batch {
  private final Renderer renderer;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Executor executor;
  private boolean skipsUpToDate;
  private @Nullable String dependsOn;
  private @Nullable Path stateFolder;
  private @Nullable Charset encoding;
  private BooleanSupplier cancelled = () -> false;

  private Batch(Renderer renderer) {
    this.renderer = renderer;
  }

  /** A batch that uses all cores. */
  public static Batch of(Renderer renderer) {
    return new Batch(requireNonNull(renderer));
  }

  /**
   * Renders at most this many documents at a time.
   *
   * @throws IllegalArgumentException if the count is less than 1
   */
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
   * Skips each job whose files are all as it wrote them, and were made from the same input,
   * included files, DTD, parameters and setup classes. To know that, it keeps a hidden file beside
   * each output.
   */
  public Batch skippingUpToDate() {
    return with(batch -> batch.skipsUpToDate = true);
  }

  /**
   * Names anything else that the outputs depend on, such as the version of a table that the setups
   * read. An output that was made with another text, or without one, is out of date.
   */
  public Batch dependingOn(String state) {
    return with(batch -> batch.dependsOn = requireNonNull(state));
  }

  /**
   * Notes what each output was made from in a folder of its own, instead of in hidden files beside
   * the outputs. That is also faster. An output that is not noted there is out of date.
   */
  public Batch keepingStateIn(Path folder) {
    return with(batch -> batch.stateFolder = requireNonNull(folder));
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
    Clashes clashes = new Clashes(jobs);
    long total = clashes.jobCount();
    BatchRenderer setups = new BatchRenderer(renderer);
    JobRecords records = new JobRecords(setups, stateFolder, dependsOn, encoding);
    JobRunner work = new JobRunner(setups, clashes, records, skipsUpToDate);
    work.claimKeptFiles(jobs);
    Iterator<Job> unstarted = jobs.iterator();
    if (total > 0 && !unstarted.hasNext()) {
      throw new XmlSetupException(
          "the jobs changed from %s to 0 after they were checked. They must be the same each time they are iterated."
              .formatted(total),
          null);
    }
    try (Workers own = new Workers(threads)) {
      // A second job waits for each of our threads, so that none idles while the listener runs.
      int window = executor != null ? threads : (int) Math.min(Integer.MAX_VALUE, 2L * threads);
      Executor workers = executor != null ? executor : own;
      return new BatchRun(unstarted, total, work, workers, window, cancelled, listener).run();
    }
  }

  private Batch with(Consumer<Batch> change) {
    Batch copy = new Batch(renderer);
    copy.threads = threads;
    copy.executor = executor;
    copy.skipsUpToDate = skipsUpToDate;
    copy.encoding = encoding;
    copy.dependsOn = dependsOn;
    copy.stateFolder = stateFolder;
    copy.cancelled = cancelled;
    change.accept(copy);
    return copy;
  }
}

package dev.xmlsetup.batch;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the jobs of one batch and reports each, on the caller's thread. When memory runs out,
 * it lets all that is under way end, and then tries the jobs that it hit again, one at a time.
 */
final class BatchRun {
  private static final int RESERVE_BYTES = 1 << 20;
  private static final long FIRST_PATIENCE_MILLIS = 1000;
  private static final long LONGEST_PATIENCE_MILLIS = 60_000;

  private final Iterator<Job> jobs;
  private final JobRunner work;
  private final Executor workers;
  private final int window;
  private final BooleanSupplier cancelled;
  private final BiConsumer<Result, Progress> listener;
  private final Board board = new Board();
  private Progress progress;

  /**
   * The JVM frees this reserve just before it runs out of memory. That warns us, and leaves room to
   * react.
   */
  private SoftReference<byte[]> reserve = new SoftReference<>(null);

  /** A job that has been taken from the iterator and not yet handed out. */
  private @Nullable Job pending;

  BatchRun(
      Iterator<Job> jobs,
      long total,
      JobRunner work,
      Executor workers,
      int window,
      BooleanSupplier cancelled,
      BiConsumer<Result, Progress> listener) {
    this.jobs = jobs;
    this.progress = new Progress(total, 0, 0, 0);
    this.work = work;
    this.workers = workers;
    this.window = window;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  Progress run() {
    try {
      boolean more = true;
      while (more) {
        boolean othersRun = board.underWay(0) != null;
        try {
          more = step();
        } catch (OutOfMemoryError e) {
          if (!othersRun && board.underWay(0) == null) {
            throw e;
          }
          await(true);
        }
      }
      return progress;
    } finally {
      // If the listener or the executor has thrown, nothing may still be writing when the caller
      // hears of it.
      await(true);
    }
  }

  /** Does one thing, which can be done again if it runs out of memory. Returns false at the end. */
  private boolean step() {
    if (reserve.get() == null) {
      await(true);
      reserve = new SoftReference<>(new byte[RESERVE_BYTES]);
    }
    Attempt ended = board.firstEnded();
    if (ended != null) {
      settle(ended);
    } else if (board.size() < window && (pending != null || hasNext())) {
      pending = pending != null ? pending : jobs.next();
      start(new Attempt(pending, work, board));
      pending = null;
    } else if (board.size() == 0) {
      return false;
    } else {
      await(false);
    }
    return true;
  }

  private boolean hasNext() {
    return !Thread.currentThread().isInterrupted() && !cancelled.getAsBoolean() && jobs.hasNext();
  }

  private void settle(Attempt ended) {
    if (ended.ranOutOfMemory() && window > 1 && !ended.isRepeat()) {
      await(true);
      start(ended.again());
      board.remove(ended);
      await(true);
      return;
    }
    Result result = ended.result();
    Progress after = progress.after(result.status());
    listener.accept(result, after);
    progress = after;
    board.remove(ended);
  }

  private void start(Attempt attempt) {
    board.add(attempt);
    try {
      workers.execute(attempt);
    } catch (RuntimeException | Error e) {
      // The executor may have queued it all the same.
      if (attempt.abandon(e)) {
        board.remove(attempt);
        throw e;
      }
    }
  }

  private void await(boolean all) {
    for (long patience = FIRST_PATIENCE_MILLIS;
        !board.await(all, patience);
        patience = Math.min(2 * patience, LONGEST_PATIENCE_MILLIS)) {
      try {
        offerAgainIfStalled();
      } catch (OutOfMemoryError ignored) {
        // The next round tries again.
      }
    }
    board.restoreInterrupt();
  }

  /**
   * An executor loses tasks when its threads die or it is shut down. Then none of ours is running.
   */
  private void offerAgainIfStalled() {
    List<Attempt> waiting = new ArrayList<>();
    for (Attempt attempt = board.underWay(0);
        attempt != null;
        attempt = board.underWay(waiting.size())) {
      if (attempt.hasStarted()) {
        return;
      }
      waiting.add(attempt);
    }
    for (Attempt attempt : waiting) {
      try {
        workers.execute(attempt);
      } catch (RejectedExecutionException e) {
        if (workers instanceof ExecutorService service && service.isTerminated()) {
          attempt.abandon(e);
        }
      }
    }
  }
}

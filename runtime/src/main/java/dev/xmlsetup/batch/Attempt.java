package dev.xmlsetup.batch;

import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlSetupException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of one job on a worker. Another document may fill the heap at any moment, so nothing is
 * allocated between the end of the work and its report.
 */
final class Attempt implements Runnable {
  private final Job job;
  private final JobRunner work;
  private final Board board;
  private final boolean isRepeat;
  private boolean claimed;

  // The board's lock carries these from the worker to the thread that runs the batch.
  private Result.Status status = Result.Status.FAILED;
  private @Nullable Throwable thrown;
  private final List<Warning> warnings = new ArrayList<>(0);
  private final List<String> further = new ArrayList<>(0);

  Attempt(Job job, JobRunner work, Board board) {
    this(job, work, board, false);
  }

  private Attempt(Job job, JobRunner work, Board board, boolean isRepeat) {
    this.isRepeat = isRepeat;
    this.job = job;
    this.work = work;
    this.board = board;
  }

  /** An attempt may be handed to an executor more than once, and runs only once. */
  @Override
  public void run() {
    if (claim()) {
      try {
        status = work.run(job, warnings::add, further::add);
      } catch (Throwable e) {
        thrown = e;
      } finally {
        board.ended(this);
      }
    }
  }

  /** Fails the attempt, and returns true, unless it has started. */
  boolean abandon(Throwable reason) {
    if (!claim()) {
      return false;
    }
    thrown = reason;
    board.ended(this);
    return true;
  }

  Attempt again() {
    return new Attempt(job, work, board, true);
  }

  boolean isRepeat() {
    return isRepeat;
  }

  synchronized boolean hasStarted() {
    return claimed;
  }

  boolean ranOutOfMemory() {
    Throwable cause = thrown;
    // Causes can form a circle.
    for (int i = 0; i < 20 && cause != null && !(cause instanceof OutOfMemoryError); i++) {
      cause = cause.getCause();
    }
    return cause instanceof OutOfMemoryError;
  }

  Result result() {
    if (thrown == null || thrown instanceof XmlSetupException) {
      return new Result(job, status, (XmlSetupException) thrown, warnings, further);
    }
    String cure =
        ranOutOfMemory()
            ? ". It does not fit the heap even alone. Raise -Xmx, or name a record element in @XmlSetups."
            : "";
    return new Result(
        job,
        status,
        new XmlSetupException(job.input() + ": " + thrown + cure, thrown),
        warnings,
        further);
  }

  private synchronized boolean claim() {
    boolean first = !claimed;
    claimed = true;
    return first;
  }
}

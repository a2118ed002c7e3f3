package dev.xmlsetup.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A batch's own threads. Unlike those of the JDK's pools, they wait without allocating, so a full
 * heap kills none.
 */
final class Workers implements Executor, AutoCloseable {
  private final int most;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private int started;
  private boolean closed;

  Workers(int most) {
    this.most = most;
  }

  @Override
  public synchronized void execute(Runnable attempt) {
    if (started < most) {
      new Thread(this::work, "xmlsetup-batch").start();
      started++;
    }
    waiting.add(attempt);
    notifyAll();
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  private void work() {
    for (Runnable attempt = next(); attempt != null; attempt = next()) {
      attempt.run();
    }
  }

  private synchronized @Nullable Runnable next() {
    // A setup may have left its interrupt behind, which would fail the next document's files.
    Thread.interrupted();
    while (waiting.isEmpty() && !closed) {
      try {
        wait();
      } catch (InterruptedException ignored) {
        // Only the end of the batch ends a worker.
      }
    }
    return waiting.poll();
  }
}

package dev.xmlsetup.batch;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Where workers report the attempts that have ended. It uses a monitor and lists that have room
 * beforehand, since the JDK's locks and queues allocate, and so fail when the heap is full.
 */
final class Board {
  private final ArrayList<Attempt> underWay = new ArrayList<>();
  private final ArrayList<Attempt> ended = new ArrayList<>();
  private boolean interrupted;

  synchronized void add(Attempt attempt) {
    ended.ensureCapacity(size() + 1);
    underWay.add(attempt);
  }

  synchronized void remove(Attempt attempt) {
    underWay.remove(attempt);
    ended.remove(attempt);
  }

  synchronized void ended(Attempt attempt) {
    underWay.remove(attempt);
    ended.add(attempt);
    notifyAll();
  }

  /** The attempts that have been added and not removed. */
  synchronized int size() {
    return underWay.size() + ended.size();
  }

  /** An attempt that is under way, or null past the last. */
  synchronized @Nullable Attempt underWay(int index) {
    return index < underWay.size() ? underWay.get(index) : null;
  }

  /** The attempt that ended first, or null. */
  synchronized @Nullable Attempt firstEnded() {
    return ended.isEmpty() ? null : ended.get(0);
  }

  /** Waits a while until one attempt or all have ended, and returns whether that is so. */
  synchronized boolean await(boolean all, long millis) {
    long deadline = System.nanoTime() + millis * 1_000_000;
    while (!underWay.isEmpty() && (all || ended.isEmpty())) {
      long left = (deadline - System.nanoTime()) / 1_000_000;
      if (left <= 0) {
        return false;
      }
      try {
        wait(left);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    return true;
  }

  /** Gives the thread its interrupt back, if waiting has taken it. */
  synchronized void restoreInterrupt() {
    if (interrupted) {
      interrupted = false;
      Thread.currentThread().interrupt();
    }
  }
}

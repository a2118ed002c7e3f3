package dev.xmlsetup.internal.render;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Limit;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.style.SetupMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Gives deep documents a stack that fits them, and names the setups when they overflow it all the
 * same.
 */
final class CallStack {
  /** The depth that any thread's stack is trusted with. */
  private static final int SAFE_DEPTH = 200;

  private static final long BYTES_PER_LEVEL = 4096;
  private static final int CALLS_SHOWN = 100;

  private int room = SAFE_DEPTH;
  private final List<SetupMethod> innermostCalls = new ArrayList<>();
  private @Nullable SetupMatcher innermostMatcher;
  private int innermostNode;

  /** Runs on this thread or, for a deeper tree than it has room for, waits for a new one. */
  void run(int depth, Runnable work) {
    if (depth <= room) {
      runHere(work);
      return;
    }
    int outerRoom = room;
    room = Math.max(depth, (int) Limit.DEPTH.standard());
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Thread thread =
        new Thread(
            null,
            () -> runHere(work),
            Thread.currentThread().getName() + "-deep",
            (1 << 20) + room * BYTES_PER_LEVEL);
    thread.setUncaughtExceptionHandler((ended, thrown) -> failure.set(thrown));
    thread.start();
    await(thread);
    room = outerRoom;
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Called while an overflow unwinds, so it does as little as it can. */
  void overflowedIn(SetupMatcher matcher, int node, SetupMethod setup) {
    if (innermostMatcher == null) {
      innermostMatcher = matcher;
      innermostNode = node;
    }
    if (innermostCalls.size() < CALLS_SHOWN) {
      innermostCalls.add(setup);
    }
  }

  private void runHere(Runnable work) {
    try {
      work.run();
    } catch (StackOverflowError e) {
      if (innermostMatcher == null || innermostCalls.isEmpty()) {
        throw new XmlSetupException("the stack overflowed", e);
      }
      String setups =
          innermostCalls.stream().map(SetupMethod::shown).distinct().collect(joining(", "));
      throw new RenderException(
          innermostMatcher.handle(innermostNode),
          innermostCalls.get(0).shown(),
          "the stack overflowed, as these setups keep calling themselves or each other: " + setups,
          e);
    }
  }

  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

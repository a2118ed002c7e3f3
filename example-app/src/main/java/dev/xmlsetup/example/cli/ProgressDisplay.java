package dev.xmlsetup.example.cli;

import dev.xmlsetup.batch.Progress;
import dev.xmlsetup.batch.Result;
import java.nio.file.Path;
import java.util.Locale;

/** Shows failures as they come, a bar on a terminal, and the closing summary. */
final class ProgressDisplay {
  private static final int WIDTH = 30;
  private static final long NANOS_BETWEEN_REDRAWS = 100_000_000;

  private final Streams streams;
  private final long start = System.nanoTime();
  private long lastDrawn = start - NANOS_BETWEEN_REDRAWS;

  ProgressDisplay(Streams streams) {
    this.streams = streams;
  }

  void show(Result result, Progress progress) {
    result
        .failure()
        .ifPresent(
            failure -> {
              erase();
              streams.complain(failure);
            });
    if (streams.isTerminal()
        && (result.failure().isPresent()
            || System.nanoTime() - lastDrawn >= NANOS_BETWEEN_REDRAWS)) {
      int filled = (int) Math.min(WIDTH, WIDTH * progress.done() / progress.total());
      streams
          .err()
          .print(
              "\r["
                  + "#".repeat(filled)
                  + "-".repeat(WIDTH - filled)
                  + "] "
                  + progress.done()
                  + "/"
                  + progress.total());
      lastDrawn = System.nanoTime();
    }
  }

  void showUnreadable(Path folder) {
    erase();
    streams.err().println("error: cannot read the folder " + folder);
  }

  void summarize(Progress end) {
    erase();
    String skipped = end.upToDate() == 0 ? "" : end.upToDate() + " up to date, ";
    streams
        .err()
        .printf(
            Locale.ROOT,
            "%d rendered, %s%d failed, in %.1f s%n",
            end.rendered(),
            skipped,
            end.failed(),
            (System.nanoTime() - start) / 1e9);
  }

  private void erase() {
    if (streams.isTerminal()) {
      streams.err().print("\r\033[K");
    }
  }
}

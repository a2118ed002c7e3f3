package dev.xmlsetup.cli;

import dev.xmlsetup.Warning;
import dev.xmlsetup.batch.Progress;
import dev.xmlsetup.batch.Result;
import java.util.HashSet;
import java.util.Set;

/** Shows failures and warnings as they come, a bar on a terminal, and the closing summary. */
final class ProgressDisplay {
  private static final int WIDTH = 30;
  private static final long NANOS_BETWEEN_REDRAWS = 100_000_000;

  private final Streams streams;
  private final Set<String> warnings = new HashSet<>();
  private long documentsWithWarnings;
  private final long start = System.nanoTime();
  private long lastDrawn = start - NANOS_BETWEEN_REDRAWS;

  ProgressDisplay(Streams streams) {
    this.streams = streams;
  }

  void show(Result result, Progress progress) {
    result.warnings().forEach(this::warn);
    documentsWithWarnings += result.warnings().isEmpty() ? 0 : 1;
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

  /** Shows the first warning of each kind. */
  void warn(Warning warning) {
    if (warnings.add(warning.message())) {
      erase();
      streams.err().println(warning);
    }
  }

  void summarize(Progress end) {
    erase();
    if (documentsWithWarnings > 1) {
      streams
          .err()
          .println(
              documentsWithWarnings
                  + " documents have warnings; each kind is shown for the first.");
    }
    String skipped = end.upToDate() == 0 ? "" : end.upToDate() + " up to date, ";
    long tenths = Math.round((System.nanoTime() - start) / 1e8);
    streams
        .err()
        .println(
            end.rendered()
                + " rendered, "
                + skipped
                + end.failed()
                + " failed, in "
                + tenths / 10
                + "."
                + tenths % 10
                + " s");
  }

  private void erase() {
    if (streams.isTerminal()) {
      streams.err().print("\r\033[K");
    }
  }
}

package dev.xmlsetup.cli;

import dev.xmlsetup.batch.Job;
import dev.xmlsetup.trace.Coverage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Keeps the report from taking the place of any other file. */
final class ReportGuard {
  private ReportGuard() {}

  static void check(Path report, Iterable<Job> jobs) throws IOException {
    // The included files are not known yet, so any file with content might be an input.
    if (!Coverage.mayReplace(report)) {
      throw refusal(report, "something that is not an earlier report");
    }
    Path place = real(report);
    for (Job job : jobs) {
      for (Path used : List.of(job.input(), job.output())) {
        if (real(used).startsWith(place)) {
          throw refusal(report, used.toString());
        }
      }
    }
  }

  /** Where a path leads, also if its last parts are not there yet. */
  private static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null || Files.exists(absolute)
        ? absolute.toRealPath()
        : real(parent).resolve(absolute.getFileName()).normalize();
  }

  private static IllegalArgumentException refusal(Path report, String victim) {
    return new IllegalArgumentException(
        "--report " + report + " would overwrite " + victim + ". Nothing has been written.");
  }
}

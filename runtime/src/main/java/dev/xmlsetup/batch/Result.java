package dev.xmlsetup.batch;

import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlSetupException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What became of one job. */
public final class Result {
  /** How a job ended. */
  public enum Status {
    /** The output has been written. */
    RENDERED,
    /** Nothing that the output was made from has changed, and it was left alone. */
    UP_TO_DATE,
    /** Nothing was written, and an earlier output is still in place. */
    FAILED
  }

  private final Job job;
  private final Status status;
  private final @Nullable XmlSetupException failure;
  private final List<Warning> warnings;
  private final List<String> further;

  Result(
      Job job,
      Status status,
      @Nullable XmlSetupException failure,
      List<Warning> warnings,
      List<String> further) {
    this.further = List.copyOf(further);
    this.warnings = List.copyOf(warnings);
    this.job = job;
    this.status = status;
    this.failure = failure;
  }

  /** The job. */
  public Job job() {
    return job;
  }

  /** How it ended. */
  public Status status() {
    return status;
  }

  /**
   * The job's output and then its further files, whether they were written or are up to date. A job
   * that failed has none.
   */
  public List<Path> files() {
    return status == Status.FAILED
        ? List.of()
        : Stream.concat(Stream.of(job.output()), further.stream().map(job.output()::resolveSibling))
            .toList();
  }

  /** Why it failed, if it did. */
  public Optional<XmlSetupException> failure() {
    return Optional.ofNullable(failure);
  }

  /** What the setups have {@linkplain dev.xmlsetup.XmlNode#warn warned} of, once for each kind. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return job.input() + ": " + status;
  }
}

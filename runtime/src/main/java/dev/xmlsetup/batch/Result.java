package dev.xmlsetup.batch;

import dev.xmlsetup.XmlSetupException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of one job. */
public final class Result {
  /** How a job ended. */
  public enum Status {
    /** The output has been written. */
    RENDERED,
    /** The output was newer than the input, and was left alone. */
    UP_TO_DATE,
    /** Nothing was written, and an earlier output is still in place. */
    FAILED
  }

  private final Job job;
  private final Status status;
  private final @Nullable XmlSetupException failure;

  Result(Job job, Status status, @Nullable XmlSetupException failure) {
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

  /** Why it failed, if it did. */
  public Optional<XmlSetupException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public String toString() {
    return job.input() + ": " + status;
  }
}

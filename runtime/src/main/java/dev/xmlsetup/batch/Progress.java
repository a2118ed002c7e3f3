package dev.xmlsetup.batch;

/**
 * How far a batch has come.
 *
 * @param total the number of jobs
 * @param rendered those whose output has been written
 * @param upToDate those that were skipped
 * @param failed those that failed
 */
public record Progress(long total, long rendered, long upToDate, long failed) {
  /** The jobs that have ended. If a batch returns with fewer than the total, it was cancelled. */
  public long done() {
    return rendered + upToDate + failed;
  }

  Progress after(Result.Status status) {
    return new Progress(
        total,
        rendered + (status == Result.Status.RENDERED ? 1 : 0),
        upToDate + (status == Result.Status.UP_TO_DATE ? 1 : 0),
        failed + (status == Result.Status.FAILED ? 1 : 0));
  }
}

package dev.xmlsetup.batch;

import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.files.FolderFiles;
import dev.xmlsetup.internal.render.BatchRenderer;
import dev.xmlsetup.internal.util.RealPaths;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Does the jobs of one batch: skips those that are up to date, and keeps their files apart. Threads
 * share it.
 */
record JobRunner(BatchRenderer renderer, Clashes clashes, JobRecords records, boolean skips) {
  /**
   * Reserves the further files of the jobs that will be skipped, before any other job can write
   * them.
   */
  void claimKeptFiles(Iterable<Job> jobs) {
    for (Job job : skips ? jobs : List.<Job>of()) {
      try {
        List<String> further = records.furtherFilesOf(job);
        if (!further.isEmpty() && records.isUpToDate(job)) {
          claim(further, job);
        }
      } catch (XmlSetupException ignored) {
        // The same error recurs when the job runs, and then fails only that job.
      }
    }
  }

  /** {@code further} is told the paths that the job has beside its main output. */
  Result.Status run(Job job, Consumer<Warning> warnings, Consumer<String> further) {
    if (Files.isDirectory(job.input())) {
      throw new XmlSetupException("cannot read the folder " + job.input(), null);
    }
    if (skips && records.isUpToDate(job)) {
      List<String> kept = records.furtherFilesOf(job);
      claim(kept, job);
      kept.forEach(further);
      return Result.Status.UP_TO_DATE;
    }
    // A plain batch leaves nothing but its outputs.
    boolean isRecorded = skips || records.isNeededBy(job);
    try (FolderFiles files = new FolderFiles(job.output(), file -> clashes.claim(file, job))) {
      BatchRenderer.Used used = renderer.render(records.inputOf(job, isRecorded), files, warnings);
      Set<String> paths = files.paths();
      for (String path : paths.size() == 1 ? paths : new TreeSet<>(paths)) {
        if (!path.equals(files.mainName())) {
          further.accept(path);
        }
      }
      if (isRecorded || paths.size() > 1) {
        records.add(job, used, files);
      }
      files.commit(used.files().keySet());
    }
    return Result.Status.RENDERED;
  }

  private void claim(List<String> further, Job job) {
    further.forEach(path -> clashes.claim(RealPaths.of(job.output().resolveSibling(path)), job));
  }
}

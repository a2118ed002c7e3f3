package dev.xmlsetup.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.files.FolderFiles;
import dev.xmlsetup.internal.render.BatchRenderer;
import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.Lazy;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Does the jobs of one batch: skips those that are up to date, and keeps their files apart. Threads
 * share it.
 */
final class JobRunner implements Attempt.Work {
  private final BatchRenderer renderer;
  private final Clashes clashes;
  private final @Nullable Charset encoding;
  private final boolean skipsUpToDate;
  private final @Nullable String dependsOn;
  private final RecordPlace records;
  private final Lazy<String> fingerprint = new Lazy<>();

  JobRunner(
      Renderer renderer,
      Clashes clashes,
      @Nullable Charset encoding,
      boolean skipsUpToDate,
      @Nullable String dependsOn,
      RecordPlace records) {
    this.records = records;
    this.renderer = new BatchRenderer(renderer);
    this.clashes = clashes;
    this.encoding = encoding;
    this.skipsUpToDate = skipsUpToDate;
    this.dependsOn = dependsOn;
  }

  /**
   * The further files of jobs that will be skipped are taken, before any other job can write them.
   */
  void claimKeptFiles(Iterable<Job> jobs) {
    for (Job job : skipsUpToDate ? jobs : List.<Job>of()) {
      try {
        Dependencies earlier = Dependencies.load(records.fileOf(job.output()));
        if (earlier != null && !earlier.wrote().isEmpty() && isUpToDate(job)) {
          claimAll(job, earlier);
        }
      } catch (IOException | XmlSetupException ignored) {
        // The job meets this again, and fails alone.
      }
    }
  }

  @Override
  public Result.Status on(Job job, Consumer<Warning> warnings) throws IOException {
    if (Files.isDirectory(job.input())) {
      throw new XmlSetupException("cannot read the folder " + job.input(), null);
    }
    if (skipsUpToDate && isUpToDate(job)) {
      claimAll(job, Dependencies.load(records.fileOf(job.output())));
      return Result.Status.UP_TO_DATE;
    }
    Instant start = Instant.now();
    FileSet files =
        new FolderFiles(
                job.output(),
                file -> {
                  if (!String.valueOf(file.getFileName()).endsWith(RecordPlace.SUFFIX)) {
                    clashes.claim(file, job);
                  }
                })
            .asSet();
    Path record = records.fileOf(job.output());
    AtomicReference<Dependencies> made = new AtomicReference<>();
    renderer.render(
        inputOf(job),
        files,
        warnings,
        consulted -> {
          if (needsRecord(record, files)) {
            Dependencies found =
                Dependencies.of(fingerprint(), consulted, files.furtherPaths(), start);
            made.set(found);
            beforeCommit(found, record, files);
          }
        });
    if (records.isApart()) {
      AtomicFile.write(record, requireNonNull(made.get())::save);
    }
    return Result.Status.RENDERED;
  }

  private void claimAll(Job job, @Nullable Dependencies earlier) {
    for (String file : earlier == null ? Set.<String>of() : earlier.wrote()) {
      clashes.claim(RealPaths.of(job.output().resolveSibling(file)), job);
    }
  }

  /** A plain batch leaves nothing but its outputs. */
  private boolean needsRecord(Path record, FileSet files) {
    return records.isApart()
        || skipsUpToDate
        || dependsOn != null
        || renderer.hasParams()
        || !files.furtherPaths().isEmpty()
        || Files.exists(record);
  }

  /**
   * A record beside the output is committed with it. One elsewhere must not outlive the old output.
   */
  private void beforeCommit(Dependencies made, Path record, FileSet files) {
    String name = String.valueOf(record.getFileName());
    try {
      if (records.isApart()) {
        Files.deleteIfExists(record);
      } else {
        try (OutputStream out = files.create(name)) {
          made.save(out);
        }
      }
    } catch (IOException e) {
      throw files.cannotWrite(name, e);
    }
  }

  private boolean isUpToDate(Job job) throws IOException {
    if (!Files.isRegularFile(job.output())
        || !Files.exists(job.input())
        || !isNewer(job.output(), job.input())) {
      return false;
    }
    Dependencies earlier = Dependencies.load(records.fileOf(job.output()));
    return earlier != null
        ? earlier.stillHold(fingerprint(), job)
        : !records.isApart()
            && dependsOn == null
            && !renderer.hasParams()
            && isNewerThanAllItsFiles(job);
  }

  /** For an output without a record, the dates are all that there is. */
  private boolean isNewerThanAllItsFiles(Job job) throws IOException {
    try {
      for (Path file : renderer.filesOf(inputOf(job))) {
        if (Files.exists(file) && !isNewer(job.output(), file)) {
          return false;
        }
      }
      return true;
    } catch (LoadException e) {
      return false;
    }
  }

  private static boolean isNewer(Path file, Path other) throws IOException {
    return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(other)) > 0;
  }

  /** Hashed, as parameters may be secrets. */
  private String fingerprint() {
    return fingerprint.get(
        () ->
            UUID.nameUUIDFromBytes((renderer.fingerprint() + encoding + dependsOn).getBytes(UTF_8))
                .toString());
  }

  private Input inputOf(Job job) {
    return encoding == null ? Input.of(job.input()) : Input.of(job.input()).withEncoding(encoding);
  }
}

package dev.xmlsetup.example.cli;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.batch.Job;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;

/**
 * The jobs for some files and folders. The folders are walked anew for each pass, so no list of
 * files is held.
 */
final class Jobs implements Iterable<Job> {
  private static final Pattern XML = Pattern.compile("(?i)\\.n?xml(\\.gz)?$");

  private final List<Path> sources;
  private final Path out;
  private final String extension;

  Jobs(List<Path> sources, Path out, String extension) {
    this.sources = sources;
    this.out = out;
    this.extension = extension;
  }

  @Override
  public Iterator<Job> iterator() {
    // An iterator over flatMap would read each folder to its end at once.
    return new Iterator<>() {
      private final Iterator<Path> left = sources.iterator();
      private Iterator<Job> current = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!current.hasNext() && left.hasNext()) {
          current = jobsOf(left.next());
        }
        return current.hasNext();
      }

      @Override
      public Job next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return current.next();
      }
    };
  }

  /** Refuses a further file to write that is one of the inputs or outputs. */
  void requireUnused(Path file) throws IOException {
    for (Job job : this) {
      for (Path used : List.of(job.input(), job.output())) {
        boolean same =
            (Files.exists(used) && Files.exists(file))
                ? Files.isSameFile(used, file)
                : used.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize());
        if (same) {
          throw new IllegalArgumentException(
              file + " would overwrite " + used + ". Nothing has been written.");
        }
      }
    }
  }

  @SuppressWarnings("StreamResourceLeak") // a walk closes each folder as it comes to its end
  private Iterator<Job> jobsOf(Path source) {
    if (!Files.isDirectory(source)) {
      return List.of(job(source, requireNonNullElse(source.getFileName(), source))).iterator();
    }
    try {
      return Files.find(source, Integer.MAX_VALUE, Jobs::isXml, FileVisitOption.FOLLOW_LINKS)
          .map(file -> job(file, source.relativize(file)))
          .iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isXml(Path file, BasicFileAttributes attributes) {
    return !attributes.isDirectory() && XML.matcher(file.toString()).find();
  }

  private Job job(Path input, Path relative) {
    return new Job(
        input, out.resolve(XML.matcher(relative.toString()).replaceFirst("") + extension));
  }
}

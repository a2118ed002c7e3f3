package dev.xmlsetup.example.cli;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.batch.Job;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeSet;

/**
 * The jobs for some files and folders. The folders are walked anew for each pass, so no list of
 * files is held.
 */
final class Jobs implements Iterable<Job> {
  private final List<Path> sources;
  private final Path out;
  private final String extension;
  private final Set<Path> unreadable = new TreeSet<>();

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
      private Path source = Path.of("");
      private Iterator<Path> files = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!files.hasNext() && left.hasNext()) {
          source = left.next();
          files =
              Files.isDirectory(source)
                  ? new XmlFiles(source, unreadable::add)
                  : List.of(source).iterator();
        }
        return files.hasNext();
      }

      @Override
      public Job next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Path file = files.next();
        return new Job(file, output(source, file));
      }
    };
  }

  /** The folders that the passes so far had to leave out. */
  Set<Path> unreadable() {
    return unreadable;
  }

  private Path output(Path source, Path file) {
    if (file.equals(InputOptions.STANDARD_STREAM)) {
      return out.resolve("stdin" + extension);
    }
    Path relative =
        file.equals(source)
            ? requireNonNullElse(file.getFileName(), file)
            : source.relativize(file);
    return out.resolve(
        XmlFiles.EXTENSION.matcher(relative.toString()).replaceFirst("") + extension);
  }
}

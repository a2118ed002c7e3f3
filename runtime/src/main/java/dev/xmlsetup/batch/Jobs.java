package dev.xmlsetup.batch;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.annotations.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;

/**
 * The jobs for some files and folders. In a folder, each {@code x.xml} and {@code x.nxml}, gzipped
 * too, gives one job, and subfolders are kept. A folder that cannot be read gives a job that fails.
 * The folders are walked anew for each pass, so no list of files is held.
 */
public final class Jobs implements Iterable<Job> {
  private final List<Path> sources;
  private final Path out;
  private final String extension;

  private Jobs(List<Path> sources, Path out, String extension) {
    this.sources = List.copyOf(sources);
    this.out = out;
    this.extension = extension;
  }

  /**
   * Jobs whose outputs end in {@code .html}, {@code .xml}, {@code .tex} or {@code .txt}, as a
   * format says.
   */
  public static Jobs of(List<Path> filesAndFolders, Path outputFolder, Format format) {
    return of(
        filesAndFolders,
        outputFolder,
        format == Format.TEXT ? ".txt" : "." + format.name().toLowerCase(Locale.ROOT));
  }

  /** Jobs whose outputs have an ending of your own, such as {@code .fo}. */
  public static Jobs of(List<Path> filesAndFolders, Path outputFolder, String ending) {
    return new Jobs(filesAndFolders, outputFolder, ending);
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
                  ? new XmlFiles(source, XmlFiles.EXTENSION.matcher(extension).find() ? out : null)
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

  private Path output(Path source, Path file) {

    Path relative =
        file.equals(source)
            ? requireNonNullElse(file.getFileName(), file)
            : source.relativize(file);
    return out.resolve(
        XmlFiles.EXTENSION.matcher(relative.toString()).replaceFirst("") + extension);
  }
}

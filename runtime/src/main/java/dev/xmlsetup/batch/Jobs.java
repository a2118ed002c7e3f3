package dev.xmlsetup.batch;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.annotations.Format;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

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
    XmlFiles files = new XmlFiles(sources, XmlFiles.isXml(extension) ? out : null);
    return Stream.generate(files::next)
        .takeWhile(Optional::isPresent)
        .map(file -> new Job(file.orElseThrow(), output(files.source(), file.orElseThrow())))
        .iterator();
  }

  private Path output(Path source, Path file) {
    Path relative =
        file.equals(source)
            ? requireNonNullElse(file.getFileName(), file)
            : source.relativize(file);
    return out.resolve(XmlFiles.withoutEnding(relative.toString()) + extension);
  }
}

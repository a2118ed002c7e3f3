package dev.xmlsetup.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.annotations.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The jobs for some files and folders. In a folder, each {@code x.xml} and {@code x.nxml}, gzipped
 * too, gives one job, and subfolders are kept. A folder that cannot be read gives a job that fails.
 * The folders are walked anew for each pass, so no list of files is held.
 */
public final class Jobs implements Iterable<Job> {

  private final List<Path> sources;
  private final Path out;
  private final String extension;
  private final FileChoice choice;

  private Jobs(List<Path> sources, Path out, String extension, FileChoice choice) {
    this.choice = choice;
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
    return new Jobs(filesAndFolders, outputFolder, ending, FileChoice.XML);
  }

  /**
   * Takes from the folders only the files that match one of these globs, or an earlier one. A glob
   * is relative to its folder: {@code book.xml}, {@code chapters/**}, or <code>**&#47;*.dita</code>
   * for files with another ending at any depth.
   *
   * @throws IllegalArgumentException if a glob is invalid
   */
  public Jobs including(String... globs) {
    return new Jobs(
        sources,
        out,
        extension,
        new FileChoice(
            FileChoice.plus(choice.includes(), globs), choice.excludes(), choice.takesAssets()));
  }

  /**
   * Leaves out the files and folders that match one of these {@linkplain #including globs}, such as
   * the chapters that a book includes. A file that is named itself is left out if its name matches.
   *
   * @throws IllegalArgumentException if a glob is invalid
   */
  public Jobs excluding(String... globs) {
    return new Jobs(
        sources,
        out,
        extension,
        new FileChoice(
            choice.includes(), FileChoice.plus(choice.excludes(), globs), choice.takesAssets()));
  }

  /**
   * The images, stylesheets, scripts, fonts, media and PDFs in the folders, each with its place
   * among the outputs. A file that is named stands for its folder. Hidden and excluded files are
   * left out.
   */
  public Iterable<Job> assets() {
    List<Path> folders =
        sources.stream()
            .map(
                source ->
                    Files.isDirectory(source) ? source : source.resolveSibling(".").normalize())
            .distinct()
            .toList();
    return new Jobs(folders, out, "", new FileChoice(List.of(), choice.excludes(), true));
  }

  @Override
  public Iterator<Job> iterator() {
    boolean mayTakeOutputs =
        XmlFiles.isXml(extension) || choice.takesAssets() || !choice.includes().isEmpty();
    XmlFiles files = new XmlFiles(sources, choice, mayTakeOutputs ? out : null);
    return new Iterator<>() {
      private @Nullable Path found;

      @Override
      public boolean hasNext() {
        found = found != null ? found : files.next().orElse(null);
        return found != null;
      }

      @Override
      public Job next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Path file = requireNonNull(found);
        found = null;
        return new Job(file, output(files.source(), file));
      }
    };
  }

  private Path output(Path source, Path file) {
    Path relative =
        file.equals(source)
            ? requireNonNullElse(file.getFileName(), file)
            : file.subpath(
                source.toString().isEmpty() ? 0 : source.getNameCount(), file.getNameCount());
    return out.resolve(
        choice.takesAssets()
            ? relative.toString()
            : XmlFiles.withoutEnding(relative.toString()) + extension);
  }
}

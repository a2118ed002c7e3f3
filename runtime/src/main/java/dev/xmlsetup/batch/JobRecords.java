package dev.xmlsetup.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.internal.files.FolderFiles;
import dev.xmlsetup.internal.load.FileStamp;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.render.BatchRenderer;
import dev.xmlsetup.internal.style.StyleChecksum;
import dev.xmlsetup.internal.util.BoundedCache;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Decides which jobs are up to date. A job's record lists the files that it read and wrote, and is
 * valid only while all of them are unchanged. So it can be written before the outputs, and a kill
 * never leaves an output without its record.
 */
final class JobRecords {
  private static final String VERSION = "2";
  private static final String COMMENT = "#What XmlSetup made an output from\n";
  private static final String SUFFIX = ".xmlsetup";
  private static final int LONGEST_NAME_BYTES = 255;

  private final BatchRenderer renderer;
  private final @Nullable Path folder;

  /** By the real paths of the output folders. */
  private final BoundedCache<Path, Journal> journals = new BoundedCache<>(10_000);

  private final @Nullable String dependsOn;
  private final @Nullable Charset encoding;
  private final StyleChecksum checksums = new StyleChecksum();
  private final BoundedCache<String, String> hashes = new BoundedCache<>(16);

  /** A folder gets journals. Without one, each record stands beside its output. */
  JobRecords(
      BatchRenderer renderer,
      @Nullable Path folder,
      @Nullable String dependsOn,
      @Nullable Charset encoding) {
    this.renderer = renderer;
    this.folder = folder == null ? null : RealPaths.of(folder);
    this.dependsOn = dependsOn;
    this.encoding = encoding;
  }

  /** The input to render. One that will be recorded is summed up while it is read. */
  Input inputOf(Job job, boolean isRecorded) {
    Input input = isRecorded ? Source.stamped(job.input()) : Input.of(job.input());
    return encoding == null ? input : input.withEncoding(encoding);
  }

  /** Whether dates alone cannot tell if a job is up to date. */
  boolean isNeededBy(Job job) {
    return folder != null
        || dependsOn != null
        || renderer.hasParams()
        || Files.exists(besideOutput(job));
  }

  boolean isUpToDate(Job job) {
    if (!Files.isRegularFile(job.input()) || !Files.isRegularFile(job.output())) {
      return false;
    }
    try {
      return isNeededBy(job) ? holds(load(job), job) : isNewerThanAllItsFiles(job);
    } catch (IOException | InvalidPathException | LoadException e) {
      return false;
    }
  }

  /** The paths that a job's record names beside the main output. */
  List<String> furtherFilesOf(Job job) {
    return load(job).stringPropertyNames().stream()
        .filter(key -> key.startsWith("wrote "))
        .map(key -> key.substring("wrote ".length()))
        .filter(path -> !path.equals(String.valueOf(job.output().getFileName())))
        .toList();
  }

  /** Adds the record of a render to its files. Renaming those leaves their stamps as they are. */
  void add(Job job, BatchRenderer.Used used, FolderFiles files) {
    RecordText facts = new RecordText().add("version", VERSION).add("settings", settings(job));
    for (Class<?> table : used.tables()) {
      facts.add("class " + table.getName(), checksums.of(table));
    }
    for (Map.Entry<Path, FileStamp> read : used.files().entrySet()) {
      Path file = read.getKey();
      // What stands in another file system cannot be found again by its path alone.
      boolean isAtHand = file.getFileSystem().equals(job.input().getFileSystem());
      facts.add("read " + file.toAbsolutePath(), isAtHand ? read.getValue().describe() : "unknown");
    }
    for (String path : files.paths()) {
      facts.add("wrote " + path, FileStamp.ofWritten(files.finished(path)).describe());
    }
    String record = facts.finish();
    if (folder == null) {
      byte[] bytes = (COMMENT + record).getBytes(US_ASCII);
      files.precedeBy(RealPaths.of(besideOutput(job)), out -> out.write(bytes));
    } else {
      Path output = files.targetOf(files.mainName());
      journalOf(output).append(String.valueOf(output.getFileName()), record);
    }
  }

  private boolean holds(Properties facts, Job job) {
    return VERSION.equals(facts.remove("version"))
        && settings(job).equals(facts.remove("settings"))
        && facts.stringPropertyNames().stream()
            .allMatch(key -> facts.getProperty(key).equals(presentValueOf(key, job)));
  }

  private @Nullable String presentValueOf(String key, Job job) {
    String name = key.substring(key.indexOf(' ') + 1);
    return switch (key.split(" ", 2)[0]) {
      case "class" -> checksumOf(name);
      case "read" -> stampOf(job.input().getFileSystem().getPath(name));
      case "wrote" -> stampOf(job.output().resolveSibling(name));
      default -> null;
    };
  }

  /** The class of a mode is looked for where the main setups come from. */
  private @Nullable String checksumOf(String className) {
    for (Class<?> known : renderer.tables()) {
      try {
        return checksums.of(Class.forName(className, false, known.getClassLoader()));
      } catch (ClassNotFoundException | LinkageError ignored) {
        // The next class may have another loader.
      }
    }
    return null;
  }

  /** Setups can see the input's name. The rest is hashed, as parameters may be secrets. */
  private String settings(Job job) {
    return hashes.get(
            renderer.describe(Input.of(job.input())),
            options -> hash(checksums.of(Renderer.class) + options + encoding + dependsOn))
        + " "
        + job.input()
        + " "
        + job.input().toAbsolutePath();
  }

  /** For an output without a record, the dates are all that there is. */
  private boolean isNewerThanAllItsFiles(Job job) throws IOException {
    if (!isNewer(job.output(), job.input())) {
      return false;
    }
    for (Path file : renderer.filesOf(inputOf(job, false))) {
      if (Files.exists(file) && !isNewer(job.output(), file)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNewer(Path file, Path other) throws IOException {
    return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(other)) > 0;
  }

  /** A record that is absent or damaged is empty. */
  private Properties load(Job job) {
    if (folder != null) {
      Path output = RealPaths.of(job.output());
      return RecordText.parse(journalOf(output).recordOf(String.valueOf(output.getFileName())));
    }
    try {
      return RecordText.parse(Files.readString(besideOutput(job), ISO_8859_1));
    } catch (IOException e) {
      return new Properties();
    }
  }

  private static Path besideOutput(Job job) {
    String name = "." + job.output().getFileName() + SUFFIX;
    boolean fits = name.getBytes(UTF_8).length <= LONGEST_NAME_BYTES;
    return job.output().resolveSibling(fits ? name : "." + hash(name) + SUFFIX);
  }

  /** Threads must get the same journal, as one of them may compact it. */
  private synchronized Journal journalOf(Path realOutput) {
    return journals.get(
        requireNonNullElse(realOutput.getParent(), realOutput),
        outputs ->
            new Journal(
                requireNonNull(folder).resolve("v1-" + hash(outputs.toString()) + ".journal"),
                outputs));
  }

  private static String stampOf(Path file) {
    return new FileStamp(file).describe();
  }

  private static String hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}

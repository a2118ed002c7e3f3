package dev.xmlsetup.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What one output was made from, and which further files came with it. It is kept in a file, so
 * that a later batch can tell whether the job is up to date.
 *
 * @param fingerprint stands for the style and the options
 * @param read the size and date of each file that was consulted
 * @param wrote the further files, relative to the output's folder
 */
record Dependencies(String fingerprint, Map<String, String> read, Set<String> wrote) {

  /** A file of another version counts as out of date, and is written anew. */
  private static final String VERSION = "1";

  private static final String READ = "read ";
  private static final String WROTE = "wrote ";

  /**
   * A file that has changed since {@code start} may have been read before that, so it never counts
   * as the same.
   */
  static Dependencies of(
      String fingerprint, Set<Path> consulted, Set<String> wrote, Instant start) {
    Map<String, String> read = new TreeMap<>();
    for (Path file : consulted) {
      // What stands in a zip cannot be found again by its path alone.
      boolean isOnDisk = file.getFileSystem().equals(FileSystems.getDefault());
      read.put(file.toAbsolutePath().toString(), isOnDisk ? stamp(file, start) : "unknown");
    }
    return new Dependencies(fingerprint, read, wrote);
  }

  /** Null if there is no such file. */
  static @Nullable Dependencies load(Path record) throws IOException {
    Properties entries = new Properties();
    try (InputStream file = Files.newInputStream(record)) {
      entries.load(file);
    } catch (NoSuchFileException e) {
      return null;
    } catch (IllegalArgumentException damaged) {
      entries.clear();
    }
    Dependencies loaded =
        new Dependencies(
            VERSION.equals(entries.getProperty("version"))
                ? entries.getProperty("fingerprint", "")
                : "",
            new TreeMap<>(),
            new TreeSet<>());
    for (String key : entries.stringPropertyNames()) {
      if (key.startsWith(READ)) {
        loaded.read.put(key.substring(READ.length()), entries.getProperty(key));
      }
      if (key.startsWith(WROTE)) {
        loaded.wrote.add(key.substring(WROTE.length()));
      }
    }
    return loaded;
  }

  void save(OutputStream out) throws IOException {
    Properties entries = new Properties();
    entries.setProperty("version", VERSION);
    entries.setProperty("fingerprint", fingerprint);
    read.forEach((file, stamp) -> entries.setProperty(READ + file, stamp));
    wrote.forEach(file -> entries.setProperty(WROTE + file, ""));
    entries.store(out, "What XmlSetup made an output from");
  }

  boolean stillHold(String currentFingerprint, Job job) {
    return fingerprint.equals(currentFingerprint)
        && read.containsKey(job.input().toAbsolutePath().toString())
        && read.entrySet().stream()
            .allMatch(file -> file.getValue().equals(stamp(Path.of(file.getKey()), Instant.MAX)))
        && wrote.stream().allMatch(file -> Files.isRegularFile(job.output().resolveSibling(file)));
  }

  private static String stamp(Path file, Instant start) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      Instant changed = now.lastModifiedTime().toInstant();
      return changed.isAfter(start) && changed.isBefore(Instant.now())
          ? "changing"
          : now.size() + " " + changed;
    } catch (IOException e) {
      return "absent";
    }
  }
}

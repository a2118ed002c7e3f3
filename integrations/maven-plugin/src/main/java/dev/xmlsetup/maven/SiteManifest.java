package dev.xmlsetup.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.util.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import java.util.UUID;

/**
 * Remembers the files that one execution has put into its output folder, so that the next can
 * delete those whose source is gone. A file that anything else has changed since is left alone.
 */
final class SiteManifest {
  private final Path file;
  private final Path site;

  // For each path in the site: the file's stamp, a line end and its source.
  private final Properties before = new Properties();
  private final Properties now = new Properties();

  /** Another format gets another name. A manifest that is absent or damaged is empty. */
  SiteManifest(Path stateFolder, String execution, Path site) {
    this.site = site.toAbsolutePath().normalize();
    this.file =
        stateFolder.resolve(
            "site-v1-"
                + UUID.nameUUIDFromBytes((execution + " " + this.site).getBytes(UTF_8))
                + ".properties");
    try (InputStream kept = Files.newInputStream(file)) {
      before.load(kept);
    } catch (IOException | IllegalArgumentException e) {
      before.clear();
    }
  }

  void add(Path source, Path output) {
    now.setProperty(
        site.relativize(output.toAbsolutePath().normalize()).toString(),
        stampOf(output) + "\n" + source);
  }

  /** Keeps the earlier files of a document, or a folder, that has failed. */
  void keep(Path source) {
    before.forEach(
        (path, facts) -> {
          if (facts.toString().contains("\n" + source)) {
            now.putIfAbsent(path, facts);
          }
        });
  }

  /** Returns the files that it has deleted. */
  List<Path> deleteStale() throws IOException {
    List<Path> deleted = new ArrayList<>();
    for (String path : new TreeSet<>(before.stringPropertyNames())) {
      Path output = site.resolve(path).normalize();
      if (!now.containsKey(path)
          && output.startsWith(site)
          && before.getProperty(path).startsWith(stampOf(output) + "\n")
          && !isItsOwnSource(path, output)
          && Files.deleteIfExists(output)) {
        deleted.add(output);
      }
    }
    AtomicFile.write(file, out -> now.store(out, "What XmlSetup has put into " + site));
    return deleted;
  }

  /** An asset is its own source if the outputs are written beside their documents. */
  private boolean isItsOwnSource(String path, Path output) throws IOException {
    Path source = Path.of(before.getProperty(path).split("\n", 2)[1]);
    return Files.exists(source) && Files.exists(output) && Files.isSameFile(source, output);
  }

  private static String stampOf(Path output) {
    return output.toFile().length() + " " + output.toFile().lastModified();
  }
}

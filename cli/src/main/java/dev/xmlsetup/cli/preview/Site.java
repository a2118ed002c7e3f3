package dev.xmlsetup.cli.preview;

import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Jobs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The documents and other files of a preview, by the paths that {@code render} would give them. */
public final class Site {
  private static final int MOST_DOCUMENTS = 2000;

  private final List<Path> inputs;
  private final Folders folders;
  private final Jobs jobs;

  /** {@code allowed} are further folders whose files may be shown. */
  public Site(List<Path> inputs, List<Path> allowed, UnaryOperator<Jobs> globs) throws IOException {
    this.inputs = inputs;
    this.folders = new Folders(Stream.concat(inputs.stream(), allowed.stream()).toList());
    this.jobs = globs.apply(Jobs.of(inputs, Path.of(""), ""));
  }

  /** By their names. The output of each is its path in the site, without an ending. */
  SortedMap<String, Job> documents() {
    SortedMap<String, Job> documents = new TreeMap<>();
    StreamSupport.stream(jobs.spliterator(), false)
        .limit(MOST_DOCUMENTS)
        .filter(job -> inputs.contains(job.input()) || folders.holds(job.input()))
        .forEach(job -> documents.put(job.input().toString(), job));
    return documents;
  }

  /** The folder in the site that has a document's files: "", or a path that ends in a slash. */
  static String folderOf(Job document) {
    Path parent = document.output().getParent();
    return parent == null ? "" : inUrl(parent) + "/";
  }

  static String inUrl(Path relative) {
    return relative.toString().replace(File.separatorChar, '/');
  }

  /**
   * The places beside the documents at which a file of the site could be, whether it is there or
   * not.
   */
  List<Path> placesOf(String path) {
    return inputs.stream()
        .map(input -> Files.isDirectory(input) ? input.resolve(path) : input.resolveSibling(path))
        .distinct()
        .toList();
  }

  boolean holds(Path file) {
    return folders.holds(file);
  }

  @Override
  public String toString() {
    return inputs.toString();
  }
}

package dev.xmlsetup.batch;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.RealPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds jobs that would overwrite each other's files. It keeps eight bytes for each input and
 * output, and the path only of further files.
 */
final class Clashes {
  private static final int MOST_REMEMBERED_FOLDERS = 10_000;

  private final Map<Path, Path> realFolders = new HashMap<>();

  private final Iterable<Job> jobs;
  private long[] outputs = new long[64];
  private long[] inputs = {};
  private int count;

  /** The further files so far, by their real paths. */
  private final Map<Path, Job> claimed = new HashMap<>();

  /**
   * Checks the jobs' inputs and outputs. It also clears the output folders of what a killed run
   * left.
   */
  Clashes(Iterable<Job> jobs) {
    this.jobs = jobs;
    Set<Path> swept = new HashSet<>();
    for (Job job : jobs) {
      if (count == outputs.length) {
        outputs = Arrays.copyOf(outputs, count + count / 2);
      }
      Path output = real(job.output());
      outputs[count++] = hash(output);
      if (swept.size() > MOST_REMEMBERED_FOLDERS) {
        swept.clear();
      }
      if (output.getParent() != null && swept.add(output.getParent())) {
        AtomicFile.sweep(output.getParent());
      }
    }
    Arrays.sort(outputs, 0, count);
    for (int i = 1; i < count; i++) {
      if (outputs[i] == outputs[i - 1]) {
        refuseSharedOutput(jobs, outputs[i]);
      }
    }
    int seen = 0;
    inputs = new long[count];
    for (Job job : jobs) {
      Path input = real(job.input());
      if (seen++ < count) {
        inputs[seen - 1] = hash(input);
      }
      if (Arrays.binarySearch(outputs, 0, count, hash(input)) >= 0) {
        refuseOverwriting(jobs, input);
      }
    }
    if (seen != count) {
      throw new XmlSetupException(
          "the jobs changed from "
              + count
              + " to "
              + seen
              + " while they were checked. They must be the same each time they are iterated.",
          null);
    }
    Arrays.sort(inputs);
  }

  long jobCount() {
    return count;
  }

  /**
   * Takes a further file for a job, and fails if it is any job's input or is written by another.
   */
  synchronized void claim(Path file, Job job) {
    Job owner = claimed.get(file);
    if (owner == null
        && (Arrays.binarySearch(outputs, 0, count, hash(file)) >= 0
            || Arrays.binarySearch(inputs, hash(file)) >= 0)) {
      for (Job other : jobs) {
        if (RealPaths.of(other.input()).equals(file)) {
          throw new XmlSetupException(file + " would overwrite an input of this batch", null);
        }
        owner = RealPaths.of(other.output()).equals(file) ? other : owner;
      }
    }
    if (owner != null && !owner.equals(job)) {
      throw new XmlSetupException(
          owner.input() + " and " + job.input() + " would both write " + file, null);
    }
    claimed.put(file, job);
  }

  /** Files come folder by folder, so that of a file that is not there yet is resolved once. */
  private Path real(Path file) {
    Path folder = file.getParent();
    if (folder == null || Files.exists(file)) {
      return RealPaths.of(file);
    }
    if (realFolders.size() > MOST_REMEMBERED_FOLDERS) {
      realFolders.clear();
    }
    return realFolders
        .computeIfAbsent(folder, RealPaths::of)
        .resolve(file.getFileName())
        .normalize();
  }

  private static void refuseSharedOutput(Iterable<Job> jobs, long hash) {
    Map<Path, Job> writers = new HashMap<>();
    for (Job job : jobs) {
      Path output = RealPaths.of(job.output());
      Job other = hash(output) == hash ? writers.put(output, job) : null;
      if (other != null) {
        throw new XmlSetupException(
            other.input()
                + " and "
                + job.input()
                + " would both be written to "
                + job.output()
                + ". Nothing has been written.",
            null);
      }
    }
  }

  private static void refuseOverwriting(Iterable<Job> jobs, Path input) {
    for (Job job : jobs) {
      if (RealPaths.of(job.output()).equals(input)) {
        throw new XmlSetupException(
            "the output of "
                + job.input()
                + " would overwrite the input "
                + job.output()
                + ". Nothing has been written.",
            null);
      }
    }
  }

  /** FNV-1a. Equal hashes only lead to a comparison of the paths. */
  private static long hash(Path path) {
    long hash = 0xCBF29CE484222325L;
    for (char c : path.toString().toCharArray()) {
      hash = (hash ^ c) * 0x100000001B3L;
    }
    return hash;
  }
}

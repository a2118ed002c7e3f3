package dev.xmlsetup.batch;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.util.BoundedCache;
import dev.xmlsetup.internal.util.PartFiles;
import dev.xmlsetup.internal.util.RealPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds jobs that would overwrite each other's files. It keeps an eight-byte hash of each input and
 * output. Whole paths are kept only for further files, and where hashes collide.
 */
final class Clashes {
  private static final String UNTOUCHED = ". Nothing has been written.";

  private record Use(Path file, Job job, boolean writes) {}

  private final BoundedCache<Path, Path> realFolders = new BoundedCache<>(10_000);
  private final BoundedCache<Path, Boolean> swept = new BoundedCache<>(10_000);
  private final Map<Long, List<Use>> uses = new HashMap<>();
  private final Iterable<Job> jobs;
  private final long[] outputs;
  private final long[] inputs;
  private final int jobCount;

  /**
   * Checks the jobs' inputs and outputs. It also clears the output folders of what a killed run
   * left.
   */
  Clashes(Iterable<Job> jobs) {
    this.jobs = jobs;
    long[] written = new long[16];
    long[] read = new long[16];
    int count = 0;
    for (Job job : jobs) {
      if (count == written.length) {
        written = Arrays.copyOf(written, count + count / 2);
        read = Arrays.copyOf(read, written.length);
      }
      written[count] = hash(sweptAround(job.output(), real(job.output())));
      read[count++] = hash(real(job.input()));
    }
    // Trimmed copies would for a moment need twice the heap.
    Arrays.sort(written, 0, count);
    Arrays.sort(read, 0, count);
    outputs = written;
    inputs = read;
    jobCount = count;
    Set<Long> suspects = new HashSet<>();
    for (int i = 0; i < jobCount; i++) {
      if ((i > 0 && outputs[i] == outputs[i - 1]) || has(inputs, outputs[i])) {
        suspects.add(outputs[i]);
      }
    }
    if (!suspects.isEmpty()) {
      addUsesWith(suspects);
    }
  }

  long jobCount() {
    return jobCount;
  }

  /**
   * Takes a further file for a job, and fails if it is any job's input or is written by another.
   */
  synchronized void claim(Path file, Job job) {
    long hash = hash(file);
    if (!uses.containsKey(hash) && (has(outputs, hash) || has(inputs, hash))) {
      addUsesWith(Set.of(hash));
    }
    Use use = new Use(file, job, true);
    if (!uses.getOrDefault(hash, List.of()).contains(use)) {
      add(use, "");
    }
  }

  private void addUsesWith(Set<Long> hashes) {
    for (Job job : jobs) {
      for (Use use :
          List.of(new Use(real(job.input()), job, false), new Use(real(job.output()), job, true))) {
        if (hashes.contains(hash(use.file))) {
          add(use, UNTOUCHED);
        }
      }
    }
  }

  private void add(Use use, String outcome) {
    List<Use> others = uses.computeIfAbsent(hash(use.file), absent -> new ArrayList<>(1));
    for (Use other : others) {
      if ((use.writes || other.writes) && RealPaths.areOneFile(other.file, use.file)) {
        throw new XmlSetupException(
            (use.writes ? clash(use, other) : clash(other, use)) + outcome, null);
      }
    }
    others.add(use);
  }

  private static String clash(Use writer, Use other) {
    return other.writes
        ? other.job.input()
            + " and "
            + writer.job.input()
            + " would both be written to "
            + writer.file
        : "the output of " + writer.job.input() + " would overwrite the input " + other.job.input();
  }

  /** The part files of an output that is a link wait beside the link and beside its target. */
  private Path sweptAround(Path output, Path real) {
    for (Path file : List.of(output.toAbsolutePath(), real)) {
      swept.get(requireNonNullElse(file.getParent(), file), PartFiles::sweep);
    }
    return real;
  }

  /** Files come folder by folder, so the real path of the last folder is remembered. */
  private Path real(Path file) {
    Path folder = file.getParent();
    return folder == null || Files.exists(file)
        ? RealPaths.of(file)
        : RealPaths.absentIn(realFolders.get(folder, RealPaths::of), file.getFileName());
  }

  private boolean has(long[] sorted, long hash) {
    return Arrays.binarySearch(sorted, 0, jobCount, hash) >= 0;
  }

  /** FNV-1a. Equal hashes only lead to a comparison of the paths. */
  private static long hash(Path path) {
    long hash = 0xCBF29CE484222325L;
    for (char c : RealPaths.folded(path).toCharArray()) {
      hash = (hash ^ c) * 0x100000001B3L;
    }
    return hash;
  }
}

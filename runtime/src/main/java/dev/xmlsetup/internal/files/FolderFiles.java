package dev.xmlsetup.internal.files;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.RealPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Files in and below the main output's folder. All their part files wait in that folder, so that a
 * sweep of it finds them. They are renamed from the last to the first.
 */
public final class FolderFiles extends FileSet<AtomicFile> {
  private final Path main;
  private final Consumer<Path> claim;

  /** The paths that were opened, by their folded real paths. */
  private final Map<String, List<String>> alike = new HashMap<>();

  /** {@code claim} is asked for the real path of each further file, and throws if that is taken. */
  public FolderFiles(Path main, Consumer<Path> claim) {
    super(String.valueOf(main.getFileName()));
    this.main = main;
    this.claim = claim;
  }

  /** The paths of the render's files, the main output's first. */
  public Set<String> paths() {
    return files.keySet();
  }

  /** The real path that a file is to get. */
  public Path targetOf(String path) {
    return requireNonNull(files.get(path)).target();
  }

  /** Closes a file, which then waits to be committed. */
  public AtomicFile finished(String path) {
    finish(path);
    return requireNonNull(files.get(path));
  }

  /** Adds a file by its real path, which is committed with the others and before them. */
  public void precedeBy(Path file, AtomicFile.Content content) {
    requireUnwritten(file.toString(), file);
    AtomicFile first = new AtomicFile(file, file, null);
    // No file of the render has the empty path.
    files.put("", first);
    first.fill(content);
  }

  @Override
  AtomicFile open(String path) {
    Path target = RealPaths.of(main.resolveSibling(path));
    if (files.isEmpty()) {
      return new AtomicFile(main, target, null);
    }
    requireUnwritten(path, target);
    Path folder = RealPaths.of(requireNonNull(main.toAbsolutePath().getParent()));
    if (!target.startsWith(folder)) {
      throw new IllegalArgumentException(
          "the path \"" + path + "\" leads outside the output's folder, through a symbolic link");
    }
    claim.accept(target);
    return new AtomicFile(main.resolveSibling(path), target, folder);
  }

  @Override
  void store() {
    List<AtomicFile> all = new ArrayList<>(files.values());
    Collections.reverse(all);
    AtomicFile.commit(all);
  }

  private void requireUnwritten(String path, Path target) {
    // Most renders write one file, whose path need not be folded.
    if (alike.isEmpty()) {
      alike.put(RealPaths.folded(targetOf(mainName())), new ArrayList<>(List.of(mainName())));
    }
    List<String> others = alike.computeIfAbsent(RealPaths.folded(target), key -> new ArrayList<>());
    for (String other : others) {
      AtomicFile twin = files.get(other);
      if (twin != null && RealPaths.areOneFile(twin.target(), target)) {
        throw new IllegalArgumentException(
            path + " is written twice in this render, as it is the same file as " + twin.target());
      }
    }
    others.add(path);
  }
}

package dev.xmlsetup.internal.files;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Files in the main output's folder. Each is a hidden part file until all are renamed, the main one
 * last.
 */
public final class FolderFiles implements FileStore {
  private final Path main;
  private final Consumer<Path> claim;
  private final Map<String, AtomicFile> files = new LinkedHashMap<>();
  private final Map<String, AtomicFile> byFoldedTarget = new HashMap<>();

  /** {@code claim} is asked for the real path of each further file, and throws if that is taken. */
  public FolderFiles(Path main, Consumer<Path> claim) {
    this.main = main;
    this.claim = claim;
  }

  public FileSet asSet() {
    return new FileSet(this, String.valueOf(main.getFileName()));
  }

  /** The first file is the main output. */
  @Override
  public OutputStream create(String path) throws IOException {
    AtomicFile file = files.isEmpty() ? new AtomicFile(main) : further(path);
    files.put(path, file);
    byFoldedTarget.put(folded(file.target()), file);
    return file.stream();
  }

  @Override
  public void drop(String path) {
    AtomicFile file = requireNonNull(files.remove(path));
    byFoldedTarget.remove(folded(file.target()));
    file.discard();
  }

  @Override
  public List<Path> targets() {
    return files.values().stream().map(AtomicFile::target).toList();
  }

  @Override
  public void commit() throws IOException {
    List<AtomicFile> all = new ArrayList<>(files.values());
    // Whatever can still fail comes before the first file is replaced.
    for (AtomicFile file : all) {
      file.prepare();
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      all.get(i).commit();
    }
  }

  @Override
  public void discard() {
    for (AtomicFile file : files.values()) {
      file.discard();
    }
  }

  Path fileAt(String path) {
    return main.resolveSibling(path);
  }

  private AtomicFile further(String path) throws IOException {
    Path folder = RealPaths.of(requireNonNull(main.toAbsolutePath().getParent()));
    Path target = RealPaths.of(fileAt(path));
    if (!target.startsWith(folder)) {
      throw new IllegalArgumentException(
          "the path \"" + path + "\" leads outside the output's folder, through a symbolic link");
    }
    AtomicFile twin = byFoldedTarget.get(folded(target));
    if (twin != null && (twin.target().equals(target) || twin.isOnDiskThatIgnoresCase())) {
      throw new IllegalArgumentException(
          path + " is written twice in this render, as it is the same file as " + twin.target());
    }
    claim.accept(target);
    return new AtomicFile(target, folder);
  }

  private static String folded(Path file) {
    return file.toString().toLowerCase(Locale.ROOT);
  }
}

package dev.xmlsetup.internal.files;

import dev.xmlsetup.Destination;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The main output and the further files of one render. It checks their paths, whatever stores them.
 */
public final class FileSet {
  private final FileStore store;
  private final String mainName;
  private final NavigableSet<String> paths = new TreeSet<>();

  /** The one implementation of {@link Destination}. */
  public record Maker(String mainName, Supplier<FileStore> stores) implements Destination {
    public Maker {
      if (!normalized(mainName).equals(mainName) || mainName.contains("/")) {
        throw new IllegalArgumentException(
            "the main output's name is \"" + mainName + "\". Write a name without a folder.");
      }
    }

    public FileSet make() {
      return new FileSet(stores.get(), mainName);
    }
  }

  public FileSet(FileStore store, String mainName) {
    this.store = store;
    this.mainName = mainName;
  }

  /**
   * The path without {@code .} and {@code ..}. It fails unless that names a file inside the folder.
   */
  public static String normalized(String path) {
    Deque<String> parts = new ArrayDeque<>();
    boolean leaves =
        path.startsWith("/")
            || path.contains("\\")
            || path.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*");
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        leaves |= parts.pollLast() == null;
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    if (leaves) {
      throw new IllegalArgumentException(
          "the path \""
              + path
              + "\" leads outside the output's folder. Write a relative path, with / between its parts.");
    }
    if (parts.isEmpty() || path.endsWith("/") || path.chars().anyMatch(c -> c < ' ')) {
      throw new IllegalArgumentException("the path \"" + path + "\" names no file");
    }
    return String.join("/", parts);
  }

  public String mainName() {
    return mainName;
  }

  public Set<String> furtherPaths() {
    Set<String> further = new TreeSet<>(paths);
    further.remove(mainName);
    return further;
  }

  public boolean has(String path) {
    return paths.contains(path);
  }

  public OutputStream create(String path) {
    if (paths.contains(path)) {
      throw new IllegalArgumentException(path + " is written twice in this render");
    }
    String clash = folderClash(path);
    if (clash != null) {
      throw new IllegalArgumentException(clash + " is written both as a file and as a folder");
    }
    try {
      OutputStream stream = store.create(path);
      paths.add(path);
      return stream;
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  public void drop(String path) {
    paths.remove(path);
    store.drop(path);
  }

  /** {@code inputs} are the files that the render has read. */
  public void commit(Collection<Path> inputs) {
    Set<Path> targets = new HashSet<>(store.targets());
    for (Path input : inputs) {
      if (Files.exists(input) && targets.contains(RealPaths.of(input))) {
        throw new XmlSetupException(
            "the output " + input + " would overwrite its input. Nothing has been written.", null);
      }
    }
    try {
      store.commit();
    } catch (IOException e) {
      throw cannotWrite(mainName, e);
    }
  }

  public void discard() {
    store.discard();
  }

  public XmlSetupException cannotWrite(String path, IOException cause) {
    return new XmlSetupException(
        "cannot write "
            + (store instanceof FolderFiles folder ? folder.fileAt(path) : path)
            + ": "
            + Causes.describe(cause),
        cause);
  }

  private @Nullable String folderClash(String path) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (paths.contains(path.substring(0, slash))) {
        return path.substring(0, slash);
      }
    }
    String below = paths.ceiling(path + "/");
    return below != null && below.startsWith(path + "/") ? path : null;
  }
}

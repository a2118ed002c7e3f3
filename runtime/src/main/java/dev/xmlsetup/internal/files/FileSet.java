package dev.xmlsetup.internal.files;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Destination;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The main output and the further files of one render, which wait in streams of type {@code S}
 * until all are committed. Paths are relative and normalized.
 */
public abstract class FileSet<S extends OutputStream> implements AutoCloseable {
  /** In the order of their creation, so the main output is first. */
  final Map<String, S> files = new LinkedHashMap<>();

  private final String mainName;
  private final NavigableSet<String> paths = new TreeSet<>();

  /** The one implementation of {@link Destination}. */
  public record Maker(String mainName, Supplier<FileSet<?>> sets) implements Destination {
    public Maker {
      if (!normalized(mainName).equals(mainName) || mainName.contains("/")) {
        throw new IllegalArgumentException(
            "the main output's name is \"" + mainName + "\". Write a name without a folder.");
      }
    }
  }

  FileSet(String mainName) {
    this.mainName = mainName;
  }

  abstract S open(String path);

  /** Puts all the files in their place, or none. */
  abstract void store();

  /**
   * The path without {@code .} and {@code ..}. It fails unless that names a file inside the folder.
   */
  public static String normalized(String path) {
    Deque<String> parts = new ArrayDeque<>();
    if (path.contains("\\")) {
      throw new IllegalArgumentException(
          "the path \"" + path + "\" has a backslash. Write / between its parts.");
    }
    boolean leaves = path.startsWith("/") || path.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:/.*");
    if (!leaves && path.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
      throw new IllegalArgumentException(
          "the path \""
              + path
              + "\" has a colon in its first part, so a link to it would read as a URL, and Windows allows no such name. Write another character there.");
    }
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

  public boolean has(String path) {
    return paths.contains(path);
  }

  /** Several streams may be open at once. */
  public OutputStream create(String path) {
    if (paths.contains(path)) {
      throw new IllegalArgumentException(path + " is written twice in this render");
    }
    String clash = folderClash(path);
    if (clash != null) {
      throw new IllegalArgumentException(clash + " is written both as a file and as a folder");
    }
    S stream = open(path);
    files.put(path, stream);
    paths.add(path);
    return stream;
  }

  /** Closes a file that is complete. */
  public void finish(String path) {
    if (files.get(path) instanceof AtomicFile onDisk) {
      onDisk.close();
    }
  }

  /** Forgets a file whose writing has failed. */
  public void drop(String path) {
    paths.remove(path);
    discard(requireNonNull(files.remove(path)));
  }

  /** {@code inputs} are the files that the render has read. */
  public void commit(Collection<Path> inputs) {
    Set<Path> targets = new HashSet<>();
    for (S file : files.values()) {
      if (file instanceof AtomicFile onDisk && Files.exists(onDisk.target())) {
        targets.add(onDisk.target());
      }
    }
    for (Path input : inputs) {
      if (!targets.isEmpty() && Files.exists(input) && targets.contains(RealPaths.of(input))) {
        throw new XmlSetupException(
            "the output " + input + " would overwrite its input. Nothing has been written.", null);
      }
    }
    store();
  }

  /** Removes whatever has not been committed. */
  @Override
  public void close() {
    for (S file : files.values()) {
      discard(file);
    }
  }

  private static void discard(OutputStream file) {
    if (file instanceof AtomicFile onDisk) {
      onDisk.discard();
    }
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

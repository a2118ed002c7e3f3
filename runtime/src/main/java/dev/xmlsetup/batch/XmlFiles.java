package dev.xmlsetup.batch;

import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The XML files in and below a folder, found one by one. Unlike {@link Files#walk}, it goes on
 * after a loop of links or a folder that cannot be read, which it gives as if it were a file.
 */
final class XmlFiles implements Iterator<Path> {
  static final Pattern EXTENSION = Pattern.compile("(?i)\\.n?xml(\\.gz)?$");

  private record Folder(Path path, Path real, DirectoryStream<Path> stream, Iterator<Path> left) {}

  private final Deque<Folder> open = new ArrayDeque<>();
  private final @Nullable Path leftOut;
  private @Nullable Path found;

  /** {@code leftOut} is a folder below, whose files are outputs. */
  XmlFiles(Path folder, @Nullable Path leftOut) {
    this.leftOut = leftOut == null ? null : RealPaths.of(leftOut);
    enter(folder);
  }

  @Override
  public boolean hasNext() {
    while (found == null && !open.isEmpty()) {
      Folder folder = open.element();
      try {
        if (folder.left.hasNext()) {
          visit(folder.left.next());
          continue;
        }
      } catch (DirectoryIteratorException e) {
        found = folder.path;
      }
      leave();
    }
    return found != null;
  }

  @Override
  public Path next() {
    Path next = hasNext() ? found : null;
    if (next == null) {
      throw new NoSuchElementException();
    }
    found = null;
    return next;
  }

  private void visit(Path entry) {
    if (Files.isDirectory(entry)) {
      enter(entry);
    } else if (EXTENSION.matcher(entry.toString()).find()) {
      found = entry;
    }
  }

  @SuppressWarnings("StreamResourceLeak") // leave() closes it
  private void enter(Path folder) {
    try {
      Path real = folder.toRealPath();
      // A link back to an open folder leads only to files that are found anyway.
      if (open.stream().noneMatch(outer -> outer.real.equals(real))
          && (open.isEmpty() || !real.equals(leftOut))) {
        DirectoryStream<Path> stream = Files.newDirectoryStream(folder);
        open.push(new Folder(folder, real, stream, stream.iterator()));
      }
    } catch (IOException e) {
      found = folder;
    }
  }

  private void leave() {
    Folder folder = open.pop();
    try {
      folder.stream.close();
    } catch (IOException e) {
      found = folder.path;
    }
  }
}

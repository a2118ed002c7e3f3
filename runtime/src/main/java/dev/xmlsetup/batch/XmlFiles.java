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
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Some files, and the chosen files in and below some folders, found one by one. Unlike {@link
 * Files#walk}, it goes on after a loop of links or a folder that cannot be read, which it gives as
 * if it were a file.
 */
final class XmlFiles {
  private static final List<String> ENDINGS = List.of(".xml", ".nxml", ".xml.gz", ".nxml.gz");

  /** These count only in a file that is named, since a batch's loader may not unpack them. */
  private static final List<String> RARE_ENDINGS =
      List.of(".xml.bz2", ".nxml.bz2", ".xml.xz", ".nxml.xz");

  private record Folder(Path path, Path real, DirectoryStream<Path> stream, Iterator<Path> left) {}

  private final Deque<Folder> open = new ArrayDeque<>();
  private final Iterator<Path> sources;
  private final FileChoice choice;
  private final @Nullable Path leftOut;
  private Path source = Path.of("");
  private @Nullable Path found;

  /** {@code leftOut} is a folder below, whose files are outputs. */
  XmlFiles(List<Path> sources, FileChoice choice, @Nullable Path leftOut) {
    this.choice = choice;
    this.sources = sources.iterator();
    this.leftOut = leftOut == null ? null : RealPaths.of(leftOut);
  }

  /** Whether a file of this name is taken from a folder. */
  static boolean isXml(String name) {
    return lengthOfEnding(name, ENDINGS) > 0;
  }

  static String withoutEnding(String name) {
    return name.substring(
        0, name.length() - lengthOfEnding(name, ENDINGS) - lengthOfEnding(name, RARE_ENDINGS));
  }

  /** The file or folder from which the last file came. */
  Path source() {
    return source;
  }

  Optional<Path> next() {
    found = null;
    while (found == null && (!open.isEmpty() || sources.hasNext())) {
      try {
        if (open.isEmpty()) {
          source = sources.next();
          visit(source);
        } else if (open.element().left.hasNext()) {
          visit(open.element().left.next());
        } else {
          leave();
        }
      } catch (DirectoryIteratorException e) {
        found = open.element().path;
        leave();
      }
    }
    return Optional.ofNullable(found);
  }

  private void visit(Path entry) {
    if (Files.isDirectory(entry)) {
      if (open.isEmpty() || !choice.leavesOut(source, entry)) {
        enter(entry);
      }
    } else if (open.isEmpty()
        ? !choice.leavesOut(entry.resolveSibling(""), entry)
        : choice.takes(source, entry)) {
      found = entry;
    }
  }

  @SuppressWarnings("StreamResourceLeak") // leave() closes it
  private void enter(Path folder) {
    try {
      Path real = folder.toRealPath();
      // A link back to an open folder leads only to files that are found anyway.
      if (open.isEmpty()
          || (!real.equals(leftOut) && open.stream().noneMatch(outer -> outer.real.equals(real)))) {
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

  /** A regular expression would be the first hot code of a batch, and hold up the JIT compiler. */
  private static int lengthOfEnding(String name, List<String> endings) {
    for (String ending : endings) {
      if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
        return ending.length();
      }
    }
    return 0;
  }
}

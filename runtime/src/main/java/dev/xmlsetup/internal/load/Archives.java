package dev.xmlsetup.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.ClosedChannelException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the path for a URI, also inside jars. Those stay open, as they do for a class loader. */
public final class Archives {
  private static final Map<Path, FileSystem> OPEN = new ConcurrentHashMap<>();

  private Archives() {}

  /** Takes nested jars too, as in {@code jar:file:/app.jar!/lib/a.jar!/a.xml}. */
  public static Path pathOf(String uri) throws IOException {
    try {
      if (!uri.startsWith("jar:")) {
        return Path.of(URI.create(uri.replace(" ", "%20")));
      }
      String[] parts = uri.substring("jar:".length()).split("!/", -1);
      Path path = pathOf(parts[0]);
      for (int i = 1; i < parts.length; i++) {
        String name = URI.create("/" + parts[i].replace(" ", "%20")).getPath().substring(1);
        path = (Files.isDirectory(path) ? path : open(path).getPath("/")).resolve(name);
      }
      return path;
    } catch (FileSystemNotFoundException | IllegalArgumentException e) {
      throw new IOException("no file system has " + uri, e);
    }
  }

  /** The path of a class-path resource that exists. */
  static Path readable(String uri) throws IOException {
    Path path = pathOf(uri);
    try (InputStream probe = Files.newInputStream(path)) {
      probe.read();
      return path;
    } catch (ClosedChannelException e) {
      // Interrupting a thread that reads a jar closes the jar for all.
      OPEN.values().remove(path.getFileSystem());
      return pathOf(uri);
    }
  }

  private static FileSystem open(Path archive) throws IOException {
    FileSystem known = OPEN.get(archive);
    if (known != null && known.isOpen()) {
      return known;
    }
    FileSystem opened = FileSystems.newFileSystem(archive);
    OPEN.put(archive, opened);
    return opened;
  }
}

package dev.xmlsetup.cli;

import dev.xmlsetup.internal.util.AtomicFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;

/** Gives a user's file new content, and keeps its mode, its owner and the links to it. */
final class FileReplacement {
  private FileReplacement() {}

  /** Fails, and leaves the file alone, if that no longer holds {@code before}. */
  static void replace(Path file, byte[] before, byte[] after) throws IOException {
    if (!Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
    AtomicFile renamed = new AtomicFile(file, null);
    try {
      renamed.fill(out -> out.write(after));
      renamed.close();
      if (!Arrays.equals(before, Files.readAllBytes(file))) {
        throw new IOException("something else has changed it meanwhile");
      }
      if (canStandIn(renamed.part(), renamed.target())) {
        AtomicFile.commit(List.of(renamed));
      } else {
        overwrite(file, before, after);
      }
    } finally {
      renamed.discard();
    }
  }

  /**
   * Replacing the file would break its hard links, and we may not be allowed to give a new file the
   * same owner.
   */
  private static boolean canStandIn(Path part, Path file) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return true;
    }
    if ((Integer) Files.getAttribute(file, "unix:nlink") > 1) {
      return false;
    }
    try {
      for (String attribute : List.of("unix:uid", "unix:gid", "unix:mode")) {
        Files.setAttribute(part, attribute, Files.getAttribute(file, attribute));
      }
      return true;
    } catch (IOException notAllowed) {
      return false;
    }
  }

  /** It does not empty the file first, so that a full disk still has room for the old content. */
  private static void overwrite(Path file, byte[] before, byte[] after) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      try {
        fill(channel, after);
      } catch (IOException e) {
        fill(channel, before);
        throw e;
      }
    }
  }

  private static void fill(FileChannel channel, byte[] content) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
      channel.write(rest, rest.position());
    }
    channel.truncate(content.length);
  }
}

package dev.xmlsetup.internal.files;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.Causes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Copies the images and stylesheets of a site to its outputs, for the command line and the Maven
 * plugin.
 */
public final class AssetCopier {
  private final Set<Path> rendered = new HashSet<>();
  private final Map<Path, Path> sources = new HashMap<>();
  private int copied;

  /**
   * Notes files that a style has written, which no asset replaces. Pages are not kept, as no asset
   * has their ending.
   */
  public void spare(List<Path> outputs) {
    outputs.stream()
        .filter(file -> !file.toString().endsWith(".html"))
        .forEach(file -> rendered.add(file.normalize()));
  }

  /** Whether a style or an earlier copy has taken a place. */
  public boolean isTaken(Path target) {
    return rendered.contains(target.normalize()) || sources.containsKey(target.normalize());
  }

  /** Copies a file whole or not at all, unless the target has the same content. */
  public void copy(Path source, Path target) {
    try {
      Path rival = sources.get(target.normalize());
      if (rival != null && Files.mismatch(rival, source) >= 0) {
        throw new XmlSetupException(
            rival + " and " + source + " would both be copied to " + target, null);
      }
      if (!isTaken(target)
          && !(Files.isRegularFile(target) && Files.mismatch(source, target) < 0)) {
        if (!Files.isRegularFile(source)) {
          throw new IOException("it is no file that can be read");
        }
        AtomicFile.write(target, out -> Files.copy(source, out));
        copied++;
      }
      sources.putIfAbsent(target.normalize(), source);
    } catch (IOException e) {
      throw new XmlSetupException("cannot copy " + source + ": " + Causes.describe(e), e);
    }
  }

  public int copied() {
    return copied;
  }
}

package dev.xmlsetup.cli.preview;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Files with their sizes and dates as they were when each was added. */
final class Stamps {
  private final Map<Path, String> files = new ConcurrentHashMap<>();

  static String of(Path file) {
    return file + " " + file.toFile().length() + " " + file.toFile().lastModified();
  }

  void add(Path file) {
    files.computeIfAbsent(file, Stamps::of);
  }

  boolean haveChanged() {
    return files.entrySet().stream().anyMatch(file -> !file.getValue().equals(of(file.getKey())));
  }

  /** The same files, as they are now. */
  Stamps renewed() {
    Stamps now = new Stamps();
    files.keySet().forEach(now::add);
    return now;
  }
}

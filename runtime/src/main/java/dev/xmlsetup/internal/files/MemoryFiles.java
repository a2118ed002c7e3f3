package dev.xmlsetup.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Files that end up as strings in a map. */
public final class MemoryFiles implements FileStore {
  private final Map<String, String> target;
  private final Map<String, ByteArrayOutputStream> files = new LinkedHashMap<>();

  public MemoryFiles(Map<String, String> target) {
    this.target = target;
  }

  @Override
  public OutputStream create(String path) {
    return files.computeIfAbsent(path, absent -> new ByteArrayOutputStream());
  }

  @Override
  public void drop(String path) {
    files.remove(path);
  }

  @Override
  public List<Path> targets() {
    return List.of();
  }

  @Override
  public void commit() {
    files.forEach((path, bytes) -> target.put(path, bytes.toString(UTF_8)));
  }

  @Override
  public void discard() {
    files.clear();
  }
}

package dev.xmlsetup.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Map;

/** Files that end up as strings in a map. */
public final class MemoryFiles extends FileSet<ByteArrayOutputStream> {
  private final Map<String, String> target;

  public MemoryFiles(Map<String, String> target, String mainName) {
    super(mainName);
    this.target = target;
  }

  @Override
  ByteArrayOutputStream open(String path) {
    return new ByteArrayOutputStream();
  }

  @Override
  void store() {
    files.forEach((path, bytes) -> target.put(path, bytes.toString(UTF_8)));
  }
}

package dev.xmlsetup.internal.files;

import dev.xmlsetup.internal.util.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Files that end up in a zip. They wait in part files beside it, as a zip takes one entry at a
 * time.
 */
public final class ZipFiles extends FileSet<AtomicFile> {
  /** Entries get one date, so that equal renders give equal zips. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Path zip;

  public ZipFiles(Path zip, String mainName) {
    super(mainName);
    this.zip = zip;
  }

  @Override
  AtomicFile open(String path) {
    return new AtomicFile(zip, null);
  }

  @Override
  void store() {
    AtomicFile.write(zip, this::pack);
  }

  private void pack(OutputStream out) throws IOException {
    try (ZipOutputStream packed = new ZipOutputStream(out)) {
      for (Map.Entry<String, AtomicFile> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(DATE);
        packed.putNextEntry(entry);
        file.getValue().close();
        Files.copy(file.getValue().part(), packed);
      }
    }
  }
}

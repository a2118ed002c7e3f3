package dev.xmlsetup.internal.files;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.util.AtomicFile;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Files that end up in a zip. They wait in part files beside it, as a zip takes one entry at a
 * time.
 */
public final class ZipFiles implements FileStore {
  /** Entries get one date, so that equal renders give equal zips. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Path zip;
  private final Map<String, AtomicFile> entries = new LinkedHashMap<>();

  public ZipFiles(Path zip) {
    this.zip = zip;
  }

  @Override
  public OutputStream create(String path) throws IOException {
    AtomicFile entry = new AtomicFile(zip);
    entries.put(path, entry);
    return entry.stream();
  }

  @Override
  public void drop(String path) {
    requireNonNull(entries.remove(path)).discard();
  }

  @Override
  public List<Path> targets() {
    return List.of(RealPaths.of(zip));
  }

  @Override
  public void commit() {
    AtomicFile.write(
        zip,
        out -> {
          try (ZipOutputStream packed = new ZipOutputStream(out)) {
            for (Map.Entry<String, AtomicFile> file : entries.entrySet()) {
              ZipEntry entry = new ZipEntry(file.getKey());
              entry.setTimeLocal(DATE);
              packed.putNextEntry(entry);
              file.getValue().copyTo(packed);
            }
          }
        });
  }

  @Override
  public void discard() {
    entries.values().forEach(AtomicFile::discard);
  }
}

package dev.xmlsetup.packer;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.googlecode.pngtastic.core.processing.zopfli.Options;
import com.googlecode.pngtastic.core.processing.zopfli.Zopfli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Reads and writes the files of a jar, without entries for folders. */
final class Jars {
  private static final int BLOCK_SIZE = 1 << 15;
  private static final Options DEFLATE =
      new Options(Options.OutputFormat.DEFLATE, Options.BlockSplitting.FIRST, 15);

  private Jars() {}

  static Map<String, byte[]> read(Path jar) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          try (InputStream content = zip.getInputStream(entry)) {
            files.put(entry.getName(), content.readAllBytes());
          }
        }
      }
    }
    return files;
  }

  static void write(Map<String, byte[]> files, Path jar) throws IOException {
    Iterator<byte[]> deflated =
        List.copyOf(files.values()).parallelStream().map(Jars::deflate).toList().iterator();
    Path partial = jar.resolveSibling(jar.getFileName() + ".partial");
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(partial)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        byte[] data = deflated.next();
        zip.addRawArchiveEntry(
            entry(file.getKey(), file.getValue(), data.length), new ByteArrayInputStream(data));
      }
    }
    Files.move(partial, jar, ATOMIC_MOVE);
  }

  /** Zopfli writes ordinary deflate, a twentieth smaller than zlib does. */
  private static byte[] deflate(byte[] content) {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try {
      new Zopfli(BLOCK_SIZE).compress(DEFLATE, content, deflated);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return deflated.toByteArray();
  }

  private static ZipArchiveEntry entry(String name, byte[] content, int deflatedSize) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setMethod(ZipEntry.DEFLATED);
    entry.setSize(content.length);
    entry.setCompressedSize(deflatedSize);
    entry.setCrc(checksum.getValue());
    // A zip holds local time, so a fixed local time gives the same bytes in every zone.
    entry.setTime(
        LocalDate.of(2026, 1, 1).atStartOfDay(ZoneId.systemDefault()).toInstant().toEpochMilli());
    return entry;
  }
}

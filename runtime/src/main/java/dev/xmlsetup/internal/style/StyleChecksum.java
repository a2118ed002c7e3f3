package dev.xmlsetup.internal.style;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.load.ClassPathResource;
import dev.xmlsetup.internal.util.Causes;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;

/**
 * Notices that a style has been compiled anew with a change: in its classes, or in the helpers and
 * resources of their packages.
 */
public final class StyleChecksum {
  private StyleChecksum() {}

  public static long of(Style style) {
    Set<Path> folders = new HashSet<>();
    SortedSet<Long> sums = new TreeSet<>();
    for (StyleClass member : style.allClasses()) {
      Class<?> table = member.description().table.getClass();
      Path file = ClassPathResource.classFile(table);
      if (file != null && folders.add(file.toAbsolutePath().getParent())) {
        // The unnamed package's folder may well hold the documents too.
        addFiles(
            requireNonNull(file.toAbsolutePath().getParent()),
            table.getPackageName().isEmpty() ? "*.class" : "*",
            sums);
      }
    }
    long checksum = 0;
    for (long sum : sums) {
      checksum = checksum * 0x9E3779B97F4A7C15L + sum;
    }
    return checksum;
  }

  private static void addFiles(Path folder, String glob, Set<Long> sums) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      for (Path file : files) {
        if (Files.isRegularFile(file)) {
          CRC32 sum = new CRC32();
          sum.update(Files.readAllBytes(file));
          sums.add(sum.getValue());
        }
      }
    } catch (IOException e) {
      throw new XmlSetupException(
          "the classes in " + folder + " cannot be read: " + Causes.describe(e), e);
    }
  }
}

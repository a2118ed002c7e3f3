package dev.xmlsetup.internal.style;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.synchronizedMap;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.load.ClassPathResource;
import dev.xmlsetup.internal.load.FileStamp;
import dev.xmlsetup.internal.util.BoundedCache;
import dev.xmlsetup.internal.util.Causes;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.WeakHashMap;

/**
 * Notices that a class has been compiled anew with a change: in its jar or, without one, among the
 * helpers and resources of its package. An instance reads each of those once.
 */
public final class StyleChecksum {
  /** A running JVM keeps the code that it has loaded, whatever becomes of the files. */
  private static final Map<Class<?>, String> WHEN_FIRST_SEEN = synchronizedMap(new WeakHashMap<>());

  private final BoundedCache<Class<?>, String> ofClass = new BoundedCache<>(4096);
  private final BoundedCache<Path, String> ofPlace = new BoundedCache<>(4096);

  /** The generated classes that stand for setup classes. */
  public static List<Class<?>> tablesOf(List<StyleClass> classes) {
    List<Class<?>> tables = new ArrayList<>();
    for (StyleClass member : classes) {
      tables.add(member.description().table.getClass());
    }
    return tables;
  }

  /** The classes that a style has for a document, in their order. */
  public static List<String> namesIn(Style style, String document) {
    List<String> names = new ArrayList<>();
    for (StyleEntry entry : style.entriesFor(document)) {
      names.add(entry.table().getClass().getName());
    }
    return names;
  }

  public String of(Class<?> type) {
    return ofClass.get(type, this::asLoadedAndNow);
  }

  private String asLoadedAndNow(Class<?> type) {
    String now = ofFilesWith(type);
    // Without a file to compare, a class is the same only as itself.
    String first = now.isEmpty() ? UUID.randomUUID().toString() : now;
    return WHEN_FIRST_SEEN.computeIfAbsent(type, absent -> first) + " " + now;
  }

  private String ofFilesWith(Class<?> type) {
    Path file = ClassPathResource.fileWith(type);
    if (file == null || !file.toString().endsWith(".class")) {
      return file == null ? "" : ofPlace.get(file, jar -> new FileStamp(jar).checksum());
    }
    // The unnamed package's folder may well hold the documents too.
    String glob = type.getPackageName().isEmpty() ? "*.class" : "*";
    return ofPlace.get(file.resolveSibling("."), folder -> ofFiles(folder, glob));
  }

  private static String ofFiles(Path folder, String glob) {
    SortedSet<String> sums = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      for (Path file : files) {
        if (Files.isRegularFile(file)) {
          sums.add(file.getFileName() + " " + new FileStamp(file).checksum());
        }
      }
    } catch (IOException e) {
      throw new XmlSetupException(
          "the classes in " + folder + " cannot be read: " + Causes.describe(e), e);
    }
    return UUID.nameUUIDFromBytes(sums.toString().getBytes(UTF_8)).toString();
  }
}

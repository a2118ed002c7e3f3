package dev.xmlsetup.internal.load;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.syntax.XmlNames;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a loader has been told. */
public record Settings(
    List<PortablePath> folders,
    List<PortablePath> catalogs,
    Map<String, String> entities,
    Map<Limit, Long> limits,
    Set<Option> options,
    Packing.@Nullable Unpacker unpacker)
    implements Serializable {
  public static final Settings STANDARD =
      new Settings(List.of(), List.of(), Map.of(), Map.of(), Set.of(), null);

  /** The settings that are on or off. */
  public enum Option {
    FILES_BESIDE_INPUT,
    DROP_COMMENTS,
    KEEP_REFERENCES,
    NO_XINCLUDE,
    LOSSLESS
  }

  public Settings withFolder(Path folder) {
    return new Settings(plus(folders, folder), catalogs, entities, limits, options, unpacker);
  }

  public Settings withCatalog(Path catalog) {
    return new Settings(folders, plus(catalogs, catalog), entities, limits, options, unpacker);
  }

  public Settings withEntity(String name, String text) {
    if (!XmlNames.isLocal(name)) {
      throw new IllegalArgumentException(
          "'" + name + "' is not an entity's name. Write it without & and ;");
    }
    return new Settings(folders, catalogs, plus(entities, name, text), limits, options, unpacker);
  }

  public Settings withLimit(Limit limit, long value) {
    if (value <= 0) {
      throw new IllegalArgumentException("Limit." + limit + " must be positive, and is " + value);
    }
    return new Settings(folders, catalogs, entities, plus(limits, limit, value), options, unpacker);
  }

  public Settings with(Option option) {
    Set<Option> more = EnumSet.of(option);
    more.addAll(options);
    return new Settings(folders, catalogs, entities, limits, more, unpacker);
  }

  public Settings withUnpacker(Packing.Unpacker other) {
    return new Settings(folders, catalogs, entities, limits, options, other);
  }

  /** In words that are the same in every JVM. */
  public String describe() {
    return ""
        + Stream.concat(folders.stream(), catalogs.stream())
            .map(path -> path.path().toAbsolutePath())
            .toList()
        + new TreeMap<>(entities)
        + new TreeMap<>(limits)
        + new TreeSet<>(options);
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  boolean keepsComments() {
    return !has(Option.DROP_COMMENTS) || has(Option.LOSSLESS);
  }

  boolean keepsSpelling() {
    return has(Option.KEEP_REFERENCES) || has(Option.LOSSLESS);
  }

  public long limit(Limit limit) {
    Long chosen = limits.get(limit);
    return chosen != null ? chosen : limit.standard();
  }

  public int intLimit(Limit limit) {
    return (int) Math.min(Integer.MAX_VALUE, limit(limit));
  }

  private static List<PortablePath> plus(List<PortablePath> paths, Path path) {
    return Stream.concat(paths.stream(), Stream.of(new PortablePath(path))).toList();
  }

  private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
    Map<K, V> more = new HashMap<>(map);
    more.put(key, value);
    return Map.copyOf(more);
  }
}

package dev.xmlsetup.internal.load.dtd;

import dev.xmlsetup.internal.load.FilePolicy;
import dev.xmlsetup.internal.load.FileStamp;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import dev.xmlsetup.internal.tree.Origin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The external DTDs that a loader has parsed, the least recently used dropped first. A document
 * gets one only if it would have read the same files, unchanged, so it gains no permission by it.
 */
public final class DtdCache {
  /** Of source text and expanded parameter entities. DocBook's DTD takes just over one million. */
  private static final long MOST_CHARACTERS = 8_000_000;

  private static final int MOST_DTDS = 32;

  private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

  record Key(Path file, boolean version11) {}

  /** A file that the DTD asked for. {@code stamp} is null if it could not be read. */
  record Part(FilePolicy.Target target, @Nullable FileStamp stamp) {
    Part {
      if (stamp != null) {
        // Later, the file may no longer have the content that is kept.
        stamp.checksum();
      }
    }
  }

  /**
   * {@code files} says which file each of Woodstox's addresses stands for, and {@code skipped} why
   * some modules were not read.
   */
  record Entry(
      WoodstoxInternals.ParsedDtd dtd,
      List<Part> parts,
      Map<String, Origin> files,
      List<String> skipped,
      long characters) {}

  @Nullable Entry get(Key key, FilePolicy policy) {
    Entry entry;
    synchronized (this) {
      entry = entries.get(key);
    }
    if (entry == null || !entry.parts.stream().allMatch(part -> isTheSame(part, policy))) {
      return null;
    }
    // The document gets the content that was read then, so its stamps must be those too.
    for (Part part : entry.parts) {
      FileStamp kept = part.stamp;
      if (kept != null) {
        Map<Path, FileStamp> stamps = policy.consulted().getMap();
        stamps.merge(part.target.file(), kept, (own, same) -> own.looksLike(kept) ? kept : own);
      }
    }
    return entry;
  }

  synchronized void put(Key key, Entry entry) {
    entries.put(key, entry);
    Iterator<Entry> oldestFirst = entries.values().iterator();
    long characters = entries.values().stream().mapToLong(Entry::characters).sum();
    while (characters > MOST_CHARACTERS || entries.size() > MOST_DTDS) {
      characters -= oldestFirst.next().characters;
      oldestFirst.remove();
    }
  }

  private static boolean isTheSame(Part part, FilePolicy policy) {
    boolean allowed = policy.admit(part.target);
    return part.stamp != null
        ? allowed && part.stamp.holds()
        : !allowed || !Files.isRegularFile(part.target.file());
  }
}

package dev.xmlsetup.internal.util;

import static java.time.Instant.EPOCH;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the hidden files that exist only during a write, and removes those that nobody uses. */
public final class PartFiles {
  /**
   * A name contains its process id and a time at which that process ran. Older releases left out
   * the time.
   */
  private static final String NAME = "\\.xmlsetup-(\\d{1,18})-(?:(\\d{1,18})-)?\\p{XDigit}+\\.part";

  /** Most runs meet no part file, and so need not compile the pattern. */
  private static final Lazy<Pattern> NAME_PATTERN = new Lazy<>();

  private static final String PREFIX = ".xmlsetup-";
  private static final String OWN_PREFIX =
      PREFIX + ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + "-";
  private static final Set<String> IN_USE = ConcurrentHashMap.newKeySet();
  private static final BoundedCache<Path, Boolean> SWEPT = new BoundedCache<>(1024);

  private PartFiles() {}

  /** A new path in a folder, which is in use until it is {@linkplain #release released}. */
  static Path reserve(Path folder) {
    // A sweep for each file would take quadratic time to fill a folder.
    SWEPT.get(folder, PartFiles::sweep);
    String name = OWN_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
    IN_USE.add(name);
    return folder.resolve(name);
  }

  /** Ends the use of a part file that has been renamed. */
  static void forget(Path part) {
    IN_USE.remove(String.valueOf(part.getFileName()));
  }

  /** Deletes a part file, if it is there. */
  static void release(Path part) {
    forget(part);
    try {
      Files.deleteIfExists(part);
    } catch (IOException ignored) {
      // It does no harm, and a later sweep tries again.
    }
  }

  /** Removes what failed or killed writers left in a folder. Returns whether that can be listed. */
  public static boolean sweep(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.startsWith(PREFIX) && isAbandoned(name)) {
          release(file);
        }
      }
      return true;
    } catch (IOException | DirectoryIteratorException e) {
      // The folder may not exist yet. Any other trouble shows when a file is written there.
      return false;
    }
  }

  private static boolean isAbandoned(String name) {
    Matcher parts = NAME_PATTERN.get(() -> Pattern.compile(NAME)).matcher(name);
    if (!parts.matches() || IN_USE.contains(name)) {
      return false;
    }
    // A later process may have the same number, as is the rule in containers.
    long ranAt = parts.group(2) == null ? Long.MAX_VALUE : Long.parseLong(parts.group(2));
    return name.startsWith(OWN_PREFIX)
        || ProcessHandle.of(Long.parseLong(parts.group(1)))
            .filter(owner -> owner.info().startInstant().orElse(EPOCH).toEpochMilli() <= ranAt)
            .isEmpty();
  }
}

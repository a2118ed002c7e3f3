package dev.xmlsetup.batch;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Decides which of the files in a folder are taken, by their paths relative to it. */
record FileChoice(List<Glob> includes, List<Glob> excludes, boolean takesAssets) {
  static final FileChoice XML = new FileChoice(List.of(), List.of(), false);

  private static final Set<String> ASSETS =
      Set.of(
          "apng", "avif", "css", "gif", "ico", "jpeg", "jpg", "js", "mjs", "mp3", "mp4", "ogg",
          "otf", "pdf", "png", "svg", "ttf", "webm", "webp", "woff", "woff2");

  /** A pattern, which {@code namesEnding} unless it ends in a star. */
  record Glob(PathMatcher matcher, boolean namesEnding) {
    /** The JDK's globs know no {@code **}{@code /} that stands for no folder at all. */
    static Glob of(String glob) {
      String plain = glob.replaceFirst("^\\./", "").replaceFirst("/$", "/**");
      try {
        return new Glob(
            FileSystems.getDefault()
                .getPathMatcher("glob:" + plain.replaceAll("(?<![^/])\\*\\*/(?![^{]*})", "{**/,}")),
            !plain.endsWith("*"));
      } catch (PatternSyntaxException e) {
        throw new IllegalArgumentException(
            "\"" + glob + "\" is not a valid glob: " + e.getDescription(), e);
      }
    }

    boolean matches(Path relative) {
      return matcher.matches(Path.of(relative.toString()));
    }
  }

  static List<Glob> plus(List<Glob> known, String... more) {
    return Stream.concat(known.stream(), Stream.of(more).map(Glob::of)).toList();
  }

  /**
   * Whether a file is taken. A folder that is left out is not entered, and so no file in it is
   * asked about.
   */
  boolean takes(Path folder, Path file) {
    String name = String.valueOf(file.getFileName());
    if (leavesOut(folder, file)) {
      return false;
    }
    if (takesAssets) {
      return ASSETS.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))
          && name.contains(".");
    }
    return includes.isEmpty()
        ? XmlFiles.isXml(name)
        : includes.stream()
            .anyMatch(
                glob ->
                    (glob.namesEnding || XmlFiles.isXml(name))
                        && glob.matches(folder.relativize(file)));
  }

  boolean leavesOut(Path folder, Path entry) {
    return (takesAssets && String.valueOf(entry.getFileName()).startsWith("."))
        || (!excludes.isEmpty()
            && excludes.stream().anyMatch(glob -> glob.matches(folder.relativize(entry))));
  }
}

package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.util.RealPaths;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides which files one document may read. */
final class FilePolicy {
  private final LoaderResources resources;
  private final List<Path> folders = new ArrayList<>();

  /** The folders of files that a catalog gave, where the modules of a DTD stand. */
  private final Set<Path> catalogued = ConcurrentHashMap.newKeySet();

  /** A file that is not read. Some callers go on without it. */
  static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    /** Whether the file may well be there, but the loader was not allowed to look. */
    final boolean forbidden;

    Unavailable(boolean forbidden, String problem) {
      super(problem, null, false, false);
      this.forbidden = forbidden;
    }
  }

  FilePolicy(LoaderResources resources, @Nullable Path input) {
    this.resources = resources;
    for (String folder : resources.settings.folders()) {
      folders.add(Path.of(folder));
    }
    if (input != null
        && resources.settings.options().contains(Settings.Option.FILES_BESIDE_INPUT)) {
      folders.add(requireNonNullElse(input.toAbsolutePath().getParent(), input));
    }
  }

  boolean allowsNothing() {
    return folders.isEmpty() && resources.settings.catalogs().isEmpty();
  }

  /** The file for a reference as written and as resolved. */
  Path locate(@Nullable String publicId, String written, URI resolved) throws Unavailable {
    Path file =
        resources.settings.catalogs().isEmpty()
            ? null
            : resources.catalogs.resolve(publicId, written);
    if (file != null) {
      catalogued.add(requireNonNullElse(file.getParent(), file));
      return existing(file, written);
    }
    file =
        References.localFile(
            (folders.isEmpty() ? Path.of("") : folders.get(0))
                .toAbsolutePath()
                .toUri()
                .resolve(resolved));
    if (file == null) {
      throw new Unavailable(
          false,
          written
              + " is not a local file, and no connection is ever opened. Map it to a local copy with Loader.withCatalog.");
    }
    if (!isAllowed(file)) {
      throw new Unavailable(
          true, written + " may not be read. Allow its folder with Loader.allowFilesUnder.");
    }
    return existing(file, written);
  }

  private static Path existing(Path file, String written) throws Unavailable {
    if (!Files.isRegularFile(file)) {
      throw new Unavailable(false, written + " cannot be read: there is no file " + file + ".");
    }
    return file;
  }

  private boolean isAllowed(Path file) {
    if (catalogued.stream().anyMatch(file::startsWith)) {
      return true;
    }
    return folders.stream().anyMatch(folder -> RealPaths.of(file).startsWith(RealPaths.of(folder)));
  }
}

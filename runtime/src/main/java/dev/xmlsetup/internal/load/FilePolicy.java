package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.load.catalog.Catalogs;
import dev.xmlsetup.internal.util.RealPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentHashMap.KeySetView;
import org.jspecify.annotations.Nullable;

/** Decides which files one document may read. */
public final class FilePolicy {
  private final Catalogs catalogs;
  private final List<Path> folders = new ArrayList<>();

  /** The files that were read or looked for, also by the documents that this one has loaded. */
  private final KeySetView<Path, FileStamp> consulted;

  /** The folders of files that a catalog gave, where the modules of a DTD stand. */
  private final Set<Path> catalogued = ConcurrentHashMap.newKeySet();

  /** A file that is not read. Some callers go on without it. */
  public static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    /** Whether the file may well be there, but the loader was not allowed to look. */
    public final boolean forbidden;

    public Unavailable(boolean forbidden, String problem) {
      super(problem, null, false, false);
      this.forbidden = forbidden;
    }
  }

  /** Where a reference leads, which is the same for each document of a loader. */
  public record Target(String written, Path file, boolean fromCatalog) {}

  public FilePolicy(
      LoaderResources resources, @Nullable Path input, KeySetView<Path, FileStamp> consulted) {
    this.consulted = consulted;
    this.catalogs = resources.catalogs;
    for (PortablePath folder : resources.settings.folders()) {
      folders.add(folder.path());
    }
    if (input != null && resources.settings.has(Settings.Option.FILES_BESIDE_INPUT)) {
      folders.add(requireNonNullElse(input.toAbsolutePath().getParent(), input));
    }
  }

  public boolean allowsNothing() {
    return folders.isEmpty() && catalogs.isEmpty();
  }

  /** The file for a reference, if it may be read and is there. */
  public Path locate(Reference reference) throws Unavailable {
    return existing(target(reference));
  }

  public Path existing(Target target) throws Unavailable {
    if (!admit(target)) {
      throw new Unavailable(
          true, target.written + " may not be read. Allow its folder with Loader.allowFilesUnder.");
    }
    if (!Files.isRegularFile(target.file)) {
      throw new Unavailable(
          false, target.written + " cannot be read: there is no file " + target.file + ".");
    }
    return target.file;
  }

  public Target target(Reference reference) throws Unavailable {
    String written = reference.written();
    Path file = catalogs.resolve(reference);
    if (file != null) {
      return new Target(written, file, true);
    }
    Address resolved = reference.resolved();
    if (resolved == null) {
      throw new Unavailable(false, "\"" + written + "\" is not a reference to a file.");
    }
    file = absolute(resolved).localFile();
    if (file == null) {
      throw new Unavailable(
          false,
          written
              + " is not a local file, and no connection is ever opened. Map it to a local copy with Loader.withCatalog.");
    }
    return new Target(written, file, false);
  }

  /** An input that is not a file starts its references at the first folder. */
  public Address absolute(Address address) {
    return address.startingAt(startingFolder());
  }

  Path startingFolder() {
    return folders.isEmpty() ? Path.of("") : folders.get(0);
  }

  /**
   * Whether the target may be read. One from a catalog may, and opens its folder to this document.
   */
  public boolean admit(Target target) {
    boolean allowed = isAllowed(target);
    if (allowed) {
      consulted.getMap().computeIfAbsent(target.file, FileStamp::new);
    }
    return allowed;
  }

  public KeySetView<Path, FileStamp> consulted() {
    return consulted;
  }

  private boolean isAllowed(Target target) {
    Path file = target.file;
    if (target.fromCatalog) {
      catalogued.add(requireNonNullElse(file.getParent(), file));
      return true;
    }
    for (Path above = file.getParent(); above != null; above = above.getParent()) {
      if (catalogued.contains(above)) {
        return true;
      }
    }
    // Equal names in two file systems, such as the roots of a zip and of the disk, are unrelated.
    for (Path folder : folders) {
      if (folder.getFileSystem().equals(file.getFileSystem())
          && RealPaths.of(file).startsWith(RealPaths.of(folder))) {
        return true;
      }
    }
    return false;
  }
}

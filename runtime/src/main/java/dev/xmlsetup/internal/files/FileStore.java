package dev.xmlsetup.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;

/** Keeps files aside until they are committed. Paths are relative, normalised and have slashes. */
public interface FileStore {
  /** The caller closes the stream. Several may be open at once. */
  OutputStream create(String path) throws IOException;

  /** Forgets a file whose writing has failed. */
  void drop(String path);

  /** The files on a disk that a commit would replace, each by its real path. */
  Collection<Path> targets();

  void commit() throws IOException;

  /** Removes whatever has not been committed. */
  void discard();
}

package dev.xmlsetup.internal.load;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;

/** An absolute path that can be serialized. One in a zip is opened again where it arrives. */
public final class PortablePath implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient Path path;

  private record Serialized(String uri) implements Serializable {
    private Object readResolve() throws IOException {
      return new PortablePath(Archives.pathOf(uri));
    }
  }

  PortablePath(Path path) {
    this.path = path.toAbsolutePath();
  }

  public Path path() {
    return path;
  }

  private Object writeReplace() {
    return new Serialized(path.toUri().toString());
  }
}

package dev.xmlsetup.batch;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A view of another file system that announces each change first, so that a test can fail it. Like
 * real disks, it takes no name of more than 255 characters.
 */
final class WatchedDisk extends FileSystem {
  enum Step {
    MAKE_FOLDER,
    CREATE,
    WRITE,
    CLOSE,
    LINK,
    COPY,
    RENAME,
    DELETE
  }

  interface Watcher {
    /** The files are those of the file system below, a source before its target. */
    void before(Step step, List<Path> files) throws IOException;
  }

  private final FileSystem below;
  private final Watcher watcher;
  private final Provider provider = new Provider();

  private WatchedDisk(FileSystem below, Watcher watcher) {
    this.below = below;
    this.watcher = watcher;
  }

  static Path view(Path path, Watcher watcher) {
    return new WatchedDisk(path.getFileSystem(), watcher).wrap(path);
  }

  private Path wrap(Path path) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new PathView(this, path));
  }

  private static Path unwrap(Path path) {
    return ((PathView) Proxy.getInvocationHandler(path)).path;
  }

  private static Path checked(Path view) throws IOException {
    for (Path name : unwrap(view)) {
      if (name.toString().length() > 255) {
        throw new FileSystemException(view.toString(), null, "File name too long");
      }
    }
    return unwrap(view);
  }

  private Path announce(Step step, Path view) throws IOException {
    watcher.before(step, List.of(checked(view)));
    return unwrap(view);
  }

  private record PathView(WatchedDisk disk, Path path) implements InvocationHandler {
    @Override
    public Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return disk;
      } else if (method.getName().equals("iterator")) {
        return IntStream.range(0, path.getNameCount()).mapToObj(((Path) self)::getName).iterator();
      }
      Object[] plain =
          Arrays.stream(arguments == null ? new Object[0] : arguments)
              .map(one -> one instanceof Path view && one instanceof Proxy ? unwrap(view) : one)
              .toArray();
      try {
        Object result = method.invoke(path, plain);
        return result instanceof Path other ? disk.wrap(other) : result;
      } catch (InvocationTargetException e) {
        throw e.getCause();
      }
    }
  }

  private final class Provider extends FileSystemProvider {
    @Override
    public OutputStream newOutputStream(Path file, OpenOption... options) throws IOException {
      return new FilterOutputStream(Files.newOutputStream(announce(Step.CREATE, file), options)) {
        private boolean closed;

        /** A fault comes after half of the bytes. */
        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
          out.write(bytes, from, count / 2);
          announce(Step.WRITE, file);
          out.write(bytes, from + count / 2, count - count / 2);
        }

        @Override
        public void close() throws IOException {
          if (!closed) {
            closed = true;
            out.close();
            announce(Step.CLOSE, file);
          }
        }
      };
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
      Files.createDirectory(announce(Step.MAKE_FOLDER, folder), attributes);
    }

    @Override
    public void createLink(Path link, Path existing) throws IOException {
      Files.createLink(announce(Step.LINK, link), unwrap(existing));
    }

    @Override
    public void delete(Path file) throws IOException {
      Files.delete(Files.exists(checked(file)) ? announce(Step.DELETE, file) : unwrap(file));
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) throws IOException {
      Files.copy(unwrap(from), announce(Step.COPY, to), options);
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
      watcher.before(Step.RENAME, List.of(unwrap(from), checked(to)));
      Files.move(unwrap(from), unwrap(to), options);
    }

    @Override
    public SeekableByteChannel newByteChannel(
        Path file, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
        throws IOException {
      return Files.newByteChannel(checked(file), options, attributes);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(
        Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
      List<Path> entries = new ArrayList<>();
      try (DirectoryStream<Path> all =
          Files.newDirectoryStream(checked(folder), entry -> filter.accept(wrap(entry)))) {
        all.forEach(entry -> entries.add(wrap(entry)));
      }
      return new DirectoryStream<>() {
        @Override
        public Iterator<Path> iterator() {
          return entries.iterator();
        }

        @Override
        public void close() {}
      };
    }

    @Override
    public boolean isSameFile(Path one, Path other) throws IOException {
      return Files.isSameFile(unwrap(one), unwrap(other));
    }

    @Override
    public void checkAccess(Path file, AccessMode... modes) throws IOException {
      below.provider().checkAccess(checked(file), modes);
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(
        Path file, Class<V> type, LinkOption... options) {
      return Files.getFileAttributeView(unwrap(file), type, options);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(
        Path file, Class<A> type, LinkOption... options) throws IOException {
      return Files.readAttributes(checked(file), type, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path file, String names, LinkOption... options) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void setAttribute(Path file, String name, Object value, LinkOption... options) {
      throw new UnsupportedOperationException();
    }

    @Override
    public String getScheme() {
      return "watched";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
      throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Path getPath(URI uri) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean isHidden(Path file) {
      throw new UnsupportedOperationException();
    }

    @Override
    public FileStore getFileStore(Path file) {
      throw new UnsupportedOperationException();
    }
  }

  @Override
  public FileSystemProvider provider() {
    return provider;
  }

  @Override
  public Path getPath(String first, String... more) {
    return wrap(below.getPath(first, more));
  }

  @Override
  public PathMatcher getPathMatcher(String pattern) {
    PathMatcher matcher = below.getPathMatcher(pattern);
    return path -> matcher.matches(unwrap(path));
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    return below.supportedFileAttributeViews();
  }

  @Override
  public String getSeparator() {
    return below.getSeparator();
  }

  @Override
  public boolean isOpen() {
    return below.isOpen();
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }

  @Override
  public void close() {}

  @Override
  public Iterable<Path> getRootDirectories() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    throw new UnsupportedOperationException();
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    throw new UnsupportedOperationException();
  }

  @Override
  public WatchService newWatchService() {
    throw new UnsupportedOperationException();
  }
}

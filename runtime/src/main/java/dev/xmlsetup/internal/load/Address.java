package dev.xmlsetup.internal.load;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Urls;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A URI that references can be resolved against. It also works inside a zip or any other file
 * system, whose own URIs mostly cannot be resolved against. References are taken as people write
 * them: with spaces, backslashes and letters outside ASCII.
 */
public final class Address {
  /** The address of an input that is not a file. References stay relative. */
  private static final Address UNKNOWN = new Address(null, null);

  /** Marks a path in {@link #fileSystem}, as "file" means the disk. */
  private static final String INSIDE = "inside";

  private static final String UNSAFE = "\"<>^`{|}[]";

  private final @Nullable URI uri;
  private final @Nullable FileSystem fileSystem;

  private Address(@Nullable URI uri, @Nullable FileSystem fileSystem) {
    this.uri = uri;
    this.fileSystem = fileSystem;
  }

  /** The base of a node: its file, with the {@code xml:base} attributes that hold for it there. */
  public static Address baseOf(Tree tree, int node) {
    return of(tree.origin(node), basesOf(tree, node));
  }

  /** The {@code xml:base} values that hold for a node in its own file, the outermost first. */
  public static List<String> basesOf(Tree tree, int node) {
    Origin origin = tree.origin(node);
    Deque<String> bases = new ArrayDeque<>();
    for (int n = node; n > DOCUMENT && tree.origin(n).equals(origin); n = tree.parent(n)) {
      String base = Attributes.value(tree, n, "xml:base");
      if (base != null && !isAddedBase(tree, n, base)) {
        bases.push(base);
      }
    }
    return Stream.concat(origin.bases().stream(), bases.stream()).toList();
  }

  static Address of(Origin origin, List<String> bases) {
    Address address = origin.file() == null ? UNKNOWN : of(origin.file(), false);
    for (String base : bases) {
      address = address.resolve(base);
    }
    return address;
  }

  static Address of(Path path, boolean isFolder) {
    Path absolute = path.toAbsolutePath();
    if (absolute.getFileSystem().equals(FileSystems.getDefault())) {
      URI uri = absolute.toUri();
      return new Address(
          isFolder && !uri.toString().endsWith("/") ? URI.create(uri + "/") : uri, null);
    }
    StringBuilder uri = new StringBuilder(INSIDE + ":");
    for (Path name : absolute) {
      uri.append('/').append(Urls.percentEncoded(name.toString(), UNSAFE + "%?#\\"));
    }
    return new Address(URI.create(uri + (isFolder ? "/" : "")), absolute.getFileSystem());
  }

  public Address resolve(String reference) {
    if (uri != null && reference.isEmpty()) {
      return this;
    }
    return new Address(uri == null ? parse(reference) : uri.resolve(parse(reference)), fileSystem);
  }

  /** The URI by which other programs know this. */
  public URI toUri() {
    URI own = requireNonNull(uri);
    if (!isInside()) {
      return own;
    }
    String fragment = own.getRawFragment() == null ? "" : "#" + own.getRawFragment();
    return URI.create(requireNonNull(localFile()).toUri() + fragment);
  }

  /** This address or, if it is relative, where it leads from a folder. */
  Address startingAt(Path folder) {
    if (uri != null && uri.isAbsolute()) {
      return this;
    }
    Address base = of(folder, true);
    return uri == null ? base : new Address(requireNonNull(base.uri).resolve(uri), base.fileSystem);
  }

  /**
   * The file that an absolute address names on this machine, or null. A host would mean a network
   * share.
   */
  public @Nullable Path localFile() {
    URI own = requireNonNull(uri);
    String path = own.getPath();
    if (path == null
        || path.startsWith("//")
        || path.startsWith("/\\")
        || (own.getAuthority() != null && !own.getAuthority().equals("localhost"))) {
      return null;
    }
    try {
      if (isInside()) {
        return requireNonNull(fileSystem).getPath(path).normalize();
      }
      return "file".equalsIgnoreCase(own.getScheme())
          ? Path.of(URI.create("file://" + own.getRawPath())).normalize()
          : null;
    } catch (IllegalArgumentException e) {
      throw new Refusal(own + " is not a file's name: " + e.getMessage());
    }
  }

  /** A reference that leads here from another address: relative, if both are in one place. */
  public String referenceFrom(Address other) {
    URI to = requireNonNull(uri).normalize();
    URI from = requireNonNull(other.uri).normalize();
    if (to.isOpaque()
        || from.isOpaque()
        || !Objects.equals(to.getScheme(), from.getScheme())
        || !Objects.equals(to.getRawAuthority(), from.getRawAuthority())
        || (isInside() && !Objects.equals(fileSystem, other.fileSystem))) {
      return toUri().toString();
    }
    List<String> target = List.of(to.getRawPath().split("/", -1));
    List<String> start = List.of(from.getRawPath().split("/", -1));
    int shared = 0;
    while (shared < Math.min(target.size(), start.size()) - 1
        && target.get(shared).equals(start.get(shared))) {
      shared++;
    }
    String path =
        "../".repeat(start.size() - 1 - shared)
            + String.join("/", target.subList(shared, target.size()));
    // A colon in the first name would be read as the end of a scheme.
    return path.isEmpty() || path.matches("[^/]*:.*") ? "./" + path : path;
  }

  @Override
  public String toString() {
    return String.valueOf(uri);
  }

  private boolean isInside() {
    return fileSystem != null && INSIDE.equals(requireNonNull(uri).getScheme());
  }

  /** Only the topmost element of an origin can have the base that XInclude added. */
  private static boolean isAddedBase(Tree tree, int element, String base) {
    Origin origin = tree.origin(element);
    return origin.isAddedBase(base) && !tree.origin(tree.parent(element)).equals(origin);
  }

  private static URI parse(String reference) {
    String path = reference.strip().replace('\\', '/');
    // Nearly every document names a DTD, so a regular expression is run only where it may match.
    if (path.startsWith(":/", 1)) {
      path = path.replaceFirst("^(?=[A-Za-z]:/)", "file:/");
    }
    if (path.contains("%")) {
      path = path.replaceAll("%(?!\\p{XDigit}{2})", "%25");
    }
    try {
      return new URI(Urls.percentEncoded(path, UNSAFE));
    } catch (URISyntaxException e) {
      throw new Refusal("\"" + reference + "\" is not a reference to a file: " + e.getReason());
    }
  }
}

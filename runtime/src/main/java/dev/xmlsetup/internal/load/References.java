package dev.xmlsetup.internal.load;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Urls;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves references as people write them: with spaces, backslashes and letters outside ASCII. */
public final class References {
  private References() {}

  /**
   * Resolves against the node's file and the {@code xml:base} attributes in it. Without a file the
   * result may stay relative.
   */
  public static URI resolve(Tree tree, int node, String reference) {
    return resolve(tree, node, tree.origin(node), List.of(reference));
  }

  static URI resolve(Tree tree, int node, Origin origin, List<String> references) {
    Deque<String> steps = new ArrayDeque<>(references);
    for (int n = node; n > DOCUMENT && tree.origin(n).equals(origin); n = tree.parent(n)) {
      String base = tree.att(n, "xml:base");
      if (base != null) {
        steps.push(base);
      }
    }
    return resolve(origin, steps);
  }

  static URI resolve(Origin origin, Iterable<String> steps) {
    URI uri = origin.file() == null ? null : origin.file().toAbsolutePath().toUri();
    for (String step : steps) {
      uri = uri == null ? parse(step) : step.isEmpty() ? uri : uri.resolve(parse(step));
    }
    return requireNonNull(uri);
  }

  static URI parse(String reference) {
    String path =
        reference
            .strip()
            .replace('\\', '/')
            .replaceFirst("^(?=[A-Za-z]:/)", "file:/")
            .replaceAll("%(?!\\p{XDigit}{2})", "%25");
    try {
      return new URI(Urls.percentEncoded(path, "\"<>^`{|}[]"));
    } catch (URISyntaxException e) {
      throw new Refusal("\"" + reference + "\" is not a reference to a file: " + e.getReason());
    }
  }

  /**
   * The file that an absolute URI names on this machine, or null. A host would mean a network
   * share.
   */
  static @Nullable Path localFile(URI uri) {
    boolean local =
        "file".equalsIgnoreCase(uri.getScheme())
            && uri.getPath() != null
            && !uri.getPath().matches("(?s)/[/\\\\].*")
            && (uri.getAuthority() == null || uri.getAuthority().equals("localhost"));
    try {
      return local ? Path.of(URI.create("file://" + uri.getRawPath())).normalize() : null;
    } catch (IllegalArgumentException e) {
      throw new Refusal(uri + " is not a file's name: " + e.getMessage());
    }
  }
}

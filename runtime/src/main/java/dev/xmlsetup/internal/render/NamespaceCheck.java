package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.Warning;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Warns of the best-known trap of XPath: a document whose namespace the names in the XPaths do not
 * reach.
 */
final class NamespaceCheck {
  /** Each record of a file may have a namespace of its own. */
  private static final int MOST_REMEMBERED = 1000;

  private final String annotation;
  private final List<Dialect> ofStyle = new ArrayList<>(0);
  private final Set<List<Object>> checked = new HashSet<>(0);

  /** {@code annotation} is the one that the user should change. */
  NamespaceCheck(String annotation) {
    this.annotation = annotation;
  }

  /**
   * Notes a class that takes part. One that covers a namespace shows that the style knows of it.
   */
  void add(Dialect dialect) {
    if (!ofStyle.contains(dialect)) {
      ofStyle.add(dialect);
    }
  }

  /**
   * The warning for the XPaths of one class, or null. It comes once if the style does not know the
   * element's namespace, or if names without a prefix can match nothing at all.
   */
  @Nullable Warning check(Tree tree, int element, Dialect dialect, ElementNames names) {
    String uri = tree.name(element).uri();
    if (checked.size() == MOST_REMEMBERED) {
      checked.clear();
    }
    if (names == ElementNames.NONE
        || element == NONE
        || dialect.xpathNamespace().equals(uri)
        || !checked.add(List.of(uri, dialect, names))) {
      return null;
    }
    boolean isKnown = dialect.covers(uri) || ofStyle.stream().anyMatch(other -> other.covers(uri));
    if (isKnown
        && (names == ElementNames.PREFIXED
            || !dialect.xpathNamespace().isEmpty()
            || hasElementWithoutNamespace(tree))) {
      return null;
    }
    String problem = "<" + tree.name(element).qualified() + "> is in ";
    return new Warning(
        tree.location(element),
        uri.isEmpty()
            ? problem
                + "no namespace, which the names in the XPaths do not match. Remove xpathNamespace from "
                + annotation
                + ", or give the document that namespace."
            : problem
                + "the namespace "
                + uri
                + ", which a name without a prefix in an XPath does not match. Add xpathNamespace = \""
                + uri
                + "\" to the "
                + annotation
                + " of each class that has XPaths, or bind a prefix with @Namespace and write it before such names.");
  }

  /** It uses node numbers, since navigating would read further in a file of records. */
  static int rootElement(Tree tree) {
    for (int node = DOCUMENT + 1; node < tree.size(); node++) {
      if (tree.isElement(node) && tree.parent(node) == DOCUMENT) {
        return node;
      }
    }
    return NONE;
  }

  private static boolean hasElementWithoutNamespace(Tree tree) {
    return IntStream.range(DOCUMENT, tree.size())
        .anyMatch(node -> tree.isElement(node) && tree.name(node).uri().isEmpty());
  }
}

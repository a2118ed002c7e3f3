package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.Warning;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warns of the best-known trap of XPath: a document whose namespace no name in the XPaths can
 * reach.
 */
final class NamespaceCheck {
  private final List<Dialect> dialects = new ArrayList<>(0);
  private final Set<String> checked = new HashSet<>(0);

  /**
   * Notes a class that takes part. One that covers a namespace shows that the style knows of it.
   */
  void add(Dialect dialect) {
    if (!dialects.contains(dialect)) {
      dialects.add(dialect);
    }
  }

  /** The warning for an element, the first time that its namespace is met; or null. */
  @Nullable Warning check(Tree tree, int element, String annotation) {
    String uri = tree.name(element).uri();
    if (element == NONE
        || !checked.add(uri)
        || dialects.stream().anyMatch(dialect -> dialect.covers(uri))) {
      return null;
    }
    String problem = "<" + tree.name(element).qualified() + "> is in ";
    return new Warning(
        tree.location(element),
        uri.isEmpty()
            ? problem
                + "no namespace, so the names in the XPaths do not match it. Remove xpathNamespace from "
                + annotation
                + ", or give the document that namespace."
            : problem
                + "the namespace "
                + uri
                + ", so the names in the XPaths do not match it. Add xpathNamespace = \""
                + uri
                + "\" to "
                + annotation
                + ", or bind a prefix with @Namespace and write it before each name.");
  }

  /** It goes by numbers, since navigating would read on in a file of records. */
  static int rootElement(Tree tree) {
    for (int node = DOCUMENT + 1; node < tree.size(); node++) {
      if (tree.isElement(node) && tree.parent(node) == DOCUMENT) {
        return node;
      }
    }
    return NONE;
  }
}

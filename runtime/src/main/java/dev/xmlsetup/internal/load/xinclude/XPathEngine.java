package dev.xmlsetup.internal.load.xinclude;

import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.tree.Tree;
import java.util.List;
import java.util.Map;

/**
 * Runs the XPath of an {@code xpointer()}. The engine is a later stage, so it is handed to the
 * loader.
 */
public interface XPathEngine {
  /** For a catalog, which needs none. */
  XPathEngine NONE =
      (tree, loading, xpath, namespaces) -> {
        throw new IllegalArgumentException("no XPath is run in this file");
      };

  /**
   * The nodes that an XPath selects from the document node, in document order.
   *
   * @throws IllegalArgumentException with the reason, if it cannot be run or gives something else
   */
  List<Integer> select(Tree tree, Loading loading, String xpath, Map<String, String> namespaces);
}

package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.DataModel;
import dev.xmlsetup.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes the XPath by which messages show a node, such as {@code /book/chapter[2]/title[1]}. It
 * selects just that node, and needs no prefix to be bound.
 */
public final class XPathToNode {
  private XPathToNode() {}

  public static String of(XmlNode handle) {
    View view = ((Node) handle).view();
    Deque<String> steps = new ArrayDeque<>();
    for (int node = ((Node) handle).id(); node > DOCUMENT; node = view.parent(node)) {
      steps.push(
          view.tree().isElement(node)
              ? element(view, node)
              : leaf(view, DataModel.whole(view.tree(), node)));
    }
    // No path leads from the document to a deleted node.
    return (view.tree().isDeleted(((Node) handle).id()) ? "" : "/") + String.join("/", steps);
  }

  private static String element(View view, int node) {
    int parent = view.parent(node);
    String name = view.qualifiedName(node);
    boolean isInNamespace = !view.uri(node).isEmpty();
    if (parent <= DOCUMENT) {
      return isInNamespace ? "*[name()='" + name + "']" : name;
    }

    boolean isRead = view.tree().isOpen(parent);
    int byName =
        isInNamespace ? 0 : isRead ? view.document().placeByNameAsRead(node) : view.ofType(node);
    return byName == 0
        ? "*["
            + (isRead ? view.document().placeAsRead(node) : view.element(node))
            + "][name()='"
            + name
            + "']"
        : name + "[" + byName + "]";
  }

  private static String leaf(View view, int node) {
    Tree tree = view.tree();
    String test =
        switch (view.kind(node)) {
          case TEXT -> "text()";
          case COMMENT -> "comment()";
          default -> "processing-instruction()";
        };
    if (tree.isOpen(tree.parent(node))) {
      return test;
    }
    int place = 1;
    for (int before = tree.previousSibling(node);
        before != NONE;
        before = tree.previousSibling(before)) {
      place += view.kind(before) == view.kind(node) && !tree.continuesText(before) ? 1 : 0;
    }
    return test + "[" + place + "]";
  }
}

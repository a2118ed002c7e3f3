package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import java.util.Arrays;

/**
 * A tree as XPath sees it. An attribute is a node too, and has a negative number. Adjacent text
 * nodes, which edits can create, count as one node with the number of the first.
 */
public final class DataModel {
  private DataModel() {}

  static int ofAttribute(int attribute) {
    return ~attribute;
  }

  public static boolean isAttribute(int node) {
    return node < 0;
  }

  /** The element of an attribute, or any other node itself. */
  static int holder(Tree tree, int node) {
    return isAttribute(node) ? tree.attOwner(~node) : node;
  }

  static int parent(Tree tree, int node) {
    return isAttribute(node) ? holder(tree, node) : tree.parent(node);
  }

  static XmlName name(Tree tree, int node) {
    return isAttribute(node) ? tree.attName(~node) : tree.name(node);
  }

  /** The node that stands for this one. */
  public static int whole(Tree tree, int node) {
    int first = node;
    while (!isAttribute(first) && tree.continuesText(first)) {
      first = tree.previousSibling(first);
    }
    return first;
  }

  /** The adjacent text node that continues this one, or {@code NONE}. */
  public static int continuation(Tree tree, int node) {
    int next =
        tree.isText(node) && tree.isEdited() && !tree.isOpen(tree.parent(node))
            ? tree.nextSibling(node)
            : NONE;
    return tree.isText(next) ? next : NONE;
  }

  /** The string-value. A trace counts it as used. */
  public static String read(Nodes nodes, Tree tree, int node) {
    if (isAttribute(node)) {
      return tree.attValue(~node);
    }
    if (continuation(tree, node) == NONE) {
      return requireNonNull(nodes.read(node));
    }
    StringBuilder text = new StringBuilder();
    for (int part = node; part != NONE; part = continuation(tree, part)) {
      text.append(nodes.read(part));
    }
    return text.toString();
  }

  /**
   * Puts a list in document order, and drops what it repeats. One that is in order is only read.
   */
  static Selection inDocumentOrder(Tree tree, Selection list) {
    int sorted = 1;
    while (sorted < list.size() && compare(tree, list.get(sorted - 1), list.get(sorted)) < 0) {
      sorted++;
    }
    if (sorted >= list.size()) {
      return list;
    }
    int[] all = list.takeAll();
    Arrays.sort(all);
    if (tree.isEdited() || isAttribute(all[0])) {
      all =
          Arrays.stream(all)
              .boxed()
              .sorted((one, other) -> compare(tree, one, other))
              .mapToInt(Integer::intValue)
              .toArray();
    }
    for (int i = 0; i < all.length; i++) {
      if (i == 0 || all[i] != all[i - 1]) {
        list.add(all[i]);
      }
    }
    return list;
  }

  /** An element's attributes come after it and before its children. */
  static int compare(Tree tree, int one, int other) {
    int order = Long.compare(tree.order(holder(tree, one)), tree.order(holder(tree, other)));
    return order != 0 ? order : Integer.compare(other, one);
  }
}

package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Two siblings and all those between them. Both are {@code NONE} if there are no nodes. */
record Span(int first, int last) {
  static Span of(int node) {
    return new Span(node, node);
  }

  static Span childrenOf(Tree tree, int parent) {
    return new Span(tree.firstChild(parent), tree.lastChild(parent));
  }

  /** Visits the elements among the nodes and below them. */
  void forEachElement(Tree tree, IntConsumer action) {
    for (int root : nodes(tree)) {
      for (int node = root; node != NONE; node = tree.nextBelow(node, root)) {
        if (tree.isElement(node)) {
          action.accept(node);
        }
      }
    }
  }

  List<Integer> nodes(Tree tree) {
    List<Integer> nodes = new ArrayList<>();
    for (int node = first; node != NONE; node = node == last ? NONE : tree.nextSibling(node)) {
      nodes.add(node);
    }
    return nodes;
  }
}

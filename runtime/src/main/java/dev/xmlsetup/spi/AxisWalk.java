package dev.xmlsetup.spi;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Walks one axis from each node of a list. A walk stops or skips where an earlier one has been, so
 * each node is kept once and the step takes linear time.
 */
final class AxisWalk {
  private final Nodes nodes;
  private final IntPredicate names;
  private final Selection found;
  private final int enough;
  private final @Nullable IntTable seen;

  AxisWalk(Nodes nodes, IntPredicate names, Selection found, int enough, boolean mayRepeat) {
    this.nodes = nodes;
    this.names = names;
    this.found = found;
    this.enough = enough;
    this.seen = mayRepeat ? new IntTable() : null;
  }

  void from(Axis axis, int node) {
    switch (axis) {
      case SELF -> visit(node);
      case PARENT -> visit(nodes.parent(node));
      case ROOT -> visit(DOCUMENT);
      case CHILD -> along(nodes.firstChild(node), nodes::next);
      case ANCESTOR -> along(nodes.parent(node), nodes::parent);
      case ANCESTOR_OR_SELF -> along(node, nodes::parent);
      case FOLLOWING_SIBLING -> along(nodes.next(node), nodes::next);
      case REVERSE_SIBLING -> along(nodes.previous(node), nodes::previous);
      case FOLLOWING -> along(nodes.skipBelow(node, DOCUMENT), n -> nodes.nextBelow(n, DOCUMENT));
      case DESCENDANT -> descendants(node);
      case DESCENDANT_OR_SELF -> subtree(node);
      case PRECEDING_SIBLING -> earlierSiblings(node, this::visit);
      case PRECEDING -> preceding(node);
      case ATTRIBUTE -> throw new IllegalArgumentException("generated code selects no attributes");
    }
  }

  private void along(int first, IntUnaryOperator onward) {
    int node = first;
    while (visit(node)) {
      node = onward.applyAsInt(node);
    }
  }

  private void subtree(int root) {
    // As in ConTeXt, descendant-or-self leaves the document node out.
    if (root == DOCUMENT || visit(root)) {
      descendants(root);
    }
  }

  private void descendants(int root) {
    int node = nodes.nextBelow(root, root);
    while (node != NONE && found.size() < enough) {
      node = visit(node) ? nodes.nextBelow(node, root) : nodes.skipBelow(node, root);
    }
  }

  private void earlierSiblings(int node, IntConsumer action) {
    int first = node;
    for (int n = nodes.previous(node);
        n != NONE && (seen == null || seen.get(n) == 0);
        n = nodes.previous(n)) {
      first = n;
    }
    for (int n = first; n != node; n = nodes.next(n)) {
      action.accept(n);
    }
  }

  private void preceding(int node) {
    Selection line = Selection.empty(nodes);
    for (int n = node; n > DOCUMENT; n = nodes.parent(n)) {
      line.add(n);
    }
    for (int i = line.size() - 1; i >= 0; i--) {
      earlierSiblings(line.get(i), this::subtree);
    }
  }

  /** Returns whether the walk should go on from here. */
  private boolean visit(int node) {
    if (node == NONE || found.size() >= enough || (seen != null && seen.put(node, 1) != 0)) {
      return false;
    }
    if (names.test(node)) {
      found.add(node);
    }
    return true;
  }
}

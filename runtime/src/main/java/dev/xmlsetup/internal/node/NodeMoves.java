package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Columns.DOCUMENT;
import static dev.xmlsetup.internal.tree.Columns.NONE;

import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.internal.tree.Tree;

/** Works out where a {@link Place} is in the tree, and moves nodes there. */
final class NodeMoves {
  private NodeMoves() {}

  static int parentFor(Tree tree, int anchor, Place place) {
    return place == Place.FIRST || place == Place.LAST ? anchor : tree.parent(anchor);
  }

  /** The child that follows the place, or {@code NONE}. */
  static int childAfter(Tree tree, int anchor, Place place) {
    return switch (place) {
      case BEFORE -> anchor;
      case FIRST -> tree.firstChild(anchor);
      case LAST -> NONE;
      case AFTER -> tree.nextSibling(anchor);
    };
  }

  static void move(View view, int node, Place place, int anchor) {
    requirePossible(view, node, place, anchor);
    Tree tree = view.tree();
    int parent = parentFor(tree, anchor, place);
    view.document().editor(parent).move(node, parent, childAfter(tree, anchor, place));
  }

  static void requirePossible(View view, int node, Place place, int anchor) {
    Tree tree = view.tree();
    view.document().requireCurrent();
    if (node == DOCUMENT || tree.isDeleted(node) || tree.isDeleted(anchor)) {
      throw new IllegalArgumentException(
          node == DOCUMENT
              ? "the document node cannot be moved or wrapped"
              : view.node(tree.isDeleted(node) ? node : anchor)
                  + " has been deleted, and so takes no part in a move");
    }
    NodeEditor.requireHolder(view, anchor, place, parentFor(tree, anchor, place));
    for (int above = parentFor(tree, anchor, place); above != NONE; above = tree.parent(above)) {
      if (above == node) {
        throw new IllegalArgumentException(view.node(node) + " cannot be moved into itself");
      }
    }
  }
}

package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Columns.DOCUMENT;
import static dev.xmlsetup.internal.tree.Columns.NONE;

import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.internal.tree.Tree;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Changes the structure of a document, and adds or removes no white space of its own. */
sealed class NodeMoves permits Layout {
  final Document document;
  final Tree tree;
  private final View view;

  NodeMoves(View view) {
    this.view = view;
    this.document = view.document();
    this.tree = view.tree();
  }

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

  void insert(int anchor, Place place, Insertion content) {
    addPlain(holderFor(anchor, place), childAfter(tree, anchor, place), content);
  }

  void replace(int node, Insertion content) {
    addPlain(holderFor(node, Place.BEFORE), node, content);
    delete(node);
  }

  void delete(List<Integer> nodes) {
    nodes.forEach(this::delete);
  }

  void move(List<Integer> nodes, Place place, int anchor) {
    nodes.forEach(node -> requirePossible(node, place, anchor));
    // Each node goes behind the one before it, so that they keep their order.
    for (int i = 0; i < nodes.size(); i++) {
      move(nodes.get(i), i == 0 ? place : Place.AFTER, i == 0 ? anchor : nodes.get(i - 1));
    }
  }

  /** Moves some nodes, at least one, into a new element before the first. Returns that. */
  int wrap(List<Integer> nodes, IntUnaryOperator newElementBefore) {
    requirePossible(nodes.get(0), Place.BEFORE, nodes.get(0));
    int wrapper = newElementBefore.applyAsInt(nodes.get(0));
    nodes.forEach(node -> move(node, Place.LAST, wrapper));
    return wrapper;
  }

  void unwrap(int element) {
    while (tree.firstChild(element) != NONE) {
      move(tree.firstChild(element), Place.BEFORE, element);
    }
    delete(element);
  }

  final void delete(int node) {
    if (node == DOCUMENT) {
      throw new IllegalArgumentException("the document node cannot be deleted");
    }
    document.editor(tree.parent(node)).delete(node);
  }

  /** Inserts content before a child, or at the end, and returns its nodes. */
  final Span add(int parent, int before, Insertion content) {
    int first = document.editor(parent).insert(parent, before, content::copyTo);
    return first == NONE
        ? Span.of(NONE)
        : new Span(first, before == NONE ? tree.lastChild(parent) : tree.previousSibling(before));
  }

  /** What an element had to declare in another file, it may inherit in this one. */
  final void dropRepeatedDeclarations(Span added, Insertion content) {
    if (content.isForeign()) {
      TagLayout tags = new TagLayout(document);
      added.forEachElement(tree, tags::dropRepeatedDeclarations);
    }
  }

  /** The node that would hold what is put at a place. */
  final int holderFor(int anchor, Place place) {
    int parent = parentFor(tree, anchor, place);
    if (parent != DOCUMENT && !tree.isElement(parent)) {
      throw new IllegalArgumentException(
          "nothing can be inserted "
              + place
              + " at "
              + view.node(anchor)
              + ", as no element would hold it");
    }
    return parent;
  }

  final void requirePossible(int node, Place place, int anchor) {
    document.requireCurrent();
    if (node == DOCUMENT || tree.isDeleted(node) || tree.isDeleted(anchor)) {
      throw new IllegalArgumentException(
          node == DOCUMENT
              ? "the document node cannot be moved or wrapped"
              : view.node(tree.isDeleted(node) ? node : anchor)
                  + " has been deleted, and so takes no part in a move");
    }
    for (int above = holderFor(anchor, place); above != NONE; above = tree.parent(above)) {
      if (above == node) {
        throw new IllegalArgumentException(view.node(node) + " cannot be moved into itself");
      }
    }
  }

  private void addPlain(int parent, int before, Insertion content) {
    Span added = add(parent, before, content);
    if (content.source() != Insertion.Source.XML_TEXT) {
      dropRepeatedDeclarations(added, content);
    }
  }

  private void move(int node, Place place, int anchor) {
    requirePossible(node, place, anchor);
    int parent = parentFor(tree, anchor, place);
    document.editor(parent).move(node, parent, childAfter(tree, anchor, place));
  }
}

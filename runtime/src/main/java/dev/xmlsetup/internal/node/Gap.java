package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.tree.Texts;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import org.jspecify.annotations.Nullable;

/**
 * The white space between two children, which may be empty or take several text nodes. {@code
 * previous} is {@code NONE} after the parent's start tag, and {@code next} before its end tag.
 */
record Gap(int parent, int previous, int next, String text) {
  static Gap before(Tree tree, int node) {
    return at(tree, tree.parent(node), node);
  }

  static Gap after(Tree tree, int node) {
    return at(tree, tree.parent(node), tree.nextSibling(node));
  }

  static Gap first(Tree tree, int parent) {
    return at(tree, parent, tree.firstChild(parent));
  }

  static Gap last(Tree tree, int parent) {
    return at(tree, parent, NONE);
  }

  /** The gap around the place before a child, or with {@code NONE} at the end. */
  static Gap at(Tree tree, int parent, int child) {
    int previous = child == NONE ? tree.lastChild(parent) : tree.previousSibling(child);
    while (Texts.isBlank(tree, previous)) {
      previous = tree.previousSibling(previous);
    }
    StringBuilder text = new StringBuilder();
    int next = previous == NONE ? tree.firstChild(parent) : tree.nextSibling(previous);
    for (; Texts.isBlank(tree, next); next = tree.nextSibling(next)) {
      text.append(tree.text(next));
    }
    return new Gap(parent, previous, next, text.toString());
  }

  /**
   * The indentation of a node that starts a line, or else of its end tag; null if neither does. The
   * end tag is all there is to go by for a record, whose siblings are not at hand.
   */
  static @Nullable String indentOf(Tree tree, int node) {
    if (node == DOCUMENT || tree.parent(node) == DOCUMENT) {
      return "";
    }
    if (startsLine(tree, node)) {
      return before(tree, node).indent();
    }
    Gap last = tree.isOpen(node) ? null : last(tree, node);
    return last != null && last.hasBreak() ? last.indent() : null;
  }

  static boolean startsLine(Tree tree, int node) {
    int parent = tree.parent(node);
    return parent != NONE && !tree.isOpen(parent) && before(tree, node).hasBreak();
  }

  /** Whether a lossless document has a node from an entity, which any change to it would expand. */
  static boolean isFromEntity(Tree tree, int node) {
    WrittenSource source = tree.written();
    return source != null
        && !source.runs().isEmpty()
        && node != NONE
        && node < source.original().size()
        && source.original().spelling(node).markup().isEmpty();
  }

  boolean hasBreak() {
    return text.contains("\n");
  }

  int breaks() {
    return text.length() - text.replace("\n", "").length();
  }

  /** The white space that trails the line before. */
  String trailing() {
    return text.substring(0, Math.max(0, text.indexOf('\n')));
  }

  /** The line ends, with the blank lines between them. */
  String lineEnds() {
    return text.substring(trailing().length(), text.lastIndexOf('\n') + 1);
  }

  /** What follows the last line end. */
  String indent() {
    return text.substring(text.lastIndexOf('\n') + 1);
  }

  /** The first text node, or else the node that follows. */
  int start(Tree tree) {
    return previous == NONE ? tree.firstChild(parent) : tree.nextSibling(previous);
  }

  /**
   * Puts other white space here. That around an entity's reference is part of its spelling, and
   * stays.
   */
  void set(Document document, String wanted) {
    if (wanted.equals(text)) {
      return;
    }
    Tree tree = document.tree();
    int old = start(tree);
    boolean stays = old != next && isFromEntity(tree, old) && !isFromEntity(tree, parent);
    boolean mayGrow = wanted.startsWith(text) && !isFromEntity(tree, next);
    String added = !stays ? wanted : mayGrow ? wanted.substring(text.length()) : "";
    // The new text goes in first, so that a flush which stands in the old one comes to it.
    int end = document.editor(parent).insert(parent, next, builder -> builder.text(added));
    while (!stays && old != next && old != end) {
      int following = tree.nextSibling(old);
      document.editor(parent).delete(old);
      old = following;
    }
  }
}

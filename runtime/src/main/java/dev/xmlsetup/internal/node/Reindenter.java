package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Texts;
import dev.xmlsetup.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiFunction;

/** Indents the inside of nodes for the place that an edit has given them. */
final class Reindenter {
  private final Document document;
  private final Tree tree;
  private final TagLayout tags;

  /** Whether the nodes come from elsewhere, so that their tags are to be spelt as the file's. */
  private final boolean restyles;

  private final Deque<Item> pending = new ArrayDeque<>();

  /** A node, with the indentation that its first line had and the one that it has now. */
  private record Item(int node, String from, String to, boolean startsLine) {}

  /** Gives the new white space for a gap in an element that now has some indentation. */
  private interface Rule extends BiFunction<Gap, String, String> {}

  Reindenter(Document document, boolean restyles) {
    this.document = document;
    this.tree = document.tree();
    this.tags = new TagLayout(document);
    this.restyles = restyles;
  }

  /** Moves all the lines by the same amount, so that they stay as they were among themselves. */
  void shift(Span span, String from, String to) {
    Rule rule = (gap, indent) -> TagLayout.shifted(gap.text(), from, to);
    if (!from.equals(to)) {
      apply(new Item(span.first(), from, to, true), span.last(), rule, rule);
    }
  }

  /** Takes the line breaks out, for a place that is all on one line. */
  void join(Span span) {
    Rule rule = (gap, indent) -> gap.hasBreak() ? "" : gap.text();
    apply(new Item(span.first(), "", "", false), span.last(), rule, rule);
  }

  /**
   * Indents each level by a step. The nodes themselves get a line each, {@code breaks} lines apart
   * unless they were on lines already.
   *
   * @param expands whether the children of an element that is all on one line get lines too
   */
  void arrange(Span span, String from, String to, String step, int breaks, boolean expands) {
    Rule between =
        (gap, indent) ->
            gap.hasBreak()
                ? "\n".repeat(gap.breaks()) + to
                : !tree.isElement(gap.next()) && !gap.text().isEmpty()
                    ? gap.text()
                    : "\n".repeat(tree.isElement(gap.previous()) ? breaks : 1) + to;
    boolean opens = expands && !hasLines(span);
    Rule inside =
        (gap, indent) ->
            gap.hasBreak() || (opens && (gap.previous() != NONE || gap.next() != NONE))
                ? "\n".repeat(Math.max(1, gap.breaks())) + indent + (gap.next() == NONE ? "" : step)
                : gap.text();
    apply(new Item(span.first(), from, to, true), span.last(), between, inside, opens);
  }

  private void apply(Item first, int last, Rule between, Rule inside) {
    apply(first, last, between, inside, false);
  }

  private void apply(Item first, int last, Rule between, Rule inside, boolean opens) {
    pending.push(first);
    for (int node = first.node; node != last; ) {
      node = change(Gap.after(tree, node), first, between);
    }
    // A stack takes the place of recursion, so that depth does not matter.
    while (!pending.isEmpty()) {
      Item item = pending.pop();
      if (tree.nameId(item.node) == NameTable.COMMENT) {
        shiftComment(item);
      } else if (tree.isElement(item.node)) {
        tags.shift(item.node, item.from, item.to);
        if (restyles) {
          tags.restyle(item.node, item.startsLine ? item.to : null);
        }
        if (holdsText(item.node) || (opens && staysOnOneLine(item.node))) {
          if (restyles) {
            tags.restyleAll(Span.childrenOf(tree, item.node));
          }
        } else {
          int child = change(Gap.first(tree, item.node), item, inside);
          while (child != NONE) {
            child = change(Gap.after(tree, child), item, inside);
          }
        }
      }
    }
  }

  /** Sets a gap, and notes the node after it, which it returns. */
  private int change(Gap gap, Item outer, Rule rule) {
    gap.set(document, rule.apply(gap, outer.to));
    if (gap.next() != NONE && !Gap.isFromEntity(tree, gap.next())) {
      Gap now = Gap.before(tree, gap.next());
      pending.push(
          new Item(
              gap.next(),
              gap.hasBreak() ? gap.indent() : outer.from,
              now.hasBreak() ? now.indent() : outer.to,
              now.hasBreak()));
    }
    return gap.next();
  }

  /** A comment moves as a whole or not at all, since its lines may form a table or a picture. */
  private void shiftComment(Item comment) {
    String[] lines = tree.text(comment.node).split("\n", -1);
    if (lines.length == 1 || comment.from.equals(comment.to)) {
      return;
    }
    for (int i = 1; i < lines.length; i++) {
      if (!lines[i].isBlank() || i == lines.length - 1) {
        String rest = FileStyle.beyond(lines[i], comment.from);
        if (rest == null) {
          return;
        }
        lines[i] = comment.to + rest;
      }
    }
    document.editor(comment.node).setComment(comment.node, String.join("\n", lines));
  }

  private boolean holdsText(int element) {
    return "preserve".equals(Attributes.value(tree, element, "xml:space"))
        || document.editor(element).hasOwnText(element);
  }

  /** Spaces between elements on one line are taken to separate the words of running text. */
  private boolean staysOnOneLine(int element) {
    return document.style().keepsOnOneLine(tree.name(element).qualified())
        || Span.childrenOf(tree, element).nodes(tree).stream()
            .anyMatch(child -> Texts.isBlank(tree, child));
  }

  private boolean hasLines(Span span) {
    for (int root : span.nodes(tree)) {
      for (int node = tree.nextBelow(root, root); node != NONE; node = tree.nextBelow(node, root)) {
        if (Texts.isBlank(tree, node) && tree.text(node).contains("\n")) {
          return true;
        }
      }
    }
    return false;
  }
}

package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import org.jspecify.annotations.Nullable;

/**
 * A new line among the children of a node.
 *
 * @param gap the one that the line goes into
 * @param before the child before which its nodes go, or {@code NONE}
 * @param left the white space that is to precede them
 * @param right the white space that is to follow them
 * @param breaks how many lines apart the siblings stand here
 */
record Slot(Gap gap, int before, String left, String right, String indent, int breaks) {
  /** How many siblings are looked at for one to follow. A bound keeps a series of edits linear. */
  private static final int REACH = 12;

  /** Null if the place is within a line, and so gets none of its own. */
  static @Nullable Slot at(Document document, int anchor, Place place) {
    Tree tree = document.tree();
    int parent = NodeMoves.parentFor(tree, anchor, place);
    Gap gap = Gap.at(tree, parent, NodeMoves.childAfter(tree, anchor, place));
    if (parent == DOCUMENT) {
      return document.style().isOneLine() ? null : besideRoot(tree, gap);
    }
    if (gap.previous() == NONE && gap.next() == NONE) {
      return inEmpty(document, gap);
    }
    // A comment at the end of a line is about that line, and stays on it.
    Gap atLineEnd = pastComments(tree, gap);
    gap = atLineEnd.hasBreak() && !tree.isElement(gap.next()) ? atLineEnd : gap;
    boolean followsPrevious =
        gap.next() == NONE || (gap.previous() != NONE && place == Place.AFTER);
    int neighbour = followsPrevious ? gap.previous() : gap.next();
    if (!gap.hasBreak() && (gap.next() != NONE || !Gap.startsLine(tree, neighbour))) {
      return null;
    }
    String indent = indentAmong(document, gap, followsPrevious);
    boolean isIntroduced =
        place == Place.AFTER && isComment(tree, anchor) && Gap.startsLine(tree, anchor);
    int breaks = isIntroduced ? 1 : breaksAround(tree, neighbour);
    String lineEnds = "\n".repeat(breaks);
    if (followsPrevious) {
      return new Slot(
          gap,
          Gap.isFromEntity(tree, neighbour) ? gap.next() : gap.start(tree),
          gap.trailing() + lineEnds + indent,
          gap.lineEnds() + gap.indent(),
          indent,
          breaks);
    }
    return new Slot(
        gap,
        Gap.isFromEntity(tree, neighbour) ? gap.start(tree) : gap.next(),
        gap.trailing() + gap.lineEnds() + indent,
        lineEnds + gap.indent(),
        indent,
        breaks);
  }

  /** The first gap from one on that ends the line, or that no comment follows. */
  static Gap pastComments(Tree tree, Gap start) {
    Gap gap = start;
    for (int i = 0; i < REACH && !gap.hasBreak() && isComment(tree, gap.next()); i++) {
      gap = Gap.after(tree, gap.next());
    }
    return gap;
  }

  /** The indentation for the children of an element; null if it has none itself. */
  static @Nullable String indentInside(Document document, int element) {
    String indent = Gap.indentOf(document.tree(), element);
    return indent == null
        ? null
        : indent + stepAt(document, document.tree().parent(element), indent);
  }

  /** What the next level adds to the indentation of a child of some parent. */
  static String stepAt(Document document, int parent, String indent) {
    return document
        .style()
        .step(indent, parent == NONE ? null : Gap.indentOf(document.tree(), parent));
  }

  /**
   * The white space of a lossless file around its root is not a node, and precedes the next one.
   */
  private static Slot besideRoot(Tree tree, Gap gap) {
    WrittenSource source = tree.written();
    boolean isFirstLine =
        gap.previous() == NONE && (source == null || !source.declaration().contains("<"));
    boolean endsLine = isFirstLine || (source == null && gap.next() != NONE);
    return new Slot(
        gap, gap.start(tree), isFirstLine ? "" : "\n", endsLine ? "\n" : gap.text(), "", 1);
  }

  private static @Nullable Slot inEmpty(Document document, Gap gap) {
    Tree tree = document.tree();
    int element = gap.parent();
    String indent = indentInside(document, element);
    boolean opens =
        Layout.hasOwnLines(document, Span.of(element))
            && !document.style().keepsOnOneLine(tree.name(element).qualified());
    if (indent == null || !(gap.hasBreak() || opens)) {
      return null;
    }
    String end =
        gap.hasBreak() ? gap.lineEnds() + gap.indent() : "\n" + Gap.indentOf(tree, element);
    return new Slot(gap, gap.start(tree), gap.trailing() + "\n" + indent, end, indent, 1);
  }

  /** Only elements count, as a comment often stands at the margin. */
  private static String indentAmong(Document document, Gap gap, boolean previousFirst) {
    String indent = indentOfNearest(document.tree(), gap, previousFirst);
    indent = indent != null ? indent : indentOfNearest(document.tree(), gap, !previousFirst);
    indent = indent != null ? indent : indentInside(document, gap.parent());
    return indent != null ? indent : gap.indent();
  }

  private static @Nullable String indentOfNearest(Tree tree, Gap gap, boolean backward) {
    int node = backward ? gap.previous() : gap.next();
    for (int i = 0; i < REACH && node != NONE; i++) {
      Gap before = Gap.before(tree, node);
      if (tree.isElement(node) && before.hasBreak()) {
        return before.indent();
      }
      node = backward ? before.previous() : Gap.after(tree, node).next();
    }
    return null;
  }

  /**
   * How far a node, with the comments that belong to it, is from its siblings. A blank line on only
   * one side separates two groups, and is not repeated.
   */
  private static int breaksAround(Tree tree, int node) {
    Gap above = Gap.before(tree, node);
    for (int i = 0; i < REACH && leadsOn(tree, above); i++) {
      above = Gap.before(tree, above.previous());
    }
    Gap below = pastComments(tree, Gap.after(tree, node));
    for (int i = 0; i < REACH && below.next() != NONE && leadsOn(tree, below); i++) {
      below = pastComments(tree, Gap.after(tree, below.next()));
    }
    boolean isFirst = above.previous() == NONE;
    boolean isLast = below.next() == NONE;
    return Math.max(
        1,
        isFirst == isLast
            ? Math.min(above.breaks(), below.breaks())
            : isFirst ? below.breaks() : above.breaks());
  }

  /** Whether a gap follows a comment that introduces the next node. */
  private static boolean leadsOn(Tree tree, Gap gap) {
    return gap.breaks() <= 1
        && isComment(tree, gap.previous())
        && Gap.startsLine(tree, gap.previous());
  }

  private static boolean isComment(Tree tree, int node) {
    return tree.nameId(node) == NameTable.COMMENT;
  }
}

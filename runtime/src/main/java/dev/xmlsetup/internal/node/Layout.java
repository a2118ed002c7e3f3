package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Tree;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Changes the structure of a document as {@link NodeMoves} does, and gives each node the lines and
 * the indentation that its neighbours have.
 */
final class Layout extends NodeMoves {
  private final TagLayout tags;

  Layout(View view) {
    super(view);
    this.tags = new TagLayout(document);
    // The file's style must be measured before the new content can influence it.
    document.style();
  }

  @Override
  void insert(int anchor, Place place, Insertion given) {
    int parent = holderFor(anchor, place);
    tags.open(parent);
    Insertion content = isRunningText(document, parent) ? null : given.withoutOuterSpace();
    Slot slot = content == null ? null : Slot.at(document, anchor, place);
    if (content == null || slot == null) {
      addWithinLine(parent, childAfter(tree, anchor, place), given);
      return;
    }
    Span added = add(parent, slot.before(), content);
    fill(slot, added);
    indent(added, content, slot.indent(), slot.breaks());
  }

  @Override
  void replace(int node, Insertion given) {
    int parent = holderFor(node, Place.BEFORE);
    Insertion content = hasOwnLines(document, Span.of(node)) ? given.withoutOuterSpace() : null;
    if (content == null) {
      addWithinLine(parent, node, given);
    } else {
      String indent = Gap.before(tree, node).indent();
      indent(add(parent, node, content), content, indent, 1);
    }
    super.delete(node);
  }

  @Override
  void delete(List<Integer> nodes) {
    // Text goes first, since taking a line out may replace the white space around it.
    nodes.stream().filter(tree::isText).forEach(this::delete);
    for (int node : nodes) {
      int parent = tree.parent(node);
      if (!tree.isText(node) && parent != NONE && !isRunningText(document, parent)) {
        String indent = Gap.indentOf(tree, node);
        if (indent != null) {
          document.noteIndent(node, indent);
        }
        closeGaps(Span.of(node));
      }
      delete(node);
    }
  }

  @Override
  void move(List<Integer> nodes, Place place, int anchor) {
    nodes.forEach(node -> requirePossible(node, place, anchor));
    if (nodes.isEmpty()) {
      return;
    }
    int parent = parentFor(tree, anchor, place);
    tags.open(parent);
    boolean intoText = isRunningText(document, parent);
    List<Integer> items = withoutSpace(nodes);
    if (items.isEmpty() || (intoText && items.size() < nodes.size())) {
      super.move(nodes, place, anchor);
      return;
    }
    Span previous = null;
    for (int start = 0, end; start < items.size(); start = end) {
      end = intoText ? start + 1 : endOfNeighbours(items, start);
      Span span = new Span(items.get(start), items.get(end - 1));
      move(
          span,
          previous == null ? place : Place.AFTER,
          previous == null ? anchor : previous.last());
      previous = span;
    }
  }

  @Override
  int wrap(List<Integer> nodes, IntUnaryOperator newElementBefore) {
    nodes.forEach(node -> requirePossible(node, Place.BEFORE, node));
    List<Integer> items = withoutSpace(nodes);
    // Text is wrapped as it is, and so is white space that stands apart or comes into text.
    if (items.isEmpty()
        || Gap.before(tree, nodes.get(0)).next() != items.get(0)
        || (items.size() < nodes.size() && isRunningText(document, tree.parent(items.get(0))))) {
      return super.wrap(nodes, newElementBefore);
    }
    int end = endOfNeighbours(items, 0);
    Span span = new Span(items.get(0), items.get(end - 1));
    boolean hasLines = hasOwnLines(document, span);
    String indent = Gap.before(tree, span.first()).indent();
    String inner = indent + Slot.stepAt(document, tree.parent(span.first()), indent);
    int wrapper = newElementBefore.applyAsInt(span.first());
    moveBefore(span, wrapper, NONE);
    if (hasLines) {
      Gap.first(tree, wrapper).set(document, "\n" + inner);
      Gap.last(tree, wrapper).set(document, "\n" + indent);
      new Reindenter(document, false).shift(span, indent, inner);
    }
    move(items.subList(end, items.size()), Place.LAST, wrapper);
    return wrapper;
  }

  @Override
  void unwrap(int element) {
    if (!hasOwnLines(document, Span.of(element)) || isRunningText(document, element)) {
      super.unwrap(element);
      return;
    }
    Gap first = Gap.first(tree, element);
    if (first.next() == NONE) {
      delete(List.of(element));
      return;
    }
    Span content = new Span(first.next(), Gap.last(tree, element).previous());
    String indent = Gap.before(tree, element).indent();
    String inner = indentOfFirstLine(content);
    moveBefore(content, tree.parent(element), element);
    delete(element);
    new Reindenter(document, false).shift(content, requireNonNullElse(inner, indent), indent);
  }

  /** Whether some nodes share their lines with nothing but comments, outside running text. */
  static boolean hasOwnLines(Document document, Span span) {
    Tree tree = document.tree();
    int parent = tree.parent(span.first());
    if (parent == NONE
        || tree.isOpen(parent)
        || tree.isText(span.first())
        || isRunningText(document, parent)) {
      return false;
    }
    return parent == DOCUMENT
        ? !document.style().isOneLine()
        : Gap.startsLine(tree, span.first())
            && (Slot.pastComments(tree, Gap.after(tree, span.last())).hasBreak()
                || Gap.after(tree, span.last()).next() == NONE);
  }

  /** Whether the white space among the children of a node is part of the text. */
  private static boolean isRunningText(Document document, int parent) {
    Tree tree = document.tree();
    String space = null;
    for (int node = parent; space == null && node > DOCUMENT; node = tree.parent(node)) {
      space = Attributes.value(tree, node, "xml:space");
    }
    return "preserve".equals(space) || document.editor(parent).hasOwnText(parent);
  }

  private void move(Span span, Place place, int anchor) {
    int parent = parentFor(tree, anchor, place);
    int before = childAfter(tree, anchor, place);
    boolean intoText = isRunningText(document, parent);
    Slot slot = intoText ? null : Slot.at(document, anchor, place);
    if (!intoText
        && (touches(span, Gap.at(tree, parent, before))
            || (slot != null && touches(span, slot.gap())))) {
      return;
    }
    boolean fromText = isRunningText(document, tree.parent(span.first()));
    String from = fromText ? null : Gap.indentOf(tree, span.first());
    boolean joins = !intoText && !fromText && isOneLine(parent);
    if (!fromText) {
      closeGaps(span);
    }
    moveBefore(span, parent, slot == null ? before : slot.before());
    if (slot != null) {
      fill(slot, span);
      new Reindenter(document, false)
          .shift(span, requireNonNullElse(from, slot.indent()), slot.indent());
    } else if (joins) {
      new Reindenter(document, false).join(span);
    }
  }

  /** Whether a gap is in or beside some nodes, which a move to it leaves where they are. */
  private boolean touches(Span span, Gap gap) {
    return gap.parent() == tree.parent(span.first())
        && (gap.next() == span.first() || span.nodes(tree).contains(gap.previous()));
  }

  private void moveBefore(Span span, int parent, int before) {
    span.nodes(tree).forEach(node -> document.editor(parent).move(node, parent, before));
  }

  private void addWithinLine(int parent, int before, Insertion given) {
    Insertion content = isRunningText(document, parent) ? null : given.withoutOuterSpace();
    boolean joins = content != null && isOneLine(parent);
    Span added = add(parent, before, content != null && joins ? content : given);
    dropRepeatedDeclarations(added, given);
    if (joins) {
      new Reindenter(document, given.isForeign()).join(added);
    } else if (given.isForeign()) {
      tags.restyleAll(added);
    }
  }

  private void indent(Span added, Insertion content, String indent, int breaks) {
    dropRepeatedDeclarations(added, content);
    Reindenter reindenter = new Reindenter(document, content.isForeign());
    String from = content.indent();
    if (content.isForeign()) {
      String step = Slot.stepAt(document, tree.parent(added.first()), indent);
      reindenter.arrange(
          added, requireNonNullElse(from, ""), indent, step, breaks, !content.hadOwnLine());
    } else if (from != null) {
      reindenter.shift(added, from, indent);
    }
  }

  private void fill(Slot slot, Span span) {
    // A new root takes the lines of the old one, which has to go.
    if (slot.gap().parent() != DOCUMENT || !tree.isElement(span.first())) {
      Gap.before(tree, span.first()).set(document, slot.left());
      Gap.after(tree, span.last()).set(document, slot.right());
    }
  }

  /** Leaves one gap of the two around some nodes that are about to go. */
  private void closeGaps(Span span) {
    int parent = tree.parent(span.first());
    Gap left = Gap.before(tree, span.first());
    Gap right = Gap.after(tree, span.last());
    if (parent == DOCUMENT) {
      closeGapsBesideRoot(span, left, right);
      return;
    }
    String joined = joined(left, right);
    // A flush may have written the left gap already, so the right one is removed where possible.
    boolean keepsLeft =
        Gap.isFromEntity(tree, left.start(tree))
            || (joined.equals(left.text()) && !Gap.isFromEntity(tree, right.start(tree)));
    left.set(document, keepsLeft ? joined : "");
    right.set(document, keepsLeft ? "" : joined);
  }

  private void closeGapsBesideRoot(Span span, Gap left, Gap right) {
    if (right.hasBreak() || left.hasBreak()) {
      (right.hasBreak() ? right : left).set(document, "");
    } else if (!tree.isElement(span.last())) {
      document.editor(DOCUMENT).dropLineEndAfter(span.last());
    }
  }

  private static String joined(Gap left, Gap right) {
    if (left.hasBreak() && right.hasBreak()) {
      // Blank lines stay between siblings, and none come to stand next to the parent's tags.
      boolean keepsLeft =
          right.next() != NONE && (left.previous() == NONE || left.breaks() >= right.breaks());
      return left.trailing() + (keepsLeft ? left : right).lineEnds() + right.indent();
    }
    if (left.hasBreak()) {
      return right.next() == NONE ? right.text() : left.text();
    }
    return right.text().isEmpty() ? left.text() : right.text();
  }

  private boolean isOneLine(int parent) {
    if (parent == DOCUMENT) {
      return document.style().isOneLine();
    }
    int outer = tree.parent(parent);
    return !Gap.first(tree, parent).hasBreak()
        && !Gap.last(tree, parent).hasBreak()
        && (outer == NONE || tree.isOpen(outer) || !isRunningText(document, outer));
  }

  /** The nodes without the white space that lays them out; none if any other text is among them. */
  private List<Integer> withoutSpace(List<Integer> nodes) {
    return nodes.stream()
            .anyMatch(node -> tree.isText(node) && isRunningText(document, tree.parent(node)))
        ? List.of()
        : nodes.stream().filter(node -> !tree.isText(node)).toList();
  }

  /** Where a run of siblings ends that take the white space between them along. */
  private int endOfNeighbours(List<Integer> items, int start) {
    int end = start + 1;
    if (!isRunningText(document, tree.parent(items.get(start)))) {
      for (; end < items.size(); end++) {
        Gap gap = Gap.after(tree, items.get(end - 1));
        if (gap.next() != items.get(end) || gap.text().isEmpty()) {
          break;
        }
      }
    }
    return end;
  }

  /**
   * The indentation of the first element that starts a line, or else of the first other node that
   * does.
   */
  private @Nullable String indentOfFirstLine(Span span) {
    List<Integer> starts =
        span.nodes(tree).stream()
            .filter(node -> !tree.isText(node) && Gap.startsLine(tree, node))
            .toList();
    return starts.isEmpty()
        ? null
        : Gap.indentOf(
            tree, starts.stream().filter(tree::isElement).findFirst().orElse(starts.get(0)));
  }
}

package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;

import dev.xmlsetup.internal.tree.StartTag;
import dev.xmlsetup.internal.tree.StartTag.Attribute;
import dev.xmlsetup.internal.tree.Tree;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How most of a file is laid out. It decides where an edit has no neighbour to follow. */
final class FileStyle {
  private static final String USUAL_STEP = "  ";

  private final Votes<String> steps = new Votes<>();
  private final Votes<String> stepsOfComments = new Votes<>();
  private final Votes<Character> quotes = new Votes<>();
  private final Votes<String> emptyTagSpaces = new Votes<>();
  private final Votes<AttributeLines> attributeLines = new Votes<>();
  private final Map<String, Votes<AttributeLines>> attributeLinesByName = new HashMap<>();
  private final Map<String, Votes<Boolean>> oneLineByName = new HashMap<>();
  private final boolean isOneLine;

  /**
   * How a tag with several attributes puts them on lines.
   *
   * @param step what such a line is indented by, beyond the tag; null if it is aligned with the
   *     first attribute
   */
  record AttributeLines(boolean breaksFirst, boolean breaksOthers, @Nullable String step) {
    static final AttributeLines ONE_LINE = new AttributeLines(false, false, null);

    String indent(String tagIndent, String name) {
      return tagIndent + (step != null ? step : alignment(name));
    }

    static String alignment(String name) {
      return " ".repeat(("<" + name + " ").length());
    }
  }

  /** Counts values, and knows the commonest. */
  private static final class Votes<T> {
    private final Map<T, Integer> counts = new LinkedHashMap<>();

    void add(T value) {
      counts.merge(value, 1, Integer::sum);
    }

    @Nullable T winner() {
      return counts.isEmpty()
          ? null
          : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
  }

  FileStyle(Tree tree) {
    boolean hasContent = false;
    boolean hasLines = false;
    for (int node = DOCUMENT + 1; node < tree.size(); node++) {
      if (!tree.isDeleted(node)) {
        hasContent |= tree.parent(node) != DOCUMENT;
        hasLines = hasLines || (tree.isText(node) && tree.text(node).contains("\n"));
        if (tree.isElement(node)) {
          learnFrom(tree, node);
        } else if (!tree.isText(node) && Gap.startsLine(tree, node)) {
          String step =
              beyond(Gap.before(tree, node).indent(), Gap.indentOf(tree, tree.parent(node)));
          if (step != null && !step.isEmpty()) {
            stepsOfComments.add(step);
          }
        }
      }
    }
    isOneLine = hasContent && !hasLines;
  }

  /** Whether the root element has content, and all of it is on one line. */
  boolean isOneLine() {
    return isOneLine;
  }

  /** Whether most elements of that name stand on one line with their child elements. */
  boolean keepsOnOneLine(String name) {
    Votes<Boolean> votes = oneLineByName.get(name);
    return votes != null && Objects.equals(votes.winner(), true);
  }

  /**
   * What to add to an indentation for the next level. A part that is not indented as most of the
   * file is goes on as it stands against its {@code outer} level.
   */
  String step(String indent, @Nullable String outer) {
    String usual = steps.winner() != null ? steps.winner() : stepsOfComments.winner();
    if (usual != null && indent.replace(usual, "").isEmpty()) {
      return usual;
    }
    String own = beyond(indent, outer);
    return own != null && !own.isEmpty() ? own : usual != null ? usual : USUAL_STEP;
  }

  /** Null if the file has no attribute. */
  @Nullable Character quote() {
    return quotes.winner();
  }

  /** What stands before {@code />}; null if the file has no such tag. */
  @Nullable String emptyTagSpace() {
    return emptyTagSpaces.winner();
  }

  /** As the elements of that name have them, or else most others. */
  AttributeLines attributeLines(String name) {
    AttributeLines usual = attributeLinesByName.getOrDefault(name, attributeLines).winner();
    return usual != null ? usual : AttributeLines.ONE_LINE;
  }

  /** What an indentation adds to an outer one; null if it does not start with that. */
  static @Nullable String beyond(String indent, @Nullable String outer) {
    return outer != null && indent.startsWith(outer) ? indent.substring(outer.length()) : null;
  }

  private void learnFrom(Tree tree, int element) {
    int parent = tree.parent(element);
    String indent =
        parent != DOCUMENT && Gap.startsLine(tree, element) ? Gap.indentOf(tree, element) : null;
    String step = indent == null ? null : beyond(indent, Gap.indentOf(tree, parent));
    if (step != null) {
      steps.add(step);
    }
    if (indent != null && !tree.isOpen(element)) {
      Gap first = Gap.first(tree, element);
      if (tree.isElement(first.next())) {
        oneLineByName
            .computeIfAbsent(tree.name(element).qualified(), name -> new Votes<>())
            .add(!first.hasBreak() && !Gap.last(tree, element).hasBreak());
      }
    }
    if (!tree.spelling(element).markup().isEmpty()) {
      learnFrom(StartTag.of(tree.spelling(element)), indent);
    }
  }

  private void learnFrom(StartTag tag, @Nullable String indent) {
    tag.attributes().forEach(attribute -> quotes.add(attribute.quote()));
    if (tag.end().endsWith("/>") && tag.endSpace().length() <= 1 && !tag.end().contains("\n")) {
      emptyTagSpaces.add(tag.endSpace());
    }
    if (indent != null && tag.attributes().size() > 1) {
      AttributeLines lines = linesOf(tag, indent);
      attributeLines.add(lines);
      attributeLinesByName.computeIfAbsent(tag.name(), name -> new Votes<>()).add(lines);
    }
  }

  private static AttributeLines linesOf(StartTag tag, String indent) {
    List<Attribute> attributes = tag.attributes();
    String space = attributes.get(1).space();
    String step = beyond(space.substring(space.lastIndexOf('\n') + 1), indent);
    if (step == null || !attributes.stream().skip(1).allMatch(Attribute::startsLine)) {
      return AttributeLines.ONE_LINE;
    }
    boolean breaksFirst = attributes.get(0).startsLine();
    boolean isAligned = !breaksFirst && step.equals(AttributeLines.alignment(tag.name()));
    return new AttributeLines(breaksFirst, true, isAligned ? null : step);
  }
}

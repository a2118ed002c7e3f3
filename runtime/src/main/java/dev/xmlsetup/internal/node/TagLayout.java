package dev.xmlsetup.internal.node;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.node.FileStyle.AttributeLines;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.StartTag;
import dev.xmlsetup.internal.tree.StartTag.Attribute;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.WrittenSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the inside of start tags. Only a lossless document keeps that, so in any other this does
 * nothing.
 */
final class TagLayout {
  private final Document document;
  private final Tree tree;

  TagLayout(Document document) {
    this.document = document;
    this.tree = document.tree();
  }

  /** Gives an attribute that is about to be set a place after the others, and their spelling. */
  void add(int element, String name) {
    change(element, tag -> tag.indexOf(name) >= 0 ? tag : withNew(element, tag, name));
  }

  /** The attribute that follows a removed one takes its place on the line. */
  void remove(int element, String name) {
    change(element, tag -> without(tag, name));
  }

  /** Keeps a tag such as {@code <a />} from becoming {@code <a >} when it gets content. */
  void open(int element) {
    if (tree.isElement(element) && tree.spelling(element).markup().endsWith(" />")) {
      change(element, tag -> tag.end().contains("\n") ? tag : tag.withEndSpace(""));
    }
  }

  /** Moves the further lines of a tag along with its first. */
  void shift(int element, String from, String to) {
    if (!from.equals(to) && tree.spelling(element).markup().contains("\n")) {
      change(
          element,
          tag ->
              tag.withEach(attribute -> attribute.after(shifted(attribute.space(), from, to)))
                  .withEndSpace(shifted(tag.endSpace(), from, to)));
    }
  }

  /** Keeps attributes under the first one when the element's name has changed its length. */
  void realign(int element, String oldName) {
    String indent = Gap.indentOf(tree, element);
    if (indent == null || !tree.spelling(element).markup().contains("\n")) {
      return;
    }
    String from = indent + AttributeLines.alignment(oldName);
    String to = indent + AttributeLines.alignment(tree.name(element).qualified());
    List<Attribute> attributes = StartTag.of(tree.spelling(element)).attributes();
    if (attributes.size() > 1
        && !attributes.get(0).startsLine()
        && attributes.stream().anyMatch(attribute -> attribute.space().endsWith("\n" + from))) {
      shift(element, from, to);
    }
  }

  /**
   * Spells a tag from elsewhere as the file does. Its attributes get lines only if it has an {@code
   * indent} of its own.
   */
  void restyle(int element, @Nullable String indent) {
    FileStyle style = document.style();
    Character quote = style.quote();
    String space = style.emptyTagSpace();
    change(
        element,
        given -> {
          StartTag tag = quote == null ? given : given.withEach(one -> one.quotedBy(quote));
          if (space != null && tag.end().matches(" */>") && tree.firstChild(element) == Tree.NONE) {
            tag = tag.withEndSpace(space);
          }
          return indent == null ? tag : onLines(tag, indent);
        });
  }

  /** The same for all the tags in running text, where no lines are added. */
  void restyleAll(Span span) {
    span.forEachElement(tree, element -> restyle(element, null));
  }

  /** Leaves out the declarations of a new element that only repeat those around it. */
  void dropRepeatedDeclarations(int element) {
    if (!tree.spelling(element).markup().contains("xmlns")) {
      return;
    }
    Map<String, String> around = Attributes.namespacesAt(tree, tree.parent(element));
    for (int i = tree.attFrom(element); i < tree.attTo(element); i++) {
      if (tree.attName(i).isDeclaration()
          && tree.attValue(i).equals(around.getOrDefault(tree.attName(i).declaredPrefix(), ""))) {
        remove(element, tree.attName(i).qualified());
      }
    }
  }

  /** White space whose last line has another indentation, if it starts with the old one. */
  static String shifted(String space, String from, String to) {
    int line = space.lastIndexOf('\n') + 1;
    return line > 0 && space.startsWith(from, line)
        ? space.substring(0, line) + to + space.substring(line + from.length())
        : space;
  }

  private StartTag onLines(StartTag tag, String indent) {
    AttributeLines lines = document.style().attributeLines(tag.name());
    if (!lines.breaksOthers() || tag.attributes().size() < 2) {
      return tag.withEach(attribute -> withOwnStep(attribute, indent, tag.name()));
    }
    String line = lineEnd() + lines.indent(indent, tag.name());
    List<Attribute> placed = new ArrayList<>();
    for (Attribute attribute : tag.attributes()) {
      placed.add(attribute.after(placed.isEmpty() && !lines.breaksFirst() ? " " : line));
    }
    return tag.with(placed);
  }

  /**
   * A line that is indented with spaces in a file of tabs, or the reverse, gets the file's step.
   */
  private Attribute withOwnStep(Attribute attribute, String indent, String element) {
    String step = document.style().step(indent, null);
    return !attribute.startsLine()
            || attribute.space().endsWith("\n" + indent + AttributeLines.alignment(element))
            || attribute.space().endsWith("\t") == step.endsWith("\t")
        ? attribute
        : attribute.after(lineEnd() + indent + step);
  }

  private StartTag withNew(int element, StartTag tag, String name) {
    List<Attribute> attributes = new ArrayList<>(tag.attributes());
    if (attributes.isEmpty()) {
      return tag.with(List.of(Attribute.unspelt(" ", name, "=", usualQuote())));
    }
    Attribute last = attributes.get(attributes.size() - 1);
    String space = " ";
    if (last.startsLine()) {
      space = lineEnd() + last.space().substring(last.space().lastIndexOf('\n') + 1);
    } else if (attributes.size() == 1
        && tree.parent(element) != Tree.DOCUMENT
        && Gap.startsLine(tree, element)) {
      // One attribute on the tag's own line does not tell where a second would stand.
      String own = tree.name(element).qualified();
      AttributeLines lines = document.style().attributeLines(own);
      if (lines.breaksOthers()) {
        space = lineEnd() + lines.indent(Gap.before(tree, element).indent(), own);
      }
    }
    String sign = last.sign().equals(" = ") ? " = " : "=";
    // A value that contains a quote had to use the other kind, so it says nothing about the file's
    // style.
    boolean wasForced = last.value().contains("\"") || last.value().contains("'");
    attributes.add(Attribute.unspelt(space, name, sign, wasForced ? usualQuote() : last.quote()));
    return tag.with(attributes);
  }

  private static StartTag without(StartTag tag, String name) {
    int index = tag.indexOf(name);
    if (index < 0) {
      return tag;
    }
    List<Attribute> attributes = new ArrayList<>(tag.attributes());
    Attribute removed = attributes.remove(index);
    if (index < attributes.size()
        && (index == 0 || (removed.startsLine() && !attributes.get(index).startsLine()))) {
      attributes.set(index, attributes.get(index).after(removed.space()));
    }
    return attributes.isEmpty() && tag.end().contains("\n")
        ? tag.with(attributes).withEndSpace("")
        : tag.with(attributes);
  }

  private void change(int element, UnaryOperator<StartTag> change) {
    WrittenSource source = tree.written();
    Spelling spelling = tree.spelling(element);
    // An element from an entity has no tag in the file.
    if (source != null && (!spelling.markup().isEmpty() || element >= source.original().size())) {
      StartTag tag = spelling.markup().isEmpty() ? newTag(element) : StartTag.of(spelling);
      document.editor(element).spell(element, spelling.withMarkup(change.apply(tag).markup()));
    }
  }

  private StartTag newTag(int element) {
    List<Attribute> attributes = new ArrayList<>();
    for (int i = tree.attFrom(element); i < tree.attTo(element); i++) {
      String name = tree.attName(i).qualified();
      if (!Spelling.Value.DEFAULT.equals(tree.spelling(element).values().get(name))) {
        attributes.add(Attribute.unspelt(" ", name, "=", usualQuote()));
      }
    }
    return new StartTag(tree.name(element).qualified(), attributes, "/>");
  }

  private char usualQuote() {
    return requireNonNullElse(document.style().quote(), '"');
  }

  private String lineEnd() {
    WrittenSource source = tree.written();
    return source == null ? "\n" : source.lineEnd();
  }
}

package dev.xmlsetup.internal.output;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Starts the copy of an element in HTML. Unless it is trusted, it loses all that would run. */
final class HtmlCopy {
  private static final String XLINK = "http://www.w3.org/1999/xlink";
  private static final Set<String> WEB_NAMESPACES =
      Set.of("http://www.w3.org/1999/xhtml", "http://www.w3.org/2000/svg");
  private static final Set<String> WEB_ELEMENTS = Set.of("html", "head", "body", "div", "svg");

  private HtmlCopy() {}

  static void attributes(
      Tree tree,
      int element,
      HtmlSink sink,
      boolean trusted,
      Map<String, CopiedTag.Change> changes) {
    int from = tree.attFrom(element);
    int to = tree.attTo(element);
    if (from == to && changes.isEmpty()) {
      return;
    }
    Set<String> seen = to - from > 1 ? new HashSet<>() : null;
    for (int i = from; i < to; i++) {
      XmlName name = tree.attName(i);
      if (name.isDeclaration()) {
        continue;
      }
      String shown = name.uri().equals(XLINK) ? "xlink:" + name.local() : name.qualified();
      String lower = shown.toLowerCase(Locale.ROOT);
      String value = tree.attValue(i);
      boolean runs = lower.startsWith("on") || lower.equals("srcdoc");
      boolean isFromXInclude = lower.equals("xml:base") && tree.origin(element).isAddedBase(value);
      if ((trusted || !runs) && !isFromXInclude && (seen == null || seen.add(lower))) {
        CopiedTag.Change change = changes.getOrDefault(shown, new CopiedTag.Change(value, trusted));
        if (change.value() != null) {
          sink.att(shown, change.value(), change.trusted());
        }
      }
    }
    changes.forEach(
        (name, change) -> {
          if (change.value() != null && !sink.attributes.has(name)) {
            sink.att(name, change.value(), change.trusted());
          }
        });
  }

  static Tag tagFor(Tree tree, int element, HtmlSink sink, boolean trusted) {
    Tag tag = Tag.of(tree.name(element).local());
    if (tag.is(Tag.ACTIVE) && !trusted) {
      return tag.is(Tag.CODE) && isOfWebPage(tree, element) ? Tag.MUTED : Tag.TRANSPARENT;
    }
    // HTML takes a name for a tag only if it starts with a letter of ASCII.
    char initial = tag.name.charAt(0);
    boolean isTag = (initial >= 'a' && initial <= 'z') || (initial >= 'A' && initial <= 'Z');
    // If it has content, it is not HTML's void element but a namesake, such as JATS's source.
    return !isTag || (sink.isVoid(tag) && hasContent(tree, element)) ? Tag.TRANSPARENT : tag;
  }

  /** Elsewhere, a script or a style may well hold words that are meant to be read. */
  private static boolean isOfWebPage(Tree tree, int element) {
    String uri = tree.name(element).uri();
    for (int node = element; uri.isEmpty() && node > DOCUMENT; node = tree.parent(node)) {
      if (WEB_ELEMENTS.contains(tree.name(node).local())) {
        return true;
      }
    }
    return WEB_NAMESPACES.contains(uri);
  }

  private static boolean hasContent(Tree tree, int element) {
    for (int child = tree.firstChild(element); child != NONE; child = tree.nextSibling(child)) {
      if (tree.isElement(child)
          || (tree.isText(child) && !tree.text(child).chars().allMatch(XmlNames::isSpace))) {
        return true;
      }
    }
    return false;
  }
}

package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import java.util.Optional;

/** What the setups of all subjects share. */
final class Html {
  static final String XLINK = "http://www.w3.org/1999/xlink";
  static final String MATHML = "http://www.w3.org/1998/Math/MathML";
  static final String IN_LINK = "ancestor::(ext-link|uri|xref)";

  private Html() {}

  /** Starts an element with the id of a node, for links, and its tag as the class, for the CSS. */
  static MarkupOut start(String name, XmlNode node, MarkupOut out) {
    return out.start(name).att("class", node.tag()).attIfNotEmpty("id", node.att("id"));
  }

  /** Writes the content of a node in such an element. */
  static void wrap(String name, XmlNode node, MarkupOut out) {
    start(name, node, out).flush(node).end();
  }

  /** The text that stands directly before a node, or "". */
  static String textBefore(XmlNode node) {
    return previous(node)
        .filter(before -> before.kind() == XmlNode.Kind.TEXT)
        .map(XmlNode::text)
        .orElse("");
  }

  /** Whether a raised mark here would read as part of an exponent, as in cm³ with note 1. */
  static boolean followsExponent(XmlNode mark) {
    XmlNode outer = mark.index() == 1 ? mark.first("parent::sup").orElse(mark) : mark;
    return previous(outer)
        .filter(before -> before.tag().equals("sup") && !before.has("descendant::(xref|fn)"))
        .isPresent();
  }

  private static Optional<XmlNode> previous(XmlNode node) {
    int index = node.index();
    return index == 1
        ? Optional.empty()
        : node.parent().map(parent -> parent.contents().get(index - 2));
  }

  /** Starts a link, or a span where there is no address or HTML allows no link. */
  static MarkupOut startLink(String url, XmlNode node, MarkupOut out) {
    return url.isEmpty() || node.has(IN_LINK)
        ? start("span", node, out)
        : start("a", node, out).att("href", url);
  }
}

package dev.xmlsetup.example.common;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.XmlPrepare;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Removes the white space that indenting a document has put between a word and its punctuation. */
public class Indentation {
  private static final String OPENING = "([“‘";
  private static final String CLOSING = ".,;:!?)]”’";

  /** In JATS and DocBook, the elements whose white space is their own. */
  private static final Set<String> VERBATIM =
      Set.of(
          "math", "tex-math", "preformat", "programlisting", "screen", "synopsis", "literallayout");

  /** Elements that leave nothing between their neighbours. */
  private static final Set<String> UNSEEN = Set.of("indexterm", "index-term", "anchor");

  private static final Set<String> SUBSCRIPTS = Set.of("sub", "subscript");

  private static final Set<String> DIVISIONS =
      Set.of(
          "article",
          "sub-article",
          "front",
          "article-meta",
          "body",
          "back",
          "sec",
          "ref-list",
          "ref",
          "book",
          "chapter",
          "section");

  private static final String MAY_NEED_MENDING =
      "/*[isDivision(tag()) or (contains(text(), '\n') and breaksAtPunctuation(text())) or indexterm]";

  private enum Side {
    START,
    END
  }

  /** Goes only into the elements that may need it. */
  @XmlPrepare
  void mend(XmlNode parent) {
    for (XmlNode element : parent.all(MAY_NEED_MENDING)) {
      if (isDivision(element.tag())) {
        mend(element);
      } else if (!VERBATIM.contains(element.tag()) && !element.tag().equals("code")) {
        mendContents(element.contents());
        mend(element);
      }
    }
  }

  /** These hold no words of their own, so searching their text would only repeat work. */
  @LpathFunction
  boolean isDivision(String tag) {
    return DIVISIONS.contains(tag);
  }

  @LpathFunction
  boolean breaksAtPunctuation(String text) {
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at)) {
      int before = at;
      while (before > 0 && text.charAt(before - 1) <= ' ') {
        before--;
      }
      while (at < text.length() && text.charAt(at) <= ' ') {
        at++;
      }
      if (opensAt(text, before - 1) || closesAt(text, at)) {
        return true;
      }
    }
    return false;
  }

  private static void mendContents(List<XmlNode> contents) {
    Trimmer trimmer = new Trimmer();
    for (int i = 0; i < contents.size(); i++) {
      String text = isText(contents.get(i)) ? contents.get(i).text().strip() : "";
      if (i > 0
          && (closesAt(text, 0)
              || text.equals("–")
              || SUBSCRIPTS.contains(contents.get(i).tag()))) {
        trimmer.trim(contents.subList(0, i), Side.END);
        trimmer.trim(contents.subList(i, i + 1), Side.START);
      }
      if (i + 1 < contents.size()
          && (opensAt(text, text.length() - 1) || (i > 0 && text.equals("–")))) {
        trimmer.trim(contents.subList(i, i + 1), Side.END);
        trimmer.trim(contents.subList(i + 1, contents.size()), Side.START);
      }
    }
    trimmer.apply();
  }

  private static boolean opensAt(String text, int at) {
    return at >= 0 && OPENING.indexOf(text.charAt(at)) >= 0;
  }

  /** A dot that starts ".NET", ".5" or "..." is not punctuation. */
  private static boolean closesAt(String text, int at) {
    if (text.startsWith("'s ", at)) {
      return true;
    }
    if (at >= text.length() || CLOSING.indexOf(text.charAt(at)) < 0) {
      return false;
    }
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    return ".:".indexOf(text.charAt(at)) < 0
        || !(Character.isLetterOrDigit(next) || next == text.charAt(at));
  }

  private static boolean isText(XmlNode node) {
    return node.kind() == XmlNode.Kind.TEXT;
  }

  /** Collects the changes and makes them at the end, as a changed text is a new node. */
  private static final class Trimmer {
    private final Map<XmlNode, String> changed = new HashMap<>();

    /** Trims from one side, up to the first thing that shows. */
    void trim(List<XmlNode> nodes, Side side) {
      for (int i = 0; i < nodes.size(); i++) {
        XmlNode node = nodes.get(side == Side.START ? i : nodes.size() - 1 - i);
        if (isText(node) && !trimText(node, side).isEmpty()) {
          return;
        }
        if (node.kind() == XmlNode.Kind.ELEMENT && !UNSEEN.contains(node.tag())) {
          trim(VERBATIM.contains(node.tag()) ? List.of() : node.contents(), side);
          return; // Even an empty element, such as a reference, gets words from the style.
        }
      }
    }

    void apply() {
      changed.forEach((node, text) -> node.edit().setText(text));
    }

    private String trimText(XmlNode node, Side side) {
      String text = changed.getOrDefault(node, node.text());
      String kept = side == Side.START ? text.stripLeading() : text.stripTrailing();
      String cut =
          side == Side.START
              ? text.substring(0, text.length() - kept.length())
              : text.substring(kept.length());
      if (cut.contains("\n")) {
        changed.put(node, kept);
      }
      return kept;
    }
  }
}

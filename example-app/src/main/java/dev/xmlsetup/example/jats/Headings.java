package dev.xmlsetup.example.jats;

import dev.xmlsetup.Editor;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Set;

/** Adds the headings that an article omits, and removes those that have no content below them. */
@XmlSetups(namespaces = @Namespace(prefix = "xlink", uri = Html.XLINK))
class Headings {
  /** Their titles are not the author's words, and mean nothing without content. */
  private static final String APPARATUS =
      "abstract|trans-abstract|kwd-group|ack|app-group|glossary|notes|fn-group|ref-list";

  private static final Set<String> HEAD = Set.of("label", "title", "object-id");

  /** Elements that show without holding any text. */
  private static final Set<String> WORDLESS =
      Set.of("graphic", "inline-graphic", "media", "math", "table", "xref", "hr");

  @XmlPrepare
  void mend(XmlNode root) {
    root.all("title").stream()
        .filter(title -> !showsSomething(title))
        .forEach(title -> title.edit().delete());
    // Some publishers put a heading, such as "Keywords", into the label.
    root.edit(
            "("
                + Sections.NAMES
                + "|kwd-group)[not /title]/label[find(text(), '%a%l%l%l') or find(text(), '%u%u%u%u%u')]")
        .rename("title");
    removeThoseOverNothing(root);
    add("Abstract", root.all("abstract[not @abstract-type]"));
    add("Summary", root.all("abstract|trans-abstract"));
    add("Acknowledgements", root.all("ack"));
    add("References", root.all("back/ref-list"));
    add("Glossary", root.all("back/glossary"));
    add("Notes", root.all("back/fn-group"));
  }

  static boolean showsSomething(XmlNode node) {
    return switch (node.kind()) {
      case TEXT -> !node.text().isBlank();
      case ELEMENT ->
          WORDLESS.contains(node.tag())
              || anyShows(node.contents())
              || node.hasAtt("xlink:href")
              || node.hasAtt("iso-8601-date");
      default -> false;
    };
  }

  private static boolean anyShows(List<XmlNode> nodes) {
    for (XmlNode node : nodes) {
      if (showsSomething(node)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasBody(XmlNode section) {
    for (XmlNode part : section.contents()) {
      if (!HEAD.contains(part.tag()) && showsSomething(part)) {
        return true;
      }
    }
    return false;
  }

  /**
   * An author's own heading, or one that is linked to, stays as a line of text. A document that is
   * only an outline keeps its author's headings.
   */
  private static void removeThoseOverNothing(XmlNode root) {
    boolean isOutline = !root.has("descendant::p");
    for (XmlNode section : root.all("(" + Sections.NAMES + "|kwd-group)/reverse()")) {
      // Some articles close a section after its title, and put its text into the next one.
      if (hasBody(section)
          || section.has("self::sec/following-sibling::*[1]/self::sec[not /title]")) {
        continue;
      }
      if (section.has("self::(" + APPARATUS + ")")
          && section.all("descendant-or-self::*").stream()
              .allMatch(part -> CrossReferences.to(part).isEmpty())) {
        section.edit().delete();
      } else if (!isOutline) {
        section.edit("/title").rename("subtitle");
      }
    }
  }

  private static void add(String heading, List<XmlNode> sections) {
    for (XmlNode section : sections) {
      if (!section.has("/title") && hasBody(section) && !hasHeadingInside(section, heading)) {
        section.edit().insertXml(Editor.Place.FIRST, "<title>" + heading + "</title>");
      }
    }
  }

  /**
   * A section may hold only one other, with the heading. In an abstract that may be a subheading.
   */
  private static boolean hasHeadingInside(XmlNode section, String heading) {
    String inner = section.text("self::*[count(/*) == 1]/" + Sections.ANY + "/title").strip();
    return section.tag().endsWith("abstract") ? inner.equalsIgnoreCase(heading) : !inner.isEmpty();
  }
}

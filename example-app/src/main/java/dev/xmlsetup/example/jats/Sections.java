package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.XmlSetup;

/** Sections of every kind, and their headings. */
class Sections {
  static final String NAMES =
      "sec|abstract|trans-abstract|ack|app-group|app|glossary|notes|bio|fn-group|ref-list";
  static final String ANY = "(" + NAMES + ")";

  @XmlSetup(ANY)
  void section(XmlNode section, MarkupOut out) {
    Html.wrap("section", section, out);
  }

  @XmlSetup(ANY + "/title")
  void heading(XmlNode title, MarkupOut out) {
    Html.start(headingAt(title), title, out);
    for (XmlNode label : title.all("../label")) {
      out.flush(label).text(' ');
    }
    out.flush(title).end();
  }

  @XmlSetup(ANY + "[/title]/label")
  void shownInHeading() {}

  /** The name of the heading, from h1 to h6, that suits a place in the article. */
  static String headingAt(XmlNode node) {
    int sections = node.count("ancestor::" + ANY + "[/title]");
    int articles = node.count("ancestor::(sub-article|response)");
    return "h" + Math.min(6, 1 + sections + articles);
  }
}

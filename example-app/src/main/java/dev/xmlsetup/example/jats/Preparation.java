package dev.xmlsetup.example.jats;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;

/** Makes sure that what the page links to has an id, and that no id stands twice. */
@XmlSetups(introduces = "index-term") // from JATS 1.2
class Preparation {
  private int lastId;

  /** A page has no index. The element stays, as it may be linked to. */
  @XmlPrepare
  void emptyIndexTerms(XmlNode root) {
    root.edit("index-term[not ancestor::index-term]").setText("");
  }

  @XmlPrepare
  void addIds(XmlNode root) {
    // The contents repeat each title, and an id may stand only once on a page.
    root.edit("(title|article-title)//!(fn|target)[@id]").removeAtt("id");
    root.edit(Sections.ANY + "/label/descendant-or-self::*[@id]").removeAtt("id");
    for (XmlNode element : root.all("**[@id]")) {
      if (!root.document().byId(element.att("id")).orElse(element).equals(element)) {
        element.warn("an id occurs twice, so references to it lead to its first element");
        element.edit().removeAtt("id");
      }
    }
    for (XmlNode target : root.all("(" + Sections.NAMES + "|sub-article|response|front|fn)")) {
      while (target.att("id").isEmpty()) {
        String id = target.tag() + "-" + ++lastId;
        if (root.document().byId(id).isEmpty()) {
          target.edit().setAtt("id", id);
        }
      }
    }
  }
}

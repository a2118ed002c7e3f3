package dev.xmlsetup.example.jats;

import dev.xmlsetup.Editor;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Supplies what an article leaves to its reader: headings, numbers and ids. */
@XmlSetups(introduces = "index-term") // from JATS 1.2
class Preparation {
  private int lastId;

  /** A page has no index. The element stays, as it may be linked to. */
  @XmlPrepare
  void emptyIndexTerms(XmlNode root) {
    root.edit("index-term[not ancestor::index-term]").setText("");
  }

  @XmlPrepare
  void addHeadings(XmlNode root) {
    root.edit("(title|abstract)[not find(text(), '%S') and not (graphic|inline-graphic|media)]")
        .delete();
    addHeading(root.edit("abstract[not /title and not @abstract-type]"), "Abstract");
    addHeading(root.edit("(abstract|trans-abstract)[not /title]"), "Summary");
    addHeading(root.edit("ack[not /title]"), "Acknowledgements");
    addHeading(root.edit("back/ref-list[not /title]"), "References");
    addHeading(root.edit("back/glossary[not /title]"), "Glossary");
    addHeading(root.edit("back/fn-group[not /title]"), "Notes");
  }

  /** An editor's affiliation would otherwise stand among those of the authors. */
  @XmlPrepare
  void moveEditorsAffiliations(XmlNode root) {
    for (XmlNode xref : root.all("contrib[@contrib-type='editor']/xref[@ref-type='aff']")) {
      Optional<XmlNode> aff = root.document().byId(xref.att("rid"));
      if (aff.isPresent() && root.count("xref[contains(@rid, $1)]", xref.att("rid")) == 1) {
        xref.edit().replace(aff.get());
        aff.get().edit().delete();
      }
    }
  }

  @XmlPrepare
  void addNumbers(XmlNode root) {
    number(root.all("!contrib/aff[@id]"));
    root.edit("corresp[@id and not /label]").insertXml(Editor.Place.FIRST, "<label>✉</label>");
    number(root.all(Footnotes.IN_TEXT));
  }

  @XmlPrepare
  void addIds(XmlNode root) {
    // The contents repeat each title, and an id may stand only once on a page.
    root.edit("(title|article-title)//!(fn|target)[@id]").removeAtt("id");
    root.edit(Sections.ANY + "/label/descendant-or-self::*[@id]").removeAtt("id");
    for (XmlNode target : root.all("(" + Sections.NAMES + "|sub-article|response|front|fn)")) {
      while (target.att("id").isEmpty()) {
        String id = target.tag() + "-" + ++lastId;
        if (root.document().byId(id).isEmpty()) {
          target.edit().setAtt("id", id);
        }
      }
    }
  }

  private static void addHeading(Editor sections, String heading) {
    sections.insertXml(Editor.Place.FIRST, "<title>" + heading + "</title>");
  }

  /** Gives each node without a label the lowest number that none of the others has. */
  private static void number(List<XmlNode> nodes) {
    Set<String> taken = new HashSet<>();
    nodes.forEach(node -> taken.add(node.text("/label").strip()));
    int number = 1;
    for (XmlNode node : nodes) {
      if (!node.has("/label")) {
        while (!taken.add(Integer.toString(number))) {
          number++;
        }
        node.edit().insertXml(Editor.Place.FIRST, "<label>" + number + "</label>");
      }
    }
  }
}

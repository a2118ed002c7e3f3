package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/** The entries of a bibliography. Their fields keep the author's order, so none can be lost. */
@XmlSetups(format = Format.TEX)
class Bibliographies {
  private static final String ENTRY = "(biblioentry|bibliomixed)";

  /** What an entry is cited by, or "". */
  static String label(XmlNode entry) {
    return entry
        .first("/abbrev")
        .map(abbrev -> abbrev.text(Whitespace.COLLAPSE))
        .orElse(entry.att("xreflabel", entry.att("id")));
  }

  @XmlSetup("biblioset")
  void fields(XmlNode set, Out out) {
    Fields.join(set, ", ", out);
  }

  @XmlSetup("bibliomset")
  void punctuatedByAuthor(XmlNode set, Out out) {
    Fields.keepApart(set, " ", out);
  }

  @XmlSetup(ENTRY)
  void entry(XmlNode entry, TexOut out) {
    out.par().text(label(entry).isEmpty() ? "" : "[" + label(entry) + "] ");
    if (entry.tag().equals("bibliomixed")) {
      punctuatedByAuthor(entry, out);
    } else {
      out.all(entry, "/" + Fields.UNSEEN);
      out.join(
          entry.all("/!" + Fields.UNSEEN + "[tag() != 'abbrev' or reverse-sibling::abbrev]"), ", ");
    }
    out.par();
  }

  @XmlSetup("bibliomixed/abbrev[not reverse-sibling::abbrev]")
  void shownAsLabel() {}

  @XmlSetup("(biblioentry|bibliomixed|biblioset|bibliomset)/(title|subtitle|titleabbrev)")
  void title(XmlNode title, TexOut out) {
    out.command("Emphasis").startGroup().flush(title, Whitespace.TRIM).end();
  }

  @XmlSetup(ENTRY + "//authorgroup")
  void authors(XmlNode group, Out out) {
    Fields.join(group, ", ", out);
  }

  @XmlSetup("(biblioentry|biblioset)/(volumenum|issuenum|pagenums)")
  void numbering(XmlNode number, Out out) {
    String word =
        switch (number.tag()) {
          case "volumenum" -> "vol.";
          case "issuenum" -> "no.";
          default -> number.text().strip().matches("\\d+") ? "p." : "pp.";
        };
    boolean bare = number.text().matches("(?s)\\s*\\d.*");
    out.text(bare ? word + "\u00a0" : "").flush(number, Whitespace.TRIM);
  }
}

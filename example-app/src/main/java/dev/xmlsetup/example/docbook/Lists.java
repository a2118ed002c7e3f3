package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/** Lists with bullets, numbers or terms. */
@XmlSetups(format = Format.TEX)
class Lists {
  /** DocBook's styles of numbering, with ConTeXt's keyword for each. */
  enum Numeration {
    ARABIC("n"),
    LOWERALPHA("a"),
    UPPERALPHA("A"),
    LOWERROMAN("r"),
    UPPERROMAN("R");

    final String keyword;

    Numeration(String keyword) {
      this.keyword = keyword;
    }
  }

  @XmlSetup("itemizedlist|simplelist|stepalternatives")
  void bullets(XmlNode list, TexOut out) {
    out.start("itemize").flush(list).end();
  }

  @XmlSetup("orderedlist|procedure|substeps|calloutlist")
  void numbers(
      XmlNode list,
      @Att(defaultValue = "arabic") Numeration numeration,
      @Att(value = "startingnumber", defaultValue = "1") int start,
      TexOut out) {
    out.start("itemize")
        .option(numeration.keyword)
        .endOptions()
        .option("start", start)
        .flush(list)
        .end();
  }

  /** A definition, or an item that is a whole document, has no list to be an item of. */
  @XmlSetup("listitem|glossdef")
  void definition(XmlNode definition, TexOut out) {
    out.start("Definition").flush(definition).end();
  }

  @XmlSetup(
      "(itemizedlist|simplelist|stepalternatives|orderedlist|procedure|substeps|calloutlist)/(listitem|member|step|callout)")
  void item(XmlNode item, TexOut out) {
    out.start("item").flush(item, Whitespace.TRIM).end();
  }

  /** The text starts on the line of the bullet. */
  @XmlSetup("(listitem|step|callout)/(para|simpara)[element() == 1]")
  void firstOfItem(XmlNode paragraph, TexOut out) {
    out.flush(paragraph, Whitespace.TRIM).par();
  }

  @XmlSetup("simplelist[@type == 'inline']")
  void inline(XmlNode list, Out out) {
    out.join(list.children(), ", ");
  }

  @XmlSetup("simplelist[@type == 'inline']/member")
  void inlineMember(XmlNode member, Out out) {
    out.flush(member, Whitespace.TRIM);
  }

  @XmlSetup("variablelist|varlistentry|glosslist|glossentry")
  void terms(XmlNode terms, TexOut out) {
    out.par().flush(terms);
  }

  @XmlSetup({"term", "glossentry/glossterm"})
  void term(XmlNode term, TexOut out) {
    out.start("Term").flush(term, Whitespace.TRIM).end();
  }
}

package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Optional;

/** Paragraphs, notes, and the blocks that stand apart from the text. */
@XmlSetups(
    format = Format.TEX,
    introduces = {"screeninfo", "highlights", "@id"}) // from DocBook 4
class Blocks {
  @XmlSetup("para|simpara|screeninfo|caption|informalexample|informalequation")
  void paragraph(XmlNode paragraph, TexOut out) {
    out.par().flush(paragraph).par();
  }

  /** In a bibliography or after a name, it is one field among others. */
  @XmlSetup("address")
  void address(XmlNode address, TexOut out) {
    if (address.has("ancestor::(biblioentry|bibliomixed|affiliation|author|editor|othercredit)")) {
      Fields.keepApart(address, ", ", out);
    } else {
      Fields.keepApart(address, ", ", out.par());
      out.par();
    }
  }

  /** Any title that no later setup claims, so that none is lost. */
  @XmlSetup("title|subtitle|bridgehead")
  void title(XmlNode title, TexOut out) {
    out.start("BlockTitle").flush(title, Whitespace.TRIM).end();
  }

  @XmlSetup("figure|table|example|equation|informalfigure|informaltable")
  void exhibit(XmlNode exhibit, TexOut out) {
    out.start("Exhibit").flush(exhibit).end();
  }

  @XmlSetup("(figure|table|example|equation)/title")
  void caption(XmlNode title, @Select("..") XmlNode exhibit, TexOut out) {
    out.start("BlockTitle").text(Numbers.named(exhibit) + ". ").flush(title, Whitespace.TRIM).end();
  }

  @XmlSetup("note|tip|important|caution|warning")
  void admonition(XmlNode admonition, TexOut out) {
    out.start("Aside");
    if (!admonition.has("/title")) {
      out.start("BlockTitle").text(Numbers.kind(admonition)).end();
    }
    out.flush(admonition).end();
  }

  @XmlSetup("(note|tip|important|caution|warning)/title")
  void admonitionTitle(XmlNode title, @Select("..") XmlNode admonition, TexOut out) {
    out.start("BlockTitle")
        .text(Numbers.kind(admonition) + ": ")
        .flush(title, Whitespace.TRIM)
        .end();
  }

  @XmlSetup("abstract")
  void summary(XmlNode summary, TexOut out) {
    out.start("Abstract").flush(summary).end();
  }

  @XmlSetup("sidebar|formalpara|highlights")
  void aside(XmlNode aside, TexOut out) {
    out.start("Aside").flush(aside).end();
  }

  @XmlSetup({
    "qandaset|qandadiv|qandaentry|bibliolist|funcsynopsis|itermset|annotation",
    "task|tasksummary|taskprerequisites|taskrelated"
  })
  void group(XmlNode group, TexOut out) {
    out.par().flush(group);
  }

  @XmlSetup("question|answer")
  void question(XmlNode part, TexOut out) {
    out.start(part.tag().equals("question") ? "Term" : "Definition").flush(part).end();
  }

  /** DocBook has the attribution first, and print has it last. */
  @XmlSetup("blockquote|epigraph")
  void quotation(XmlNode quotation, @Select("/attribution") Optional<XmlNode> source, TexOut out) {
    out.start("Aside").flush(quotation);
    source.ifPresent(who -> out.start("Attribution").text("— ").flush(who).end());
    out.end();
  }

  @XmlSetup("(blockquote|epigraph)/attribution")
  void attribution() {}

  /** Collapsing keeps a note in a listing from keeping its lines. */
  @XmlSetup("footnote")
  void footnote(XmlNode note, @Att Optional<String> id, TexOut out) {
    out.command("footnote");
    id.ifPresent(out::label);
    out.startGroup().flush(note, Whitespace.COLLAPSE).end();
  }

  /** The text starts on the line of the note's number. */
  @XmlSetup("footnote/(para|simpara)[element() == 1]")
  void firstOfFootnote(XmlNode paragraph, TexOut out) {
    out.flush(paragraph, Whitespace.COLLAPSE);
  }

  @XmlSetup("footnoteref")
  void sameFootnote(@Att String linkend, TexOut out) {
    out.command("note").label(linkend);
  }
}

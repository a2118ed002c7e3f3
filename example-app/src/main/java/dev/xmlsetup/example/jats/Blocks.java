package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/** Paragraphs, quotations and code. */
@XmlSetups(
    introduces = {
      "code",
      "question-wrap",
      "question",
      "option",
      "answer",
      "answer-set",
      "explanation"
    }) // from JATS 1.1 and BITS
class Blocks {
  /**
   * JATS lets a paragraph hold lists and tables. HTML does not, so the paragraph closes before
   * them.
   */
  @XmlSetup("p|license-p")
  void paragraph(XmlNode p, @Att String id, MarkupOut out) {
    out.startParagraph().attIfNotEmpty("id", id).flush(p).end();
  }

  @XmlSetup("title|subtitle|attrib|verse-line|speaker|copyright-statement|funding-statement")
  void line(XmlNode line, @Att String id, MarkupOut out) {
    out.startParagraph().att("class", line.tag()).attIfNotEmpty("id", id).flush(line).end();
  }

  @XmlSetup("disp-quote")
  void quotation(XmlNode quote, MarkupOut out) {
    Html.wrap("blockquote", quote, out);
  }

  @XmlSetup({
    "statement|speech|verse-group|sig-block|long-desc|permissions|license|note",
    "question-wrap|question|option|answer|answer-set|explanation"
  })
  void division(XmlNode block, MarkupOut out) {
    Html.wrap("div", block, out);
  }

  @XmlSetup("preformat|code")
  void code(XmlNode code, MarkupOut out) {
    Html.wrap("pre", code, out);
  }

  @XmlSetup("hr")
  void rule(MarkupOut out) {
    out.start("hr").end();
  }
}

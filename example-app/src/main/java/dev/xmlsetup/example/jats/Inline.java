package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;

/** Emphasis and other phrases. */
@XmlSetups(
    introduces = {
      "institution-id",
      "city",
      "state",
      "postal-code",
      "data-title",
      "version",
      "era",
      "index-term",
      "event-desc",
      "article-version"
    }) // from JATS 1.1 and 1.2
class Inline {
  /** What needs no markup of its own. Any element that has no setup at all gets a warning. */
  @XmlSetup({
    "body|back|floats-group|sec-meta|title-group|caption|alternatives|disp-formula-group",
    "name-alternatives|aff-alternatives|citation-alternatives|textual-form|chem-struct|abbrev|x",
    "surname|given-names|prefix|suffix|degrees|role|collab|on-behalf-of|etal|anonymous|sig",
    "institution|institution-id|country|city|state|postal-code|phone|fax|publisher-name|publisher-loc",
    "article-title|chapter-title|part-title|data-title|trans-title|trans-subtitle|trans-source",
    "series|series-title|series-text|issue-title|edition|version|comment|annotation|gov|patent",
    "year|month|day|season|era|access-date|time-stamp|volume|volume-id|volume-series|supplement",
    "issue|issue-id|issue-part|issue-sponsor|fpage|lpage|page-range|elocation-id|size|price",
    "issn|issn-l|isbn|std|std-organization|string-conf|conf-name|conf-loc|conf-acronym|conf-num",
    "conf-sponsor|conf-theme|funding-group|funding-source|award-id|open-access|author-notes",
    "author-comment|kwd|subject|compound-kwd-part|compound-subject-part|unstructured-kwd-group",
    "term|def|index-term|milestone-start|milestone-end|event-desc|article-version"
  })
  void plain(XmlNode node, Out out) {
    out.flush(node);
  }

  /** An element that has no later setup can still be linked to. */
  @XmlSetup("**[@id]")
  void anchor(@Att String id, MarkupOut out) {
    out.start("span").att("id", id).end().next();
  }

  @XmlSetup("italic")
  void italic(XmlNode italic, MarkupOut out) {
    Html.wrap("i", italic, out);
  }

  @XmlSetup("bold")
  void bold(XmlNode bold, MarkupOut out) {
    Html.wrap("b", bold, out);
  }

  @XmlSetup("monospace")
  void monospace(XmlNode monospace, MarkupOut out) {
    Html.wrap("code", monospace, out);
  }

  @XmlSetup("sub|sup")
  void script(XmlNode script, MarkupOut out) {
    Html.wrap(script.tag(), script, out);
  }

  @XmlSetup("underline|overline|strike|sc|roman|sans-serif|styled-content|target")
  void styledByCss(XmlNode phrase, MarkupOut out) {
    Html.wrap("span", phrase, out);
  }

  @XmlSetup("named-content")
  void namedContent(XmlNode phrase, @Att("content-type") String type, MarkupOut out) {
    Html.start("span", phrase, out).attIfNotEmpty("data-type", type).flush(phrase).end();
  }

  @XmlSetup("abbrev/def")
  void expansion(XmlNode def, Out out) {
    out.text(" (").flush(def, "/p").text(")");
  }

  @XmlSetup("label")
  void label(XmlNode label, MarkupOut out) {
    Html.start("span", label, out).flush(label).end().text(' ');
  }

  @XmlSetup("break")
  void lineBreak(MarkupOut out) {
    out.start("br").end();
  }
}

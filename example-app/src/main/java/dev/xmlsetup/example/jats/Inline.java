package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;

/** Emphasis and other phrases. */
class Inline {
  /** The most general rule: an element that has no other setup can still be linked to. */
  @XmlSetup("**[@id]")
  void anchor(XmlNode node, @Att String id, MarkupOut out) {
    out.start("span").att("id", id).end().flush(node);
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

package dev.xmlsetup.example.jats;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;

/**
 * Brings the older NLM formats and publishers' habits to one form of JATS, which the other classes
 * rely on.
 */
@XmlSetups(
    introduces = {
      "citation",
      "gloss-group",
      "floats-wrap",
      "custom-meta-wrap",
      "chem-struct-wrapper",
      "grant-sponsor",
      "grant-num",
      "contract-sponsor",
      "contract-num",
      "font",
      "institution-wrap"
    })
class Dialects {
  /** NLM 2.3 has one element for citations with and without the publisher's punctuation. */
  @XmlPrepare
  void twoKindsOfCitation(@Select("citation") List<XmlNode> citations) {
    for (XmlNode citation : citations) {
      boolean punctuated =
          citation.has("/x")
              || citation.contents().stream()
                  .anyMatch(
                      node ->
                          node.kind() == XmlNode.Kind.TEXT
                              && node.text().matches("(?s).*[.,;:(].*"));
      if (!punctuated) {
        citation.edit("/italic").rename("source");
        citation.edit("/bold[find(text(), '^%d+$')]").rename("volume");
      }
      citation.edit().rename(punctuated ? "mixed-citation" : "element-citation");
    }
  }

  @XmlPrepare
  void newNames(XmlNode root) {
    root.edit("gloss-group").rename("glossary");
    root.edit("floats-wrap").rename("floats-group");
    root.edit("custom-meta-wrap").rename("custom-meta-group");
    root.edit("chem-struct-wrapper").rename("chem-struct-wrap");
    root.edit("grant-sponsor|contract-sponsor").rename("funding-source");
    root.edit("grant-num|contract-num").rename("award-id");
    root.edit("font").rename("styled-content");
  }

  @XmlPrepare
  @SuppressWarnings("xmlsetup:impossible-path") // NLM 2.3 has them there
  void groupPermissions(@Select("article-meta") List<XmlNode> metas) {
    for (XmlNode meta : metas) {
      meta.edit("/(copyright-statement|copyright-year|license)").wrapTogether("permissions");
    }
  }

  /** Many affiliations start with their mark as a superscript. */
  @XmlPrepare
  void labelAffiliations(
      @Select("aff[not /label]/*[element() == 1]/self::sup") List<XmlNode> marks) {
    marks.stream()
        .filter(mark -> Html.textBefore(mark).isBlank())
        .forEach(mark -> mark.edit().rename("label"));
  }

  /** The style puts its own commas between an author's marks. */
  @XmlPrepare
  @SuppressWarnings("xmlsetup:impossible-path") // conversions from other formats have them there
  void dropCommasBetweenMarks(XmlNode root) {
    root.edit("contrib/(sup|x)[find(text(), '^[%s,]*$')]").delete();
    root.edit("contrib/xref/sup[find(text(), '^[%s,]*$')]").delete();
  }

  /** Not every publisher tells MathML that a formula stands on a line of its own. */
  @XmlPrepare
  void markDisplays(XmlNode root) {
    root.edit("disp-formula//math").setAtt("display", "block").removeAtt("mode");
  }

  /** SciELO writes 00 for a day or month that is not known. */
  @XmlPrepare
  void dropUnknownDates(XmlNode root) {
    root.edit("(date|pub-date)/(day|month)[oneof(text(), '0', '00')]").delete();
  }

  /** Space at the end of a name or field would come before the comma that the style puts there. */
  @XmlPrepare
  void trimFields(XmlNode root) {
    root.edit(
            "(contrib|contrib-group|person-group|name|institution-wrap|aff)/(collab|on-behalf-of|surname|given-names|suffix|institution)")
        .strip(Whitespace.TRIM);
  }

  /** Some publishers list a contributor's affiliations in an attribute, and not as references. */
  @XmlPrepare
  void affiliationsAsReferences(@Select("contrib[@rid]") List<XmlNode> contributors) {
    for (XmlNode contrib : contributors) {
      List<XmlNode> marked =
          contrib.all("/xref").stream().flatMap(xref -> xref.refs("rid").stream()).toList();
      for (XmlNode target : contrib.refs("rid")) {
        if (target.has("self::(aff|aff-alternatives)") && !marked.contains(target)) {
          contrib.edit().insertXml(Editor.Place.LAST, "<xref ref-type='aff'/>");
          contrib.edit("/xref[-1]").setAtt("rid", target.att("id"));
        }
      }
    }
  }
}

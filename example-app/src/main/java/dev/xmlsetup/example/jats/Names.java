package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.ArrayList;
import java.util.List;

/** Names of people and institutions. */
@XmlSetups(introduces = {"institution-wrap", "institution-id"}) // from JATS 1.1
class Names {
  enum NameStyle {
    WESTERN,
    EASTERN,
    ISLENSK,
    GIVEN_ONLY
  }

  /** In a citation the surname comes first. */
  @XmlSetup("name")
  void cited(XmlNode name, Out out) {
    out.join(name.children(), " ");
  }

  @XmlSetup({
    "(contrib|principal-award-recipient|principal-investigator)/name",
    "contrib/name-alternatives/name"
  })
  void spoken(
      XmlNode name, @Att(value = "name-style", defaultValue = "western") NameStyle style, Out out) {
    List<XmlNode> parts = new ArrayList<>(name.all("/prefix"));
    parts.addAll(
        name.all(
            style == NameStyle.EASTERN
                ? "/(surname|given-names)"
                : "/(surname|given-names)/reverse()"));
    parts.addAll(name.all("/suffix"));
    out.join(parts, " ");
  }

  @XmlSetup("string-name")
  void asWritten(XmlNode name, Out out) {
    Fields.write(name, out, (before, after, spaced) -> " ");
  }

  @XmlSetup("etal[content() = '']")
  void others(Out out) {
    out.text("et al.");
  }

  @XmlSetup("anonymous[content() = '']")
  void anonymous(Out out) {
    out.text("Anonymous");
  }

  @XmlSetup({
    "aff|address|addr-line|conference|publisher",
    "person-group|contrib-group|contrib",
    "principal-award-recipient|principal-investigator"
  })
  void commaSeparated(XmlNode parts, MarkupOut out) {
    Fields.withCommas(parts, Html.start("span", parts, out));
    out.end();
  }

  @XmlSetup("collab-alternatives")
  void inEachLanguage(XmlNode names, Out out) {
    out.join(names.children(), " / ");
  }

  @XmlSetup("collab/contrib-group")
  void members(Out out) {
    out.text(" (").next().text(")");
  }

  @XmlSetup("institution-wrap")
  void institution(XmlNode wrap, Out out) {
    String separator = "";
    for (XmlNode part : wrap.all("/!institution-id")) {
      out.text(separator).apply(part);
      separator = Fields.commaAfter(part);
    }
  }
}

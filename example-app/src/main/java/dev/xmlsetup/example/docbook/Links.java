package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Editor;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Optional;

/** Cross-references and links. A reference to nothing shows the id that it asks for. */
@XmlSetups(
    format = Format.TEX,
    namespaces = @Namespace(prefix = "xlink", uri = "http://www.w3.org/1999/xlink"),
    introduces = {"ulink", "@url", "@id", "@for"}) // from DocBook 4 and the anchors below
class Links {
  private static final String REFERENCES =
      "xref|link|biblioref|coref|glosssee|glossseealso|synopfragmentref";

  /**
   * Puts an anchor into each target, where its text starts: TeX allows none between rows or items.
   */
  @XmlPrepare
  void anchorTargets(XmlNode document, @Select(REFERENCES) List<XmlNode> links) {
    List<XmlNode> targets =
        links.stream()
            .flatMap(link -> document.document().byId(targetId(link)).stream())
            .filter(target -> !target.has("self::(anchor|footnote)"))
            .distinct()
            .toList();
    for (XmlNode target : targets) {
      XmlNode start =
          target
              .first("self::refentry/refnamediv/refname")
              .or(() -> target.first("***/(title|refname|term|para|simpara|entry)"))
              .orElse(target);
      start.edit().insertXml(Editor.Place.FIRST, "<anchor/>");
      start.children().get(0).edit().setAtt("for", target.att("id"));
    }
  }

  @XmlSetup("anchor")
  void anchor(XmlNode anchor, @Att String id, TexOut out) {
    out.command("Anchor").label(anchor.att("for", id));
  }

  @XmlSetup(REFERENCES)
  void reference(XmlNode link, @Att String endterm, TexOut out) {
    String id = targetId(link);
    Optional<XmlNode> target = link.document().byId(id);
    if (target.isEmpty()) {
      link.warn("a cross-reference names no element of the document, and links to nothing");
      out.flush(link).text(isWordless(link) ? "[" + id + "]" : "");
      return;
    }
    out.command("goto").startGroup();
    if (isWordless(link)) {
      link.document()
          .byId(endterm)
          .ifPresentOrElse(
              text -> out.write(RepeatedTitle.of(text, out)),
              () -> describe(target.get(), link, out));
    }
    out.flush(link).end().label(id);
  }

  @XmlSetup("biblioref[@begin]")
  void passage(@Att String units, @Att String begin, @Att String end, TexOut out) {
    out.next().text(", " + (units + " " + begin).strip() + (end.isEmpty() ? "" : "–" + end));
  }

  @XmlSetup("glosssee|glossseealso")
  void otherTerm(XmlNode see, TexOut out) {
    out.start("Definition").text(see.tag().equals("glosssee") ? "See " : "See also ");
    out.next().text(see.text().strip().endsWith(".") ? "" : ".").end();
  }

  /** The other document is not at hand, so it is only named. */
  @XmlSetup("olink")
  void otherDocument(XmlNode link, @Att String targetdoc, @Att String targetptr, TexOut out) {
    link.warn("a link to another document is only named");
    String target = (targetdoc + " " + targetptr).strip();
    out.flush(link).text(isWordless(link) ? "[Other document: " + target + "]" : "");
  }

  @XmlSetup({"ulink", "link[@xlink:href and not find(@xlink:href, '^#')]"})
  void web(XmlNode link, @Att String url, @Att("xlink:href") String href, TexOut out) {
    String address = url.isEmpty() ? href : url;
    out.command("goto").startGroup();
    if (isWordless(link)) {
      out.command("Code").argument(address);
    }
    out.flush(link).end().url(address);
  }

  private static void describe(XmlNode target, XmlNode link, TexOut out) {
    String style = link.att("xrefstyle").strip();
    if (!TargetNames.describeAs(style, target, out)) {
      if (!style.isEmpty()) {
        link.warn(
            "a cross-reference has an xrefstyle that the style does not know, and gets the usual words");
      }
      TargetNames.describe(target, out);
    }
  }

  private static boolean isWordless(XmlNode link) {
    return link.text().isBlank() && link.children().isEmpty();
  }

  private static String targetId(XmlNode link) {
    return link.att("linkend", link.att("otherterm", link.refAtt("xlink:href")));
  }
}

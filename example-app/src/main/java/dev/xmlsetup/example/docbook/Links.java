package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Editor;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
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
    namespaces = @Namespace(prefix = "xlink", uri = "http://www.w3.org/1999/xlink"))
class Links {
  /** What to call an element where there is no room for markup. */
  static String shortName(XmlNode target) {
    String name = target.att("xreflabel", Numbers.named(target));
    return name.isEmpty()
        ? title(target).map(title -> title.text(Whitespace.COLLAPSE)).orElse(Numbers.kind(target))
        : name;
  }

  /**
   * Puts an anchor into each target, where its text starts: TeX allows none between rows or items.
   */
  @XmlPrepare
  void anchorTargets(XmlNode document, @Select("xref|link") List<XmlNode> links) {
    List<XmlNode> targets =
        links.stream()
            .flatMap(link -> document.document().byId(targetId(link)).stream())
            .filter(target -> !target.has("self::(anchor|footnote)"))
            .distinct()
            .toList();
    for (XmlNode target : targets) {
      XmlNode start = target.first("***/(title|refname|term|para|simpara|entry)").orElse(target);
      start.edit().insertXml(Editor.Place.FIRST, "<anchor/>");
      start.children().get(0).edit().setAtt("for", target.att("id"));
    }
  }

  @XmlSetup("anchor")
  void anchor(XmlNode anchor, @Att String id, TexOut out) {
    out.command("Anchor").label(anchor.att("for", id));
  }

  @XmlSetup("xref|link")
  void reference(XmlNode link, @Att String endterm, TexOut out) {
    String id = targetId(link);
    Optional<XmlNode> target = link.document().byId(id);
    if (target.isEmpty()) {
      out.flush(link).text(link.isEmpty() ? "[" + id + "]" : "");
      return;
    }
    out.command("goto").startGroup();
    if (link.isEmpty()) {
      link.document()
          .byId(endterm)
          .ifPresentOrElse(
              text -> out.write(RepeatedTitle.of(text, out)), () -> describe(target.get(), out));
    }
    out.flush(link).end().label(id);
  }

  @XmlSetup({"ulink", "link[@xlink:href and not find(@xlink:href, '^#')]"})
  void web(XmlNode link, @Att String url, @Att("xlink:href") String href, TexOut out) {
    String address = url.isEmpty() ? href : url;
    out.command("goto").startGroup();
    if (link.text().isBlank() && link.children().isEmpty()) {
      out.command("Code").argument(address);
    }
    out.flush(link).end().url(address);
  }

  /** Such as: Table 2.1, “Tides”. A term or the name of a command needs no quotes. */
  private static void describe(XmlNode target, TexOut out) {
    Optional<XmlNode> title = title(target);
    if (target.hasAtt("xreflabel") || title.isEmpty()) {
      out.text(shortName(target));
      return;
    }
    String number = Numbers.named(target);
    boolean quoted = title.get().tag().equals("title");
    out.text(number.isEmpty() ? "" : number + ", ").text(quoted ? "“" : "");
    out.write(RepeatedTitle.of(title.get(), out)).text(quoted ? "”" : "");
  }

  private static Optional<XmlNode> title(XmlNode target) {
    return target
        .first("/(title|term|glossterm)")
        .or(() -> target.first("/refnamediv/refname"))
        .or(() -> target.first("self::(title|term|refname|bridgehead)"));
  }

  private static String targetId(XmlNode link) {
    return link.att("linkend", link.refAtt("xlink:href"));
  }
}

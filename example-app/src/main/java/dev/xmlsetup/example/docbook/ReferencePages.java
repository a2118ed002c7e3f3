package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Optional;

/** Manual pages. Each is a section under its first name. */
@XmlSetups(format = Format.TEX, introduces = "credits")
class ReferencePages {
  /** A page opens with its name line. Its credits and its place in the manual close it. */
  @XmlPrepare
  void creditsLast(@Select("refentry") List<XmlNode> pages) {
    for (XmlNode page : pages) {
      page.edit("/(info|refmeta)/indexterm").move(Editor.Place.FIRST, page);
      page.edit("/(title|subtitle|info|refmeta)")
          .move(Editor.Place.LAST, page)
          .wrapTogether("credits");
    }
  }

  @XmlSetup("credits")
  void credits(XmlNode credits, TexOut out) {
    out.start("SmallPrint").flush(credits).end();
  }

  @XmlSetup("refentry")
  void page(
      XmlNode page, @Select("./refnamediv/refname/first()") Optional<XmlNode> name, TexOut out) {
    Divisions.start("section", page, name, out).flush(page).end();
  }

  /** The heading holds the first name, with its notes and anchors, so this line only repeats it. */
  @XmlSetup("refnamediv")
  void names(@Select("/refname") List<XmlNode> names, XmlNode division, TexOut out) {
    for (XmlNode name : names) {
      out.text(name.positionByName() == 1 ? "" : ", ");
      out.command("Code").startGroup().write(RepeatedTitle.of(name, out)).end();
    }
    out.text(" — ").join(division.all("/!refname"), "; ").par();
  }

  @XmlSetup("refmeta")
  void about(XmlNode meta, TexOut out) {
    out.par().all(meta, "/(refentrytitle|manvolnum)");
    meta.all("/!(refentrytitle|manvolnum)").forEach(detail -> out.text(", ").apply(detail));
    out.par();
  }

  @XmlSetup("citerefentry")
  void citation(XmlNode citation, Out out) {
    out.apply(citation.children());
  }

  @XmlSetup("refentrytitle")
  void title(XmlNode title, TexOut out) {
    out.command("Name").startGroup().flush(title, Whitespace.TRIM).end();
  }

  @XmlSetup("manvolnum")
  void volume(XmlNode number, Out out) {
    out.text("(").flush(number, Whitespace.TRIM).text(")");
  }

  @XmlSetup("refsection|refsynopsisdiv")
  void section(XmlNode section, TexOut out) {
    if (section.tag().equals("refsynopsisdiv") && !section.has("/title")) {
      out.start("BlockTitle").text("Synopsis").end();
    }
    out.flush(section);
  }
}

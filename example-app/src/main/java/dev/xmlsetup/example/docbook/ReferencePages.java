package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Optional;

/** Manual pages. Each is a section under its first name. */
@XmlSetups(format = Format.TEX)
class ReferencePages {
  @XmlSetup("refentry")
  void page(XmlNode page, @Select("/refnamediv/refname") Optional<XmlNode> name, TexOut out) {
    Divisions.start("section", page, name, out).flush(page).end();
  }

  /** The heading holds the first name, with its notes and anchors, so this line only repeats it. */
  @XmlSetup("refnamediv")
  void names(@Select("/refname") List<XmlNode> names, XmlNode division, TexOut out) {
    for (XmlNode name : names) {
      out.text(name.positionByName() == 1 ? "" : ", ");
      out.command("Code").startGroup().write(RepeatedTitle.of(name, out)).end();
    }
    out.text(" — ").flush(division, "/!refname").par();
  }

  @XmlSetup("refmeta")
  void about(XmlNode meta, TexOut out) {
    out.par().join(meta.children(), " ").par();
  }

  @XmlSetup("refentrytitle")
  void title(XmlNode title, TexOut out) {
    out.command("Strong").argument(title);
  }

  @XmlSetup("manvolnum")
  void volume(XmlNode number, Out out) {
    out.text("(").flush(number).text(")");
  }

  @XmlSetup("refsection|refsynopsisdiv")
  void section(XmlNode section, TexOut out) {
    if (section.tag().equals("refsynopsisdiv") && !section.has("/title")) {
      out.start("BlockTitle").text("Synopsis").end();
    }
    out.flush(section);
  }
}

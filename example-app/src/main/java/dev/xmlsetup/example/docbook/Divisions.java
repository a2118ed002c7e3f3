package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Optional;

/** Parts, chapters and sections. */
@XmlSetups(format = Format.TEX)
class Divisions {
  private static final String CHAPTERS =
      "chapter|appendix|preface|reference|glossary|bibliography|index|colophon|dedication|acknowledgements";
  private static final String SECTIONS = "section|simplesect|glossdiv|bibliodiv";
  private static final int DEEPEST = 4;

  /**
   * Starts a division, which the caller ends. ConTeXt has other names for heads without a number.
   */
  static TexOut start(String head, XmlNode division, Optional<XmlNode> title, TexOut out) {
    if (division.has(
        "/!(title|titleabbrev|subtitle|info|indexterm|anchor)[1]/self::(table|informaltable)")) {
      out.par().command("RoomForTable");
    }
    String number = Numbers.of(division);
    if (number.isEmpty()) {
      out.par().start(head.replace("chapter", "title").replace("section", "subject"));
    } else {
      out.par().start(head).option("ownnumber", number);
    }
    Fragment repeated =
        title.isEmpty()
            ? out.capture(() -> out.text(Numbers.kind(division)))
            : RepeatedTitle.of(division.first("/titleabbrev").orElse(title.get()), out);
    if (title.isEmpty()) {
      out.option("title", repeated);
    } else {
      Fragment heading =
          out.capture(
              () -> {
                out.command("Heading").startGroup().flush(title.get(), Whitespace.COLLAPSE).end();
                out.startGroup().write(repeated).end();
              });
      out.option("title", heading).option("list", repeated).option("marking", repeated);
    }
    if (head.equals("part") || (head.equals("chapter") && number.isEmpty())) {
      // ConTeXt changes the running head only at a numbered chapter.
      out.command("RunningHead").startGroup().write(repeated).end();
    }
    return out.par();
  }

  @XmlSetup("part")
  void part(XmlNode part, @Select("/title") Optional<XmlNode> title, TexOut out) {
    start("part", part, title, out).flush(part).end();
  }

  @XmlSetup({CHAPTERS, "(book|part)/article"})
  void chapter(XmlNode chapter, @Select("/title") Optional<XmlNode> title, TexOut out) {
    start(chapter.has("parent::article") ? "section" : "chapter", chapter, title, out)
        .flush(chapter);
    if (chapter.tag().equals("index")) {
      out.command("placeindex");
    }
    out.end();
  }

  @XmlSetup(SECTIONS)
  void section(XmlNode section, @Select("/title") Optional<XmlNode> title, TexOut out) {
    int depth =
        section.count("ancestor::(" + SECTIONS + ")")
            + (section.has("ancestor::appendix/parent::article") ? 1 : 0);
    if (title.isEmpty()) {
      out.par().flush(section);
    } else {
      start("sub".repeat(Math.min(depth, DEEPEST)) + "section", section, title, out)
          .flush(section)
          .end();
    }
  }

  @XmlSetup({
    "(part|" + CHAPTERS + "|" + SECTIONS + ")/title",
    "(book|part)/article/title",
    "titleabbrev"
  })
  void writtenByItsDivision() {}

  @XmlSetup("partintro")
  void introduction(XmlNode introduction, Out out) {
    out.flush(introduction);
  }
}

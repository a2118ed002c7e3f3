package dev.xmlsetup.example.jats;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.Optional;

/** A mode: the same article once more, as two levels of links to its sections. */
@XmlSetups(include = {Inline.class, Formulas.class})
class Contents {
  private static final String PARTS = "/(front|article-meta|body|back|" + Sections.NAMES + ")";

  @XmlSetup("/article")
  void contents(XmlNode article, MarkupOut out) {
    Fragment entries = out.capture(() -> entries(article, out));
    if (!entries.isEmpty()) {
      out.start("nav").att("aria-label", "Contents").start("ul").write(entries).end().end();
    }
  }

  @XmlSetup({"front|article-meta|body|back", Sections.ANY})
  void withoutTitle(XmlNode part, Out out) {
    out.all(part, PARTS);
  }

  @XmlSetup(Sections.ANY + "[/title]")
  void section(XmlNode section, MarkupOut out) {
    startEntry(section, out).all(section, "/label").flush(section, "/title").end();
    if (!section.tag().equals("abstract")
        && !section.has("ancestor::" + Sections.ANY + "[/title]")) {
      Fragment entries = out.capture(() -> out.all(section, "/(sec|app)"));
      if (!entries.isEmpty()) {
        out.start("ul").write(entries).end();
      }
    }
    out.end();
  }

  @XmlSetup("sub-article|response")
  void subArticle(
      XmlNode article,
      @Select("/(front|front-stub)//title-group/article-title") Optional<XmlNode> title,
      MarkupOut out) {
    title.ifPresent(words -> startEntry(article, out).flush(words).end().end());
  }

  @XmlSetup({"fn", "xref[@ref-type='fn']", "inline-graphic"})
  void leftOut() {}

  @XmlSetup("target")
  void withoutId(XmlNode node, Out out) {
    out.flush(node);
  }

  private static void entries(XmlNode article, MarkupOut out) {
    out.all(article, PARTS);
    for (XmlNode front : article.all("/front")) {
      if (About.hasRows(front)) {
        startEntry(front, out).text(About.heading(front)).end().end();
      }
    }
    out.all(article, "/(sub-article|response)");
  }

  private static MarkupOut startEntry(XmlNode target, MarkupOut out) {
    return out.start("li").start("a").att("href", Urls.of("#" + target.att("id")));
  }
}

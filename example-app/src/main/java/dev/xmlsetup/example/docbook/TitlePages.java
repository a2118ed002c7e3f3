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

/** The start of a book or article, and what any division says about itself. */
@XmlSetups(format = Format.TEX)
class TitlePages {
  /** A book whose entries would have no index gets one. */
  @XmlPrepare
  void addIndex(XmlNode document) {
    document.edit("/book[indexterm and not index]").insertXml(Editor.Place.LAST, "<index/>");
  }

  @XmlSetup("book")
  void book(XmlNode book, @Select("/(title|subtitle|info)") List<XmlNode> front, TexOut out) {
    if (!front.isEmpty()) {
      out.start("TitlePage").apply(front).end();
    }
    out.command("Contents").par();
    out.apply(book.contents().stream().filter(node -> !front.contains(node)).toList());
  }

  @XmlSetup("/article")
  void article(XmlNode article, Out out) {
    out.flush(article);
  }

  @XmlSetup({"book/title", "/article/title"})
  void title(XmlNode title, TexOut out) {
    out.command("setupinteraction").option("title", RepeatedTitle.of(title, out));
    out.start("MainTitle").flush(title, Whitespace.TRIM).end();
  }

  /** A book has its contents after the title page, whether it asks for them or not. */
  @XmlSetup("toc")
  void contents(XmlNode toc, TexOut out) {
    if (!toc.has("ancestor::book")) {
      out.command("placecontent").par();
    }
  }

  /** Each thing gets a line of its own. */
  @XmlSetup("info|authorgroup|revhistory")
  void info(XmlNode info, TexOut out) {
    info.contents().stream()
        .filter(TitlePages::isPart)
        .forEach(part -> out.par().apply(part).par());
  }

  @XmlSetup("author|othercredit|personname|affiliation")
  void name(XmlNode name, Out out) {
    out.join(name.contents().stream().filter(TitlePages::isPart).toList(), " ");
  }

  @XmlSetup("publisher|org|collab|confgroup|revision|keywordset|subjectset|subject")
  void fields(XmlNode fields, Out out) {
    Fields.join(fields, ", ", out);
  }

  @XmlSetup("editor")
  void editor(XmlNode editor, Out out) {
    name(editor, out.text("Edited by "));
  }

  @XmlSetup("copyright")
  void copyright(
      @Select("/year") List<XmlNode> years, @Select("/holder") List<XmlNode> holders, Out out) {
    out.text("© ").join(years, ", ").text(" ").join(holders, ", ", " and ");
  }

  @XmlSetup("firstname|surname|orgname|year|holder|date|pubdate|edition|releaseinfo|legalnotice")
  void detail(XmlNode detail, Out out) {
    out.flush(detail, Whitespace.TRIM);
  }

  private static boolean isPart(XmlNode node) {
    return node.kind() != XmlNode.Kind.TEXT || !node.text().isBlank();
  }
}

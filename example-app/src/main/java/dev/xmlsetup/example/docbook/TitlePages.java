package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Editor;
import dev.xmlsetup.NodeLists;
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
import java.util.Locale;
import java.util.Map;

/** The start of a book or article, and what any division says about itself. */
@XmlSetups(
    format = Format.TEX,
    introduces = {
      "givenname",
      "corpauthor",
      "corpname",
      "collabname",
      "isbn",
      "issn",
      "authorblurb",
      "pubsnumber"
    }) // from DocBook 4 and 5.1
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
    out.flushExcept(book, "/(title|subtitle|info)");
  }

  @XmlSetup({"/article", "set"})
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

  /** The parts of the name stay together, and commas separate them from the other fields. */
  @XmlSetup("author|othercredit|personname")
  void name(XmlNode person, Out out) {
    List<XmlNode> parts = person.contents().stream().filter(TitlePages::isPart).toList();
    String separator = "";
    for (NodeLists.Run<Boolean> run : NodeLists.groupAdjacent(parts, TitlePages::isOfName)) {
      out.text(separator).join(run.nodes(), run.key() ? " " : ", ");
      separator = ", ";
    }
  }

  @XmlSetup("affiliation|publisher|org|collab|confgroup|revision|keywordset|subjectset|subject")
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

  @XmlSetup("legalnotice")
  void legalNotice(XmlNode notice, TexOut out) {
    out.start("SmallPrint").flush(notice, Whitespace.TRIM).end();
  }

  @XmlSetup({
    "firstname|givenname|othername|surname|honorific|lineage|corpauthor|corpname|collabname|contrib",
    "orgname|orgdiv|jobtitle|shortaffil|street|pob|postcode|city|state|country|phone|fax|otheraddr",
    "year|holder|date|pubdate|edition|releaseinfo|publishername|productnumber|isbn|issn|biblioid",
    "revnumber|authorinitials|revremark|revdescription|authorblurb|personblurb|keyword|subjectterm",
    "conftitle|confdates|confnum|confsponsor|volumenum|issuenum|pagenums|artpagenums|bibliomisc",
    "bibliosource|pubsnumber|seriesvolnums|printhistory|refmiscinfo|refpurpose|refclass|refdescriptor"
  })
  void detail(XmlNode detail, Out out) {
    out.flush(detail, Whitespace.TRIM);
  }

  /** A bare number or word on its own line needs a label to be understood. */
  @XmlSetup("info/(isbn|issn|keywordset|edition)")
  void named(XmlNode detail, Out out) {
    String name =
        Map.of("isbn", "ISBN", "issn", "ISSN", "keywordset", "Keywords")
            .getOrDefault(detail.tag(), "Edition");
    boolean saysSo = detail.text().toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT));
    out.text(saysSo ? "" : name + ": ").next();
  }

  private static boolean isOfName(XmlNode part) {
    return !part.has("self::(affiliation|address|email|uri|contrib|authorblurb|personblurb)");
  }

  private static boolean isPart(XmlNode node) {
    return node.kind() != XmlNode.Kind.TEXT || !node.text().isBlank();
  }
}

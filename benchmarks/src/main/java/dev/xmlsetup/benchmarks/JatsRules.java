package dev.xmlsetup.benchmarks;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;

/** The rules of the benchmark's stylesheet, as a user would write them. */
@XmlSetups(
    format = Format.XML,
    namespaces = @Namespace(prefix = "xlink", uri = "http://www.w3.org/1999/xlink"))
class JatsRules {
  record Entry(@Att String id, @Select("/title") String title) {}

  @XmlSetup("article")
  void article(
      XmlNode article,
      @Select("./front/article-meta/title-group/article-title") String title,
      MarkupOut out) {
    out.start("html").start("head").element("title", title).end().element("body", article).end();
  }

  @XmlSetup("front")
  void front(XmlNode front, MarkupOut out) {
    out.start("header");
    out.start("h1").flush(front, "./article-meta/title-group/article-title").end();
    out.start("ul").all(front, "./article-meta/contrib-group/contrib").end();
    out.all(front, "./article-meta/abstract").end();
  }

  @XmlSetup("body")
  void body(XmlNode body, @Select("/sec") List<Entry> sections, MarkupOut out) {
    out.start("nav");
    for (Entry section : sections) {
      out.start("a").att("href", "#" + section.id()).text(section.title()).end();
    }
    out.end().element("main", body);
  }

  @XmlSetup("sec|abstract|ack|app|sub-article")
  void section(XmlNode section, @Att String id, MarkupOut out) {
    out.start("section").att("id", id).flush(section).end();
  }

  @XmlSetup("title")
  void title(XmlNode title, MarkupOut out) {
    out.element("h4", title);
  }

  @XmlSetup("sec/title")
  void sectionTitle(XmlNode title, MarkupOut out) {
    out.element("h3", title);
  }

  @XmlSetup("body/sec/title")
  void topTitle(XmlNode title, MarkupOut out) {
    out.element("h2", title);
  }

  @XmlSetup("p")
  void paragraph(XmlNode p, MarkupOut out) {
    out.element("p", p);
  }

  @XmlSetup("list")
  void list(XmlNode list, MarkupOut out) {
    out.element("ul", list);
  }

  @XmlSetup("list[@list-type='order']")
  void orderedList(XmlNode list, MarkupOut out) {
    out.element("ol", list);
  }

  @XmlSetup("list-item|contrib")
  void item(XmlNode item, MarkupOut out) {
    out.element("li", item);
  }

  @XmlSetup("fig|table-wrap")
  void figure(XmlNode figure, @Att String id, MarkupOut out) {
    out.start("figure").att("id", id).flush(figure).end();
  }

  @XmlSetup("caption")
  void caption(XmlNode caption, MarkupOut out) {
    out.element("figcaption", caption);
  }

  @XmlSetup("graphic")
  void graphic(@Att("xlink:href") String href, MarkupOut out) {
    out.start("img").att("src", href).end();
  }

  @XmlSetup("object-id|front-stub")
  void hidden() {}

  @XmlSetup("table")
  void table(XmlNode table, MarkupOut out) {
    out.element("table", table);
  }

  @XmlSetup("tr")
  void row(XmlNode row, MarkupOut out) {
    out.element("tr", row);
  }

  @XmlSetup("td|th")
  void cell(XmlNode cell, MarkupOut out) {
    out.element("td", cell);
  }

  @XmlSetup("(td|th)[@colspan]")
  void wideCell(XmlNode cell, @Att String colspan, MarkupOut out) {
    out.start("td").att("colspan", colspan).flush(cell).end();
  }

  @XmlSetup("italic")
  void italic(XmlNode italic, MarkupOut out) {
    out.element("em", italic);
  }

  @XmlSetup("bold|label")
  void bold(XmlNode bold, MarkupOut out) {
    out.element("b", bold);
  }

  @XmlSetup("sup")
  void superscript(XmlNode sup, MarkupOut out) {
    out.element("sup", sup);
  }

  @XmlSetup("sub")
  void subscript(XmlNode sub, MarkupOut out) {
    out.element("sub", sub);
  }

  @XmlSetup("xref")
  void reference(XmlNode xref, @Att String rid, MarkupOut out) {
    out.start("a").att("href", "#" + rid).flush(xref).end();
  }

  @XmlSetup("xref[@ref-type='bibr']")
  void citation(XmlNode xref, @Att String rid, MarkupOut out) {
    out.start("a").att("class", "cite").att("href", "#" + rid).flush(xref).end();
  }

  @XmlSetup("ext-link")
  void link(XmlNode link, @Att("xlink:href") String href, MarkupOut out) {
    out.start("a").att("href", href).flush(link).end();
  }

  @XmlSetup("ref-list")
  void references(XmlNode list, MarkupOut out) {
    out.start("ol").att("class", "refs").all(list, "/ref").end();
  }

  @XmlSetup("ref")
  void referenceEntry(XmlNode ref, @Att String id, MarkupOut out) {
    out.start("li").att("id", id).flush(ref).end();
  }

  @XmlSetup("name")
  void name(
      @Select("/given-names") String given, @Select("/surname") String family, MarkupOut out) {
    out.start("span").att("class", "name").text(given).text(" ").text(family).end();
  }

  @XmlSetup("ref//article-title")
  void citedTitle(XmlNode title, MarkupOut out) {
    out.element("cite", title);
  }

  @XmlSetup("source")
  void source(XmlNode source, MarkupOut out) {
    out.element("i", source);
  }
}

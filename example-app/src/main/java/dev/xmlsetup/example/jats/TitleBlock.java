package dev.xmlsetup.example.jats;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** What opens an article: journal, title, authors, affiliations, abstract and keywords. */
@XmlSetups(introduces = "book-part-meta") // from BITS
class TitleBlock {
  /** The metadata shown here. {@link About} shows the rest. */
  static final String SHOWN =
      "title-group|contrib-group|aff|aff-alternatives|abstract|trans-abstract|kwd-group"
          + "|volume|issue|fpage|lpage|elocation-id|article-id";

  static final String OF_GROUP = "aff|aff-alternatives|on-behalf-of";
  static final String NAME =
      "(name|name-alternatives|string-name|collab|collab-alternatives|anonymous)";
  static final String AUTHORS =
      "/contrib-group/contrib[@contrib-type='author' or not @contrib-type]";

  private static final String META = "(article-meta|front-stub|book-part-meta)";

  record Issue(
      @Select("../journal-meta//journal-title") String journal,
      @Select("./pub-date/year") String year,
      @Select("/volume") String volume,
      @Select("/issue") String number,
      @Select("/(fpage|lpage|elocation-id)") List<String> pages) {}

  @XmlSetup("front")
  void front(XmlNode front, Out out) {
    out.all(front, "/!journal-meta");
  }

  @XmlSetup(META)
  void titleBlock(
      XmlNode meta,
      @Select("self::" + META) Issue issue,
      @Select(AUTHORS) List<XmlNode> authors,
      MarkupOut out) {
    out.start("header");
    String numbering = numbering(issue);
    List<XmlNode> dois = meta.all("/article-id[@pub-id-type='doi']");
    if (!issue.journal().isEmpty() || !numbering.isEmpty() || !dois.isEmpty()) {
      out.start("p").att("class", "masthead").element("b", issue.journal());
      out.text(" " + numbering + " ").start("span").join(dois, " ").end().end();
    }
    out.all(meta, "/title-group");
    if (!authors.isEmpty() || meta.has("./contrib-group/on-behalf-of")) {
      out.start("p").att("class", "authors").join(authors, ", ", " and ");
      meta.all("./contrib-group/on-behalf-of").forEach(group -> out.text(", ").apply(group));
      out.end();
    }
    List<XmlNode> editors = meta.all("/contrib-group/contrib[@contrib-type='editor']/" + NAME);
    if (authors.isEmpty() && !editors.isEmpty() && BookParts.isBook(meta)) {
      out.start("p").att("class", "authors").text("Edited by ").join(editors, ", ", " and ").end();
    }
    out.all(meta, "/contrib-group/(aff|aff-alternatives)")
        .all(meta, "/(aff|aff-alternatives)")
        .end();
    out.all(meta, "/(abstract|trans-abstract)").all(meta, "/kwd-group");
  }

  /** In a book, the rest of what a chapter says about itself follows at once. */
  @XmlSetup("book-part-meta")
  void chapterBlock(XmlNode meta, Out out) {
    out.next().call("about", meta);
  }

  @XmlSetup("title-group/article-title")
  void title(XmlNode title, MarkupOut out) {
    Html.wrap(Sections.headingAt(title), title, out);
  }

  @XmlSetup("trans-title-group")
  void translatedTitle(XmlNode titles, MarkupOut out) {
    Html.start("p", titles, out).join(titles.children(), ": ").end();
  }

  /** NLM 2.3 has no group around them. */
  @XmlSetup("(trans-title|trans-subtitle)[ancestor::title-group and not parent::trans-title-group]")
  void looseTranslatedTitle(XmlNode title, MarkupOut out) {
    out.start("p").att("class", "trans-title-group").flush(title).end();
  }

  /** A running head, which a page has no place for. */
  @XmlSetup("alt-title")
  void leftOut() {}

  @XmlSetup("book-part-meta/title-group/alt-title[not contains(@alt-title-type, 'running')]")
  void otherTitle(XmlNode title, MarkupOut out) {
    Html.wrap("p", title, out);
  }

  @XmlSetup(META + "/contrib-group//contrib")
  void contributor(XmlNode contrib, MarkupOut out) {
    Html.start("span", contrib, out).join(contrib.all("/" + NAME), ", ");
    List<XmlNode> marks = contrib.all("/xref").stream().filter(TitleBlock::isMark).toList();
    if (!marks.isEmpty()) {
      out.start("sup").join(marks, ",").end();
    }
    out.end();
  }

  @XmlSetup(META + "/contrib-group//collab/contrib-group")
  void membersShownInAbout() {}

  @XmlSetup("kwd-group")
  void keywords(XmlNode group, MarkupOut out) {
    Html.start("p", group, out).start("b");
    out.all(group, "/label");
    group.first("/title").ifPresentOrElse(out::flush, () -> out.text("Keywords"));
    out.end().text(' ').join(group.all("/!(label|title|x)"), " · ").end();
  }

  @XmlSetup("compound-kwd|compound-subject|nested-kwd")
  void compound(XmlNode parts, Out out) {
    out.join(parts.children(), " ");
  }

  /** Whether a reference from a contributor is a short mark, and not a word such as "note". */
  static boolean isMark(XmlNode xref) {
    return Links.hasOwnWords(xref)
        || xref.refs("rid").stream().anyMatch(to -> CrossReferences.label(to).isPresent());
  }

  private static String numbering(Issue issue) {
    String number = issue.number().isEmpty() ? "" : "(" + issue.number() + ")";
    return Stream.of(
            issue.year(),
            issue.volume() + number,
            String.join("–", new LinkedHashSet<>(issue.pages())))
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }
}

package dev.xmlsetup.example.jats;

import static java.util.Map.entry;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.NodeLists;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What closes an article: contributors, history, funding, licence and all other metadata. */
@XmlSetups(introduces = {"pub-history", "event"}) // from JATS 1.2
class About {
  private static final Map<String, String> TERMS =
      Map.ofEntries(
          entry("article-categories", "Subjects"),
          entry("subj-group", "Subjects"),
          entry("pub-date", "Published"),
          entry("epub", "Published online"),
          entry("ppub", "Published in print"),
          entry("epub-ppub", "Published"),
          entry("pmc-release", "Released in PubMed Central"),
          entry("pub", "Published"),
          entry("pubr", "Published"),
          entry("ext-link", "Link"),
          entry("rev-recd", "Revised"),
          entry("funding-group", "Funding"),
          entry("funding-source", "Funding"),
          entry("award-id", "Grant"),
          entry("permissions", "Copyright"),
          entry("self-uri", "Other format"),
          entry("isbn", "ISBN"),
          entry("issn", "ISSN"));

  private static final List<Map.Entry<String, String>> FLAGS =
      List.of(
          entry("corresp", "corresponding author"),
          entry("equal-contrib", "contributed equally"),
          entry("deceased", "deceased"));

  @XmlSetup(name = "about")
  void about(XmlNode front, MarkupOut out) {
    out.start("div").att("class", "about").attIfNotEmpty("id", front.att("id"));
    if (hasRows(front)) {
      if (front.has("parent::article")) {
        out.element("h2", heading(front));
      }
      out.start("dl");
      row("Contributors", out, () -> contributors(meta(front), out));
      items(front).forEach(item -> row(term(item), out, () -> out.apply(item)));
      out.end();
    }
    out.end();
  }

  static String heading(XmlNode front) {
    return BookParts.isBook(front) ? "About this book" : "Article information";
  }

  static boolean hasRows(XmlNode front) {
    return !items(front).isEmpty() || !contributors(meta(front)).isEmpty();
  }

  @XmlSetup("event")
  void event(XmlNode event, MarkupOut out) {
    Fields.withCommas(event, Html.start("div", event, out));
    out.end();
  }

  @XmlSetup("article-categories|subj-group")
  void subjects(@Select("descendant::(subject|compound-subject)") List<XmlNode> subjects, Out out) {
    // Each branch of a taxonomy repeats its broader terms.
    Collection<List<XmlNode>> repeats = NodeLists.groupBy(subjects, XmlNode::text).values();
    out.join(repeats.stream().map(same -> same.get(0)).toList(), " · ");
  }

  @XmlSetup("award-group")
  void award(XmlNode award, MarkupOut out) {
    Html.start("p", award, out);
    if (award.hasAtt("id")) { // A contributor may refer to it by this number.
      out.text(award.positionByName()).text(". ");
    }
    out.join(award.children(), " · ").end();
  }

  @XmlSetup("copyright-year|copyright-holder")
  void copyright(XmlNode part, Out out) {
    if (!part.has("../copyright-statement")) {
      out.text(part.positionAmongElements() == 1 ? "© " : " ").flush(part);
    } else if (!part.has("../copyright-statement[contains(content(), $1)]", part.text().strip())) {
      out.text(" ").flush(part);
    }
  }

  @XmlSetup("custom-meta")
  void custom(XmlNode custom, Out out) {
    out.flush(custom, "/meta-value");
  }

  private static XmlNode meta(XmlNode front) {
    return front.first("/article-meta").orElse(front);
  }

  private static List<XmlNode> items(XmlNode front) {
    List<XmlNode> items = new ArrayList<>();
    for (XmlNode item : meta(front).all("/!(" + TitleBlock.SHOWN + "|counts)")) {
      boolean isGroup = item.has("self::(history|pub-history|custom-meta-group)");
      items.addAll(isGroup ? item.children() : List.of(item));
    }
    items.addAll(front.all("/journal-meta/(publisher|issn)"));
    items.removeIf(item -> !Headings.showsSomething(item));
    return items;
  }

  /** Those who are not in the title block or of whom there is more to say, and notes on them. */
  private static List<XmlNode> contributors(XmlNode meta) {
    Set<XmlNode> authors = new HashSet<>(meta.all(TitleBlock.AUTHORS));
    return meta.all("./contrib-group//*[parent::contrib-group]").stream()
        .filter(
            item ->
                item.tag().equals("contrib")
                    ? !authors.contains(item) || !more(item).isEmpty() || !flags(item).isEmpty()
                    : item.has("ancestor::collab")
                        || !item.has("self::(" + TitleBlock.OF_GROUP + ")"))
        .toList();
  }

  private static void contributors(XmlNode meta, MarkupOut out) {
    Set<XmlNode> authors = new HashSet<>(meta.all(TitleBlock.AUTHORS));
    for (XmlNode item : contributors(meta)) {
      if (item.tag().equals("contrib")) {
        details(item, authors.contains(item), out);
      } else {
        out.start("div").apply(item).end();
      }
    }
  }

  /** What the title block does not show of a contributor. */
  private static List<XmlNode> more(XmlNode contrib) {
    List<XmlNode> more = new ArrayList<>(contrib.all("/!" + TitleBlock.NAME));
    more.removeIf(part -> part.tag().equals("xref") && TitleBlock.isMark(part));
    return more;
  }

  /** What attributes say of a contributor, where no note says it. */
  private static List<String> flags(XmlNode contrib) {
    if (contrib.has("/xref[oneof(@ref-type, 'corresp', 'fn', 'author-notes')]")) {
      return List.of();
    }
    return FLAGS.stream()
        .filter(flag -> contrib.att(flag.getKey()).equals("yes"))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static void details(XmlNode contrib, boolean isAuthor, MarkupOut out) {
    out.start("div").start("b");
    if (isAuthor) {
      out.join(contrib.all("/" + TitleBlock.NAME), ", ").end();
    } else {
      out.apply(contrib).end();
      if (!contrib.has("/role") && contrib.hasAtt("contrib-type")) {
        out.text(" · ").text(contrib.att("contrib-type"));
      }
    }
    for (XmlNode group : contrib.all("../parent::collab")) {
      out.text(" · member of ").flushExcept(group, "/(contrib-group|xref|fn)");
    }
    more(contrib).forEach(part -> out.text(" · ").apply(part));
    flags(contrib).forEach(flag -> out.text(" · " + flag));
    out.end();
  }

  private static void row(String term, MarkupOut out, Out.Writing<RuntimeException> writing) {
    Fragment value = out.capture(writing);
    if (!value.isEmpty()) {
      out.start("div").element("dt", term).start("dd").write(value).end().end();
    }
  }

  private static String term(XmlNode item) {
    if (item.has("/meta-name")) {
      return item.text("/meta-name");
    }
    XmlNode typed = item.first("self::event/(date|pub-date)").orElse(item);
    boolean isDate = typed.has("self::(date|pub-date)");
    String ofDate = typed.att("date-type", typed.att("pub-type", item.tag()));
    String kind = item.att("event-type", isDate ? ofDate : item.tag());
    return TERMS.getOrDefault(kind, kind.replace('-', ' '));
  }
}

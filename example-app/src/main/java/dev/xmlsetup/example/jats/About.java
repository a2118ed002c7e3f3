package dev.xmlsetup.example.jats;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What closes an article: contributors, history, funding, licence and all other metadata. */
@XmlSetups(introduces = {"pub-history", "event"}) // from JATS 1.2
class About {
  static final String HEADING = "Article information";

  private static final Map<String, String> TERMS =
      Map.of(
          "article-categories", "Subjects",
          "pub-date", "Published",
          "epub", "Published online",
          "ppub", "Published in print",
          "pub", "Published",
          "rev-recd", "Revised",
          "funding-group", "Funding",
          "permissions", "Copyright",
          "self-uri", "Other format",
          "issn", "ISSN");

  @XmlSetup(name = "about")
  void about(XmlNode front, MarkupOut out) {
    XmlNode meta = front.first("/article-meta").orElse(front);
    out.start("div").att("class", "about").attIfNotEmpty("id", front.att("id"));
    if (front.has("parent::article")) {
      out.element("h2", HEADING);
    }
    out.start("dl");
    row("Contributors", out, () -> contributors(meta, out));
    for (XmlNode item : meta.all("/!(" + TitleBlock.SHOWN + "|counts)")) {
      boolean isGroup = item.has("self::(history|pub-history|custom-meta-group)");
      (isGroup ? item.children() : List.of(item))
          .forEach(one -> row(term(one), out, () -> out.apply(one)));
    }
    for (XmlNode item : front.all("/journal-meta/(publisher|issn)")) {
      row(term(item), out, () -> out.apply(item));
    }
    out.end().end();
  }

  @XmlSetup("event")
  void event(XmlNode event, MarkupOut out) {
    Fields.withCommas(event, Html.start("div", event, out));
    out.end();
  }

  @XmlSetup("article-categories")
  void subjects(@Select("subject|compound-subject") List<XmlNode> subjects, Out out) {
    // Each branch of a taxonomy repeats its broader terms.
    Set<String> seen = new HashSet<>();
    out.join(subjects.stream().filter(subject -> seen.add(subject.text())).toList(), " · ");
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
    }
  }

  @XmlSetup("custom-meta")
  void custom(XmlNode custom, Out out) {
    out.flush(custom, "/meta-value");
  }

  private static void contributors(XmlNode meta, MarkupOut out) {
    List<XmlNode> authors = meta.all(TitleBlock.AUTHORS);
    for (XmlNode item : meta.all("/contrib-group//*[parent::contrib-group]")) {
      if (item.tag().equals("contrib")) {
        details(item, authors.contains(item), out);
      } else if (item.has("ancestor::collab") || !item.has("self::(" + TitleBlock.OF_GROUP + ")")) {
        out.start("div").apply(item).end();
      }
    }
  }

  /** One line for a contributor who is not in the title block, or of whom there is more to say. */
  private static void details(XmlNode contrib, boolean isAuthor, MarkupOut out) {
    List<XmlNode> more = new ArrayList<>(contrib.all("/!" + TitleBlock.NAME));
    more.removeIf(part -> part.tag().equals("xref") && TitleBlock.isMark(part));
    if (isAuthor && more.isEmpty()) {
      return;
    }
    out.start("div").start("b");
    if (isAuthor) {
      out.join(contrib.all("/" + TitleBlock.NAME), ", ").end();
    } else {
      out.apply(contrib).end();
      if (!contrib.has("/role") && contrib.hasAtt("contrib-type")) {
        out.text(" · ").text(contrib.att("contrib-type"));
      }
    }
    more.forEach(part -> out.text(" · ").apply(part));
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

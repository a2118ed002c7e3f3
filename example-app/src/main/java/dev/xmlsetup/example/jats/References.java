package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The reference list. The fields of a citation keep the order that the journal gave them, so none
 * can be lost, and each pair of neighbours decides the punctuation between them.
 */
class References {
  static final String CITATIONS = "element-citation|nlm-citation|mixed-citation";

  private static final Set<String> PEOPLE =
      Set.of("name", "name-alternatives", "string-name", "collab", "collab-alternatives", "etal");
  private static final Set<String> DATE = Set.of("year", "month", "day", "season");
  private static final Set<String> PAGES = Set.of("fpage", "lpage");
  private static final Set<String> NUMBERING = Set.of("volume", "issue", "supplement");

  private static final Pattern SAYS_ACCESSED =
      Pattern.compile("(?i)acc?ess?|cit(ed|ado)|consult|retriev|viewed");

  /** Space at the end of a field would come before its full stop. */
  @XmlPrepare
  void trimFields(XmlNode root) {
    root.edit("(element-citation|nlm-citation)/!(x|person-group|name)").strip(Whitespace.TRIM);
  }

  /**
   * An empty field would still get punctuation, and a page range makes the first and last page
   * redundant.
   */
  @XmlPrepare
  void dropIdleFields(@Select("(element-citation|nlm-citation)/*") List<XmlNode> fields) {
    for (XmlNode field : fields) {
      if (field.isEmpty()
          && field.atts().isEmpty()
          && !PEOPLE.contains(field.tag())
          && !field.tag().equals("anonymous")) {
        field.edit().delete();
      } else if (field.tag().equals("page-range") && !field.isEmpty()) {
        field.edit("../(fpage|lpage)[contains($1, text())]", field.text()).delete();
      }
    }
  }

  /** A citation may repeat its number as an identifier, and its DOI as an address. */
  @XmlPrepare
  void dropRepeats(@Select("ref/(" + CITATIONS + ")") List<XmlNode> citations) {
    for (XmlNode citation : citations) {
      for (XmlNode id : citation.all("/object-id")) {
        if (Numbers.numberIn(citation.text("../label")).equals(Optional.of(id.text()))) {
          id.edit().delete();
        }
      }
      for (XmlNode doi : citation.all("self::!mixed-citation/pub-id[@pub-id-type='doi']")) {
        citation.all("/(uri|ext-link)").stream()
            .filter(link -> link.text().endsWith("doi.org/" + doi.text()))
            .forEach(link -> link.edit().delete());
      }
    }
  }

  @XmlSetup("ref-list")
  void list(XmlNode list, MarkupOut out) {
    Html.start("section", list, out).all(list, "/!(ref|ref-list)");
    if (list.has("/ref")) {
      out.start("ul").all(list, "/ref").end();
    }
    out.all(list, "/ref-list").end();
  }

  @XmlSetup("ref")
  void reference(XmlNode ref, MarkupOut out) {
    Html.start("li", ref, out).all(ref, "/label[not opensCitation(text())]");
    out.start("div").join(ref.all("/!label"), " ").end().end();
  }

  /** SciELO has the number in the label, and again in the citation. */
  @LpathFunction
  boolean opensCitation(XmlNode label, String number) {
    return label
        .first("../mixed-citation")
        .filter(citation -> Numbers.startsWithMark(citation, number))
        .isPresent();
  }

  @XmlSetup("element-citation|nlm-citation")
  void unpunctuated(XmlNode citation, MarkupOut out) {
    Html.start("span", citation, out);
    Fields.write(citation, out, (before, after, spaced) -> between(before, after));
    // A full stop after an address would be taken for a part of it.
    for (XmlNode last : citation.all("/*[-1]/self::!(pub-id|ext-link|uri)")) {
      out.text(stop(last));
    }
    out.end();
  }

  /** Where the journal punctuates, only fields that would run together are separated. */
  @XmlSetup("mixed-citation|related-object|product")
  void punctuated(XmlNode citation, MarkupOut out) {
    boolean hasPunctuation = citation.xpath("x or text()[normalize-space()]").isTrue();
    Html.start("span", citation, out);
    Fields.write(
        citation,
        out,
        (before, after, spaced) ->
            spaced && hasPunctuation && !both(PEOPLE, before, after) && !both(PAGES, before, after)
                ? " "
                : between(before, after));
    out.end();
  }

  @XmlSetup("related-object[text() == '' and not /* and (@document-id or @object-id)]")
  void namedOnlyByItsKey(XmlNode object, MarkupOut out) {
    Html.start("span", object, out).text(object.att("object-id", object.att("document-id"))).end();
  }

  @XmlSetup("source")
  void source(XmlNode source, MarkupOut out) {
    Html.wrap("cite", source, out);
  }

  @XmlSetup("(element-citation|nlm-citation)/person-group[@person-group-type='editor']")
  void editors(
      XmlNode group,
      @Select("/(name|name-alternatives|string-name|collab|collab-alternatives|etal)/count()")
          int count,
      Out out) {
    out.next()
        .text(Fields.endsWith(group, ",") ? " " : ", ")
        .text(count > 1 ? "editors" : "editor");
  }

  @XmlSetup("(element-citation|nlm-citation)/(issue|supplement)[not contains(text(), '(')]")
  void issue(XmlNode issue, Out out) {
    out.text("(").flush(issue).text(")");
  }

  @XmlSetup(
      "(element-citation|nlm-citation)/(date-in-citation|access-date)[isBareAccessDate(text())]")
  void accessed(Out out) {
    out.text("Accessed ").next();
  }

  /** SciELO writes "cited 2014" or "Acesso em" itself. */
  @LpathFunction
  boolean isBareAccessDate(XmlNode date, String text) {
    return (date.tag().equals("access-date") || date.att("content-type").equals("access-date"))
        && !SAYS_ACCESSED.matcher(text).find();
  }

  @XmlSetup("(element-citation|nlm-citation)/edition[find(text(), '^%d+%l?%l?$')]")
  void edition(XmlNode edition, Out out) {
    out.text(Fields.endsWith(edition, "0123456789") ? "Edition " : "").flush(edition);
    out.text(Fields.endsWith(edition, "0123456789") ? "" : " edition");
  }

  @XmlSetup("(element-citation|nlm-citation)/size[oneof(@units, 'page', 'pages')]")
  void size(XmlNode size, Out out) {
    out.flush(size).text(Fields.endsWith(size, "0123456789") ? " pages" : "");
  }

  @XmlSetup("(" + CITATIONS + ")/(issn|isbn)[not contains(upper(text()), 'IS')]")
  void standardNumber(XmlNode number, Out out) {
    if (!Links.isIntroduced(number, number.tag())) {
      out.text(number.tag().toUpperCase(Locale.ROOT)).text('\u00A0');
    }
    out.next();
  }

  @XmlSetup("(" + CITATIONS + ")/page-count")
  void pageCount(@Att String count, Out out) {
    out.text(count).text(" pages");
  }

  private static String between(XmlNode before, XmlNode after) {
    if ((Fields.endsWith(before, ",;:") && !isEditors(before)) || both(DATE, before, after)) {
      return " ";
    } else if (both(PEOPLE, before, after)) {
      return ", ";
    }
    String previous = before.tag();
    String sentence = stop(before) + " ";
    return switch (after.tag()) {
      case "volume" -> DATE.contains(previous) ? ";" : previous.equals("source") ? " " : sentence;
      case "issue", "supplement" ->
          NUMBERING.contains(previous) && !after.has("parent::mixed-citation") ? "" : " ";
      case "fpage", "page-range" ->
          NUMBERING.contains(previous) ? ":" : sentence + pagesWord(after);
      case "elocation-id" -> NUMBERING.contains(previous) ? ":" : sentence;
      case "lpage" -> previous.equals("fpage") ? "–" : sentence;
      case "publisher-name" -> previous.equals("publisher-loc") ? ": " : sentence;
      case "publisher-loc" -> previous.equals("publisher-name") ? ", " : sentence;
      default -> sentence;
    };
  }

  /** A full stop, unless the field ends in one as it is shown. */
  private static String stop(XmlNode field) {
    return !isEditors(field) && (Fields.endsWith(field, ".?!") || endsInEtAl(field)) ? "" : ".";
  }

  private static boolean endsInEtAl(XmlNode field) {
    return switch (field.tag()) {
      case "etal" -> field.text().isEmpty();
      case "person-group" -> field.has("/*[-1]/self::etal[text() = '']");
      default -> false;
    };
  }

  private static boolean isEditors(XmlNode field) {
    return field.att("person-group-type").equals("editor") && !field.has("parent::mixed-citation");
  }

  private static String pagesWord(XmlNode pages) {
    if (pages.text().startsWith("p")) {
      return "";
    }
    return pages.has("../(lpage|page-range)") ? "pp. " : "p. ";
  }

  private static boolean both(Set<String> kind, XmlNode before, XmlNode after) {
    return kind.contains(before.tag()) && kind.contains(after.tag());
  }
}

package dev.xmlsetup.example.jats;

import dev.xmlsetup.Editor;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps, of several forms of one thing, the one that a page shows best. */
@XmlSetups(namespaces = @Namespace(prefix = "xlink", uri = Html.XLINK))
class Alternatives {
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** The best comes first. */
  private enum Form {
    MARKUP,
    EMBEDDED_IMAGE,
    TEXT,
    IMAGE_NOT_AT_HAND,
    LINK
  }

  @XmlPrepare
  void keepBest(
      @Select("alternatives|name-alternatives|citation-alternatives") List<XmlNode> choices) {
    for (XmlNode choice : choices) {
      choice.children().stream()
          .sorted(Comparator.comparing(Alternatives::form))
          .skip(1)
          .forEach(worse -> worse.edit().delete());
    }
  }

  /** An affiliation in several languages keeps the article's own, and the id and label of any. */
  @XmlPrepare
  void keepOneLanguage(@Select("aff-alternatives[/aff]") List<XmlNode> choices) {
    for (XmlNode choice : choices) {
      String language = choice.chainAtt("xml:lang", "en");
      XmlNode best =
          choice
              .first("/aff[not @xml:lang or @xml:lang == $1]", language)
              .orElse(choice.all("/aff").get(0));
      if (!best.has("/label")) {
        choice.edit("descendant::label[1]").move(Editor.Place.FIRST, best);
      }
      for (XmlNode other : choice.all("/aff")) {
        if (!other.equals(best)) {
          leaveOnlyId(other);
        }
      }
    }
  }

  /** SciELO gives an affiliation as it was printed, and then taken apart for databases. */
  @XmlPrepare
  void keepPrintedAffiliation(
      @Select("aff/institution[@content-type='original']") List<XmlNode> originals, XmlNode root) {
    root.edit("aff[/institution[@content-type='orgname']]/institution[@content-type='normalized']")
        .delete();
    for (XmlNode original : originals) {
      for (XmlNode part :
          original.all("../(institution|addr-line|country|email)[@content-type != 'original']")) {
        if (!part.tag().equals("email") || original.text().contains(part.text().strip())) {
          part.edit().delete();
        }
      }
    }
  }

  /** A reference may come both as it was printed and as fields. Only its links are then added. */
  @XmlPrepare
  void keepPrintedCitation(
      @Select("ref[/mixed-citation]/(element-citation|nlm-citation)") List<XmlNode> fielded) {
    for (XmlNode fields : fielded) {
      for (XmlNode printed : fields.all("../mixed-citation")) {
        if (citesTheSame(printed, fields)) {
          for (XmlNode link : fields.all("descendant::(pub-id|ext-link|uri)")) {
            if (link.text().isBlank() || !printed.text().contains(link.text().strip())) {
              printed.edit().insertText(Editor.Place.LAST, " ");
              link.edit().move(Editor.Place.LAST, printed);
            }
          }
          leaveOnlyId(fields);
          break;
        }
      }
    }
  }

  /** One reference may also list several works, so most words must agree. */
  private static boolean citesTheSame(XmlNode printed, XmlNode fields) {
    String text = folded(printed);
    List<String> words =
        Stream.concat(
                fields.first("descendant::(surname|collab)").stream(),
                fields.all("descendant::(source|article-title|chapter-title|year|fpage)").stream())
            .flatMap(field -> NOT_A_WORD.splitAsStream(folded(field)))
            .filter(word -> !word.isEmpty())
            .toList();
    return !words.isEmpty() && words.stream().filter(text::contains).count() >= 0.7 * words.size();
  }

  /** The text without capitals and accents. */
  private static String folded(XmlNode node) {
    return Normalizer.normalize(node.text(), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }

  /** Something may link to the form that is left out. */
  private static void leaveOnlyId(XmlNode form) {
    if (form.hasAtt("id")) {
      form.edit().setText("").rename("target");
    } else {
      form.edit().delete();
    }
  }

  private static Form form(XmlNode alternative) {
    String href = alternative.att("xlink:href");
    return switch (alternative.tag()) {
      case "math", "table", "array", "name", "mixed-citation" -> Form.MARKUP;
      case "graphic", "inline-graphic" ->
          imageForm(alternative, ImageFiles.bestFile(alternative, href));
      default -> href.isEmpty() && !alternative.text().isBlank() ? Form.TEXT : Form.LINK;
    };
  }

  private static Form imageForm(XmlNode graphic, String href) {
    if (!ImageFiles.isShowable(href)) {
      return Form.LINK;
    }
    return graphic.file(href).isPresent() ? Form.EMBEDDED_IMAGE : Form.IMAGE_NOT_AT_HAND;
  }
}

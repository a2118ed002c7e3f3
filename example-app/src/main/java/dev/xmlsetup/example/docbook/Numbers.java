package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Key;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.HashMap;
import java.util.Map;

/** Numbers things before any is written, so that a reference ahead is right in TeX's first run. */
@XmlSetups(format = Format.TEX)
class Numbers {
  private static final Key<String> NUMBER = Key.named("number");

  private final Map<String, Integer> counts = new HashMap<>();

  /** Such as "2.1", or "" for what has no number. */
  static String of(XmlNode element) {
    return element.param(NUMBER).orElse("");
  }

  /** Such as "Table 2.1", or "" for what has no number. */
  static String named(XmlNode element) {
    return of(element).isEmpty() ? "" : kind(element) + "\u00a0" + of(element);
  }

  /** The tag as a word that starts a sentence. */
  static String kind(XmlNode element) {
    return Character.toUpperCase(element.tag().charAt(0)) + element.tag().substring(1);
  }

  @XmlPrepare
  void number(XmlNode document) {
    for (XmlNode element :
        document.all("part|chapter|appendix|section|table|figure|example|equation")) {
      element.setParam(NUMBER, element.att("label", next(element)));
    }
  }

  private String next(XmlNode element) {
    String kind = element.tag();
    return switch (kind) {
      case "part" -> Numeration.UPPERROMAN.format(count(kind));
      case "chapter" -> Integer.toString(count(kind));
      case "appendix" -> Numeration.UPPERALPHA.format(count(kind));
      case "section" -> element.has("/title") ? nextSection(element.parent().orElseThrow()) : "";
      default ->
          nextUnder(
              element.first("ancestor::(chapter|appendix)").map(Numbers::of).orElse(""), kind);
    };
  }

  /** The sections of what has no number, such as a preface, have none either. */
  private String nextSection(XmlNode parent) {
    boolean standsAlone = !parent.has("ancestor-or-self::(book|part|preface|section)");
    return standsAlone || !of(parent).isEmpty() ? nextUnder(of(parent), "section") : "";
  }

  private String nextUnder(String above, String kind) {
    return (above.isEmpty() ? "" : above + ".") + count(kind + above);
  }

  private int count(String series) {
    return counts.merge(series, 1, Integer::sum);
  }
}

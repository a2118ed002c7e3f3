package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words for a reference that has none of its own. */
final class TargetNames {
  private static final Set<String> SELECTABLE =
      Set.of("label", "labelname", "labelnumber", "title", "quotedtitle");

  private TargetNames() {}

  /** What to call an element where there is no room for markup. */
  static String shortName(XmlNode target) {
    String name = target.att("xreflabel", numberedName(target));
    return name.isEmpty()
        ? title(target)
            .map(title -> title.text(Whitespace.COLLAPSE))
            .orElseGet(() -> withoutTitle(target))
        : name;
  }

  /** Such as: Table 2.1, “Tides”. A term or the name of a command needs no quotes. */
  static void describe(XmlNode target, TexOut out) {
    Optional<XmlNode> title = title(target);
    if (target.hasAtt("xreflabel")
        || title.isEmpty()
        || target.has("self::(biblioentry|bibliomixed)")) {
      out.text(shortName(target));
      return;
    }
    String number = numberedName(target);
    boolean quoted = title.get().tag().equals("title");
    out.text(number.isEmpty() ? "" : number + ", ").text(quoted ? "“" : "");
    out.write(RepeatedTitle.of(title.get(), out)).text(quoted ? "”" : "");
  }

  /** Follows a reference's {@code xrefstyle}, and says whether that is one that it knows. */
  static boolean describeAs(String style, XmlNode target, TexOut out) {
    String words = title(target).map(title -> title.text(Whitespace.COLLAPSE)).orElse("");
    String number = Numbers.of(target);
    List<String> chosen = List.of(style.replaceFirst("^select:", "").strip().split("\\s+", -1));
    if (style.startsWith("template:")) {
      out.text(style.substring("template:".length()).replace("%n", number).replace("%t", words));
    } else if (!style.startsWith("select:") || Collections.disjoint(chosen, SELECTABLE)) {
      return false;
    } else {
      String text =
          Stream.of(
                  chosen.contains("label") ? numberedName(target) : "",
                  chosen.contains("labelname") ? Numbers.kind(target) : "",
                  chosen.contains("labelnumber") ? number : "",
                  chosen.contains("title") ? words : "",
                  chosen.contains("quotedtitle") ? "“" + words + "”" : "")
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", "));
      out.text(text.isEmpty() ? shortName(target) : text);
    }
    return true;
  }

  /** A paragraph or the like goes by the name of what holds it. */
  private static String withoutTitle(XmlNode target) {
    if (target.tag().equals("legalnotice")) {
      return "Legal Notice";
    }
    boolean isNamedByKind =
        target.has(
            "self::(index|glossary|bibliography|preface|colophon|dedication|acknowledgements|abstract|note|tip|important|caution|warning|footnote)");
    return isNamedByKind
        ? Numbers.kind(target)
        : target.first("ancestor::*[/title][1]").map(TargetNames::shortName).orElse("here");
  }

  /** Such as "Table 2.1", "Step 2", "(3)" or "[K84]", or "" for what is not counted. */
  private static String numberedName(XmlNode target) {
    return switch (target.tag()) {
      case "step" -> "Step\u00a0" + ItemNumbers.inFull(target);
      case "listitem" -> target.has("parent::varlistentry") ? "" : ItemNumbers.inFull(target);
      case "co", "area", "areaset", "callout" -> Callouts.mark(target);
      case "biblioentry", "bibliomixed" -> "[" + Bibliographies.label(target) + "]";
      default -> Numbers.named(target);
    };
  }

  private static Optional<XmlNode> title(XmlNode target) {
    return target
        .first("/(title|term|glossterm)")
        .or(() -> target.first("self::listitem/parent::varlistentry/term"))
        .or(() -> target.first("./refnamediv/refname"))
        .or(() -> target.first("self::qandaentry/question/(para|simpara)"))
        .or(() -> target.first("self::question/(para|simpara)"))
        .or(() -> target.first("self::(title|term|glossterm|refname|bridgehead)"));
  }
}

package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import java.util.Optional;

/** The words for a reference that has none of its own. */
final class TargetNames {
  private TargetNames() {}

  /** What to call an element where there is no room for markup. */
  static String shortName(XmlNode target) {
    String name = target.att("xreflabel", numberedName(target));
    return name.isEmpty()
        ? title(target).map(title -> title.text(Whitespace.COLLAPSE)).orElse(Numbers.kind(target))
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
        .or(() -> target.first("/refnamediv/refname"))
        .or(() -> target.first("self::(title|term|glossterm|refname|bridgehead)"));
  }
}

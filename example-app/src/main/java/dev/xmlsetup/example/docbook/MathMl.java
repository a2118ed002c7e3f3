package dev.xmlsetup.example.docbook;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;
import java.util.Map;

/** A mode: the layout of presentation MathML as TeX's mathematics. */
@XmlSetups(format = Format.TEX, include = MathTokens.class)
@SuppressWarnings({"xmlsetup:unknown-element", "xmlsetup:wildcard-only"}) // not in DocBook's schema
class MathMl {
  private static final Map<String, String> ACCENTS =
      Map.of(
          "^",
          "widehat",
          "ˆ",
          "widehat",
          "~",
          "widetilde",
          "˜",
          "widetilde",
          "¯",
          "overline",
          "‾",
          "overline",
          "→",
          "vec",
          "\u20d7",
          "vec",
          "˙",
          "dot",
          "¨",
          "ddot");

  /** Braces would keep a long formula from breaking. */
  @XmlSetup("mrow|mstyle|mpadded|mtd")
  void row(XmlNode row, TexOut out) {
    out.flush(row);
  }

  /** The other children say the same in other notations. */
  @XmlSetup("semantics")
  void annotated(XmlNode semantics, TexOut out) {
    out.all(semantics, "/*[1]");
  }

  @XmlSetup("mphantom")
  void phantom(XmlNode phantom, TexOut out) {
    out.command("phantom").argument(phantom);
  }

  /** Without its rule it is a binomial coefficient or the like. */
  @XmlSetup("mfrac[count(/*) == 2]")
  void fraction(@Select("/*") List<XmlNode> parts, @Att String linethickness, TexOut out) {
    boolean ruled = !linethickness.matches("0+(\\.0*)?[a-z]*");
    group(parts.subList(0, 1), out.startGroup());
    group(parts.subList(1, 2), out.command(ruled ? "normalover" : "normalatop")).end();
  }

  @XmlSetup("msqrt")
  void squareRoot(XmlNode root, TexOut out) {
    out.command("sqrt").argument(root);
  }

  @XmlSetup("mroot[count(/*) == 2]")
  void root(@Select("/*") List<XmlNode> parts, TexOut out) {
    group(parts.subList(1, 2), out.command("root"));
    group(parts.subList(0, 1), out.command("of"));
  }

  @XmlSetup({"(msub|msup|munder|mover)[count(/*) == 2]", "(msubsup|munderover)[count(/*) == 3]"})
  void scripts(XmlNode scripted, @Select("/*") List<XmlNode> parts, TexOut out) {
    if (scripted.has("self::(munder|mover|munderover)")) {
      group(parts.subList(0, 1), out.command("mathop")).command("limits");
    } else {
      group(parts.subList(0, 1), out);
    }
    group(parts.subList(1, 2), out.raw(scripted.has("self::(msup|mover)") ? "^" : "_"));
    if (parts.size() == 3) {
      group(parts.subList(2, 3), out.raw("^"));
    }
  }

  @XmlSetup("mover[count(/*) == 2]")
  void accented(@Select("/*") List<XmlNode> parts, TexOut out) {
    String accent = ACCENTS.get(parts.get(1).text(Whitespace.TRIM));
    if (accent == null) {
      out.next();
    } else {
      group(parts.subList(0, 1), out.command(accent));
    }
  }

  @XmlSetup("mfenced")
  void fenced(
      @Select("/*") List<XmlNode> parts,
      @Att(defaultValue = "(") String open,
      @Att(defaultValue = ")") String close,
      @Att(defaultValue = ",") String separators,
      TexOut out) {
    int[] marks = separators.replaceAll("\\s", "").codePoints().toArray();
    MathTokens.symbols(open, out);
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0 && marks.length > 0) {
        MathTokens.symbols(Character.toString(marks[Math.min(i, marks.length) - 1]), out);
      }
      out.apply(parts.get(i));
    }
    MathTokens.symbols(close, out);
  }

  @XmlSetup("mtable[not /!mtr]")
  void matrix(XmlNode table, TexOut out) {
    out.startGroup().start("matrix");
    for (XmlNode row : table.children()) {
      row.children().forEach(cell -> out.command("NC").apply(cell));
      out.command("NR");
    }
    out.end().end();
  }

  private static TexOut group(List<XmlNode> parts, TexOut out) {
    return out.startGroup().apply(parts).end();
  }
}

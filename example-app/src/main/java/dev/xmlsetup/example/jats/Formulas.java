package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.util.List;

/** Formulas. MathML is copied, and what browsers lack of it is rewritten in MathML Core. */
@XmlSetups(namespaces = @Namespace(prefix = "m", uri = Html.MATHML))
class Formulas {
  @XmlSetup("disp-formula")
  void display(XmlNode formula, MarkupOut out) {
    Html.start("div", formula, out).start("div").att("class", "scrolls").flush(formula).end();
    for (XmlNode label : formula.all("/label")) {
      Html.wrap("span", label, out);
    }
    out.end();
  }

  @XmlSetup("disp-formula/label")
  void shownBesideFormula() {}

  @XmlSetup("inline-formula")
  void inline(XmlNode formula, MarkupOut out) {
    Html.wrap("span", formula, out);
  }

  @XmlSetup("tex-math")
  void tex(XmlNode tex, MarkupOut out) {
    tex.warn("a formula is only in TeX, and shows as its source");
    // PubMed Central makes a whole LaTeX document of each formula.
    String source =
        tex.text().replaceFirst("(?s).*\\\\begin\\{document}(.*)\\\\end\\{document}.*", "$1");
    Html.start("code", tex, out).text(source.strip()).end();
  }

  @XmlSetup("m:*")
  void copy(XmlNode element, MarkupOut out) {
    out.startCopy(element).flush(element).end();
  }

  @XmlSetup("m:mi|m:mn|m:mo|m:mtext|m:ms")
  void token(XmlNode token, MarkupOut out) {
    String variant = token.chainAtt("mathvariant");
    boolean isNormal = variant.equals("normal");
    out.startCopy(token);
    if (isNormal && !token.hasAtt("mathvariant")) {
      out.att("mathvariant", variant);
    }
    if (variant.isEmpty() || isNormal || token.has("/*")) {
      out.flush(token).end();
    } else {
      out.text(MathAlphabets.restyle(token.text(), variant)).end();
    }
  }

  @XmlSetup("m:mfenced")
  void fenced(
      XmlNode fenced,
      @Att(defaultValue = "(") String open,
      @Att(defaultValue = ")") String close,
      @Att(defaultValue = ",") String separators,
      MarkupOut out) {
    int[] marks = separators.replaceAll("\\s", "").codePoints().toArray();
    out.start("mrow").attIfNotEmpty("id", fenced.att("id"));
    fence(open, "prefix", out);
    List<XmlNode> parts = fenced.children();
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0 && marks.length > 0) {
        out.element("mo", Character.toString(marks[Math.min(i, marks.length) - 1]));
      }
      out.apply(parts.get(i));
    }
    fence(close, "postfix", out);
    out.end();
  }

  /** The first cell is the label, which is set on the right. */
  @XmlSetup("m:mlabeledtr")
  void labelledRow(XmlNode row, @Att String id, MarkupOut out) {
    out.start("mtr").att("class", "labelled").attIfNotEmpty("id", id);
    out.all(row, "/*[position() > 1]").all(row, "/*[1]").end();
  }

  /** Each cell gets the alignment of its column, where the CSS can see it. */
  @XmlSetup("m:mtd[not @columnalign]")
  void cell(
      XmlNode cell,
      @Select("../attribute(columnalign)") String ofRow,
      @Select("../../attribute(columnalign)") String ofTable,
      MarkupOut out) {
    String[] columns = (ofRow.isEmpty() ? ofTable : ofRow).strip().split("\\s+", -1);
    int column = cell.positionAmongElements() - cell.count("parent::m:mlabeledtr");
    String align = column == 0 ? "" : columns[Math.min(column, columns.length) - 1];
    out.startCopy(cell).attIfNotEmpty("columnalign", align).flush(cell).end();
  }

  private static void fence(String mark, String form, MarkupOut out) {
    if (!mark.isBlank()) {
      out.start("mo").att("fence", "true").att("form", form).text(mark).end();
    }
  }
}

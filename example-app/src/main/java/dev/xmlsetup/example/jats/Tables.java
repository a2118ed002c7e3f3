package dev.xmlsetup.example.jats;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tables in the XHTML model. */
class Tables {
  /** Declarations without functions, so that none can fetch a file. */
  private static final Pattern PLAIN_CSS = Pattern.compile("[\\w\\s:;#%.,-]*");

  private static final Pattern LENGTH = Pattern.compile("\\d*\\.?\\d+(%|px|pt|pc|em|in|cm|mm)?");
  private static final Pattern STARS = Pattern.compile("(\\d*\\.?\\d+)?\\*");

  @XmlSetup("table|array")
  void table(XmlNode table, MarkupOut out) {
    out.start("div").att("class", "scrolls").att("tabindex", 0);
    out.all(table, "/!(col|colgroup|thead|tbody|tr|tfoot)");
    // XHTML puts the foot before the body, and HTML after it.
    columns(table, Html.start("table", table, out));
    out.all(table, "/(thead|tbody|tr)").all(table, "/tfoot").end().end();
  }

  /** Writes the columns if any has a width: a length, a number of pixels, or a share such as 2*. */
  private static void columns(XmlNode table, MarkupOut out) {
    if (!table.has("/(col|colgroup)/descendant-or-self::*[@width]")) {
      return;
    }
    List<XmlNode> columns = table.all("/(col|colgroup)/descendant-or-self::*[not /col]");
    double stars = columns.stream().mapToDouble(column -> stars(column) * span(column)).sum();
    out.start("colgroup");
    for (XmlNode column : columns) {
      String width = width(column);
      out.start("col").attIfNotEmpty("span", span(column) > 1 ? column.att("span") : "");
      if (stars(column) > 0) {
        out.att("style", share(stars(column) / stars));
      } else if (LENGTH.matcher(width).matches()) {
        out.att(
            "style",
            "width:" + width + (Character.isDigit(width.charAt(width.length() - 1)) ? "px" : ""));
      }
      out.end();
    }
    out.end();
  }

  /** The CSS for a part of the table's width. */
  static String share(double part) {
    return String.format(Locale.ROOT, "width:%.1f%%", 100 * part);
  }

  private static String width(XmlNode column) {
    return column.att("width", column.text("parent::colgroup/attribute(width)")).strip();
  }

  private static double stars(XmlNode column) {
    Matcher stars = STARS.matcher(width(column));
    return stars.matches() ? Double.parseDouble(requireNonNullElse(stars.group(1), "1")) : 0;
  }

  private static int span(XmlNode column) {
    return column.att("span").matches("\\d{1,3}") ? Integer.parseInt(column.att("span")) : 1;
  }

  @XmlSetup("thead|tbody|tfoot|tr")
  void rows(XmlNode rows, MarkupOut out) {
    Html.wrap(rows.tag(), rows, out);
  }

  @XmlSetup("td|th")
  void cell(
      XmlNode cell,
      @Att(defaultValue = "1") int colspan,
      @Att(defaultValue = "1") int rowspan,
      @Att String scope,
      @Att String style,
      MarkupOut out) {
    out.start(cell.tag()).attIfNotEmpty("id", cell.att("id"));
    if (colspan > 1) {
      out.att("colspan", colspan);
    }
    if (rowspan != 1) {
      out.att("rowspan", rowspan);
    }
    if (cell.tag().equals("th")) {
      out.attIfNotEmpty("scope", scope);
    }
    if (!style.isEmpty() && PLAIN_CSS.matcher(style).matches()) {
      out.att("style", style);
    }
    out.attIfNotEmpty("data-align", cell.chainAtt("align"));
    out.attIfNotEmpty("data-valign", cell.chainAtt("valign"));
    out.flush(cell).end();
  }

  @XmlSetup("table-wrap-foot")
  void foot(XmlNode foot, MarkupOut out) {
    Html.wrap("div", foot, out);
  }
}

package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.regex.Pattern;

/** Tables in the XHTML model. */
class Tables {
  /** Declarations without functions, so that none can fetch a file. */
  private static final Pattern PLAIN_CSS = Pattern.compile("[\\w\\s:;#%.,-]*");

  @XmlSetup("table|array")
  void table(XmlNode table, MarkupOut out) {
    out.start("div").att("class", "scrolls").att("tabindex", 0);
    out.all(table, "/!(col|colgroup|thead|tbody|tr|tfoot)");
    // XHTML puts the foot before the body, and HTML after it.
    Html.start("table", table, out).all(table, "/(thead|tbody|tr)").all(table, "/tfoot").end();
    out.end();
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
    if (PLAIN_CSS.matcher(style).matches()) {
      out.attIfNotEmpty("style", style);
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

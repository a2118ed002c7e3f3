package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.regex.Pattern;

/** Tables in the XHTML model. */
class Tables {
  /** Declarations without functions, so that none can fetch a file. */
  private static final Pattern PLAIN_CSS = Pattern.compile("[\\w\\s:;#%.,-]*");

  record Cell(
      @Att(defaultValue = "1") int colspan,
      @Att(defaultValue = "1") int rowspan,
      @Att String scope,
      @Att String style) {}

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
  void cell(XmlNode node, @Select(".") Cell cell, MarkupOut out) {
    out.start(node.tag()).attIfNotEmpty("id", node.att("id"));
    if (cell.colspan() > 1) {
      out.att("colspan", cell.colspan());
    }
    if (cell.rowspan() != 1) {
      out.att("rowspan", cell.rowspan());
    }
    if (node.tag().equals("th")) {
      out.attIfNotEmpty("scope", cell.scope());
    }
    if (PLAIN_CSS.matcher(cell.style()).matches()) {
      out.attIfNotEmpty("style", cell.style());
    }
    out.attIfNotEmpty("data-align", node.chainAtt("align"));
    out.attIfNotEmpty("data-valign", node.chainAtt("valign"));
    out.flush(node).end();
  }

  @XmlSetup("table-wrap-foot")
  void foot(XmlNode foot, MarkupOut out) {
    Html.wrap("div", foot, out);
  }
}

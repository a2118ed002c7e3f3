package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.XmlSetup;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lists and definition lists. */
class Lists {
  @XmlSetup("list")
  void list(XmlNode list, @Att("list-type") String type, MarkupOut out) {
    String numbering =
        switch (type) {
          case "order" -> "1";
          case "alpha-lower" -> "a";
          case "alpha-upper" -> "A";
          case "roman-lower" -> "i";
          case "roman-upper" -> "I";
          default -> "";
        };
    out.all(list, "/!list-item");
    Html.start(numbering.isEmpty() ? "ul" : "ol", list, out).attIfNotEmpty("type", numbering);
    if (!numbering.isEmpty() && list.hasAtt("continued-from")) {
      out.att("start", itemsBefore(list) + 1);
    }
    if (type.equals("simple") || list.has("./list-item/label")) {
      out.att("data-marks", "own");
    }
    out.all(list, "/list-item").end();
  }

  @XmlSetup("list-item")
  void item(XmlNode item, MarkupOut out) {
    Html.start("li", item, out)
        .attIfNotEmpty("data-prefix", item.text("../attribute(prefix-word)"))
        .flush(item)
        .end();
  }

  @XmlSetup("def-list")
  void definitions(XmlNode list, MarkupOut out) {
    out.all(list, "/(label|title)");
    Html.start("dl", list, out);
    if (list.has("/(term-head|def-head)")) {
      out.start("div").att("class", "head");
      out.start("dt").flush(list, "/term-head").end();
      out.start("dd").flush(list, "/def-head").end().end();
    }
    out.all(list, "/def-item").end().all(list, "/def-list");
  }

  @XmlSetup("def-item")
  void definition(XmlNode item, MarkupOut out) {
    Html.start("div", item, out);
    out.start("dt").all(item, "/!def").end();
    out.start("dd").all(item, "/def").end().end();
  }

  /** Counts back through all the lists that this one continues, each only once. */
  private static int itemsBefore(XmlNode list) {
    Set<XmlNode> seen = new HashSet<>(Set.of(list));
    int items = 0;
    List<XmlNode> earlier = list.refs("continued-from");
    while (!earlier.isEmpty() && seen.add(earlier.get(0))) {
      items += earlier.get(0).count("/list-item");
      earlier = earlier.get(0).refs("continued-from");
    }
    return items;
  }
}

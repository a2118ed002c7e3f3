package dev.xmlsetup.example.jats;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.example.common.Grid;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tables in the OASIS model. A name without a prefix matches in both of its namespaces. */
@XmlSetups(introduces = {"tgroup", "row"})
class OasisTables {
  /** Each group has its own columns, and so becomes a table. */
  @XmlSetup("(table|array)[/tgroup]")
  void groups(XmlNode table, MarkupOut out) {
    Html.start("div", table, out).flush(table).end();
  }

  @XmlSetup("tgroup")
  void table(XmlNode group, MarkupOut out) {
    Grid grid = new Grid(group);
    out.start("div").att("class", "scrolls").att("tabindex", 0);
    Html.start("table", group, out);
    if (IntStream.range(0, grid.width())
        .anyMatch(column -> grid.columns().weight(column).isPresent())) {
      out.start("colgroup");
      Arrays.stream(grid.shares())
          .forEach(share -> out.start("col").att("style", Tables.share(share)).end());
      out.end();
    }
    group.all("/(thead|tbody)").forEach(part -> rows(part, grid, out));
    group.all("/tfoot").forEach(part -> rows(part, grid, out));
    out.end().end();
  }

  private static void rows(XmlNode part, Grid grid, MarkupOut out) {
    Html.start(part.tag(), part, out);
    for (XmlNode row : part.all("/row")) {
      Html.start("tr", row, out);
      for (Grid.Cell cell : grid.cells(row)) {
        out.start(part.tag().equals("thead") ? "th" : "td");
        cell.entry().ifPresent(entry -> cell(entry, cell, grid, out));
        out.end();
      }
      out.end();
    }
    out.end();
  }

  private static void cell(XmlNode entry, Grid.Cell cell, Grid grid, MarkupOut out) {
    out.attIfNotEmpty("id", entry.att("id"));
    if (cell.span().size() > 1) {
      out.att("colspan", cell.span().size());
    }
    if (cell.rows() > 1) {
      out.att("rowspan", cell.rows());
    }
    out.attIfNotEmpty("data-align", grid.columns().inherited("align", entry, cell.span().first()));
    out.attIfNotEmpty("data-valign", entry.chainAtt("valign")).flush(entry);
  }
}

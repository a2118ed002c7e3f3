package dev.xmlsetup.example.docbook;

import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.example.common.Grid;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** CALS tables as natural tables, which break across pages and repeat their heads. */
@XmlSetups(format = Format.TEX)
class Tables {
  private static final Map<String, String> ALIGNMENTS =
      Map.of("center", "middle", "right", "flushright");

  private static final int LINES_PER_PAGE = 48;
  private static final int CHARACTERS_PER_LINE = 80;

  /** A row cannot break, so a table with one that would run off the page is set as running text. */
  @XmlSetup("tgroup|entrytbl")
  void table(XmlNode group, TexOut out) {
    Grid grid = new Grid(group);
    double[] shares = grid.shares();
    if (grid.filledCells().anyMatch(cell -> lines(cell, shares) > LINES_PER_PAGE)) {
      group.warn("a table has a cell that is taller than a page, and is set as running text");
      out.all(group, "./thead/row").all(group, "./tbody/row").all(group, "./tfoot/row");
    } else {
      naturalTable(group, grid, shares, out);
    }
  }

  /** A row outside a grid: its first cell, with the others indented below. */
  @XmlSetup("row|tr")
  void runningRow(XmlNode row, TexOut out) {
    out.par().all(row, "/*[1]").start("Definition");
    row.children().stream().skip(1).forEach(cell -> out.apply(cell).par());
    out.end();
  }

  @XmlSetup("(table|informaltable)/(thead|tbody|tfoot)")
  void htmlRows(XmlNode rows, Out out) {
    out.flush(rows);
  }

  @XmlSetup("tr")
  void htmlRow(XmlNode row, Out out) {
    row.warn("a table in HTML's model is set as running text");
    out.next();
  }

  @XmlSetup("entry|td|th")
  void entry(XmlNode entry, Out out) {
    out.flush(entry, Whitespace.TRIM);
  }

  /** The text starts at the top of the cell. */
  @XmlSetup("entry/(para|simpara)[element() == 1]")
  void firstOfEntry(XmlNode paragraph, TexOut out) {
    out.flush(paragraph, Whitespace.TRIM).par();
  }

  /** A note cannot leave its cell for the foot of the page, so it stands under the table. */
  private static void naturalTable(XmlNode group, Grid grid, double[] shares, TexOut out) {
    boolean nested = group.has("ancestor::(tgroup|footnote)");
    boolean notes = !nested && group.has("descendant::footnote");
    // The braces hide the end of a nested table from the cell around it.
    out.startGroup().start(notes ? "TableWithNotes" : "Table");
    out.start("bTABLE", "eTABLE").option("split", nested ? "no" : "repeat");
    for (int column = 0; column < grid.width(); column++) {
      out.command("setupTABLE")
          .option("column")
          .endOptions()
          .option(Integer.toString(column + 1))
          .endOptions();
      out.rawOption("width", String.format(Locale.ROOT, "%.4f\\TableWidth", shares[column]));
    }
    Rules rules = new Rules(group, grid);
    out.start("bTABLEhead", "eTABLEhead");
    group.all("./thead/row").forEach(row -> row(row, "TH", grid, rules, out));
    out.end().start("bTABLEbody", "eTABLEbody");
    group.all("./tbody/row").forEach(row -> row(row, "TD", grid, rules, out));
    group.all("./tfoot/row").forEach(row -> row(row, "TD", grid, rules, out));
    out.end().end().end().end();
  }

  /** An estimate of the lines that a cell takes. */
  private static double lines(Grid.Cell cell, double[] shares) {
    XmlNode entry = cell.entry().orElseThrow();
    double share = Arrays.stream(shares, cell.span().first(), cell.span().last() + 1).sum();
    long kept =
        entry.all("descendant::(programlisting|screen|literallayout)").stream()
            .mapToLong(listing -> listing.text().lines().count())
            .sum();
    return entry.text(Whitespace.COLLAPSE).length() / (share * CHARACTERS_PER_LINE)
        + entry.count("descendant::(para|simpara|row)")
        + kept;
  }

  private static void row(XmlNode row, String kind, Grid grid, Rules rules, TexOut out) {
    out.start("bTR", "eTR");
    for (Grid.Cell cell : grid.cells(row)) {
      out.start("b" + kind, "e" + kind);

      if (cell.span().size() > 1) {
        out.option("nx", cell.span().size());
      }
      if (cell.rows() > 1) {
        out.option("ny", cell.rows());
      }
      cell.entry()
          .map(
              entry ->
                  ALIGNMENTS.get(grid.columns().inherited("align", entry, cell.span().first())))
          .ifPresent(align -> out.option("align", align));
      rules.write(row, cell, out);
      cell.entry().ifPresent(out::apply);
      out.end();
    }
    out.end().text("\n");
  }
}

package dev.xmlsetup.example.docbook;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.example.common.Grid;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The lines of a table: {@code frame} around it, and {@code rowsep} and {@code colsep} within. */
final class Rules {
  private final Grid grid;
  private final String frame;
  private final boolean drawsAll;
  private final Map<XmlNode, Integer> rowNumbers = new HashMap<>();

  Rules(XmlNode group, Grid grid) {
    this.grid = grid;
    frame =
        group.tag().equals("entrytbl")
            ? "none"
            : group.text("../attribute(frame)").strip().toLowerCase(Locale.ROOT);
    drawsAll =
        framed()
            && !group.has("descendant-or-self::*[@rowsep == '0' or @colsep == '0']")
            && !group.has("parent::*[@rowsep == '0' or @colsep == '0']");
    Stream.of(group.all("./thead/row"), group.all("./tbody/row"), group.all("./tfoot/row"))
        .flatMap(List::stream)
        .forEach(row -> rowNumbers.put(row, rowNumbers.size()));
  }

  /** A cell draws the lines below it and to its right. At an edge, it draws the frame. */
  void write(XmlNode row, Grid.Cell cell, TexOut out) {
    if (drawsAll) {
      return;
    }
    out.option("frame", "off");
    int number = requireNonNull(rowNumbers.get(row));
    Map<String, Boolean> sides = new LinkedHashMap<>();
    sides.put("topframe", number == 0 && framed("top", "topbot"));
    sides.put("leftframe", cell.span().first() == 0 && framed("sides"));
    sides.put(
        "bottomframe",
        number + cell.rows() == rowNumbers.size()
            ? framed("bottom", "topbot")
            : separated("rowsep", row, cell));
    sides.put(
        "rightframe",
        cell.span().last() == grid.width() - 1 ? framed("sides") : separated("colsep", row, cell));
    sides.forEach(
        (side, drawn) -> {
          if (drawn) {
            out.option(side, "on");
          }
        });
  }

  private boolean framed(String... values) {
    return frame.isEmpty() || frame.equals("all") || List.of(values).contains(frame);
  }

  private boolean separated(String attribute, XmlNode row, Grid.Cell cell) {
    return !grid.columns()
        .inherited(attribute, cell.entry().orElse(row), cell.span().first())
        .equals("0");
  }
}

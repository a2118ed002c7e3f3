package dev.xmlsetup.example.common;

import dev.xmlsetup.RenderException;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each entry of a CALS or OASIS table its place, and fills the gaps. */
public final class Grid {
  /** An entry, or a gap if there is none. */
  public record Cell(Optional<XmlNode> entry, Columns.Span span, int rows) {}

  private final Columns columns;
  private final Map<XmlNode, NavigableMap<Integer, Cell>> cells = new HashMap<>();
  private final Map<XmlNode, BitSet> taken = new HashMap<>();
  private final int width;

  public Grid(XmlNode group) {
    columns = new Columns(group);
    for (XmlNode part : group.all("/(thead|tbody|tfoot)")) {
      List<XmlNode> rows = part.all("/row");
      for (int row = 0; row < rows.size(); row++) {
        place(rows.subList(row, rows.size()));
      }
    }
    width = taken.values().stream().mapToInt(BitSet::length).max().orElse(0);
  }

  public Columns columns() {
    return columns;
  }

  public int width() {
    return width;
  }

  /** The cells that start in a row, from the left. */
  public Collection<Cell> cells(XmlNode row) {
    NavigableMap<Integer, Cell> all = new TreeMap<>(entries(row));
    for (int column = 0; column < width; column++) {
      if (!taken(row).get(column)) {
        all.put(column, new Cell(Optional.empty(), new Columns.Span(column, column), 1));
      }
    }
    return all.values();
  }

  /** The cells of all rows, without the gaps. */
  public Stream<Cell> filledCells() {
    return cells.values().stream().flatMap(row -> row.values().stream());
  }

  /** The part of the table's width that each column takes. One without a width follows its text. */
  public double[] shares() {
    double[] weights =
        IntStream.range(0, width)
            .mapToDouble(column -> columns.weight(column).orElseGet(() -> weightOfText(column)))
            .toArray();
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** Places the entries of the first row, which may reach into the others. */
  private void place(List<XmlNode> rows) {
    XmlNode row = rows.get(0);
    int next = 0;
    for (XmlNode entry : row.all("/(entry|entrytbl)")) {
      Columns.Span span = columns.span(entry, taken(row).nextClearBit(next));
      if (!taken(row).get(span.first(), span.last() + 1).isEmpty()) {
        throw new RenderException(entry, "", "the entry overlaps another one", null);
      }
      int more = Integer.parseInt(entry.att("morerows", "0").strip());
      List<XmlNode> covered = rows.subList(0, Math.min(more + 1, rows.size()));
      covered.forEach(each -> taken(each).set(span.first(), span.last() + 1));
      entries(row).put(span.first(), new Cell(Optional.of(entry), span, covered.size()));
      next = span.last() + 1;
    }
  }

  /** Longer text gets a wider column, but not so wide as to squeeze the others. */
  private double weightOfText(int column) {
    int longest =
        cells.values().stream()
            .flatMap(row -> Stream.ofNullable(row.get(column)))
            .filter(cell -> cell.span.size() == 1)
            .flatMap(cell -> cell.entry.stream())
            .mapToInt(entry -> entry.text(Whitespace.COLLAPSE).length())
            .max()
            .orElse(0);
    return Math.sqrt(Math.min(Math.max(longest, 10), 120) / 30.0);
  }

  private NavigableMap<Integer, Cell> entries(XmlNode row) {
    return cells.computeIfAbsent(row, key -> new TreeMap<>());
  }

  private BitSet taken(XmlNode row) {
    return taken.computeIfAbsent(row, key -> new BitSet());
  }
}

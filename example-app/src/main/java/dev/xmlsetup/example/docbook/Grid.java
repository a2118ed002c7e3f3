package dev.xmlsetup.example.docbook;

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

/** Gives each entry of a CALS table its place, and fills the gaps, as ConTeXt knows none. */
final class Grid {
  private static final int CHARACTERS_PER_LINE = 80;

  /** An entry, or a gap if there is none. */
  record Cell(Optional<XmlNode> entry, Columns.Span span, int rows) {}

  private final Columns columns;
  private final Map<XmlNode, NavigableMap<Integer, Cell>> cells = new HashMap<>();
  private final Map<XmlNode, BitSet> taken = new HashMap<>();
  private final double[] weights;

  Grid(XmlNode group, Columns columns) {
    this.columns = columns;
    for (XmlNode part : group.all("/(thead|tbody|tfoot)")) {
      List<XmlNode> rows = part.all("/row");
      for (int row = 0; row < rows.size(); row++) {
        place(rows.subList(row, rows.size()));
      }
    }
    int count = taken.values().stream().mapToInt(BitSet::length).max().orElse(0);
    weights =
        IntStream.range(0, count)
            .mapToDouble(column -> columns.weight(column).orElseGet(() -> weightOfText(column)))
            .toArray();
  }

  /** The cells that start in a row, from the left. */
  Collection<Cell> cells(XmlNode row) {
    NavigableMap<Integer, Cell> all = new TreeMap<>(entries(row));
    for (int column = 0; column < weights.length; column++) {
      if (!taken(row).get(column)) {
        all.put(column, new Cell(Optional.empty(), new Columns.Span(column, column), 1));
      }
    }
    return all.values();
  }

  int width() {
    return weights.length;
  }

  /** The part of the table's width that a column takes. */
  double share(int column) {
    return weights[column] / Arrays.stream(weights).sum();
  }

  /** An estimate of the lines that the tallest cell takes. */
  double tallestCell() {
    return cells.values().stream()
        .flatMap(row -> row.values().stream())
        .mapToDouble(this::lines)
        .max()
        .orElse(0);
  }

  private double lines(Cell cell) {
    XmlNode entry = cell.entry.orElseThrow();
    double share =
        IntStream.rangeClosed(cell.span.first(), cell.span.last()).mapToDouble(this::share).sum();
    long kept =
        entry.all("programlisting|screen|literallayout").stream()
            .mapToLong(listing -> listing.text().lines().count())
            .sum();
    return entry.text(Whitespace.COLLAPSE).length() / (share * CHARACTERS_PER_LINE)
        + entry.count("para|simpara|row")
        + kept;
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

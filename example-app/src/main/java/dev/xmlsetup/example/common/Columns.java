package dev.xmlsetup.example.common;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.XmlNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of a CALS table, counted from 0: their names, widths and alignment. */
public final class Columns {
  private static final Pattern WIDTH = Pattern.compile("(\\d*\\.?\\d+)?\\s*(\\*|[a-z%]*).*");

  /** A run of columns, with both ends included. */
  public record Span(int first, int last) {
    public int size() {
      return last - first + 1;
    }
  }

  private final XmlNode group;
  private final Map<Integer, XmlNode> specs = new HashMap<>();
  private final Map<String, Integer> named = new HashMap<>();

  Columns(XmlNode group) {
    this.group = group;
    read(group);
    group.all("/(thead|tfoot)").forEach(this::read);
  }

  /**
   * The columns that an entry names. Real books name some that they never declare, so a span then
   * starts at the free column and runs to the last.
   */
  Span span(XmlNode entry, int free) {
    XmlNode names = spanspec(entry).orElse(entry);
    int first = named.getOrDefault(names.att("namest", names.att("colname")), free);
    int end = Math.max(first, Integer.parseInt(group.att("cols", "1").strip()) - 1);
    int last = names.hasAtt("nameend") ? named.getOrDefault(names.att("nameend"), end) : first;
    return new Span(Math.min(first, last), Math.max(first, last));
  }

  /**
   * An attribute such as {@code align}, from the entry or the nearest of its row, span, column and
   * table.
   */
  public String inherited(String attribute, XmlNode entryOrRow, int column) {
    return Stream.of(
            Optional.of(entryOrRow),
            entryOrRow.first("parent::row"),
            spanspec(entryOrRow),
            Optional.ofNullable(specs.get(column)),
            Optional.of(group),
            group.first("ancestor::tgroup[1]").filter(outer -> group.tag().equals("entrytbl")),
            group.first("parent::!row"))
        .flatMap(Optional::stream)
        .map(source -> source.att(attribute).strip())
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** A column's width in relation to the others, where a star counts as an inch. */
  public OptionalDouble weight(int column) {
    String given = specs.getOrDefault(column, group).att("colwidth").strip();
    Matcher width = WIDTH.matcher(given);
    if (given.isEmpty() || !width.matches()) {
      return OptionalDouble.empty();
    }
    double perInch =
        switch (width.group(2)) {
          case "*", "in" -> 1;
          case "cm" -> 2.54;
          case "mm" -> 25.4;
          case "pc", "pi", "em" -> 6;
          case "%" -> 16;
          case "px" -> 96;
          default -> 72;
        };
    double weight = Double.parseDouble(requireNonNullElse(width.group(1), "1")) / perInch;
    return weight > 0 ? OptionalDouble.of(weight) : OptionalDouble.empty();
  }

  private void read(XmlNode owner) {
    int column = -1;
    for (XmlNode spec : owner.all("/colspec")) {
      column =
          spec.hasAtt("colnum") ? Integer.parseInt(spec.att("colnum").strip()) - 1 : column + 1;
      specs.putIfAbsent(column, spec);
      if (spec.hasAtt("colname")) {
        named.putIfAbsent(spec.att("colname"), column);
      }
    }
  }

  private Optional<XmlNode> spanspec(XmlNode entry) {
    return group.first("/spanspec[@spanname == $1]", entry.att("spanname"));
  }
}

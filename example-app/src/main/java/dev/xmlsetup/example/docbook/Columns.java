package dev.xmlsetup.example.docbook;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.XmlNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of a CALS table, counted from 0: their names, widths and alignment. */
final class Columns {
  private static final Pattern WIDTH = Pattern.compile("(\\d*\\.?\\d+)?\\s*(\\*|[a-z%]*).*");

  /** A run of columns, with both ends included. */
  record Span(int first, int last) {
    int size() {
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

  /** The entry's own alignment, or that of its span, its column or the table. */
  String align(XmlNode entry, int column) {
    String ofColumn = specs.getOrDefault(column, group).att("align", group.att("align"));
    return entry.att("align", spanspec(entry).orElse(entry).att("align", ofColumn));
  }

  /** A column's width in relation to the others, where a star counts as an inch. */
  OptionalDouble weight(int column) {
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

package dev.xmlsetup.example.docbook;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.RenderException;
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

  /** The columns that an entry names, or else the one given. */
  Span span(XmlNode entry, int otherwise) {
    XmlNode names = spanspec(entry).orElse(entry);
    String start = names.att("namest", names.att("colname"));
    int first = start.isEmpty() ? otherwise : column(start, entry);
    int last = names.hasAtt("nameend") ? column(names.att("nameend"), entry) : first;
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
      named.putIfAbsent(spec.att("colname"), column);
    }
  }

  private Optional<XmlNode> spanspec(XmlNode entry) {
    String name = entry.att("spanname");
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            group
                .first("/spanspec[@spanname == $1]", name)
                .orElseThrow(() -> unknown("span", name, entry)));
  }

  private int column(String name, XmlNode entry) {
    return Optional.ofNullable(named.get(name)).orElseThrow(() -> unknown("column", name, entry));
  }

  private static RenderException unknown(String kind, String name, XmlNode entry) {
    return new RenderException(
        entry, "", "the table has no " + kind + " named '" + name + "'", null);
  }
}

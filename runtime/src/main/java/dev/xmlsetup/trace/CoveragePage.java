package dev.xmlsetup.trace;

import dev.xmlsetup.Location;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.output.MarkupSink;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.util.Bytes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** The coverage report as one page that needs no other file. */
final class CoveragePage {
  /** The comment tells a report from a file that must not be replaced. */
  static final String OPENING = "<!DOCTYPE html>\n<!-- XmlSetup coverage report -->\n";

  private static final String CSS =
      """
      :root { color-scheme: light dark; background: Canvas; color: CanvasText }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
      nav a { margin-right: 1.2em }
      h2 { margin: 2.2rem 0 .2rem }
      h2 + p { margin-top: 0; opacity: .75 }
      .scroll { overflow-x: auto }
      table { border-collapse: collapse; width: 100% }
      th, td { padding: .3rem .6rem; text-align: left; vertical-align: top; border-bottom: 1px solid #8884 }
      .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
      .code { font: 13px/1.65 ui-monospace, monospace }
      .place { opacity: .65; overflow-wrap: anywhere }
      .bar { width: 10rem; min-width: 5rem }
      .bar div { height: .8rem; margin-top: .3rem; min-width: 1px; background: #3b82c4 }
      """;

  private static final Set<String> NUMBER_COLUMNS = Set.of("Calls", "ms", "Count", "Characters");

  private final Coverage coverage;
  private final MarkupSink out = (MarkupSink) Sink.of(Format.HTML, new Bytes(4096), null);

  CoveragePage(Coverage coverage) {
    this.coverage = coverage;
  }

  String html(String style) {
    String title = "Coverage of the " + style + " style";
    out.raw(
        OPENING
            + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    element("title", title);
    element("style", CSS);
    out.raw("</head><body>");
    element("h1", title);
    element("p", coverage.documents() + (coverage.documents() == 1 ? " document." : " documents."));
    out.start("nav");
    element("a", coverage.warnings().size() + " kinds of warning", "href", "#warnings");
    element("a", coverage.unusedText().size() + " kinds of unused text", "href", "#unused");
    element(
        "a",
        coverage.unmatchedElements().size() + " elements without a setup",
        "href",
        "#unmatched");
    element("a", coverage.neverFired().size() + " setups that never fired", "href", "#idle");
    element("a", "calls and time", "href", "#setups");
    out.end();
    table(
        "warnings",
        "Warnings",
        "The style cannot show these properly.",
        List.of("Warning"),
        coverage.warnings(),
        warning -> example(warning.message(), warning.location()));
    table(
        "unused",
        "Text that reached no output",
        "No setup wrote it or read it.",
        List.of("Element", "Characters", "Example"),
        coverage.unusedText(),
        this::gap);
    table(
        "unmatched",
        "Elements that met no setup",
        "Their content was flushed, which is often all that they need.",
        List.of("Element", "Count", "Example"),
        coverage.unmatchedElements(),
        this::gap);
    table(
        "idle",
        "Setups that never fired",
        "No element in these documents got them.",
        List.of("Setup", "Paths", "Source"),
        coverage.neverFired(),
        this::setup);
    List<Coverage.Calls> setups =
        coverage.setups().stream().filter(entry -> entry.calls() > 0).toList();
    table(
        "setups",
        "Calls and time",
        "The time is the setup's own, without the setups that it called.",
        List.of("Setup", "Paths", "Source", "Calls", "ms", "Time"),
        setups,
        entry -> calls(entry, setups.get(0)));
    out.raw("</body></html>");
    return out.finish().toString();
  }

  private void calls(Coverage.Calls entry, Coverage.Calls slowest) {
    setup(entry.setup());
    element("td", String.format(Locale.ROOT, "%,d", entry.calls()), "class", "number");
    element(
        "td", String.format(Locale.ROOT, "%,.1f", entry.time().toNanos() / 1e6), "class", "number");
    start("td", "class", "bar");
    element(
        "div",
        "",
        "style",
        "width:" + (100 * entry.time().toNanos() / Math.max(1, slowest.time().toNanos())) + "%");
    out.end();
  }

  private void gap(Coverage.Gap gap) {
    element("td", gap.element(), "class", "code");
    element("td", String.format(Locale.ROOT, "%,d", gap.count()), "class", "number");
    example(gap.sample(), gap.example());
  }

  private void example(String text, Location place) {
    start("td");
    element("div", text);
    element(
        "div",
        place.toString().replaceAll(".*[/\\\\]", ""),
        "class",
        "code place",
        "title",
        place.file());
    out.end();
  }

  private void setup(SetupInfo setup) {
    List.of(setup.shortName(), setup.selectedBy(), setup.place())
        .forEach(text -> element("td", text, "class", "code"));
  }

  private <T> void table(
      String id,
      String heading,
      String note,
      List<String> columns,
      List<T> rows,
      Consumer<T> cells) {
    element("h2", heading, "id", id);
    element("p", rows.isEmpty() ? "None." : note);
    if (rows.isEmpty()) {
      return;
    }
    start("div", "class", "scroll");
    start("table");
    start("tr");
    columns.forEach(
        column ->
            element("th", column, "class", NUMBER_COLUMNS.contains(column) ? "number" : "words"));
    out.end();
    for (T row : rows) {
      start("tr");
      cells.accept(row);
      out.end();
      out.text("\n");
    }
    out.end();
    out.end();
  }

  /** {@code attributes} are names and values in turn. */
  private void start(String name, String... attributes) {
    out.start(name);
    for (int i = 0; i < attributes.length; i += 2) {
      out.att(attributes[i], attributes[i + 1], false);
    }
  }

  private void element(String name, String text, String... attributes) {
    start(name, attributes);
    out.text(text);
    out.end();
  }
}

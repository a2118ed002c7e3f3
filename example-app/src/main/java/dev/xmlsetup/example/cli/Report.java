package dev.xmlsetup.example.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.trace.Coverage;
import dev.xmlsetup.trace.SetupInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The coverage report as one page that needs no other file. It is itself written by a setup, for
 * the sake of its escaping.
 */
final class Report {
  /** The comment tells a report from a file that must not be replaced. */
  private static final String OPENING = "<!DOCTYPE html>\n<!-- XmlSetup coverage report -->\n";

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

  private final Coverage coverage;
  private final Style style;

  private Report(Coverage coverage, Style style) {
    this.coverage = coverage;
    this.style = style;
  }

  static Renderer renderer(Coverage coverage, Style style) {
    return ReportRenderer.create(() -> new Report(coverage, style));
  }

  static boolean isReport(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    byte[] opening = OPENING.getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(opening.length), opening);
    }
  }

  static String shortName(SetupInfo setup) {
    return setup.method().replaceFirst("^([a-z]\\w*\\.)+", "");
  }

  static String lpaths(SetupInfo setup) {
    return setup.lpaths().isEmpty()
        ? (setup.name().isEmpty() ? "(prepares)" : "(called as " + setup.name() + ")")
        : String.join("  ", setup.lpaths());
  }

  static String source(SetupInfo setup) {
    return setup.source().file() + (setup.source().line() > 0 ? ":" + setup.source().line() : "");
  }

  @XmlSetup("/")
  void page(MarkupOut out) {
    String title = "Coverage of the " + style + " style";
    out.raw(OPENING)
        .start("html")
        .att("lang", "en")
        .start("head")
        .start("meta")
        .att("charset", "utf-8")
        .end();
    out.start("meta")
        .att("name", "viewport")
        .att("content", "width=device-width, initial-scale=1")
        .end()
        .element("title", title)
        .element("style", CSS)
        .end();
    out.start("body")
        .element("h1", title)
        .element(
            "p", coverage.documents() + (coverage.documents() == 1 ? " document." : " documents."));
    out.start("nav");
    link(out, "unused", coverage.unusedText().size() + " kinds of unused text");
    link(out, "unmatched", coverage.unmatchedElements().size() + " elements without a setup");
    link(out, "idle", coverage.neverFired().size() + " setups that never fired");
    link(out, "setups", "calls and time");
    out.end();
    gaps(
        out,
        "unused",
        "Text that reached no output",
        "No setup wrote it or read it.",
        "Characters",
        coverage.unusedText());
    gaps(
        out,
        "unmatched",
        "Elements that met no setup",
        "Their content was flushed, which is often all that they need.",
        "Count",
        coverage.unmatchedElements());
    table(
        out,
        "idle",
        "Setups that never fired",
        "No element in these documents got them.",
        List.of("Setup", "Lpaths", "Source"),
        coverage.neverFired(),
        setup -> setup(out, setup));
    calls(out, coverage.setups().stream().filter(entry -> entry.calls() > 0).toList());
    out.end().end();
  }

  private static void calls(MarkupOut out, List<Coverage.Calls> setups) {
    long longest = Math.max(1, setups.isEmpty() ? 0 : setups.get(0).time().toNanos());
    table(
        out,
        "setups",
        "Calls and time",
        "The time is the setup's own, without the setups that it called.",
        List.of("Setup", "Lpaths", "Source", "Calls", "ms", "Time"),
        setups,
        entry -> {
          setup(out, entry.setup());
          cell(out, "number", String.format(Locale.ROOT, "%,d", entry.calls()));
          cell(out, "number", String.format(Locale.ROOT, "%,.1f", entry.time().toNanos() / 1e6));
          out.start("td")
              .att("class", "bar")
              .start("div")
              .att("style", "width:" + (100 * entry.time().toNanos() / longest) + "%")
              .end()
              .end();
        });
  }

  private static void gaps(
      MarkupOut out, String id, String heading, String note, String unit, List<Coverage.Gap> gaps) {
    table(
        out,
        id,
        heading,
        note,
        List.of("Element", unit, "Example"),
        gaps,
        gap -> {
          cell(out, "code", gap.element());
          cell(out, "number", String.format(Locale.ROOT, "%,d", gap.count()));
          out.start("td")
              .element("div", gap.sample())
              .start("div")
              .att("class", "code place")
              .att("title", gap.example().file())
              .text(gap.example().toString().replaceAll(".*[/\\\\]", ""))
              .end()
              .end();
        });
  }

  private static <T> void table(
      MarkupOut out,
      String id,
      String heading,
      String note,
      List<String> columns,
      List<T> rows,
      Consumer<T> cells) {
    out.start("h2").att("id", id).text(heading).end().element("p", rows.isEmpty() ? "None." : note);
    if (rows.isEmpty()) {
      return;
    }
    out.start("div").att("class", "scroll").start("table").start("tr");
    columns.forEach(
        column ->
            out.start("th")
                .attIfNotEmpty(
                    "class",
                    Set.of("Calls", "ms", "Count", "Characters").contains(column) ? "number" : "")
                .text(column)
                .end());
    out.end();
    for (T row : rows) {
      out.start("tr");
      cells.accept(row);
      out.end().text("\n");
    }
    out.end().end();
  }

  private static void setup(MarkupOut out, SetupInfo setup) {
    List.of(shortName(setup), lpaths(setup), source(setup))
        .forEach(text -> cell(out, "code", text));
  }

  private static void cell(MarkupOut out, String kind, String text) {
    out.start("td").att("class", kind).text(text).end();
  }

  private static void link(MarkupOut out, String id, String text) {
    out.start("a").att("href", "#" + id).text(text).end().text(" ");
  }
}

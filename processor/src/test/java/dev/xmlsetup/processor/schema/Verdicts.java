package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.testing.Javac;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;

/** Compiles a table of cases with a schema, by default and in the strict mode. */
final class Verdicts {
  static final Path SCHEMAS = Path.of("src/test/resources/schemas");

  private Verdicts() {}

  /**
   * Each row has the members of a class, in which backticks are quotes. If something is to be said
   * of them, " => " follows with the level (error, warning or strict, for a warning in that mode
   * alone), a space and a part of the message.
   */
  static void check(Path schema, String table) {
    List<String[]> rows =
        table.lines().map(row -> row.replace('`', '"').split(" => ", -1)).toList();
    String source =
        "import java.time.*; class Styles { enum Goods { GOODS } enum Open { OPEN } enum Status { OPEN, PAID_IN_FULL }\n"
            + IntStream.range(0, rows.size())
                .mapToObj(
                    i ->
                        "@XmlSetups(schema = \"%s\") static class S%d { %s }\n"
                            .formatted(schema.getFileName(), i, rows.get(i)[0]))
                .collect(joining())
            + "}";
    SoftAssertions softly = new SoftAssertions();
    for (boolean isStrict : List.of(false, true)) {
      Javac compiled =
          Javac.compile(
              List.of(
                  "-Axmlsetup.schemas=" + schema.getParent(),
                  "-Axmlsetup.strict=" + isStrict,
                  "-Xmaxwarns",
                  "1000"),
              List.of(),
              source);
      for (int i = 0; i < rows.size(); i++) {
        long line = i + 2L;
        String[] expected =
            rows.get(i).length == 1 ? new String[] {"none"} : rows.get(i)[1].split(" ", 2);
        List<String> said =
            compiled.compilation.diagnostics().stream()
                .filter(each -> each.getLineNumber() == line)
                .map(each -> each.getKind() + " " + each.getMessage(Locale.ROOT))
                .filter(each -> !each.contains("looks-like-xpath"))
                .toList();
        softly
            .assertThat(said)
            .as("%s, strict: %s", rows.get(i)[0], isStrict)
            .hasSize(
                expected[0].equals("none") || (expected[0].equals("strict") && !isStrict) ? 0 : 1)
            .allMatch(
                message ->
                    expected.length > 1
                        && message.startsWith(expected[0].equals("error") ? "ERROR" : "WARNING")
                        && message.contains(expected[1]));
      }
    }
    softly.assertAll();
  }
}

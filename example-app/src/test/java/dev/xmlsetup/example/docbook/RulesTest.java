package dev.xmlsetup.example.docbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  /** Each of the four cells is shown as the first letters of its lines. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "frame='none' → rowsep='0' colsep='0' → '' → - - - -",
        "frame='none' → '' → '' → br b r -",
        "frame='topbot' colsep='0' → '' → '' → tb tb b b",
        "frame='sides' → rowsep='0' colsep='0' → rowsep='1' → lb br l r",
        "rowsep='0' → '' → '' → tlr tr lbr br"
      })
  void frameAndSeparatorsDecideTheLines(String table, String group, String firstRow, String lines) {
    String tex =
        Books.body(
            "<informaltable %s><tgroup cols='2' %s><tbody><row %s><entry/><entry/></row><row><entry/><entry/></row></tbody></tgroup></informaltable>"
                .formatted(table, group, firstRow));
    Stream<String> cells =
        Pattern.compile("bTD\\[frame=off(.*?)]")
            .matcher(tex)
            .results()
            .map(cell -> cell.group(1).replaceAll(",(.)\\w+=on", "$1"));
    assertThat(cells.map(cell -> cell.isEmpty() ? "-" : cell))
        .containsExactly(lines.split(" ", -1));
  }
}

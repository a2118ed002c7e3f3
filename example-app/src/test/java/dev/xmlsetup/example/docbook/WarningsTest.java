package dev.xmlsetup.example.docbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "<riddle>x</riddle> → no setup for <riddle>",
        "<xref linkend='gone'/> → links to nothing",
        "<olink targetdoc='other'/> → another document",
        "<graphic fileref='a.svg'/> → a frame stands in its place",
        "<videodata fileref='a.mp4'/> → a recording",
        "<textdata fileref='a.txt'/> → a text file is missing",
        "<screen linenumbering='numbered'/> → not numbered",
        "<areaspec/> → not drawn",
        "<?dbtimestamp?> → prints nothing",
        "<tr><td>a</td></tr> → running text",
        "<phrase>本</phrase> → Latin, Greek or Cyrillic"
      })
  void eachKindOfTroubleIsReportedOnceWithItsPlace(String trouble, String message) {
    assertThat(
            Books.warnings(Books.RENDERER, Input.text("<para>\n" + trouble + trouble + "</para>")))
        .singleElement()
        .asString()
        .startsWith("<string>:2:1: warning: ")
        .contains(message);
  }

  @Test
  void theSampleHasNone() {
    assertThat(Books.warnings(Books.RENDERER, Input.of(Books.SAMPLE))).isEmpty();
  }
}

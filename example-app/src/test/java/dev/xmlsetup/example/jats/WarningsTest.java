package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Warning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "<riddle id='r'>x</riddle> → no setup for <riddle>",
        "<xref rid='gone'>1</xref> → links to nothing",
        "<xref rid='p'/> → has no words",
        "<graphic xlink:href='a.tif'/> → a frame stands in its place",
        "<graphic xlink:href='a.png'/> → an image file is missing",
        "<tex-math>x^2</tex-math> → only in TeX"
      })
  void eachKindOfTroubleIsReportedOnceWithItsPlace(String trouble, String message) {
    assertThat(Pages.warnings("<p id='p'>\n" + trouble + trouble.replace("'r'", "'s'") + "</p>"))
        .singleElement()
        .asString()
        .startsWith("<string>:2:1: warning: ")
        .contains(message);
  }

  @Test
  void theSampleHasNone() throws IOException {
    List<Warning> warnings = new ArrayList<>();
    Pages.RENDERER.withWarningHandler(warnings::add).renderToString(Input.of(Pages.SAMPLE));
    assertThat(warnings).isEmpty();
  }
}

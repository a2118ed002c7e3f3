package dev.xmlsetup.processor.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.internal.syntax.Dialect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpwardMatchWriterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      sec/title                ; true
      /book//sec[@id]/p[/b]    ; true
      sec[/title]/p            ; false
      p[1]                     ; false
      p/..                     ; false
      p/first()                ; false
      """)
  void onlyWhatAnElementAndItsAncestorsDecideIsMatchedUpward(String lpath, boolean possible) {
    assertThat(UpwardMatchWriter.isPossible(Dialect.PLAIN.parse(lpath))).isEqualTo(possible);
  }
}

package dev.xmlsetup.processor.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Query;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpathPrinterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      a/b                  ; descendant::a/child::b
      /!(a|b)[-1]          ; child::!(a|b)[-1]
      a[oneof(1,'x')]      ; descendant::a[oneof(1, 'x')]
      a[@x=1 or b]/count() ; descendant::a[(@x == 1) or child(descendant::b)]/count()
      """)
  void everyAxisIsSpeltOutAndMeansTheSame(String lpath, String printed) {
    Query query = Dialect.PLAIN.parse(lpath);
    assertThat(LpathPrinter.query(query)).isEqualTo(printed);
    assertThat(Dialect.PLAIN.parse(printed)).isEqualTo(query);
  }
}

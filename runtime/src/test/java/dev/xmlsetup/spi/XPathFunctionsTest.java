package dev.xmlsetup.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XPathFunctionsTest {
  @ParameterizedTest
  @CsvSource({
    "1e21, 1000000000000000000000",
    "2e23, 200000000000000000000000",
    "1e-7, 0.0000001",
    "-0.0, 0",
    "0.30000000000000004, 0.30000000000000004",
    "12345678.5, 12345678.5",
    "-Infinity, -Infinity",
    "NaN, NaN"
  })
  void aNumberIsWrittenWithoutAnExponent(double number, String text) {
    assertThat(XPathFunctions.string(number)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "-",
        ".",
        "+1",
        "1e3",
        "0x10",
        "1 2",
        "1.2.3",
        "- 1",
        "Infinity",
        "1d",
        "\u00a01",
        "0.00000000000000000000000000000000000000000000000000000000000000000001.5"
      })
  void onlyPlainDigitsAreANumber(String text) {
    assertThat(XPathFunctions.number(text)).isNaN();
  }

  @Test
  void numbersAreReadAsTheJdkReadsThemAndComeBackFromTheirStrings() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String digits =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(22))
              .toPlainString();
      assertThat(XPathFunctions.number(" " + digits + "\n"))
          .as(digits)
          .isEqualTo(Double.parseDouble(digits));
      assertThat(XPathFunctions.number(XPathFunctions.string(Double.parseDouble(digits))))
          .isEqualTo(Double.parseDouble(digits));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2.5, 3",
    "-2.5, -2",
    "-0.2, -0.0",
    "0.49999999999999994, 0",
    "1e300, 1e300",
    "NaN, NaN"
  })
  void aHalfIsRoundedUpward(double number, double rounded) {
    assertThat((Object) XPathFunctions.round(number)).isEqualTo(rounded);
  }

  @Test
  void aCharacterOutsideTheBasicPlaneCountsOnce() {
    assertThat(XPathFunctions.stringLength("a𝄞b")).isEqualTo(3);
    assertThat(XPathFunctions.substring("a𝄞b", 2, 1)).isEqualTo("𝄞");
    assertThat(XPathFunctions.translate("a𝄞bc", "𝄞bc", "x𝄢")).isEqualTo("ax𝄢");
  }
}

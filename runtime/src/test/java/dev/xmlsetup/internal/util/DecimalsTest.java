package dev.xmlsetup.internal.util;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  private static double plain(String text) {
    return Decimals.plain(("7" + text + "7").getBytes(UTF_8), 1, 1 + text.getBytes(UTF_8).length);
  }

  @Test
  void aPlainNumberIsReadAsJavaReadsIt() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(14), 0, 10).forEach(text::append);
      if (random.nextBoolean()) {
        text.insert(random.nextInt(text.length() + 1), '.');
      }
      assertThat(plain(text.toString()))
          .as(text.toString())
          .isEqualTo(Double.parseDouble(text.toString()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", ".", "..", "1.2.3", " 1", "-1", "+1", "1e3", "0x1", "٣", "9007199254740993"})
  void anyOtherSpellingIsLeftToTheCaller(String text) {
    assertThat(plain(text)).isNaN();
  }

  @Test
  void aShortNumberIsReadAtOnceWhateverFollowsIt() {
    Random random = new Random(1);
    byte[] alphabet = "00123456789/:.*\u00B0\u00F9".getBytes(ISO_8859_1);
    for (int i = 0; i < 100_000; i++) {
      byte[] text = new byte[8];
      for (int at = 0; at < text.length; at++) {
        text[at] = alphabet[random.nextInt(alphabet.length)];
      }
      String number = new String(text, 0, 1 + random.nextInt(4), ISO_8859_1);
      assertThat((Double) Decimals.plain(text, 0, number.length()))
          .as(number)
          .isEqualTo(
              (Double)
                  (number.matches("\\d+\\.?\\d*|\\.\\d+")
                      ? Double.parseDouble(number)
                      : Double.NaN));
    }
  }
}

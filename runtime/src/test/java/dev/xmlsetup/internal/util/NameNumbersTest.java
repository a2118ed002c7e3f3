package dev.xmlsetup.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NameNumbersTest {
  @Test
  void namesWithOneHashStayApart() {
    NameNumbers numbers = new NameNumbers(Map.of("Aa".repeat(2), 1, "BBBB", 2, "AaBB", 3));
    assertThat(Stream.of("AaAa", "BBBB", "AaBB", "BBAa", "").map(numbers::of))
        .containsExactly(1, 2, 3, NameNumbers.ABSENT, NameNumbers.ABSENT);
  }
}

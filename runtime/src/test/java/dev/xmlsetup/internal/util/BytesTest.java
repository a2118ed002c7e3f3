package dev.xmlsetup.internal.util;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BytesTest {
  @Test
  void longTextIsEncodedWhereverItsPairsFall() {
    for (int shift = 0; shift < 4; shift++) {
      String text = "a".repeat(shift) + "é€\uD835\uDC65".repeat(400);
      Bytes bytes = new Bytes(0);
      bytes.append(text);
      assertThat(bytes.copy().array()).isEqualTo(text.getBytes(UTF_8));
    }
  }

  @Test
  void refusedTextLeavesNoTrace() {
    Bytes bytes = new Bytes(0);
    bytes.append("kept");
    assertThatThrownBy(() -> bytes.append("lost\uD800")).hasMessageContaining("U+D800");
    assertThat(bytes).hasToString("kept");
  }

  @Test
  void anAppendTellsWhatNeedsEscaping() {
    Bytes bytes = new Bytes(0);
    assertThat(bytes.append("plain é")).isZero();
    assertThat(bytes.append("\"")).isEqualTo(Bytes.NEEDS_ATTRIBUTE_ESCAPE);
    assertThat(bytes.append("<")).isEqualTo(Bytes.NEEDS_ESCAPE | Bytes.NEEDS_ATTRIBUTE_ESCAPE);
  }
}

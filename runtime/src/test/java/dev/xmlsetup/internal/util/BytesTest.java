package dev.xmlsetup.internal.util;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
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

  @Property(seed = "1", tries = 5000)
  void aRangeContainsWhatItsStringDoes(
      @ForAll @Chars({'a', 'b', '\n', 'é', 'è'}) @StringLength(max = 40) String text,
      @ForAll @Chars({'a', 'b', '\n', 'é', 'è'}) @StringLength(max = 3) String part) {
    Bytes bytes = new Bytes(0);
    bytes.append(part);
    int from = bytes.size();
    bytes.append(text);
    int to = bytes.size();
    assertThat(bytes.copy().contains(from, to, part.getBytes(UTF_8)))
        .isEqualTo(text.contains(part));
    bytes.append(part);
    assertThat(bytes.contains(from, to, part.getBytes(UTF_8))).isEqualTo(text.contains(part));
  }

  @Test
  void aRangeIsDecodedWhereverItLeavesAscii() {
    for (int before = 0; before < 20; before++) {
      for (int after = 0; after < 20; after++) {
        for (String middle : new String[] {"", "é"}) {
          String text = "a".repeat(before) + middle + "b".repeat(after);
          Bytes bytes = new Bytes(0);
          bytes.append("é" + text);
          int to = bytes.size();
          assertThat(bytes.copy().string(2, to)).isEqualTo(text);
          bytes.append("éccccccc");
          assertThat(bytes.string(2, to)).isEqualTo(text);
        }
      }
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
    assertThat(bytes.append("é\"é")).isEqualTo(Bytes.NEEDS_ATTRIBUTE_ESCAPE);
    assertThat(bytes.append("<")).isEqualTo(Bytes.NEEDS_ESCAPE | Bytes.NEEDS_ATTRIBUTE_ESCAPE);
  }
}

package dev.xmlsetup.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class EightBytesTest {
  @Test
  void theFirstMarkCounts() {
    for (int place = 0; place < Long.BYTES; place++) {
      assertThat(EightBytes.countBefore(0x8080808080808080L << (Byte.SIZE * place)))
          .isEqualTo(place);
    }
  }

  @Test
  void aSearchForEscapesStopsAtEachByteThatNeedsOneAndAtNoOther() {
    for (byte around : new byte[] {'a', (byte) 0xC3}) {
      for (int value = 0; value < 256; value++) {
        for (int place = 0; place < 16; place++) {
          byte[] text = new byte[24];
          Arrays.fill(text, around);
          text[place] = (byte) value;
          assertThat(EightBytes.skipUnescaped(text, 0, text.length))
              .as("%d at %d", value, place)
              .isEqualTo(Bytes.needsAnyEscape(text[place]) ? place : 16);
        }
      }
    }
  }
}

package dev.xmlsetup.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecordTextTest {
  @Property
  void anyEntryIsReadBack(@ForAll String name, @ForAll String value) {
    String text = new RecordText().add("read " + name, value).finish();
    assertThat(RecordText.parse(text)).isEqualTo(Map.of("read " + name, value));
    assertThat(RecordText.unescaped(RecordText.escaped(name))).isEqualTo(name);
  }

  @Test
  void aKeyThatComesTwiceCountsOnce() {
    String text = new RecordText().add("class A", "1").add("class A", "1").finish();
    assertThat(RecordText.parse(text)).isEqualTo(Map.of("class A", "1"));
  }
}

package dev.xmlsetup.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Fork;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Memory follows what is live, however often a value is replaced. */
class EditMemoryTest {
  /** All the versions together would take 1.3 GB. */
  static final class Appending {
    private Appending() {}

    public static void main(String[] arguments) {
      XmlNode root = Documents.parse("<a keep='k'><b other='o'>first</b></a>");
      XmlNode b = root.first("b").orElseThrow();
      b.edit().setText("held");
      XmlNode held = b.contents().get(0);
      for (int i = 0; i < 8000; i++) {
        b.edit().setAtt("list", b.att("list") + "twenty more letters ");
        b.edit().setText(b.text() + "twenty more letters ");
      }
      System.out.println(
          List.of(
              b.att("list").length(),
              b.text().length(),
              b.att("other"),
              b.chainAtt("keep"),
              held.text()));
    }
  }

  @Test
  void oldValuesAreFreedUnlessAHandleCanReadThem() throws Exception {
    assertThat(Fork.run(Fork.of("32m", Appending.class)).strip())
        .isEqualTo("[160000, 160004, o, k, held]");
  }
}

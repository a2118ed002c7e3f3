package dev.xmlsetup.tests.lpath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Javac;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts how often a test is asked, which shows the growth of the work without a clock. */
class LpathScalingTest {
  private static final String COUNTING =
      """
      static long asked;
      @LpathFunction static boolean ask() { asked++; return true; }
      @XmlSetup("/") void run(XmlNode root, Out out) {
        asked = 0;
        out.flush(root).call("select", root);
        int found = root.count(%1$s);
        out.text(found + " " + asked);
      }
      @XmlSetup(name = "select") void select(@Select(%1$s) List<XmlNode> all) {}
      @XmlSetup(%1$s) void bound() {}""";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      **[ask()]/**[ask()]/**[ask()]/p[ask()]           ; deep
      sec[ask()]//p[ask() and match()==1]              ; deep
      {sec sec sec p}[ask()]                           ; deep
      p[../p[ask() and ../p[ask() and ../p[ask()]]]]   ; wide
      p[../title[ask()]]                               ; wide
      p/following-sibling::p[ask()]                    ; wide
      p/preceding::p[ask()]                            ; wide
      p[ask() and tag(-1)=='title']                    ; wide
      p[ask() and element()==lastelement()]            ; wide
      """)
  void tenTimesTheTreeIsAboutTenTimesTheWork(String lpath, String shape) {
    Javac style = Javac.members(COUNTING.formatted(Javac.literal(lpath)));
    int size = shape.equals("deep") ? 300 : 10_000;
    String[] small = style.render(tree(shape, size)).split(" ", -1);
    String[] large = style.render(tree(shape, 10 * size)).split(" ", -1);
    assertThat(Long.parseLong(small[0])).isPositive();
    assertThat(Long.parseLong(large[1]))
        .isPositive()
        .isLessThanOrEqualTo(11 * Long.parseLong(small[1]));
  }

  private static String tree(String shape, int size) {
    return shape.equals("deep")
        ? "<sec><p/>".repeat(size) + "</sec>".repeat(size)
        : "<sec><title/>" + "<p/>".repeat(size) + "</sec>";
  }
}

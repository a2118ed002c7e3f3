package dev.xmlsetup.example.jats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.testing.Work;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthTest {
  static final class Article implements Work.Job {
    @Override
    public Runnable apply(String part, Integer size) {
      String parts =
          IntStream.range(0, size)
              .mapToObj(i -> part.replace("#", Integer.toString(i)))
              .collect(joining());
      Input input = Input.text("<article><body>" + parts + "</body></article>");
      return () -> JatsRenderer.create().render(input, OutputStream.nullOutputStream());
    }
  }

  @Test
  void fortyThousandSectionsWithoutIdsAreTenTimesTheWorkOfFourThousand() {
    String section = "<sec><title>A short section</title><p>A few words of it.</p></sec>\n";
    assertThat(Work.growth(Article.class, section, 4000)).isBetween(8.0, 12.0);
  }

  @Test
  void soAreFiguresThatNeedNumbersAndSectionsOverNothing() {
    assertThat(Work.growth(Article.class, "<p>Fig. <xref rid='f#'/></p><fig id='f#'/>", 1000))
        .isBetween(8.0, 12.0);
    assertThat(
            Work.growth(
                Article.class,
                "<ack id='a#'><title>T</title></ack><sec><title>T</title></sec>",
                1000))
        .isBetween(8.0, 12.0);
  }

  @Test
  void soAreNotesThatNeedNumbers() {
    assertThat(Work.growth(Article.class, "<p>Text<fn><p>Note</p></fn></p>", 1000))
        .isBetween(8.0, 12.0);
  }
}

package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.testing.Work;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class GrowthTest {
  static final class Article implements Work.Job {
    @Override
    public Runnable apply(String part, Integer size) {
      Input input = Input.text("<article><body>" + part.repeat(size) + "</body></article>");
      return () -> JatsRenderer.create().render(input, OutputStream.nullOutputStream());
    }
  }

  @Test
  void fortyThousandSectionsWithoutIdsAreTenTimesTheWorkOfFourThousand() {
    String section = "<sec><title>A short section</title><p>A few words of it.</p></sec>\n";
    assertThat(Work.growth(Article.class, section, 4000)).isBetween(8.0, 12.0);
  }

  @Test
  void soAreNotesThatNeedNumbers() {
    assertThat(Work.growth(Article.class, "<p>Text<fn><p>Note</p></fn></p>", 1000))
        .isBetween(8.0, 12.0);
  }
}

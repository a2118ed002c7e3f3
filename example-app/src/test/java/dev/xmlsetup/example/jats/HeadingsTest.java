package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<front><article-meta><history/><kwd-group><title>Keywords</title></kwd-group></article-meta></front>",
        "<front><article-meta><abstract><title>Abstract</title><p> </p></abstract></article-meta></front>",
        "<back><ack/><ref-list><title>References</title></ref-list><fn-group/><app-group><title>More</title><app/></app-group></back>"
      })
  void noneStandsOverNothing(String xml) {
    Document page = Pages.page("<article>" + xml + "</article>");
    assertThat(page.body().text()).isEmpty();
    assertThat(page.select("nav, h2, dl")).isEmpty();
  }

  @Test
  void anAuthorsTitleOverNothingStaysAsText() {
    Document page =
        Pages.page("<article><body><p>Text</p><sec><title>To come</title></sec></body></article>");
    assertThat(page.select("nav, h2")).isEmpty();
    assertThat(page.body().text()).isEqualTo("Text To come");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "<kwd-group><label>Keywords</label><kwd>silt</kwd></kwd-group> → Keywords silt",
        "<abstract><label>RESUMO</label><p>Lodo</p></abstract> → RESUMO Lodo",
        "<ack><sec><title>Thanks</title><p>To all</p></sec></ack> → Thanks To all"
      })
  void noneIsDoubled(String xml, String text) {
    assertThat(Pages.main(xml).text()).isEqualTo(text);
  }
}

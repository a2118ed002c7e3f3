package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "Fig. <xref rid='g'/> → Fig. 2 → Figure 2",
        "See <xref rid='g'/> → See Figure 2 → Figure 2",
        "Figs. <xref ref-type='fig' rid='f'/> and <xref ref-type='fig' rid='g'/> → Figs. 1 and 2 → Figure 2",
        "Figures <xref rid='f g'/> → Figures 1, 2 → Figure 2",
        "<xref rid='g'>Figure 7b</xref> → Figure 7b → Figure 7",
        "Tabela <xref rid='t'/> → Tabela 1 → Table 1",
        "Eq. <xref rid='e'/> → Eq. (1) → (1)",
        "Eq. (<xref rid='e'/>) → Eq. (1) → (1)"
      })
  void whatIsReferredToHasOneNumberOnLinkAndCaption(String text, String shown, String label) {
    Element main =
        Pages.main(
            "<sec><p>"
                + text
                + "</p><fig id='f'><label>Figure 1.</label></fig><fig id='g'/><table-wrap id='t'/><disp-formula id='e'>x</disp-formula></sec>");
    assertThat(main.expectFirst("p").text()).isEqualTo(shown);
    assertThat(main.select(".label").eachText()).containsExactly("Figure 1.", label);
  }

  @ParameterizedTest
  @CsvSource({"1, 3, 1 2 3", "1, 7, ''", "Sedge, 3, ''"})
  void referencesAreNumberedIfTheTextCitesThemByTheirPlaces(
      String first, String last, String labels) {
    Element main =
        Pages.main(
            "<sec><p><xref rid='a'>%s</xref>-<xref rid='c'>%s</xref></p><ref-list><ref id='a'>A</ref><ref>B</ref><ref id='c'>C</ref></ref-list></sec>"
                .formatted(first, last));
    assertThat(main.select(".label").text()).isEqualTo(labels);
  }

  @Test
  void theArticlesOwnNamesAreKept() {
    Element main =
        Pages.main(
            """
        <sec><p><xref rid='t'>Tabela 1</xref>, <xref rid='q'>Quadro 1</xref>, <xref rid='f'/></p><table-wrap id='t'/><table-wrap id='q'/>
        <fig id='f'><caption><p>Fig. 3. Mud.</p></caption></fig></sec>""");
    assertThat(main.select("figcaption").eachText())
        .containsExactly("Table 1", "Quadro 1", "Fig. 3 Mud.");
  }

  @Test
  void aMarkThatTouchesItsWordIsRaised() {
    Element main =
        Pages.main(
            "<sec><p>12<xref rid='n'>1</xref> in note <xref rid='n'>2</xref> and<xref rid='n'><sup>3</sup></xref></p><fn-group><fn id='n'>N</fn></fn-group></sec>");
    assertThat(main.select("[data-raised]").eachText()).containsExactly("1");
  }

  @Test
  void aNoteLinksBackToEachOfItsMarks() {
    Element main =
        Pages.main(
            """
        <article><body><p>One<fn><p>In the text</p></fn> two<xref ref-type='fn' rid='n'/> three<xref id='own' ref-type='fn' rid='n'/></p></body>
        <back><fn-group><fn id='n'><p>At the back</p></fn></fn-group></back></article>""");
    assertThat(main.expectFirst("p").text()).isEqualTo("One1 two2 three2");
    assertThat(main.select(".fn"))
        .extracting(note -> note.text() + note.select("[role=doc-backlink]").eachAttr("href"))
        .containsExactly("2 At the back[#n-mark-1, #own]", "1 In the text[#fn-1-mark-1]");
  }
}

package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NLM 2.3 as PubMed Central holds it, and SciELO's habits. */
class OlderAndOtherFormatsTest {
  private static final String PERSON =
      "<person-group><name><surname>Sedge</surname><given-names>K</given-names></name></person-group>";
  private static final String FIELDS =
      "<element-citation>"
          + PERSON
          + "<source>Reed beds</source><year>2011</year>%s</element-citation>";

  private static Element reference(String content) {
    return Pages.main("<ref-list><ref>" + content + "</ref></ref-list>").expectFirst("li");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "–"})
  void anNlmCitationWithoutPunctuationGetsIt(String dash) {
    assertThat(
            reference(
                    "<citation>"
                        + PERSON
                        + "<article-title>Silt</article-title><source>Estuary</source><year>1991</year><volume>4</volume><fpage>7</fpage>"
                        + dash
                        + "<lpage>21</lpage><pub-id pub-id-type='pmid'>77</pub-id></citation>")
                .text())
        .isEqualTo("Sedge K. Silt. Estuary. 1991;4:7–21. PMID: 77");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "<citation><article-title>Silt</article-title><italic>Estuary</italic><bold>4</bold><fpage>7</fpage></citation> → Silt. Estuary 4:7.",
        "<citation><source>Estuary</source> <year>1991</year> in press</citation> → Estuary. 1991 in press.",
        "<mixed-citation>At <fpage>7</fpage> <lpage>9</lpage>.<uri>a.html</uri></mixed-citation> → At 7–9. a.html",
        "<element-citation><volume>4</volume><fpage>7</fpage><lpage/><comment/></element-citation> → 4:7.",
        "<element-citation><volume>4</volume><fpage>7</fpage><lpage>9</lpage><page-range>7-9, 12</page-range></element-citation> → 4:7-9, 12.",
        "<element-citation><source>“Why?”</source><edition>2</edition></element-citation> → “Why?” Edition 2.",
        "<mixed-citation>Sedge K, et al. Saude, 2011.</mixed-citation><element-citation><name><surname>Sedge</surname></name><name><surname>Rush</surname></name><source>Saúde</source></element-citation> → Sedge K, et al. Saude, 2011.",
        "<label>3</label><mixed-citation><sup>3</sup>Sedge</mixed-citation> → 3Sedge"
      })
  void fieldsNeitherTouchNorRepeat(String xml, String text) {
    assertThat(reference(xml).text()).isEqualTo(text);
  }

  @Test
  void anAuthorsMarksAndFlagsAreSaidOnce() {
    Element page =
        Pages.withMeta(
            """
        <contrib-group><contrib equal-contrib='yes'><name><surname>Sedge</surname></name>
          <xref rid='a'><sup>1</sup></xref><sup>,</sup><xref rid='a'><sup>,</sup><sup>2</sup></xref></contrib></contrib-group><aff id='a'>Lab</aff>
        <author-notes><corresp><phone>1</phone><email>a@example.org</email></corresp></author-notes>
        <pub-date><day>00</day><month>00</month><year>2020</year></pub-date>""");
    assertThat(page.select(".authors").text()).isEqualTo("Sedge1,2");
    assertThat(page.select("dd").eachText())
        .containsExactly("Sedge · contributed equally", "1, a@example.org", "2020");
  }

  @Test
  void aFormulaShowsWithoutTheDocumentAroundIt() {
    assertThat(
            Pages.main(
                    "<tex-math>\\documentclass{minimal}\\begin{document}$a$\\end{document}</tex-math>")
                .text())
        .isEqualTo("$a$");
  }

  @Test
  void identifiersNeitherTouchNorRepeatTheirName() {
    assertThat(
            reference(
                    "<citation>Sedge (<year>1991</year>), <fpage>7</fpage>.<pub-id pub-id-type='doi'>10.1234/s</pub-id><pub-id pub-id-type='pmid'>77</pub-id></citation>")
                .text())
        .isEqualTo("Sedge (1991), 7. DOI: 10.1234/s. PMID: 77");
    assertThat(
            reference(
                    "<mixed-citation>Sedge. doi: <pub-id pub-id-type='doi'>10.1234/s</pub-id></mixed-citation>")
                .text())
        .isEqualTo("Sedge. doi: 10.1234/s");
  }

  @Test
  void aReferenceInTwoFormsPrintsOnceAndKeepsItsLinks() {
    String printed = "<mixed-citation>SEDGE, K. Reed beds, 2011.</mixed-citation>";
    assertThat(reference(printed + FIELDS.formatted("")).text())
        .isEqualTo("SEDGE, K. Reed beds, 2011.");
    assertThat(
            reference(
                    "<citation-alternatives>"
                        + FIELDS.formatted("")
                        + printed
                        + "</citation-alternatives>")
                .text())
        .isEqualTo("SEDGE, K. Reed beds, 2011.");
    assertThat(
            reference(printed + FIELDS.formatted("<pub-id pub-id-type='doi'>10.1234/r</pub-id>"))
                .select("a")
                .eachAttr("href"))
        .containsExactly("https://doi.org/10.1234/r");
  }

  @Test
  void twoWorksInOneReferenceBothPrint() {
    assertThat(
            reference(
                    "<mixed-citation>Sedge K. Mud flats, 2011.</mixed-citation>"
                        + FIELDS.formatted(""))
                .text())
        .contains("Mud flats", "Reed beds");
  }

  @Test
  void aNumberThatOpensTheCitationIsNotRepeated() {
    assertThat(reference("<label>3</label><mixed-citation>3. Sedge</mixed-citation>").text())
        .isEqualTo("3. Sedge");
    assertThat(reference("<label>3</label><mixed-citation>3M Company</mixed-citation>").text())
        .isEqualTo("3 3M Company");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "<aff><institution content-type='original'>Delta Lab, Chile</institution><institution content-type='orgname'>Delta Lab</institution><addr-line>Arica</addr-line><country>Chile</country><email>a@example.org</email></aff> → Delta Lab, Chile, a@example.org",
        "<aff-alternatives id='a'><aff xml:lang='es'><label>b</label>Laboratorio</aff><aff xml:lang='en'>Laboratory</aff></aff-alternatives> → b Laboratory",
        "<aff><institution-wrap><institution>Mud, </institution><institution>Delta Lab, </institution></institution-wrap>Arica<country>Chile</country></aff> → Mud, Delta Lab, Arica Chile",
        "<aff><institution content-type='normalized'>Lab</institution><institution content-type='orgname'>Lab</institution>Arica</aff> → Lab, Arica",
        "<aff id='a'><sup>4</sup>Delta Lab</aff> → 4 Delta Lab",
        "<contrib-group><contrib><xref rid='a'>c</xref></contrib></contrib-group><aff id='a'>Delta Lab</aff> → c Delta Lab",
        "<aff><addr-line><named-content>Arica</named-content><named-content>AP</named-content></addr-line></aff> → Arica, AP"
      })
  void anAffiliationPrintsOnceWithOneMark(String xml, String text) {
    assertThat(Pages.withMeta(xml).select(".aff").text()).isEqualTo(text);
  }

  @Test
  void theOlderNamesNeedNoWarning() {
    String article =
        """
        <article><front><article-meta><title-group><article-title>T</article-title><trans-title>U</trans-title></title-group>
        <copyright-statement>© Us</copyright-statement><copyright-year>2004</copyright-year><contract-num>7</contract-num>
        <custom-meta-wrap><custom-meta><meta-name>Kind</meta-name><meta-value>Note</meta-value></custom-meta></custom-meta-wrap>
        </article-meta></front><floats-wrap><fig><label>F</label></fig></floats-wrap></article>""";
    assertThat(Pages.warnings(article)).isEmpty();
    assertThat(Pages.main(article).select(".about dl").text())
        .isEqualTo("Copyright © Us 2004 Grant 7 Kind Note");
  }
}

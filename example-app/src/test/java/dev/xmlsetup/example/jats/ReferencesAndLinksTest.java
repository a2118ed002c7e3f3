package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferencesAndLinksTest {
  private static final String A = "<name><surname>Aa</surname><given-names>B</given-names></name>";
  private static final String C = "<name><surname>Cc</surname><given-names>D</given-names></name>";

  @ParameterizedTest
  @ValueSource(strings = {"element-citation", "nlm-citation"})
  void journalArticleIsPunctuated(String tag) {
    String fields =
        """
        <person-group>%s%s<etal/></person-group><article-title>Why?</article-title>
        <source>Journal</source><year>2001</year><volume>7</volume><issue>2</issue>
        <fpage>10</fpage><lpage>12</lpage>"""
            .formatted(A, C);
    assertThat(cite(tag, fields)).isEqualTo("Aa B, Cc D, et al. Why? Journal. 2001;7(2):10–12.");
  }

  @Test
  void chapterIsPunctuated() {
    String fields =
        """
        %s<year>1999</year><chapter-title>Part.</chapter-title>
        <person-group person-group-type='editor'>%s</person-group><source>Book</source>
        <publisher-loc>Town</publisher-loc><publisher-name>Press</publisher-name>
        <fpage>1</fpage><lpage>9</lpage><page-count count='90'/>"""
            .formatted(A, C);
    assertThat(cite("element-citation", fields))
        .isEqualTo("Aa B. 1999. Part. Cc D, editor. Book. Town: Press. pp. 1–9. 90 pages.");
  }

  @Test
  void punctuationInAFieldIsNotRepeated() {
    String fields =
        """
        <person-group person-group-type='editor'><collab>Board,</collab></person-group>
        <source>Book </source><volume>3</volume><issue>(Suppl 2)</issue>
        <comment>Report.</comment><fpage>pp. 1</fpage><lpage>9</lpage>""";
    assertThat(cite("element-citation", fields))
        .isEqualTo("Board, editor. Book 3(Suppl 2). Report. pp. 1–9.");
  }

  @Test
  void mixedCitationKeepsItsOwnPunctuation() {
    String fields =
        A
            + C
            + " (<year>2001</year>) <source>J</source> <volume>7</volume>: <fpage>1</fpage><x>; </x><italic>a</italic><sup>2</sup>";
    assertThat(cite("mixed-citation", fields)).isEqualTo("Aa B, Cc D (2001) J 7: 1; a2");
  }

  @Test
  void identifiersLinkToTheirResolvers() {
    var main =
        Pages.main(
            """
        <element-citation><pub-id pub-id-type='doi'>10.1234/a&lt;b#c</pub-id>
          <pub-id pub-id-type='pmid'>12</pub-id><pub-id pub-id-type='other'>x</pub-id></element-citation>""");
    assertThat(main.select("a").eachAttr("href"))
        .containsExactly("https://doi.org/10.1234/a%3Cb%23c", "https://pubmed.ncbi.nlm.nih.gov/12");
  }

  @Test
  void crossReferencesLinkOnlyToWhatExists() {
    var main =
        Pages.main(
            """
        <sec><p><xref rid='gone r'>1</xref><xref rid='gone'>2</xref><xref rid='f'/><xref rid='t'>3</xref></p>
          <fig id='f'><label>Figure 1</label></fig><p><unknown id='t'>x</unknown></p>
          <ref-list><ref id='r'/></ref-list></sec>""");
    assertThat(main.select(".xref"))
        .extracting(link -> link.text() + link.attr("href"))
        .containsExactly("1#r", "2", "Figure 1#f", "3#t");
  }

  @Test
  void externalLinksGetAnAddressOrStayText() {
    var main =
        Pages.main(
            """
        <p><uri>www.example.org</uri><ext-link ext-link-type='doi' xlink:href='10.1234/x'/>
          <ext-link ext-link-type='gen' xlink:href='AB12'>AB12</ext-link><email>a@example.org</email></p>""");
    assertThat(main.select("a").eachAttr("href"))
        .containsExactly(
            "https://www.example.org", "https://doi.org/10.1234/x", "mailto:a@example.org");
    assertThat(main.text()).contains("10.1234/x", "AB12");
  }

  @Test
  void linkInALinkIsText() {
    var main = Pages.main("<p><ext-link xlink:href='a.html'>a <uri>b.html</uri> c</ext-link></p>");
    assertThat(main.select("a").eachText()).containsExactly("a b.html c");
  }

  private static String cite(String tag, String fields) {
    return Pages.main("<ref-list><ref><%s>%s</%s></ref></ref-list>".formatted(tag, fields, tag))
        .select("li")
        .text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "<date><year>2019</year><month>11</month><day>1</day></date> → 1 November 2019.",
        "<date-in-citation><month>3</month><year>2021</year></date-in-citation> → March 2021.",
        "<date-in-citation>cited <month>May</month><year>2021</year></date-in-citation> → cited May 2021.",
        "<date><year>31</year><era>Heisei</era></date> → 31 Heisei."
      })
  void fieldsOfADateStayApart(String date, String text) {
    assertThat(Pages.main("<element-citation>" + date + "</element-citation>").text())
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"license", "related-object", "inline-media", "funding-source", "named-content"})
  void anAddressIsNeverLost(String tag) {
    for (String words : new String[] {"", "words"}) {
      var main =
          Pages.main("<%s xlink:href='https://example.org/a'>%s</%s>".formatted(tag, words, tag));
      assertThat(main.select("a").eachAttr("href")).containsExactly("https://example.org/a");
      assertThat(main.text()).startsWith(words.isEmpty() ? "https://example.org/a" : words);
    }
  }

  @Test
  void anAddressThatTheTextLinksIsNotRepeated() {
    var main =
        Pages.main(
            "<license xlink:href='https://example.org/a'><ext-link xlink:href='https://example.org/a'>Terms</ext-link></license>");
    assertThat(main.select("a").eachText()).containsExactly("Terms");
  }
}

package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page, its sections and contents, and the blocks in them. */
class StructureTest {
  @Test
  void fragmentGivesAWholePage() throws Exception {
    String xml = "<p>Pack<list><list-item><p>rope</p></list-item></list>and leave.</p>";
    assertThat(PageChecks.htmlErrors(Pages.RENDERER.renderToString(Input.text(xml)))).isEmpty();
    assertThat(Pages.main(xml).html())
        .isEqualTo(
            "<p>Pack</p><ul class=\"list\"><li class=\"list-item\"><p>rope</p></li></ul><p>and leave.</p>");
  }

  @Test
  void pageHasTheLanguageOfTheArticle() {
    assertThat(Pages.page("<article xml:lang='de'/>").expectFirst("html").attr("lang"))
        .isEqualTo("de");
    assertThat(Pages.page("<article/>").expectFirst("html").attr("lang")).isEqualTo("en");
  }

  @Test
  void headingsFollowTheNestingOfTitledSections() {
    var main =
        Pages.main(
            """
        <sec><label>1</label><title>A</title>
          <sec><sec><title>B</title><sec><title>C</title></sec></sec></sec></sec>""");
    assertThat(main.select("h2, h3, h4"))
        .extracting(h -> h.tagName() + " " + h.text())
        .containsExactly("h2 1 A", "h3 B", "h4 C");
    assertThat(main.text()).isEqualTo("1 A B C");
  }

  @Test
  void contentsShowTwoLevelsWithoutNotesOrInnerLinks() {
    var page =
        Pages.page(
            """
        <article><body>
          <sec><title>On <italic id='i'>x</italic><fn><p>Note</p></fn></title>
            <sec id='sec-1'><title>See <xref rid='sec-1'>here</xref></title>
              <sec><title>Deep</title></sec></sec></sec>
        </body><back><ack><p>Thanks</p></ack></back></article>""");
    assertThat(page.select("nav a").eachText())
        .containsExactly("On x", "See here", "Acknowledgements");
    assertThat(page.select("nav ul ul a").eachAttr("href")).containsExactly("#sec-1");
    assertThat(page.select("nav a i").text()).isEqualTo("x");
  }

  @Test
  void subArticleStandsOneLevelDown() {
    var page =
        Pages.page(
            """
        <article><sub-article>
          <front-stub><title-group><article-title>Reply</article-title></title-group></front-stub>
          <body><sec><title>First</title></sec></body></sub-article></article>""");
    assertThat(page.select(".sub-article h2, nav a").eachText()).containsExactly("Reply", "Reply");
    assertThat(page.select(".sub-article h3").text()).isEqualTo("First");
  }

  @Test
  void spaceBetweenPhrasesStays() {
    var main = Pages.main("<p><italic>a</italic> <bold>b</bold><sup>2</sup></p>");
    assertThat(main.text()).isEqualTo("a b2");
    assertThat(main.select("p > *")).extracting(e -> e.tagName()).containsExactly("i", "b", "sup");
  }

  @ParameterizedTest
  @CsvSource({"order,ol[type=1]", "roman-upper,ol[type~=I]", "simple,ul[data-marks]", "unknown,ul"})
  void listsKeepTheirNumbering(String type, String selector) {
    var main =
        Pages.main(
            "<list list-type='"
                + type
                + "'><title>T</title><list-item><p>a</p></list-item></list>");
    assertThat(main.select("p.title + " + selector).text()).isEqualTo("a");
  }

  @Test
  void definitionsPairUp() {
    var main =
        Pages.main(
            """
        <def-list><term-head>Term</term-head><def-head>Sense</def-head>
          <def-item><term>a</term><def><p>first</p></def></def-item></def-list>""");
    assertThat(main.select("dt").eachText()).containsExactly("Term", "a");
    assertThat(main.select("dd").eachText()).containsExactly("Sense", "first");
  }

  @Test
  void footnotesMoveToTheEndAndTakeFreeNumbers() {
    var main = Pages.main("<p>a<fn><p>one</p></fn> b<fn><label>1</label><p>two</p></fn></p>");
    assertThat(main.child(0).text()).isEqualTo("a2 b1");
    assertThat(main.select(".footnotes .fn").eachText()).containsExactly("2 one", "1 two");
  }

  @Test
  void indexTermsStayOutOfTextAndContents() {
    String term = "<index-term><term>a</term><index-term><term>b</term></index-term></index-term>";
    var page =
        Pages.page(
            "<article><body><sec><title>Sea%s</title><p>Tides%s rise.</p></sec></body></article>"
                .formatted(term, term));
    assertThat(page.select("nav a, h2, main p").eachText())
        .containsExactly("Sea", "Sea", "Tides rise.");
  }

  @Test
  void aListContinuesAllThoseBeforeIt() {
    var main =
        Pages.main(
            """
        <body><list id='a' list-type='order'><list-item/><list-item/></list>
        <list id='b' list-type='order' continued-from='a'><list-item/></list>
        <list list-type='order' continued-from='b'><list-item/></list>
        <list id='c' list-type='order' continued-from='c'><list-item/></list></body>""");
    assertThat(main.select("ol"))
        .extracting(ol -> ol.attr("start"))
        .containsExactly("", "3", "4", "1");
  }
}

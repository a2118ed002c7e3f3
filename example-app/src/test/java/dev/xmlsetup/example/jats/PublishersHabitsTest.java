package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Markup that is valid, but that only some publishers write. */
class PublishersHabitsTest {
  private static final String FIELDS =
      "<name><surname>Reed</surname></name>|<source>Fens</source>|<year>2011</year>|<volume>12</volume>|<fpage>3</fpage>";

  private static String citation(String kind, String fields) {
    return Pages.main(
            "<ref-list><ref><label>[7]</label><%s>%s</%1$s></ref></ref-list>"
                .formatted(kind, fields))
        .expectFirst("." + kind)
        .text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fen.g001", "fen.g001.tif"})
  void anImageIsFoundBesideTheArticleWhateverItsExtension(String href, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("fen.g001.gif"), "thumbnail");
    Files.writeString(folder.resolve("fen.g001.jpg"), "fen");
    Path article =
        Files.writeString(
            folder.resolve("a.xml"),
            "<fig xmlns:xlink='%s'><graphic xlink:href='%s'/></fig>".formatted(Html.XLINK, href));
    assertThat(Pages.RENDERER.renderToString(Input.of(article)))
        .contains("data:image/jpeg;base64,ZmVu");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "\n    "})
  void whiteSpaceAloneIsNoPunctuation(String gap) {
    assertThat(citation("mixed-citation", FIELDS.replace("|", gap)))
        .isEqualTo("Reed. Fens. 2011;12:3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "mixed-citation → <object-id>7</object-id>Reed. → Reed.",
        "mixed-citation → Reed<x>. doi:</x> <pub-id pub-id-type='doi'>10.1/a</pub-id> → Reed. doi: 10.1/a",
        "mixed-citation → Reed, <issn>1234-5679</issn> → Reed, ISSN 1234-5679",
        "mixed-citation → Reed, ISSN <issn>1234-5679</issn> → Reed, ISSN 1234-5679",
        "element-citation → <uri>https://doi.org/10.1/a</uri><pub-id pub-id-type='doi'>10.1/a</pub-id> → DOI: 10.1/a",
        "element-citation → <pub-id pub-id-type='other'>2-s2</pub-id> → 2-s2"
      })
  void anIdentifierIsShownOnceAndNamedOnce(String kind, String fields, String shown) {
    assertThat(citation(kind, fields)).isEqualTo(shown);
  }

  @Test
  void affiliationsInAnAttributeGetMarks() {
    Document page =
        Pages.withMeta(
            """
        <contrib-group><contrib rid='a b'><string-name>Reed</string-name><xref ref-type='aff' rid='a'/></contrib>
        <aff id='a'>Fen</aff><aff id='b'>Moor</aff></contrib-group>""");
    assertThat(page.expectFirst(".authors").text()).isEqualTo("Reed1,2");
  }

  @Test
  void aMemberIsShownWithItsGroup() {
    Document page =
        Pages.withMeta(
            """
        <contrib-group><contrib><collab>Fen Trust<contrib-group>
        <contrib><string-name>Reed</string-name></contrib></contrib-group></collab></contrib></contrib-group>""");
    assertThat(page.expectFirst(".about").text()).contains("Reed · member of Fen Trust");
  }

  @Test
  void theCopyrightAddsWhatItsStatementLacks() {
    Document page =
        Pages.withMeta(
            """
        <permissions><copyright-statement>© 2019.</copyright-statement><copyright-year>2019</copyright-year>
        <copyright-holder>Reed</copyright-holder></permissions>""");
    assertThat(page.expectFirst(".about dd").text()).isEqualTo("© 2019. Reed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<xref rid='n'>1</xref>",
        "<xref rid='n'><sup>1</sup></xref>",
        "<sup><xref rid='n'>1</xref></sup>",
        "<fn><p>Wet.</p></fn>"
      })
  void onlyAMarkAfterAnExponentIsBracketed(String mark) {
    String article = "<article><p>%s</p><fn-group><fn id='n'><p>Dry.</p></fn></fn-group></article>";
    assertThat(Pages.main(article.formatted("cm<sup>3</sup>" + mark)).select("[data-bracketed]"))
        .hasSize(1);
    assertThat(Pages.main(article.formatted("cm" + mark)).select("[data-bracketed]")).isEmpty();
  }

  @Test
  void aSecondElementWithAnIdIsReportedAndKeepsItsText() {
    String article = "<body><p id='a'>One</p>\n<p id='a'>Two</p></body>";
    assertThat(Pages.warnings(article))
        .singleElement()
        .asString()
        .startsWith("<string>:2:1")
        .contains("an id occurs twice");
    assertThat(Pages.main(article).text()).isEqualTo("One Two");
  }
}

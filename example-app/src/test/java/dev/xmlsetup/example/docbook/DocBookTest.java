package dev.xmlsetup.example.docbook;

import static dev.xmlsetup.example.docbook.Books.body;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The TeX that the style writes, above all for inputs that converters often get wrong. */
class DocBookTest {
  static final String SPANS =
      """
      <informaltable><tgroup cols="3">
      <colspec colname="a"/><colspec colname="b"/><colspec colname="c"/>
      <tbody>
      <row><entry morerows="1">tall</entry><entry namest="b" nameend="c">wide</entry></row>
      <row><entry>left</entry><entry>right</entry></row>
      </tbody></tgroup></informaltable>""";

  static final String BRACKETS =
      "<section><title>Nuts, bolts [M4]</title><itemizedlist><listitem><para>[draft] Sort them</para></listitem></itemizedlist></section>";

  static final String WRAPPED =
      "<section><para>Run <literal>make\n        all</literal>.</para><programlisting>a\n    b</programlisting></section>";

  @Test
  void spaceInsideAnInlineStays() {
    assertThat(body("<para>A <emphasis>green </emphasis>door.</para>"))
        .isEqualTo("A \\Emphasis{green }door.");
  }

  @Test
  void aLiteralIsUnwrappedAndAListingIsNot() {
    assertThat(body(WRAPPED))
        .isEqualTo(
            "Run \\Code{make\nall}.\\startListing a\\strut\\crlf\n"
                + "\\strut\\ ".repeat(4)
                + "b\\stopListing");
  }

  @Test
  void entitiesOfARemoteDtdAreKnown() {
    assertThat(
            body(
                """
        <!DOCTYPE article PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://www.oasis-open.org/docbook/xml/4.5/docbookx.dtd">
        <article><para>&ldquo;Half&rdquo;&mdash;50&percnt; of &dollar;8</para></article>"""))
        .isEqualTo("“Half”—50\\% of \\$8");
  }

  @Test
  void theDefaultNamespaceHidesNothing() {
    assertThat(
            body("<article xmlns='http://docbook.org/ns/docbook'><title>Tides</title></article>"))
        .contains("\\startMainTitle Tides\\stopMainTitle");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<book xmlns='http://docbook.org/ns/docbook'><info><title>Rivers</title></info><chapter><info><title>Deltas</title></info></chapter></book>",
        "<book><bookinfo><title>Rivers</title></bookinfo><chapter><chapterinfo><title>Deltas</title></chapterinfo></chapter></book>",
        "<book><title>Rivers</title><chapter><title>Deltas</title></chapter></book>"
      })
  void eachTitleBelongsToItsOwner(String book) {
    assertThat(body(book))
        .contains("\\startMainTitle Rivers\\stopMainTitle")
        .endsWith(
            "\\startchapter[ownnumber=1,title={\\Heading{Deltas}{Deltas}},list={Deltas},marking={Deltas}]\\stopchapter");
  }

  @Test
  void spansTakeTheirRowsAndColumns() {
    assertThat(body(SPANS))
        .contains(
            "\\bTR\\bTD[ny=2]tall\\eTD\\bTD[nx=2]wide\\eTD\\eTR",
            "\\bTR\\bTD left\\eTD\\bTD right\\eTD\\eTR");
  }

  @Test
  void gapsAreFilledAndSpansEndWithTheTable() {
    assertThat(
            body(SPANS.replace("<entry>left</entry><entry>", "<entry colname='c' morerows='9'>")))
        .contains("\\bTR\\bTD\\eTD\\bTD right\\eTD\\eTR");
    assertThat(body(SPANS.replace("namest=\"b\" nameend=\"c\"", "namest='x' nameend='y'")))
        .contains("\\bTD[nx=2]wide");
  }

  @Test
  void overlappingEntriesAreAnError() {
    assertThatThrownBy(() -> body(SPANS.replace("<entry>left", "<entry colname='a'>left")))
        .hasMessageContainingAll(":5:", "overlaps");
  }

  @Test
  void texInTextIsText() {
    assertThat(body("<p>Say {\\bf hello}</p>")).isEqualTo("Say \\{\\textbackslash{}bf hello\\}");
  }

  @Test
  void bracketsAreText() {
    assertThat(body(BRACKETS))
        .contains("\\Heading{Nuts, bolts [M4]}", "\\startitem\\relax{}[draft] Sort them");
  }

  @Test
  void anInclusionIsReadOrRefused(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("one.xml"), "<chapter><title>Knots</title></chapter>");
    Path main =
        Files.writeString(
            folder.resolve("main.xml"),
            "<book xmlns:xi='http://www.w3.org/2001/XInclude'><xi:include href='one.xml'/></book>");
    assertThat(Books.RENDERER.renderToString(Input.of(main))).contains("\\Heading{Knots}");
    assertThatThrownBy(() -> DocBookRenderer.create().renderToString(Input.of(main)))
        .hasMessageContaining("allowFiles");
  }

  @Test
  void referencesNameTheirTargets() {
    assertThat(
            body(
                """
        <book><chapter><para><xref linkend="s"/> <link linkend="t">here</link> <xref linkend="none"/></para></chapter>
        <appendix><sect1 id="s"><title>Sea<footnote><para>Salt</para></footnote></title>
        <para xml:id="t">Text</para></sect1></appendix></book>"""))
        .contains(
            "\\goto{Section\u00a0A.1, “Sea”}[s] \\goto{here}[t]",
            "[none]",
            "\\Anchor[s]Sea\\footnote{Salt}",
            "\\Anchor[t]Text");
  }

  @Test
  void theSampleUsesItsDirectivesAndInjector() {
    String pupil = Books.bodyOf(Books.RENDERER.renderToString(Input.of(Books.SAMPLE)));
    String teacher =
        Books.bodyOf(
            Books.RENDERER.withSelectors("teacher").renderToString(Input.of(Books.SAMPLE)));
    assertThat(pupil)
        .contains("\\begingroup\\switchtobodyfont[small]", "\\endgroup\\page")
        .containsOnlyOnce("\\page")
        .doesNotContain("The answer is", "Planning");
    assertThat(teacher)
        .contains("The answer is")
        .containsPattern("\\\\page\\s*\\\\startsection.*Planning");
  }
}

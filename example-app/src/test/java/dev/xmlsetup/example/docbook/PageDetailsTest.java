package dev.xmlsetup.example.docbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.xmlsetup.Input;
import dev.xmlsetup.testing.Programs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the typeset page shows: sizes, alignment, order and page breaks. */
class PageDetailsTest {
  @TempDir Path folder;

  @Test
  void russianHasItsOwnFontsAndHyphens() throws Exception {
    String words = "Сельскохозяйственное предприятие фотографировали путешественники. ".repeat(12);
    Pdf pdf =
        new Pdf(
            Books.tex(
                "<para xml:lang='ru'><emphasis role='bold'>Важно</emphasis> " + words + "</para>"),
            1,
            folder);
    assertThat(pdf.pages().get(0)).containsPattern("[а-я][-\u00ad]\n[а-я]");
    assertThat(new Programs(folder, "pdffonts").run("pdffonts", "book.pdf"))
        .contains("DejaVuSerif-Bold")
        .doesNotContain("DejaVuSans");
  }

  @Test
  void aLanguageWithoutHyphenationIsReported() {
    assertThat(Books.warnings(Books.RENDERER, Input.text("<para lang='sw'>Maji</para>")))
        .singleElement()
        .asString()
        .contains("no hyphenation");
  }

  @Test
  void boxesLineUpAndTheIndexIgnoresCase() throws Exception {
    Pdf pdf =
        Pdf.finished(
            Books.tex(
                """
        <article><screen>┌────────┐ top
        abcdefghij end</screen><para>Text<indexterm><primary>CrackMap</primary></indexterm>
        <indexterm><primary>close</primary></indexterm></para><index/></article>"""),
            folder);
    assertThat(pdf.edge("top", "xMin")).isCloseTo(pdf.edge("end", "xMin"), within(0.2));
    assertThat(pdf.text()).containsSubsequence("close", "CrackMap");
  }

  @Test
  void aHeadingStaysWithItsTable() throws Exception {
    StringBuilder sections = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      sections.append(
          """
          <section><title>Kind</title><indexterm><primary>k</primary></indexterm><informaltable><tgroup cols='1'>
          <tbody><row><entry>Colour</entry></row></tbody></tgroup></informaltable><para>%s</para></section>"""
              .formatted("It grows in fens. ".repeat(1 + i * 5 % 13)));
    }
    Pdf pdf =
        new Pdf(Books.tex("<chapter><title>All</title>" + sections + "</chapter>"), 1, folder);
    assertThat(pdf.pages()).hasSizeGreaterThan(4).noneMatch(page -> page.strip().endsWith("Kind"));
  }

  @ParameterizedTest
  @CsvSource({
    "width='1in', width=72.0bp",
    "contentwidth='96' width='9cm', width=72.0bp",
    "depth='6pc', height=72.0bp",
    "scale='20', scale=200",
    "contentwidth='50%', scale=500",
    "width='50%', width=0.500\\Room"
  })
  void anImageGetsItsStatedSize(String attributes, String option) {
    assertThat(
            ImageSizes.option(
                Books.LOADER.load(Input.text("<imagedata " + attributes + "/>")).rootElement()))
        .contains(option);
  }
}

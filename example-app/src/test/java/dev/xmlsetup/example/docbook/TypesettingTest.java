package dev.xmlsetup.example.docbook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.XmlNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the real ConTeXt makes of the style's output. */
class TypesettingTest {
  @TempDir Path folder;

  @Test
  void thePupilsEditionIsWhole() throws Exception {
    Pdf pdf = Pdf.finished(Books.RENDERER.renderToString(Input.of(Books.SAMPLE)), folder);
    assertThat(pdf.lacking(sampleParagraphs()))
        .extracting(XmlNode::text)
        .containsExactly(
            "The answer is 4.8 metres.", "The answer is three twelfths, or 1.2 metres.");
    assertThat(pdf.text()).doesNotContain("Teacher's edition", "Planning");
    assertThat(pdf.pages().get(1))
        .as("contents")
        .contains("1 High & low water 5", "1.1 The rule of twelfths");
    assertThat(pdf.text())
        .as("index")
        .contains(
            "amplitude see range", "--metres 8", "range 5 by the hour 6", "twelfths, rule of 6");
    assertThat(pdf.bookmarks()).contains("About this book", "1 High & low water", "A Commands");
    assertThat(pdf.images()).isOne();
    assertThat(pdf.lackingInIndex(Books.LOADER.load(Input.of(Books.SAMPLE)).root())).isEmpty();
  }

  @Test
  void theTeachersEditionHasTheAnswers() throws Exception {
    Pdf pdf =
        new Pdf(
            Books.RENDERER.withSelectors("teacher").renderToString(Input.of(Books.SAMPLE)),
            1,
            folder);
    assertThat(pdf.lacking(sampleParagraphs())).isEmpty();
    assertThat(pdf.text()).contains("Teacher's edition", "Keep ten minutes");
    assertThat(pdf.pages()).anyMatch(page -> page.startsWith("2.1 Planning the lesson"));
  }

  @Test
  void awkwardPiecesPrintAsTheyShould() throws Exception {
    String title = "<literal>}\\Input{</literal> 50% #1 --x";
    Pdf pdf =
        new Pdf(
            Books.tex(
                "<article><title>"
                    + title
                    + "</title>"
                    + DocBookTest.BRACKETS
                    + DocBookTest.WRAPPED
                    + DocBookTest.SPANS
                    + "<section><title>"
                    + title
                    + "</title><para>A <emphasis>green </emphasis>door"
                    + "<indexterm><primary>}\\x+y</primary><seealso>%]</seealso></indexterm> [shut].</para>"
                    + "<p>Say {\\bf hello}</p><graphic fileref='no such_%.png'/></section><index/></article>"),
            2,
            folder);
    assertThat(pdf.text())
        .startsWith("}\\Input{ 50% #1 --x")
        .contains(
            "Nuts, bolts [M4]",
            "[draft] Sort them",
            "Run make all.",
            "A green door [shut].",
            "Say {\\bf hello}",
            "Missing image: no such_%.png",
            "}\\x+y",
            "see also %]");
    assertThat(pdf.bookmarks()).anyMatch(mark -> mark.endsWith(" }\\\u2060Input{ 50% #1 --x"));
    assertThat(pdf.edge("b", "xMin")).isGreaterThan(pdf.edge("a", "xMax") + 10);
    assertThat(pdf.edge("left", "xMin"))
        .isEqualTo(pdf.edge("wide", "xMin"))
        .isGreaterThan(pdf.edge("tall", "xMax"));
    assertThat(pdf.edge("right", "xMin")).isGreaterThan(pdf.edge("left", "xMax"));
  }

  @Test
  void nothingIsLostOffThePageOrForWantOfAFont() throws Exception {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(i -> "<row><entry><para>Row " + i + ".</para></entry></row>")
            .collect(joining());
    String nested =
        DocBookTest.SPANS.replace(
            "wide", DocBookTest.SPANS.replace("left", "<para>Nested.</para>"));
    String xml =
        "<section>"
            + nested
            + "<para>"
            + "0123456789".repeat(30)
            + "</para><para><screen>"
            + "abcdefghij".repeat(30)
            + "</screen></para>"
            + "<para>Greek η, Russian ж, Chinese 本.</para><informaltable><tgroup cols='1'><thead><row><entry>Head</entry></row></thead><tbody>"
            + rows
            + "</tbody></tgroup></informaltable><informaltable><tgroup cols='1'><tbody><row><entry>"
            + IntStream.range(0, 70)
                .mapToObj(i -> "<para>Tall " + i + ".</para>")
                .collect(joining())
            + "</entry></row></tbody></tgroup></informaltable></section>";
    Pdf pdf = new Pdf(Books.tex(xml).replace("DejaVuSans.ttf", "absent.ttf"), 1, folder);
    assertThat(pdf.lacking(Books.LOADER.load(Input.text(xml)).root().all("para"))).isEmpty();
    assertThat(pdf.text()).contains("Greek η, Russian [U+0436], Chinese [U+672C].");
    assertThat(pdf.pages().get(1)).startsWith("Head\nRow ");
  }

  private static List<XmlNode> sampleParagraphs() {
    return Books.LOADER.load(Input.of(Books.SAMPLE)).root().all("para");
  }
}

package dev.xmlsetup.tests.output;

import static dev.xmlsetup.tests.output.TexScript.tex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.TexOut;
import dev.xmlsetup.Verbatim;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The promises of {@link TexOut}, checked in the PDF that ConTeXt makes. */
class TexTypesettingTest {
  private static final String PREAMBLE =
      """
      \\setupbodyfont[modern,10pt]
      \\setupinteraction[state=start]
      \\setuppagenumbering[location=]
      \\setuphead[section][number=no]
      \\setuplist[section][headnumber=no,pagenumber=no]
      \\setupregister[index][n=1,indicator=no,pagenumber=no]
      \\placebookmarks[section][number=no]
      """;

  private static final List<String> TEXTS =
      List.of(
          "a!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~z",
          "[draft] a=b, c]",
          "} \\stoptext {",
          "--all a---b ``c'' ,,d <<e>> !`f ?`g",
          "^^41 ^^5cend #1 ##",
          "C++ a->b c::d C:\\Users \\ \\bf{x}",
          "Grüße, Łódź — “é” €5");

  @TempDir Path folder;

  @Test
  void textStaysTextInEveryPlace() throws Exception {
    TexPdf pdf =
        typeset(
            "<a/>",
            (a, out) -> {
              out.command("placelist")
                  .option("section")
                  .endOptions()
                  .option("criterium", "all")
                  .par();
              for (String text : TEXTS) {
                out.start("section").option("title", text).text(text).par();
                out.command("bold").argument(text).command("index").argument(text).par();
                out.command("noindent").write(out.capture(() -> out.text(text))).par();
                out.start("bTABLE", "eTABLE")
                    .start("bTR", "eTR")
                    .start("bTD", "eTD")
                    .text(text)
                    .end()
                    .end()
                    .end();
                out.end();
              }
              out.command("page").command("placeindex");
            });
    List<String> lines = pdf.lines();
    int count = TEXTS.size();
    assertThat(lines).hasSize(7 * count);
    assertThat(lines.subList(0, count)).as("contents").isEqualTo(TEXTS);
    assertThat(lines.subList(count, 6 * count))
        .as("title, running text, argument, fragment and cell")
        .isEqualTo(TEXTS.stream().flatMap(text -> Collections.nCopies(5, text).stream()).toList());
    assertThat(lines.subList(6 * count, 7 * count))
        .as("index")
        .containsExactlyInAnyOrderElementsOf(TEXTS);
    assertThat(pdf.structure().all("outline/item"))
        .extracting(item -> item.text().replace("\\\u2060", "\\"))
        .as("bookmarks")
        .isEqualTo(TEXTS);
  }

  @Test
  void eachLabelLeadsToItsOwnPage() throws Exception {
    List<String> ids = new ArrayList<>(TEXTS);
    ids.addAll(
        List.of(
            "",
            "-",
            "7",
            "a b",
            "a_b",
            "a:b",
            "page(1)",
            "nextpage",
            "firstpage",
            "CloseDocument"));
    TexPdf pdf =
        typeset(
            "<a/>",
            (a, out) -> {
              ids.forEach(id -> out.command("goto").argument("go").label(id).par());
              ids.forEach(
                  id ->
                      out.command("page")
                          .start("section")
                          .label("reference", id)
                          .option("title", "here")
                          .end());
            });
    assertThat(pdf.structure().all("page[1]//a"))
        .extracting(link -> link.att("href").replaceAll(".*#", ""))
        .isEqualTo(IntStream.range(0, ids.size()).mapToObj(i -> "" + (i + 2)).toList());
  }

  @Test
  void urlsAndFileNamesArriveWhole() throws Exception {
    List<String> urls =
        List.of(
            "https://example.org/a%20b/~c_d--e?f=$g&h=i+j;k*l!m'n@o#p",
            "mailto:list@example.org", "other/page.html");
    Path image = folder.resolve("a_b #1 50% {c}, [d]=~é&$.png");
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", image.toFile());
    TexPdf pdf =
        typeset(
            "<a/>",
            (a, out) -> {
              urls.forEach(url -> out.command("goto").argument("go").url(url).par());
              out.command("goto").argument("go").url("https://example.org/std::vector").par();
              out.command("footnote").startGroup().command("goto").argument("go");
              out.url("https://example.org/é [a],(b){c}\\^^|#d").end().par();
              out.command("externalfigure").file(image);
            });
    assertThat(pdf.urls())
        .startsWith(urls.toArray(String[]::new))
        .endsWith(
            "https://example.org/std%3A%3Avector",
            "https://example.org/%C3%A9%20%5Ba%5D%2C%28b%29%7Bc%7D%5C%5E%5E%7C#d");
    assertThat(pdf.images()).isOne();
  }

  @Test
  void markupLeavesTheTextAroundItAlone() throws Exception {
    TexPdf pdf =
        typeset(
            "<a>one\n\n\n  <b>two </b>three</a>",
            (a, out) -> {
              out.flush(a).par();
              out.command("relax").text("ed").command("relax").text(" é").par();
              out.start("itemize")
                  .option("n")
                  .command("item")
                  .text("[draft] x")
                  .start("item")
                  .text("\n[y]")
                  .end()
                  .end();
              out.text("-").argument("-").text("x").par();
              out.text("a\u007f\ufffd\u00adb").par();
            });
    assertThat(pdf.lines())
        .containsExactly("one two three", "ed é", "1. [draft] x", "2. [y]", "--x", "ab");
  }

  @Test
  void keptLinesAndSpacesStandInTheirColumns() throws Exception {
    TexPdf pdf =
        typeset(
            "<a>a.  b\n    c\n\n\t[d]\n<b>  e</b></a>",
            (a, out) -> {
              out.command("tt").command("frenchspacing").flush(a, Whitespace.KEEP_ALL).par();
              out.flush(a, Whitespace.KEEP_LINES).par();
            });
    assertThat(grid(pdf.words()))
        .containsExactly(
            "a. 0:0", "b 0:4", "c 1:4", "[d] 3:8", "e 4:2", "a. 5:0", "b 5:3", "c 6:0", "[d] 8:0",
            "e 9:0");
  }

  @Test
  void verbatimShowsTheXml() throws Exception {
    TexPdf pdf =
        typeset(
            "<a><c d=\"{50%}\"><e>\\x --y</e>\n   <f/></c></a>",
            (a, out) -> {
              for (Verbatim style : Verbatim.values()) {
                out.verbatim(a.children().get(0), style).par();
              }
            });
    String start = "<c d=\"{50%}\">";
    String inner = "<e>\\x --y</e>";
    String whole = start + inner + " <f/></c>";
    assertThat(pdf.lines())
        .containsExactly(whole, whole, start + inner, "<f/></c>", start, inner, "<f/>", "</c>");
  }

  private TexPdf typeset(String xml, BiConsumer<XmlNode, TexOut> body) throws Exception {
    return new TexPdf(
        tex(
            xml,
            (root, out) -> {
              body.accept(root, out.prologue().raw(PREAMBLE).start("text").par());
              out.par().end();
            }),
        folder);
  }

  /** Each word with its line and column, measured by the first word, which has two characters. */
  private static List<String> grid(List<XmlNode> words) {
    XmlNode first = words.get(0);
    double column = (at(first, "xMax") - at(first, "xMin")) / 2;
    double line =
        words.stream()
            .mapToDouble(word -> at(word, "yMax") - at(first, "yMax"))
            .filter(down -> down > 5)
            .min()
            .orElseThrow();
    return words.stream()
        .sorted(
            Comparator.comparing((XmlNode word) -> at(word, "yMax"))
                .thenComparing(word -> at(word, "xMin")))
        .map(
            word ->
                word.text()
                    + " "
                    + Math.round((at(word, "yMax") - at(first, "yMax")) / line)
                    + ":"
                    + Math.round((at(word, "xMin") - at(first, "xMin")) / column))
        .toList();
  }

  private static double at(XmlNode word, String edge) {
    return Double.parseDouble(word.att(edge));
  }
}

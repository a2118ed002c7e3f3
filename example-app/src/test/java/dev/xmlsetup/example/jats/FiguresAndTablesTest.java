package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresAndTablesTest {
  @ParameterizedTest
  @ValueSource(strings = {"fig", "table-wrap", "boxed-text", "supplementary-material"})
  void labelAndTitleShareTheCaption(String tag) {
    var main =
        Pages.main(
            "<%s><label>1</label><caption><title>T</title></caption><p>x</p></%s>"
                .formatted(tag, tag));
    assertThat(main.select("figure > figcaption").text()).isEqualTo("1 T");
    assertThat(main.select("figure > p").text()).isEqualTo("x");
  }

  @Test
  void localImageIsShownWithItsDescription() {
    var main = Pages.main("<fig><alt-text>A cat</alt-text><graphic xlink:href='a b.png'/></fig>");
    assertThat(main.select("img").outerHtml()).isEqualTo("<img alt=\"A cat\" src=\"a%20b.png\">");
  }

  @Test
  void descriptionOfAFileOrTableIsNotLost() {
    assertThat(
            Pages.main("<table-wrap><alt-text>Sizes</alt-text></table-wrap>")
                .select("figure")
                .attr("aria-label"))
        .isEqualTo("Sizes");
  }

  @ParameterizedTest
  @CsvSource({
    "info:doi/10.1234/x.g001, https://doi.org/10.1234/x.g001",
    "https://example.org/a.png, https://example.org/a.png",
    "//example.org/a.png, //example.org/a.png",
    "figure.tif, figure.tif"
  })
  void otherImagesBecomeLinks(String href, String url) {
    var main = Pages.main("<graphic xlink:href='" + href + "'/>");
    assertThat(main.select("img")).isEmpty();
    assertThat(main.select("a.absent").attr("href")).isEqualTo(url);
  }

  @Test
  void svgIsEmbeddedOnlyWhereItMayBeRead() {
    assertThat(Pages.RENDERER.renderToString(Input.of(Pages.SAMPLE)))
        .contains("src=\"data:image/svg+xml;base64,");
    assertThat(JatsRenderer.create().renderToString(Input.of(Pages.SAMPLE)))
        .contains("src=\"article-period.svg\"");
  }

  @Test
  void supplementLinksToItsFile() {
    var main = Pages.main("<supplementary-material xlink:href='data/s1.zip'/>");
    assertThat(main.select("a[href=data/s1.zip]").text()).isEqualTo("s1.zip");
  }

  @Test
  void tableKeepsSpansAndAlignmentAndPutsItsFootLast() {
    var main =
        Pages.main(
            """
        <table><tfoot><tr><td colspan='2'>sum</td></tr></tfoot>
          <tbody align='right'><tr><td rowspan='2'>a</td><td align='left'>b</td></tr>
            <tr><td>c</td></tr></tbody></table>""");
    assertThat(main.select(".scrolls td").eachText()).containsExactly("a", "b", "c", "sum");
    assertThat(main.select("[rowspan=2], [colspan=2]").eachText()).containsExactly("a", "sum");
    assertThat(main.select("[data-align=right]").eachText()).containsExactly("a", "c");
  }

  @Test
  void cellStyleMayNotFetchAFile() {
    var main =
        Pages.main(
            "<table><tr><td style='background:silver'/><td style='background:url(a.png)'/></tr></table>");
    assertThat(main.select("[style]").eachAttr("style")).containsExactly("background:silver");
  }

  @Test
  void tableIsPreferredToItsPicture() {
    var main =
        Pages.main(
            "<alternatives><graphic xlink:href='t.png'/><table><tr><td>a</td></tr></table></alternatives>");
    assertThat(main.select("img, table")).extracting(e -> e.tagName()).containsExactly("table");
  }

  @ParameterizedTest
  @CsvSource({
    "<graphic xlink:href='f.tif'/><tex-math>x^2</tex-math>, code",
    "<graphic xlink:href='absent.png'/><tex-math>x^2</tex-math>, code",
    "<graphic xlink:href='f'/><textual-form><bold>x</bold></textual-form>, b",
    "<graphic xlink:href='f.tif'/><graphic xlink:href='f.png'/>, img",
    "<graphic xlink:href='f.tif'/><graphic xlink:href='f.eps'/>, a"
  })
  void whatCanBeShownIsPreferred(String forms, String shown) {
    assertThat(Pages.main("<alternatives>" + forms + "</alternatives>").select("a, b, code, img"))
        .extracting(e -> e.tagName())
        .containsExactly(shown);
  }

  @ParameterizedTest
  @CsvSource({"a b.png, a b.png, png", "a b.png, a%20b.png, png", "A.JPG, A.JPG, jpeg"})
  void imageAtHandIsPreferredAndEmbedded(
      String name, String href, String type, @TempDir Path folder) throws IOException {
    Files.write(folder.resolve(name), new byte[] {1, 2, 3});
    Path article =
        Files.writeString(
            folder.resolve("a.xml"),
            "<alternatives xmlns:x='%s'><tex-math>y</tex-math><graphic x:href='%s'/></alternatives>"
                .formatted(Html.XLINK, href));
    assertThat(Pages.RENDERER.renderToString(Input.of(article)))
        .contains("src=\"data:image/" + type + ";base64,AQID\"");
    assertThat(JatsRenderer.create().renderToString(Input.of(article))).doesNotContain("AQID");
  }
}

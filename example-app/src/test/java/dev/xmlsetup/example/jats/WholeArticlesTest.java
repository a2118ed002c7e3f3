package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.trace.Coverage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample and the corpus: nothing lost, nothing doubled, and sound HTML. */
class WholeArticlesTest {
  /** All the text that the style leaves out on purpose, as parent and element. */
  private static final List<String> LEFT_OUT =
      List.of(
          // Keys that serve the publisher's systems
          "journal-meta/journal-id",
          "article-meta/article-id",
          "institution-wrap/institution-id",
          "abstract/object-id",
          "boxed-text/object-id",
          "fig/object-id",
          "media/object-id",
          "supplementary-material/object-id",
          "table-wrap/object-id",
          // Short forms of titles that are shown in full
          "journal-title-group/abbrev-journal-title",
          "title-group/alt-title",
          "alt-title/italic");

  @Test
  void sampleIsSound() throws Exception {
    check(Pages.SAMPLE);
  }

  @TestFactory
  Stream<DynamicTest> corpusIsSound() throws IOException {
    return Pages.corpusArticles().stream()
        .map(article -> dynamicTest(article.getFileName().toString(), () -> check(article)));
  }

  @Test
  void sampleLeavesOutOnlyTheJournalsKey() {
    assertThat(unusedText(List.of(Pages.SAMPLE))).containsExactly("journal-meta/journal-id");
  }

  @Test
  void corpusLeavesOutOnlyWhatIsListed() throws IOException {
    assertThat(unusedText(Pages.corpusArticles())).containsExactlyInAnyOrderElementsOf(LEFT_OUT);
  }

  @Test
  void oracleSeesLostChangedAndDoubledText() throws Exception {
    TextOracle oracle = new TextOracle(Pages.SAMPLE);
    String html = Pages.RENDERER.renderToString(Input.text(oracle.markedArticle()));
    assertThat(oracle.faults(html.replaceFirst("<td[^>]*>.1\\.00048</td>", "")))
        .containsExactly("lost: 1.00048");
    assertThat(oracle.faults(html.replace("neither the air", "neither air")))
        .containsExactly("lost: neither the air");
    assertThat(oracle.faults(html.replaceFirst("<p>.nor the pivot,</p>", "$0$0")))
        .containsExactly("doubled: nor the pivot,");
  }

  @Test
  void idAndLinkCheckSeesFaults() {
    assertThat(PageChecks.idAndLinkFaults(Jsoup.parse("<p id=a><a id=a href=#b>x</a>")))
        .containsExactly("repeated id a", "no target for #b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<span><div></div></span>",
        "<math><mfrac><mi>a</mi></mfrac></math>",
        "<table><tr><td rowspan=2>a</table>",
        "<a href='a b'>a</a>",
        "<p style='colour:red'>"
      })
  void htmlCheckerSeesFaults(String body) throws Exception {
    assertThat(PageChecks.htmlErrors("<!DOCTYPE html><title>t</title>")).isEmpty();
    assertThat(PageChecks.htmlErrors("<!DOCTYPE html><title>t</title>" + body)).isNotEmpty();
  }

  private static void check(Path article) throws Exception {
    TextOracle oracle = new TextOracle(article);
    assertThat(oracle.faults(Pages.RENDERER.renderToString(Input.text(oracle.markedArticle()))))
        .as("text of %s", article.getFileName())
        .isEmpty();

    String html = Pages.RENDERER.renderToString(Input.of(article));
    var page = Jsoup.parse(html);
    assertThat(PageChecks.idAndLinkFaults(page)).isEmpty();
    assertThat(page.select("link, script, [src~=^(https?:)?//]")).isEmpty();

    assertThat(PageChecks.htmlErrors(html)).isEmpty();
  }

  private static List<String> unusedText(List<Path> articles) {
    Coverage coverage = new Coverage();
    Renderer traced = Pages.RENDERER.withTrace(coverage);
    articles.forEach(article -> traced.renderToString(Input.of(article)));
    return coverage.unusedText().stream().map(Coverage.Gap::element).toList();
  }
}

package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Renders small documents, and finds the large ones. */
final class Pages {
  static final Path SAMPLE = Path.of("samples/article.xml");
  static final Renderer RENDERER =
      JatsRenderer.create().withLoader(Loader.standard().allowFilesBesideInput());

  private Pages() {}

  /** The page for a document, which may use the prefixes mml and xlink without declaring them. */
  static Document page(String xml) {
    Document page = Jsoup.parse(RENDERER.renderToString(Input.text(declared(xml))));
    page.outputSettings().prettyPrint(false);
    assertThat(PageChecks.idAndLinkFaults(page)).isEmpty();
    return page;
  }

  /** What the style warns of in a document. */
  static List<String> warnings(String xml) {
    List<String> warnings = new ArrayList<>();
    RENDERER
        .withWarningHandler(warning -> warnings.add(warning.toString()))
        .renderToString(Input.text(declared(xml)));
    return warnings;
  }

  private static String declared(String xml) {
    return xml.replaceFirst(
        "<[\\w:-]+", "$0 xmlns:mml='" + Html.MATHML + "' xmlns:xlink='" + Html.XLINK + "'");
  }

  static Element main(String xml) {
    return page(xml).expectFirst("main");
  }

  static Document withMeta(String xml) {
    return page("<article><front><article-meta>" + xml + "</article-meta></front></article>");
  }

  /** The corpus's folder. Without one, the calling test is skipped. */
  static Path corpus() {
    String corpus = System.getProperty("corpus", "");
    assumeTrue(!corpus.isEmpty(), "needs -Dcorpus=FOLDER");
    return Path.of(corpus);
  }

  static List<Path> corpusArticles() throws IOException {
    try (Stream<Path> files = Files.walk(corpus().resolve("jats"))) {
      List<Path> articles =
          files.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
      assertThat(articles).isNotEmpty();
      return articles;
    }
  }
}

package dev.xmlsetup.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code render} on a folder that holds more than documents, and what it says of a style. */
class SiteTest {
  private static final String STYLE =
      """
      import dev.xmlsetup.*; import dev.xmlsetup.annotations.*;
      class Pages {
        @XmlSetup("p") void p(XmlNode p, MarkupOut out) { out.element("p", p); }
        @XmlSetup("never") void never(XmlNode node, @Param String edition) { node.document().root().param("draft"); }
        @XmlSetup("theme") void theme(Out out) { out.document("theme.css", () -> out.text("written")); }
        @XmlSetup("cut") void cut(XmlNode cut, Out out) {
          out.text(cut.text().substring(3));
        }
        @XmlSetup("count") void count(@Att int n) {}
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeStyle() throws IOException {
    Documents.write(folder, "style/Pages.java", STYLE);
  }

  private Run run(String line) {
    return Run.in(folder, line);
  }

  @Test
  void aBookInSeveralFilesBecomesASite() throws IOException {
    Documents.write(
        folder,
        "in/book.xml",
        "<!DOCTYPE b [<!ENTITY v '1'><!ENTITY c SYSTEM 'parts/c.xml'>]><b>&c;<theme/></b>");
    Documents.write(folder, "in/parts/c.xml", "<p>&v;</p>");
    for (String asset :
        List.of(
            "in/img/a.png",
            "in/theme.css",
            "in/both.css",
            "style/both.css",
            "style/own.css",
            "style/other/far.css")) {
      Documents.write(folder, asset, asset);
    }
    String render =
        "render --style ~/style/Pages.java ~/in --out ~/in/site --exclude parts/** --copy-assets --skip-up-to-date";

    assertThat(run(render).err()).contains("1 rendered", "3 assets copied");
    assertThat(run(render).err()).contains("1 up to date", "0 assets copied");
    try (Stream<Path> files = Files.walk(folder.resolve("in/site"))) {
      assertThat(files.filter(Files::isRegularFile).map(Documents::read))
          .containsExactlyInAnyOrder(
              "<p>1</p>", "written", "in/img/a.png", "in/both.css", "style/own.css");
    }
    assertThat(run("init ~/in --out ~").err())
        .contains("warning: a sample is left out", "c.xml", "Wrote");
  }

  @Test
  void twoAssetsForOnePlaceAreAnError() throws IOException {
    for (String file : List.of("a/a.xml", "b/b.xml", "a/logo.svg", "b/logo.svg")) {
      Documents.write(folder, file, "<p>" + file + "</p>");
    }
    Run run = run("render --style ~/style/Pages.java ~/a ~/b --out ~/out --copy-assets");
    assertThat(run.exit()).isOne();
    assertThat(run.err()).contains("would both be copied");
    assertThat(run("render --style ~/style/Pages.java ~/a/a.xml --copy-assets").exit())
        .isEqualTo(2);
  }

  @Test
  void aSetupThatFailsShowsItsLine() throws IOException {
    Documents.write(folder, "in/a.xml", "<p><cut/></p>");
    Documents.write(folder, "in/b.xml", "<p><count n='4-6'/></p>");
    assertThat(run("render --style ~/style/Pages.java ~/in --out ~/out").err())
        .contains("Pages.cut\n  at Pages.java:7", "Pages.count\n  at Pages.java:9");
  }

  @Test
  void onlyAParameterThatNoSetupCouldReadIsWarnedOf() throws IOException {
    Documents.write(folder, "a.xml", "<p/>");
    Run run =
        run(
            "render --style ~/style/Pages.java ~/a.xml --param edition=1 --param draft=1 --param editoin=1");
    assertThat(run.exit()).isZero();
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("warning: the style takes no parameter editoin");
  }
}

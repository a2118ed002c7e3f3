package dev.xmlsetup.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Param;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderMojoTest {
  @TempDir Path folder;

  static class Pages {
    @XmlSetup("p")
    void paragraph(XmlNode p, @Param String kind, MarkupOut out) {
      out.start("p").att("class", kind).flush(p).end();
    }

    @XmlSetup("hidden")
    void hidden() {}

    @XmlSetup("page")
    void page(MarkupOut out) {
      out.document("further.html", () -> out.text("more"));
    }

    @XmlSetup("resource")
    void resource(XmlNode name, MarkupOut out) {
      out.text(
          "found: "
              + (Thread.currentThread().getContextClassLoader().getResource(name.text()) != null));
    }

    @XmlSetup("cut")
    void cut(XmlNode cut, MarkupOut out) {
      out.text(cut.text().substring(3));
    }
  }

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class Copy {}

  @Test
  void indentationAndEncodingApplyAndCountAsChanges() throws Exception {
    RenderMojo mojo = mojo("<a><b>é€</b></a>");
    mojo.style = Copy.class.getCanonicalName();
    mojo.execute();
    mojo.indent = 1;
    mojo.execute();
    assertThat(Files.readString(folder.resolve("out/sub/a.xml"))).contains("<a>\n <b>é€</b>\n</a>");
    mojo.outputEncoding = "ISO-8859-1";
    mojo.execute();
    assertThat(Files.readString(folder.resolve("out/sub/a.xml"), StandardCharsets.ISO_8859_1))
        .containsPattern("<b>é&#(8364|x20AC);</b>");
    mojo.outputEncoding = "Latin-99";
    assertThatThrownBy(mojo::execute).hasMessageContaining("<outputEncoding> names Latin-99");
  }

  private RenderMojo mojo(String xml) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("in/sub")).resolve("a.xml"), xml);
    RenderMojo mojo = new RenderMojo();
    mojo.style = Pages.class.getCanonicalName();
    mojo.inputDirectory = folder.resolve("in").toFile();
    mojo.outputDirectory = folder.resolve("out").toFile();
    mojo.stateDirectory = folder.resolve("state").toFile();
    mojo.compileClassPath = List.of(Files.createDirectories(folder.resolve("classes")).toString());
    return mojo;
  }

  @Test
  void skipsUntilAParameterOrAClassChanges() throws Exception {
    RenderMojo mojo = mojo("<p>t</p>");
    Path page = folder.resolve("out/sub/a.html");
    mojo.execute();
    assertThat(rewrites(mojo, page)).isFalse();
    Files.writeString(page, "overwritten");
    mojo.execute();
    assertThat(page).hasContent("<p class=\"\">t</p>");
    mojo.params = Map.of("kind", "k");
    mojo.execute();
    assertThat(page).hasContent("<p class=\"k\">t</p>");
    Path helper = Files.writeString(folder.resolve("classes/Helper.class"), "changed");
    assertThat(rewrites(mojo, page)).isTrue();
    Files.move(helper, helper.resolveSibling("Renamed.class"));
    assertThat(rewrites(mojo, page)).isTrue();
    assertThat(rewrites(mojo, page)).isFalse();
  }

  /** An output is replaced by a new file, so a link to the old one shows that. */
  private boolean rewrites(RenderMojo mojo, Path page) throws Exception {
    Files.deleteIfExists(folder.resolve("before"));
    Path before = Files.createLink(folder.resolve("before"), page);
    mojo.execute();
    return !Files.isSameFile(before, page);
  }

  @Test
  void lostTextFailsEveryBuildUntilItIsMended() throws IOException {
    RenderMojo mojo = mojo("<p><hidden>lost words</hidden></p>");
    mojo.failOnLostText = true;
    mojo.report = folder.resolve("report.html").toFile();
    for (int build = 0; build < 2; build++) {
      assertThatThrownBy(mojo::execute)
          .isInstanceOf(MojoFailureException.class)
          .hasMessageContainingAll("a.xml:1:4", "lost words");
      assertThat(mojo.report).content().contains("lost words");
    }
  }

  @Test
  void aBrokenDocumentFailsTheBuild() throws IOException {
    assertThatThrownBy(mojo("<p>")::execute).hasMessage("1 of 1 documents failed.");
  }

  @Test
  void whatLeavesTheSourcesLeavesTheSite() throws Exception {
    RenderMojo mojo = mojo("<page/>");
    mojo.copyAssets = true;
    mojo.excludes = List.of("part.xml");
    for (String name : List.of("part.xml", "b.xml", "c.xml", "d.xml", "a.css", "b.css")) {
      Files.writeString(
          folder.resolve("in").resolve(name), name.startsWith("part") ? "&v;" : "<p/>");
    }
    mojo.execute();
    mojo.execute();
    assertThat(folder.resolve("out/sub/further.html")).exists();
    for (String name : List.of("sub/a.xml", "c.xml", "a.css")) {
      Files.delete(folder.resolve("in").resolve(name));
    }
    Files.writeString(folder.resolve("out/c.html"), "changed by hand");
    Files.writeString(folder.resolve("in/d.xml"), "<broken");

    assertThatThrownBy(mojo::execute).hasMessage("1 of 2 documents failed.");
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder("b.html", "c.html", "d.html", "b.css");
    }
  }

  @Test
  void aStyleSeesTheProjectsResources() throws Exception {
    RenderMojo mojo = mojo("<resource>own.txt</resource>");
    Files.writeString(folder.resolve("classes/own.txt"), "");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    mojo.execute();
    assertThat(folder.resolve("out/sub/a.html")).hasContent("found: true");
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }

  @Test
  void anErrorNamesTheJavaLineOrTheSettingThatMendsIt() throws Exception {
    RenderMojo mojo = mojo("<p>&sea;</p>");
    Files.writeString(folder.resolve("in/b.xml"), "<cut/>");
    Files.writeString(folder.resolve("in/c.xml"), "<p><p><p/></p></p>");
    mojo.limits = Map.of("DEPTH", "2");
    StringBuilder errors = new StringBuilder();
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void error(CharSequence message) {
            errors.append(message);
          }

          @Override
          public void debug(Throwable trace) {}
        });
    assertThatThrownBy(mojo::execute).hasMessage("3 of 3 documents failed.");
    assertThat(errors)
        .contains("<entities>", "<limits><DEPTH>N</DEPTH></limits>")
        .containsPattern("at RenderMojoTest.java:\\d+")
        .doesNotContain("Loader.");

    mojo.entities = Map.of("sea", "tide");
    mojo.includes = List.of("sub/**");
    mojo.execute();
    assertThat(folder.resolve("out/sub/a.html")).content().contains("tide");
  }
}

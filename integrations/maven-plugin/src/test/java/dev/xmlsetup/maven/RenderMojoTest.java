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
import org.apache.maven.plugin.MojoFailureException;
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
}

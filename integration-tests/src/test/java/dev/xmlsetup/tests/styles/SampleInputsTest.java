package dev.xmlsetup.tests.styles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Lambdas;
import dev.xmlsetup.tests.support.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Inputs that other converters get wrong. Those about DocBook's meaning are tested with its style.
 */
class SampleInputsTest {
  @XmlSetups(namespaces = @Namespace(prefix = "math", uri = "http://www.w3.org/1998/Math/MathML"))
  static class Style {
    @XmlSetup("p")
    void paragraph(XmlNode p, MarkupOut out) {
      out.startParagraph().flush(p).end();
    }

    @XmlSetup("list")
    void list(XmlNode list, MarkupOut out) {
      out.element("ul", list);
    }

    @XmlSetup("list-item")
    void item(XmlNode item, MarkupOut out) {
      out.element("li", item);
    }

    @XmlSetup("literal")
    void literal(XmlNode literal, Out out) {
      out.flush(literal, Whitespace.COLLAPSE);
    }

    @XmlSetup("lb[@break=='yes']")
    void lineBreak(Out out) {
      out.text(" ");
    }

    @XmlSetup("math:math")
    void formula(XmlNode math, Out out) {
      out.text("$").flush(math).text("$");
    }

    @XmlSetup("figure")
    void figure(@Att String title, Out out) {
      out.text(title);
    }

    @XmlSetup("ul/li")
    void plain(XmlNode li, Out out) {
      out.text("1:").flush(li);
    }

    @XmlSetup("quiz//ul/li")
    void special(XmlNode li, Out out) {
      out.text(" 2:").flush(li);
    }

    @XmlSetup("book[chapter/info]")
    void book(
        @Select("/info/title") String book,
        @Select("/chapter/info/title") String chapter,
        Out out) {
      out.text(book + "/" + chapter);
    }

    @XmlSetup("article/title")
    void title(XmlNode title, MarkupOut out) {
      out.element("h1", title);
    }
  }

  private static final Renderer STYLE = SampleInputsTest_StyleRenderer.create();

  private static Input sample(String name) {
    return Input.of(Samples.INPUTS.resolve(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      space-inside-inline.xml   | A green door.
      space-between-inlines.xml | <p>salt marsh</p>
      wrapped-literal.xml       | Run make all.a~    b
      tei-lb.xml                | <p>north wind and sunlight</p>
      dtd-entities.xml          | “Half”—50% of $8
      entity-in-attribute.xml   | Café plan
      astral-charref/good.xml   | <p>𝑥 and 𝑥</p>
      mathml-prefix.xml         | <p>~$a$~$b$~$c$~</p>
      default-namespace.xml     | <h1>Tides</h1>
      specific-rule-loses.xml   | 1:plain 2:special
      title-scope.xml           | Rivers/Deltas
      block-in-paragraph.xml    | <p>Pack</p><ul><li><p>rope</p></li></ul><p>and leave.</p>
      """)
  void renders(String file, String expected) {
    assertThat(STYLE.renderToString(sample(file))).isEqualTo(expected.replace('~', '\n'));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aSpaceBetweenInlinesStaysInEveryFormat(Format format) {
    assertThat(
            Lambdas.renderer(format, (root, out) -> out.flush(root))
                .renderToString(sample("space-between-inlines.xml")))
        .isEqualTo("salt marsh");
  }

  @Test
  void aByteOrderMarkIsDroppedFromEveryKindOfInput() throws IOException {
    byte[] bytes = Files.readAllBytes(Samples.INPUTS.resolve("bom.xml"));
    String text = new String(bytes, UTF_8);
    assertThat(
            Stream.of(
                    sample("bom.xml"),
                    Input.of(bytes),
                    Input.of(new ByteArrayInputStream(bytes)),
                    Input.of(new StringReader(text)),
                    Input.text(text))
                .map(Lambdas.text()::renderToString))
        .containsOnly("Grüße");
  }

  @Test
  void badInputsSayWhereAndWhy() {
    assertThatThrownBy(() -> STYLE.renderToString(sample("astral-charref/bad.xml")))
        .hasMessageMatching(".*bad.xml:1:\\d+: .*surrogate.*");
    assertThatThrownBy(() -> STYLE.renderToString(sample("bad-byte.xml")))
        .hasMessageContainingAll("bad-byte.xml:3:7", "0xE9", "encoding UTF-8", "withEncoding");
    assertThat(Lambdas.text().renderToString(sample("bad-byte.xml").withEncoding(ISO_8859_1)))
        .contains("café open");
  }

  @Test
  void anInclusionIsFollowedOrRefused() {
    assertThatThrownBy(() -> STYLE.renderToString(sample("xinclude-ignored/main.xml")))
        .hasMessageContainingAll("main.xml:1:", "allowFilesUnder");
    assertThat(
            STYLE
                .withLoader(Loader.standard().allowFilesUnder(Samples.INPUTS))
                .renderToString(sample("xinclude-ignored/main.xml")))
        .isEqualTo("Knots");
  }

  @Test
  void aLongAttributeLoadsWhole() {
    assertThat(Documents.parse("<a k='" + "é𝑥".repeat(200_000) + "'/>").text("a/attribute(k)"))
        .isEqualTo("é𝑥".repeat(200_000));
  }

  @Test
  void longCdataComesBackWithLineFeeds() {
    assertThat(Documents.parse("<a><![CDATA[" + "<line> & ]]\r\n".repeat(1000) + "]]></a>").text())
        .isEqualTo("<line> & ]]\n".repeat(1000));
  }

  @Test
  void longTextIsNotCutInsideACharacter() {
    for (String start : List.of("", "x")) {
      assertThat(Documents.parse("<a>" + start + "𝑥&#x1D465;𝑥".repeat(20_000) + "</a>").text())
          .isEqualTo(start + "𝑥".repeat(60_000));
    }
  }

  @Test
  void deepNestingRendersOnASmallStack() throws InterruptedException {
    AtomicReference<String> html = new AtomicReference<>();
    Thread thread =
        new Thread(
            null,
            () ->
                html.set(
                    STYLE.renderToString(
                        Input.text("<list>".repeat(5000) + "</list>".repeat(5000)))),
            "small",
            512 << 10);
    thread.start();
    thread.join();
    assertThat(html.get()).isEqualTo("<ul>".repeat(5000) + "</ul>".repeat(5000));
  }

  @Test
  void setupsThatCallEachOtherForEverAreNamed() {
    Javac style =
        Javac.members(
            """
        @XmlSetup("a") void ping(XmlNode a, Out out) { out.all(a, "/b"); }
        @XmlSetup("b") void pong(XmlNode b, Out out) { out.all(b, ".."); }""");
    assertThatThrownBy(() -> style.render("<a><b/></a>"))
        .isInstanceOf(RenderException.class)
        .hasMessageContainingAll("Style.ping", "Style.pong", "<string>:1:");
  }
}

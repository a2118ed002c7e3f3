package dev.xmlsetup.tests.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.xmlsetup.Input;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Verbatim;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Lambdas;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupOutputTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "<",
            ">",
            "&",
            "\"",
            "'",
            "a",
            " ",
            "\n",
            "\r",
            "\t",
            "-",
            "--",
            "-->",
            "]]>",
            "&amp;",
            "</script>",
            "</STYLE ",
            "</noscript>",
            "<!--",
            "<script>",
            "<img src=x onerror=y>",
            "é",
            "𝑥",
            "\u00A0")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1")
  void htmlGivesTextAndAttributesBack(@ForAll("texts") String text) {
    String carrier = Lambdas.markup(Format.XML, "<a/>", (node, out) -> out.element("a", text));
    Document page =
        Jsoup.parse(
            Lambdas.markup(
                Format.HTML,
                carrier,
                (a, out) ->
                    out.start("p")
                        .att("title", text)
                        .text(text)
                        .end()
                        .element("pre", a)
                        .comment(text)));
    assertThat(page.body().getAllElements())
        .extracting(element -> element.tagName())
        .containsExactly("body", "p", "pre");
    assertThat(
            List.of(
                page.expectFirst("p").attr("title"),
                page.expectFirst("p").wholeText(),
                page.expectFirst("pre").wholeText()))
        .containsOnly(text);
    assertThat(page.body().ownText()).isEmpty();
  }

  @Property(seed = "2")
  void codeCannotBeEndedByItsText(@ForAll("texts") String text) {
    for (String wrapper : List.of("div", "noscript", "svg")) {
      for (String element : List.of("script", "style")) {
        // Piece by piece, as a dangerous sequence may arrive in parts.
        Document page =
            Jsoup.parse(
                Lambdas.html(
                    out -> {
                      out.start("body").start(wrapper).start(element);
                      text.codePoints().forEach(c -> out.text(Character.toString(c)));
                      out.end().end().element("p", "after").end();
                    }));
        assertThat(page.body().getAllElements())
            .extracting(each -> each.tagName())
            .containsExactly("body", wrapper, element, "p");
        if (!wrapper.equals("svg")) {
          assertThat(page.expectFirst(element).data().replace("\\u003C", "<").replace("\\3C ", "<"))
              .isEqualTo(text);
        }
      }
    }
  }

  @Property(seed = "3")
  void xmlGivesTextAndAttributesBack(@ForAll("texts") String text) throws XMLStreamException {
    XMLStreamReader reader =
        XMLInputFactory.newFactory()
            .createXMLStreamReader(
                new StringReader(
                    Lambdas.markup(
                        Format.XML,
                        "<a/>",
                        (node, out) ->
                            out.start("a").att("k", text).comment(text).text(text).end())));
    reader.nextTag();
    assertThat(List.of(reader.getAttributeValue(0), reader.getElementText())).containsOnly(text);
  }

  @Test
  void voidAndEmptyElements() {
    assertThat(
            Lambdas.html(
                out ->
                    out.start("br")
                        .end()
                        .start("IMG")
                        .att("alt", "")
                        .end()
                        .start("p")
                        .end()
                        .element("script", "a<b && c")))
        .isEqualTo("<br><IMG alt=\"\"><p></p><script>a<b && c</script>");
    assertThat(Lambdas.markup(Format.XML, "<a/>", (node, out) -> out.start("br").end()))
        .isEqualTo("<br/>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:alert(1)",
        " JaVa\tScript:x",
        "\njavascript:x",
        "vbscript:x",
        "data:text/html,x",
        "data:image/svg+xml,x"
      })
  void aUrlThatRunsCodeIsNoLiveLink(String url) {
    assertThat(
            Jsoup.parse(Lambdas.html(out -> out.start("a").att("HREF", url).end()))
                .expectFirst("a")
                .attr("href"))
        .startsWith("about:invalid#")
        .doesNotContain("script:");
    assertThat(
            Jsoup.parse(Lambdas.html(out -> out.start("a").trustedAtt("href", url).end()))
                .expectFirst("a")
                .attr("href"))
        .isEqualTo(url);
  }

  @Test
  void ordinaryUrlsStay() {
    assertThat(
            Lambdas.html(
                out ->
                    out.start("a")
                        .att("href", "mailto:a?b&c")
                        .att("title", "javascript: a guide")
                        .start("img")
                        .att("src", "data:image/png;base64,AA")
                        .end()
                        .end()))
        .isEqualTo(
            "<a href=\"mailto:a?b&amp;c\" title=\"javascript: a guide\"><img src=\"data:image/png;base64,AA\"></a>");
  }

  @Test
  void copiedMarkupRunsNothingAndLosesNoText() {
    String xml =
        "<m:math xmlns:m='urn:m' xmlns:l='http://www.w3.org/1999/xlink' onClick='x' display='block'><m:mi l:href='javascript:x'>&lt;</m:mi><script>a&lt;b</script><br>t</br><iframe srcdoc='x'/><?x >y?></m:math>";
    assertThat(Lambdas.markup(Format.HTML, xml, (node, out) -> out.copy(node)))
        .isEqualTo(
            "<math display=\"block\"><mi xlink:href=\"about:invalid#javascript%3Ax\">&lt;</mi>a&lt;bt</math>");
  }

  @TestFactory
  @SuppressWarnings({
    "xmlsetup:late-attribute",
    "xmlsetup:repeated-attribute",
    "xmlsetup:bad-name"
  }) // the mistake is the point
  Stream<DynamicTest> misuseNamesTheSetup() {
    Map<String, Consumer<MarkupOut>> cases =
        Map.of(
            "<p> was started and not ended", out -> out.start("p"),
            "end() has no start", MarkupOut::end,
            "is not a name", out -> out.start("p onclick=x"),
            "\"a>\" is not a name", out -> out.start("p").att("a>", ""),
            "comes too late", out -> out.start("p").text("x").att("a", ""),
            "already has the attribute", out -> out.start("p").att("a", "").att("a", ""),
            "void element", out -> out.start("br").text("x"),
            "can hold only text", out -> out.start("script").start("b"),
            "U+0000", out -> out.text("\0"),
            "U+D835", out -> out.text("\uD835"));
    return cases.entrySet().stream()
        .map(
            entry ->
                dynamicTest(
                    entry.getKey(),
                    () ->
                        assertThatThrownBy(() -> Lambdas.html(entry.getValue()))
                            .hasMessageContainingAll(entry.getKey(), "Whole.document")));
  }

  @Test
  void aSetupCannotEndWhatItsCallerStarted() {
    assertThatThrownBy(
            () ->
                Lambdas.markup(
                    Format.HTML,
                    "<a/>",
                    (node, out) -> out.start("p").call((inner, same) -> out.end(), node)))
        .hasMessageContaining("end() has no start");
  }

  @Test
  void aParagraphMakesWayForBlocks() {
    assertThat(
            Lambdas.html(
                out ->
                    out.startParagraph()
                        .att("id", "i")
                        .att("class", "c")
                        .text("a")
                        .start("em")
                        .start("ul")
                        .start("li")
                        .startParagraph()
                        .text("b")
                        .end()
                        .end()
                        .end()
                        .text("c")
                        .end()
                        .element("div", "d")
                        .text(" ")
                        .end()))
        .isEqualTo(
            "<p id=\"i\" class=\"c\">a<em></em></p><ul><li><p>b</p></li></ul><p class=\"c\"><em>c</em></p><div>d</div> ");
    assertThat(
            Lambdas.html(
                out ->
                    out.startParagraph()
                        .write(out.capture(() -> out.element("ul", "")))
                        .text("x")
                        .end()))
        .isEqualTo("<ul></ul><p>x</p>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      HTML ; KEEP_ALL   ; `_a _b<br>__c`
      HTML ; KEEP_LINES ; `a b<br>c`
      HTML ; COLLAPSE   ; `a b c`
      TEXT ; KEEP_ALL   ; ` a  b~  c`
      TEXT ; KEEP_LINES ; `a b~c`
      XML  ; TRIM       ; `a  b~  c`
      XML  ; REMOVE     ; `abc`
      """)
  void whiteSpaceIsKeptInTheFormatsOwnWay(Format format, Whitespace whitespace, String expected) {
    assertThat(
            Lambdas.renderer(format, (root, out) -> out.flush(root, whitespace))
                .renderToString(Input.text("<p> a <i> b\n </i> c</p>")))
        .isEqualTo(expected.replace('~', '\n').replace('_', '\u00A0'));
  }

  @Test
  void verbatimShowsTheXml() {
    String xml = "<a k='v'><b>t <i/></b>\n<c/></a>";
    assertThat(
            Lambdas.markup(
                Format.HTML,
                xml,
                (a, out) ->
                    out.verbatim(a.children().get(1), Verbatim.BARE)
                        .verbatim(a.children().get(1), Verbatim.INLINE)))
        .isEqualTo("&lt;c/&gt;<code>&lt;c/&gt;</code>");
    assertThat(
            Jsoup.parse(
                    Lambdas.markup(Format.HTML, xml, (a, out) -> out.verbatim(a, Verbatim.BLOCK)))
                .expectFirst("pre")
                .wholeText())
        .isEqualTo(xml.replace('\'', '"'));
    Document pretty =
        Jsoup.parse(Lambdas.markup(Format.HTML, xml, (a, out) -> out.verbatim(a, Verbatim.PRETTY)));
    assertThat(pretty.expectFirst("pre").wholeText())
        .isEqualTo("<a k=\"v\">\n  <b>t <i/></b>\n  <c/>\n</a>");
    assertThat(pretty.select(".xml-attribute, .xml-value").eachText())
        .containsExactly("k", "\"v\"");
    assertThat(
            Javac.members(
                    """
        @XmlSetup("a") void a(XmlNode a, Out out) { out.verbatim(a, Verbatim.INLINE); }
        @XmlSetup(name = "verbatim:inline") void quoted(XmlNode a, Out out) { out.text('`').verbatim(a, Verbatim.BARE).text('`'); }""")
                .render("<a/>"))
        .isEqualTo("`<a/>`");
  }

  @Test
  void everyTargetGetsTheSameOutput(@TempDir Path folder) {
    String text = "é𝑥&".repeat(30_000);
    Input input = Input.text("<a>" + "<b>é𝑥&amp;</b>".repeat(30_000) + "</a>");
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    StringWriter writer = new StringWriter();
    Lambdas.text().render(input, stream);
    Lambdas.text().render(input, writer);
    Lambdas.text().render(input, folder.resolve("out.txt"));
    assertThat(
            List.of(
                stream.toString(UTF_8),
                writer.toString(),
                Documents.read(folder.resolve("out.txt")),
                Lambdas.text().renderToString(input)))
        .containsOnly(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      TRIM     ; `<r> a<e>b  </e><e> </e>c <e>d </e><e/> <e>f <e>g </e> </e> </r>` ; `a<e>b  </e><e> </e>c <e>d </e><e/> <e>f <e>g</e></e>`
      COLLAPSE ; `<r><e>a  </e> <e> b </e></r>`                                    ; `<e>a </e><e>b</e>`
      """)
  void whiteSpaceStaysInItsElement(Whitespace whitespace, String xml, String expected) {
    assertThat(
            Lambdas.markup(
                Format.XML,
                xml,
                (r, out) -> {
                  r.edit("e").bind((e, same) -> out.element("e", e));
                  out.flush(r, whitespace);
                }))
        .isEqualTo(expected);
    XmlNode r = Documents.parse(xml).children().get(0);
    r.edit().strip(whitespace);
    assertThat(r.contentToXml()).isEqualTo(expected);
  }

  @Test
  void flushExceptLeavesOutChildrenAndRefusesDeeperMatches() {
    String xml = "<r>a<n>1</n><s><n>2</n></s></r>";
    assertThat(Lambdas.markup(Format.XML, xml, (r, out) -> out.flushExcept(r, "/n")))
        .isEqualTo("a2");
    assertThatThrownBy(() -> Lambdas.markup(Format.XML, xml, (r, out) -> out.flushExcept(r, "n")))
        .hasMessageContaining("is no child");
  }

  @Test
  @SuppressWarnings("xmlsetup:bad-name") // the mistake is the point
  void slipsThatWouldBeSilentAreErrors() {
    assertThatThrownBy(
            () ->
                Lambdas.html(
                    out -> out.start("script").write(out.capture(() -> out.text("a<b"))).end()))
        .hasMessageContaining("can hold only text");
    assertThatThrownBy(() -> Documents.parse("<a/>").att("@id")).hasMessageContaining("without @");
    assertThat(Lambdas.html(out -> out.start("ol").att("type", 'a').end()))
        .isEqualTo("<ol type=\"a\"></ol>");
  }

  @Test
  void aCopiedVoidElementMayHoldWhiteSpace() {
    assertThat(
            Lambdas.markup(
                Format.HTML,
                "<p>a<br> </br>b<img src='x.png'>\n</img></p>",
                (p, out) -> out.copy(p)))
        .isEqualTo("<p>a<br> b<img src=\"x.png\">\n</p>");
  }

  @Test
  void aPicturesStyleIsCopiedOnlyIfItIsTrusted() {
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' onload='f()'><style>a>b{}</style><rect/></svg>";
    assertThat(Lambdas.markup(Format.HTML, svg, (node, out) -> out.copy(node)))
        .isEqualTo("<svg><rect></rect></svg>");
    assertThat(Lambdas.markup(Format.HTML, svg, (node, out) -> out.trustedCopy(node)))
        .isEqualTo("<svg onload=\"f()\"><style>a&gt;b{}</style><rect></rect></svg>");
  }
}

package dev.xmlsetup.tests.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.internal.render.BatchRenderer;
import dev.xmlsetup.tests.support.Lambdas;
import dev.xmlsetup.tests.support.Serial;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class EncodingsTest {
  private static final Loader LOSSLESS = Loader.standard().lossless();
  private static final Renderer SAME = EncodingsTest_SameRenderer.create();
  private static final String LATIN = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>";

  @TempDir Path folder;

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class Same {}

  private static Renderer writing(Format format, Consumer<MarkupOut> body) {
    return Lambdas.renderer(format, (root, out) -> body.accept((MarkupOut) out));
  }

  private static byte[] bytesOf(Renderer renderer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    renderer.render(Input.text("<a/>"), bytes);
    return bytes.toByteArray();
  }

  private static String inLatin(Format format, Consumer<MarkupOut> body) {
    return new String(bytesOf(writing(format, body).withEncoding(ISO_8859_1)), ISO_8859_1);
  }

  private byte[] saved(XmlNode node, Charset encoding) throws IOException {
    node.save(folder.resolve("saved.xml"), encoding);
    return Files.readAllBytes(folder.resolve("saved.xml"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,,é€𝑥",
    "UTF-8,true,,é€𝑥",
    "UTF-8,true,utf-8,é",
    "UTF-16LE,true,UTF-16,é€𝑥",
    "UTF-16BE,true,utf-16,é€𝑥",
    "UTF-16LE,true,,é",
    "UTF-16BE,false,UTF-16BE,é",
    "UTF-32LE,true,UTF-32,é",
    "windows-1252,false,windows-1252,é€",
    "ISO-8859-1,false,latin1,é",
    "ISO-8859-1,false,iso-8859-1,plain",
    "US-ASCII,false,US-ASCII,plain",
    "Shift_JIS,false,Shift_JIS,日本",
    "ISO-2022-JP,false,ISO-2022-JP,日本",
    "IBM037,false,IBM037,é"
  })
  void aLosslessDocumentKeepsItsBytesInItsOwnEncoding(
      Charset charset, boolean isMarked, String declared, String text) throws IOException {
    String start =
        (isMarked ? "\uFEFF" : "")
            + (declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "' ?>\r\n");
    String item = "<b k='%s'>%<s&#x4E00;<![CDATA[%<s]]><!--%<s--></b>\r\n".formatted(text);
    byte[] file = (start + "<a>" + item.repeat(3000) + "</a>\r\n").getBytes(charset);
    XmlDocument document = LOSSLESS.load(Input.of(file));
    assertThat(document.encoding()).isEqualTo(charset);
    assertThat(Loader.standard().load(Input.of(file)).encoding()).isEqualTo(charset);
    assertThat(saved(document.root(), charset)).isEqualTo(file);
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    SAME.withEncoding(charset).render(document, copy);
    assertThat(copy.toByteArray()).isEqualTo(file);
  }

  @Test
  void anInputThatIsNoBytesCountsAsUtf8AndANamedEncodingHolds() {
    assertThat(LOSSLESS.load(Input.text(LATIN + "<a/>")).encoding()).isEqualTo(UTF_8);
    Input named = Input.of("<a>é</a>".getBytes(ISO_8859_1)).withEncoding(ISO_8859_1);
    assertThat(Loader.standard().load(named).encoding()).isEqualTo(ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ISO-8859-1", "US-ASCII", "UTF-16", "UTF-16LE", "UTF-16BE", "Shift_JIS", "KOI8-R"})
  void anotherParserReadsEveryEncodingBack(Charset charset) throws Exception {
    String text = "é€¥\\𝑥ж日";
    for (String start : List.of("", "\uFEFF", "<?xml version='1.0'?>", LATIN)) {
      String xml = start + "<a k='" + text + "'><![CDATA[" + text + "]]></a>";
      for (Loader loader :
          List.of(LOSSLESS, Loader.standard(), Loader.standard().keepingEntityReferences())) {
        XmlDocument document = loader.load(Input.text(xml));
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        SAME.withEncoding(charset).render(document, copy);
        for (byte[] file : List.of(copy.toByteArray(), saved(document.root(), charset))) {
          Element root =
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(file))
                  .getDocumentElement();
          assertThat(List.of(root.getAttribute("k"), root.getTextContent())).containsOnly(text);
        }
      }
    }
  }

  @Test
  void keptEntitiesAreDeclaredAfterTheDeclaration() throws IOException {
    String xml = "<!DOCTYPE a [<!ENTITY e 'é'><!ENTITY f '€'>]><a><b>&e;</b>&f;</a>";
    XmlNode root = Loader.standard().keepingEntityReferences().load(Input.text(xml)).root();
    assertThat(new String(saved(root, ISO_8859_1), ISO_8859_1))
        .isEqualTo(LATIN + "<!DOCTYPE a [<!ENTITY e \"é\">]><a><b>&e;</b>&#x20AC;</a>");
  }

  @Test
  void aRawDeclarationIsCorrected() {
    assertThat(
            inLatin(
                Format.XML,
                out -> out.raw("<?xml version='1.0' encoding='UTF-8'?>\n").element("p", "é€")))
        .isEqualTo("<?xml version='1.0' encoding='ISO-8859-1'?>\n<p>é&#x20AC;</p>");
    assertThatThrownBy(
            () -> inLatin(Format.XML, out -> out.write(out.capture(() -> out.raw(LATIN)))))
        .hasMessageContaining("outside capture()");
  }

  @Test
  void aWriterTellsItsEncodingAndAStreamKeepsADeclarationTrue() {
    Renderer price = writing(Format.XML, out -> out.raw(LATIN).element("p", "é€"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    price.render(Input.text("<a/>"), new OutputStreamWriter(bytes, ISO_8859_1));
    assertThat(bytes.toString(ISO_8859_1)).isEqualTo(LATIN + "<p>é&#x20AC;</p>");
    assertThat(new String(bytesOf(price), ISO_8859_1)).isEqualTo(LATIN + "<p>&#xE9;&#x20AC;</p>");
    assertThat(price.renderToString(Input.text("<a/>"))).isEqualTo(LATIN + "<p>é€</p>");
    assertThatThrownBy(
            () ->
                price
                    .withEncoding(UTF_16LE)
                    .render(Input.text("<a/>"), new OutputStreamWriter(bytes, UTF_8)))
        .hasMessageContainingAll("UTF-16LE", "the writer has UTF-8");
  }

  @Test
  void htmlGetsReferences() {
    assertThat(inLatin(Format.HTML, out -> out.start("p").att("title", "€<").text("é𝑥").end()))
        .isEqualTo("<p title=\"&#x20AC;&lt;\">é&#x1D465;</p>");
    assertThatThrownBy(
            () -> bytesOf(writing(Format.HTML, out -> out.text("\u0080")).withEncoding(US_ASCII)))
        .hasMessageContaining("U+0080");
  }

  @Test
  void whereNoReferenceMayStandTheRenderFails() {
    List<Renderer> failing =
        List.of(
            writing(Format.XML, out -> out.element("ж", "")),
            writing(Format.XML, out -> out.start("a").att("ж", "").end()),
            writing(Format.XML, out -> out.comment("ж")),
            writing(Format.XML, out -> out.raw("<a>ж</a>")),
            writing(Format.XML, out -> out.write(out.capture(() -> out.comment("ж")))),
            writing(Format.HTML, out -> out.element("script", "ж")),
            writing(Format.HTML, out -> out.element("style", "ж")),
            Lambdas.renderer(Format.TEXT, (root, out) -> out.text("ж")),
            Lambdas.renderer(Format.TEX, (root, out) -> out.text("ж")));
    assertThat(failing)
        .allSatisfy(
            renderer ->
                assertThatThrownBy(() -> bytesOf(renderer.withEncoding(ISO_8859_1)))
                    .isInstanceOf(RenderException.class)
                    .hasMessageContaining("the encoding ISO-8859-1 lacks ж (U+0436)")
                    .hasMessageNotContaining("UnencodableException"));
    assertThatThrownBy(
            () -> SAME.withEncoding(ISO_8859_1).renderToString(Input.text("<a>\n<?p ж?></a>")))
        .hasMessageContainingAll("<string>:1", "<?p ж?>");
    assertThatThrownBy(() -> SAME.withEncoding(Charset.forName("ISO-2022-CN")))
        .hasMessageContaining("cannot write");
  }

  @Test
  void aFileThatCannotBeEncodedStaysAsItWas() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), "<a><!--ж--></a>");
    assertThatThrownBy(() -> LOSSLESS.load(Input.of(file)).root().save(file, ISO_8859_1))
        .isInstanceOf(XmlSetupException.class)
        .hasMessageContainingAll("a.xml is not written", "U+0436", "<!--ж-->");
    assertThat(Files.readString(file)).isEqualTo("<a><!--ж--></a>");
  }

  @Test
  void capturesAndFurtherFilesFollowTheEncodingToEveryDestination() throws IOException {
    Renderer twice =
        writing(
                Format.XML,
                out -> {
                  Fragment price = out.capture(() -> out.element("p", "é€"));
                  out.write(price).document("more.xml", () -> out.write(price));
                })
            .withEncoding(ISO_8859_1);
    Map<String, String> memory = new HashMap<>();
    twice.render(Input.text("<a/>"), Destination.memory(memory, "main.xml"));
    twice.render(Input.text("<a/>"), Destination.zip(folder.resolve("a.zip"), "main.xml"));
    twice.render(Input.text("<a/>"), folder.resolve("main.xml"));
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"))) {
      for (String name : List.of("main.xml", "more.xml")) {
        assertThat(memory.get(name))
            .isEqualTo(LATIN + "<p>é&#x20AC;</p>")
            .isEqualTo(Files.readString(folder.resolve(name), ISO_8859_1))
            .isEqualTo(Files.readString(zip.getPath(name), ISO_8859_1));
      }
    }
  }

  @Test
  void theEncodingSurvivesSerializationAndCountsForABatch() throws Exception {
    Renderer latin = Serial.copy(SAME.withEncoding(ISO_8859_1));
    Input input = Input.text("<a>€</a>");
    assertThat(latin.renderToString(input)).isEqualTo(LATIN + "<a>&#x20AC;</a>");
    assertThat(new BatchRenderer(latin).describe(input))
        .isNotEqualTo(new BatchRenderer(SAME).describe(input));
  }

  @Test
  void controlCharactersAreReferencesInXml11Alone() {
    XmlNode root =
        LOSSLESS.load(Input.text("<?xml version='1.1'?><a k='&#27;'>&#27;red</a>")).root();
    root.edit("a").setText(root.text("a").replace("red", "rot"));
    root.edit("a").setAtt("j", "\u0001");
    assertThat(root.toXml()).endsWith("<a k='&#27;' j=\"&#x1;\">&#x1B;rot</a>");

    String start = "<?xml version='1.1'?>";
    assertThat(
            Lambdas.markup(
                Format.XML,
                start + "<a k='1'/>",
                (a, out) -> out.raw(start).startCopy(a).att("k", "\u0002").text("\u001B").end()))
        .isEqualTo(start + "<a k=\"&#x2;\">&#x1B;</a>");
    assertThatThrownBy(() -> bytesOf(writing(Format.XML, out -> out.raw(start).text("\0"))))
        .hasMessageContaining("U+0000");
    Renderer intoVersion10 =
        writing(
            Format.XML,
            out -> {
              Fragment escape = out.raw(start).capture(() -> out.element("a", "\u001B"));
              out.document("old.xml", () -> out.write(escape));
            });
    assertThatThrownBy(() -> intoVersion10.render(Input.text("<a/>"), folder.resolve("new.xml")))
        .hasMessageContaining("the file is XML 1.0");
  }
}

package dev.xmlsetup.tests.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.tests.support.Lambdas;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a mapping to another vocabulary needs: declarations, CDATA and namespaces. */
class XmlMappingTest {
  private static final String FLEET = "<fleet><boat>Ark</boat></fleet>";

  @XmlSetups(
      format = Format.XML,
      namespaces = {
        @Namespace(prefix = "", uri = "urn:out"),
        @Namespace(prefix = "b", uri = "urn:b"),
        @Namespace(prefix = "c", uri = "urn:c")
      })
  static class Mapping {
    BiConsumer<XmlNode, MarkupOut> body = (fleet, out) -> {};

    @XmlSetup(xpath = "/fleet")
    void fleet(XmlNode fleet, MarkupOut out) {
      body.accept(fleet, out);
    }
  }

  @XmlSetups
  static class Inheriting extends Mapping {}

  @XmlSetups(format = Format.XML, namespaces = @Namespace(prefix = "", uri = "urn:mode"))
  static class OtherMode {
    @XmlSetup("boat")
    void boat(XmlNode boat, MarkupOut out) {
      out.element("hull", boat);
    }
  }

  private static String mapped(String xml, BiConsumer<XmlNode, MarkupOut> body) {
    return XmlMappingTest_InheritingRenderer.create(
            () -> {
              Inheriting setups = new Inheriting();
              setups.body = body;
              return setups;
            })
        .renderToString(Input.text(xml));
  }

  private static Renderer writing(Consumer<MarkupOut> body) {
    return Lambdas.renderer(Format.XML, (root, out) -> body.accept((MarkupOut) out));
  }

  private static String xml(Consumer<MarkupOut> body) {
    return writing(body).renderToString(Input.text("<a/>"));
  }

  @Test
  void theDeclarationComesFirstAndTellsTheEncoding() {
    Renderer declaring = writing(out -> out.xmlDeclaration().element("a", "é"));
    assertThat(declaring.renderToString(Input.text("<a/>")))
        .isEqualTo("<?xml version=\"1.0\" encoding=\"UTF-8\"?><a>é</a>");
    assertThat(declaring.withEncoding(ISO_8859_1).renderToString(Input.text("<a/>")))
        .isEqualTo("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><a>é</a>");
    assertThat(
            List.<Consumer<MarkupOut>>of(
                out -> out.comment("c").xmlDeclaration(),
                out -> out.xmlDeclaration().xmlDeclaration(),
                out -> out.capture(out::xmlDeclaration)))
        .allSatisfy(
            late -> assertThatThrownBy(() -> xml(late)).hasMessageContaining("first thing"));
  }

  @Test
  void theDeclarationTakesThePlaceAndTheVersionOfALosslessOne() {
    assertThat(
            Lambdas.renderer(
                    Format.XML, (root, out) -> ((MarkupOut) out).xmlDeclaration().copy(root))
                .withLoader(Loader.standard().lossless())
                .renderToString(Input.text("<?xml version='1.1'?>\n<a>&#27;</a>")))
        .isEqualTo("<?xml version=\"1.1\" encoding=\"UTF-8\"?>\n<a>&#27;</a>");
  }

  @Test
  void cdataIsSplitAroundWhatItCannotHold() {
    assertThat(xml(out -> out.start("a").cdata("<]]>").cdata("").end()))
        .isEqualTo("<a><![CDATA[<]]]]><![CDATA[>]]><![CDATA[]]></a>");
    assertThat(
            writing(out -> out.start("a").cdata("€é€<").end())
                .withEncoding(ISO_8859_1)
                .renderToString(Input.text("<a/>")))
        .endsWith("<a>&#x20AC;<![CDATA[é]]>&#x20AC;<![CDATA[<]]></a>");
    assertThatThrownBy(() -> xml(out -> out.cdata("\u0001"))).hasMessageContaining("U+0001");
    assertThat(Lambdas.html(out -> out.cdata("<b>"))).isEqualTo("&lt;b&gt;");
  }

  @Test
  void anyCdataReadsBackAsItsText() {
    Random random = new Random(1);
    List<String> pieces = List.of("]", "]]", ">", "<![CDATA[", "&", "\r", "\n", "é", "𝑥", " ");
    for (int round = 0; round < 300; round++) {
      String text =
          String.join("", random.ints(round % 12, 0, pieces.size()).mapToObj(pieces::get).toList());
      String written =
          writing(out -> out.start("a").text(text).cdata(text).text(text).end())
              .withEncoding(ISO_8859_1)
              .renderToString(Input.text("<a/>"));
      assertThat(Documents.parse(written).text()).as(written).isEqualTo(text.repeat(3));
    }
  }

  @Test
  void anInstructionIsChecked() {
    assertThat(xml(out -> out.instruction("xml-stylesheet", "href='a&b'").instruction("p", "")))
        .isEqualTo("<?xml-stylesheet href='a&b'?><?p?>");
    assertThatThrownBy(() -> xml(out -> out.instruction("p", "a?>b"))).hasMessageContaining("a?>b");
    for (String target : List.of("xml", "XmL", "a:b", "a b", "")) {
      assertThatThrownBy(() -> xml(out -> out.instruction(target, "")))
          .hasMessageContaining("is not the target");
    }
  }

  @Test
  @SuppressWarnings("xmlsetup:only-in-xml")
  void htmlRefusesDeclarationsAndInstructions() {
    assertThatThrownBy(() -> Lambdas.html(MarkupOut::xmlDeclaration))
        .hasMessageContaining("HTML cannot hold an XML declaration");
    assertThatThrownBy(() -> Lambdas.html(out -> out.instruction("p", "")))
        .hasMessageContaining("HTML cannot hold an instruction");
  }

  @Test
  void theEmptyPrefixIsTheNamespaceOfOwnNamesAndOfNoPath() {
    assertThat(
            mapped(
                FLEET,
                (fleet, out) ->
                    out.start("list")
                        .element("name", fleet.xpath("boat").text())
                        .startCopy(fleet.all("/boat").get(0))
                        .element("in", "")
                        .end()
                        .end()))
        .isEqualTo(
            "<list xmlns=\"urn:out\"><name>Ark</name><boat xmlns=\"\"><in xmlns=\"urn:out\"/></boat></list>");
  }

  @Test
  void anXmlnsOfASetupAndAModeHaveTheirOwnDefault() {
    assertThat(
            mapped(
                FLEET,
                (fleet, out) -> {
                  out.start("list").start("div").att("xmlns", "urn:h").element("p", "");
                  out.write(out.capture(() -> out.element("q", ""))).end();
                  out.with(XmlMappingTest_OtherModeRenderer.create(), () -> out.flush(fleet)).end();
                }))
        .isEqualTo(
            "<list xmlns=\"urn:out\"><div xmlns=\"urn:h\"><p/><q/></div><hull xmlns=\"urn:mode\">Ark</hull></list>");
  }

  @Test
  void aCaptureDeclaresTheDefaultOnlyWhereItIsNeeded() {
    assertThat(
            mapped(
                FLEET,
                (fleet, out) -> {
                  Fragment inner = out.capture(() -> out.start("a").element("b", "").end());
                  Fragment item = out.capture(() -> out.write(inner));
                  out.start("b:r").write(item).start("list").write(item).end().end();
                }))
        .isEqualTo(
            "<b:r xmlns:b=\"urn:b\"><a xmlns=\"urn:out\"><b/></a><list xmlns=\"urn:out\"><a><b/></a></list></b:r>");
  }

  @Test
  void prefixesAreDeclaredOnce() {
    assertThat(
            mapped(
                FLEET,
                (fleet, out) -> {
                  out.start("list").declarePrefixes().att("type", "c:Fleet").element("b:n", "");
                  out.write(out.capture(() -> out.element("b:n", "")));
                  out.start("a").declarePrefixes().end().end();
                }))
        .isEqualTo(
            "<list xmlns=\"urn:out\" xmlns:b=\"urn:b\" xmlns:c=\"urn:c\" type=\"c:Fleet\"><b:n/><b:n/><a/></list>");
    assertThat(mapped(FLEET, (fleet, out) -> out.start("b:r").declarePrefixes("", "c").end()))
        .isEqualTo("<b:r xmlns=\"urn:out\" xmlns:c=\"urn:c\" xmlns:b=\"urn:b\"/>");
  }

  @Test
  void declaringPrefixesChangesNoNameOfACopy() {
    assertThat(
            mapped(
                "<fleet k='1'/>",
                (fleet, out) -> out.startCopy(fleet).declarePrefixes().att("k", "2").end()))
        .isEqualTo("<fleet k=\"2\" xmlns:b=\"urn:b\" xmlns:c=\"urn:c\"/>");
    assertThatThrownBy(
            () ->
                mapped(
                    "<fleet xmlns:b='urn:other'><b:x/></fleet>",
                    (fleet, out) ->
                        out.startCopy(fleet)
                            .startCopy(fleet.children().get(0))
                            .declarePrefixes()
                            .end()
                            .end()))
        .hasMessageContaining("<b:x> has the prefix b for urn:other, not for urn:b");
    assertThatThrownBy(
            () -> mapped(FLEET, (fleet, out) -> out.start("a").declarePrefixes("z").end()))
        .hasMessageContaining("do not bind the prefix \"z\"");
    assertThatThrownBy(() -> mapped(FLEET, (fleet, out) -> out.declarePrefixes()))
        .hasMessageContaining("comes too late");
  }

  @Test
  void onlyHtmlHasAPublicIdAlone() {
    Doctype doctype = new Doctype("html", "-//X//DTD Y//EN", null);
    assertThat(doctype).isEqualTo(new Doctype("html", "-//X//DTD Y//EN", ""));
    assertThat(Lambdas.html(out -> out.doctype(doctype)))
        .isEqualTo("<!DOCTYPE html PUBLIC \"-//X//DTD Y//EN\">");
    assertThat(xml(out -> out.doctype(doctype)))
        .isEqualTo("<!DOCTYPE html PUBLIC \"-//X//DTD Y//EN\" \"\">");
  }

  @Test
  void aReplacedUrlGivesAWarningThatNamesTheCure() {
    List<Warning> warnings = new ArrayList<>();
    String page =
        Lambdas.renderer(
                Format.HTML,
                (root, out) -> {
                  MarkupOut html = (MarkupOut) out;
                  html.start("img").trustedAtt("src", "javascript:a()").end();
                  html.start("a").att("href", "javascript:a()").end();
                  html.start("form").att("action", "/search").end();
                })
            .withWarningHandler(warnings::add)
            .renderToString(Input.text("<a/>"));
    assertThat(page).contains("src=\"javascript:a()\"", "href=\"about:invalid#");
    assertThat(warnings).singleElement().asString().contains("href", "trustedAtt()");
  }
}

package dev.xmlsetup.tests.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Fork;
import dev.xmlsetup.tests.support.Lambdas;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.DefaultHandler;

class JaxpResultsTest {
  private static final String XML =
      "<n:a xmlns:n=\"urn:n\" k=\"𝑥\"><!--c--><?p d?><b>&lt;é</b></n:a>";
  private static final Renderer COPY =
      Lambdas.renderer(
          Format.XML,
          (root, out) ->
              ((MarkupOut) out).doctype(new Doctype("n:a", "", "not-there.dtd")).copy(root));

  @Test
  void everyKindOfResultGetsTheSameDocument(@TempDir Path folder) throws Exception {
    DOMResult dom = new DOMResult();
    StringWriter stream = new StringWriter();
    StringWriter events = new StringWriter();
    XMLOutputFactory stax = XMLOutputFactory.newDefaultFactory();
    Stream.of(
            dom,
            new StAXResult(stax.createXMLStreamWriter(stream)),
            new StAXResult(stax.createXMLEventWriter(events)),
            new StreamResult(folder.resolve("a.xml").toFile()))
        .forEach(result -> COPY.render(Input.text(XML), result));
    assertThat(
            List.of(
                Input.of(new DOMSource(dom.getNode())),
                Input.text(stream.toString()),
                Input.text(events.toString()),
                Input.of(folder.resolve("a.xml"))))
        .allSatisfy(
            input -> assertThat(Loader.standard().load(input).root().toXml()).isEqualTo(XML));
  }

  @Test
  void onlyOneXmlDocumentCanBecomeEvents() {
    assertThatThrownBy(() -> Lambdas.text().render(Input.text(XML), new DOMResult()))
        .hasMessageContaining("only XML");
    assertThatThrownBy(
            () ->
                Lambdas.renderer(Format.XML, (root, out) -> out.raw("<a/><b/>"))
                    .render(Input.text(XML), new DOMResult()))
        .hasMessageContaining("the output for");
  }

  private static Renderer writing(BiConsumer<XmlNode, MarkupOut> body) {
    return Lambdas.renderer(Format.XML, (root, out) -> body.accept(root, (MarkupOut) out));
  }

  private static Document dom(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static Node domOf(Renderer renderer, String xml) {
    DOMResult result = new DOMResult();
    renderer.render(Input.text(xml), result);
    return result.getNode();
  }

  private static final class Calls extends DefaultHandler2 {
    private final List<String> calls = new ArrayList<>();

    @Override
    public void startDocument() {
      calls.add("start");
    }

    @Override
    public void endDocument() {
      calls.add("end");
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
      calls.add("bind " + prefix + "=" + uri);
    }

    @Override
    public void endPrefixMapping(String prefix) {
      calls.add("unbind " + prefix);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes all) {
      calls.add("<" + List.of(uri, local, name));
      for (int i = 0; i < all.getLength(); i++) {
        calls.add(
            "@" + List.of(all.getURI(i), all.getLocalName(i), all.getQName(i), all.getValue(i)));
      }
    }

    @Override
    public void endElement(String uri, String local, String name) {
      calls.add(">" + List.of(uri, local, name));
    }

    @Override
    public void characters(char[] text, int from, int count) {
      calls.add("'" + new String(text, from, count));
    }

    @Override
    public void processingInstruction(String target, String data) {
      calls.add("?" + List.of(target, data));
    }

    @Override
    public void comment(char[] text, int from, int count) {
      calls.add("!" + new String(text, from, count));
    }

    @Override
    public void startCDATA() {
      calls.add("[");
    }

    @Override
    public void endCDATA() {
      calls.add("]");
    }
  }

  /** Has every kind of node, from every way to write one. */
  private static final Renderer MIXED =
      writing(
          (root, out) -> {
            Fragment captured = out.capture(() -> out.copy(root));
            out.raw("<?xml version='1.0' encoding='ISO-8859-1'?>\n").comment("first").raw("\n");
            out.start("r").att("xmlns", "urn:d").att("xmlns:p", "urn:p").att("p:k", "a\tb");
            out.text("é<").raw("&nbsp;<p:x").raw("><![CDATA[<&>]]>").write(captured);
            out.raw("</p:x><?empty?>").end();
          });

  @Test
  void aSaxHandlerGetsWhatTheJdksParserMakesOfTheText() throws Exception {
    Calls expected = new Calls();
    SAXParser parser = SAXParserFactory.newDefaultNSInstance().newSAXParser();
    parser.setProperty("http://xml.org/sax/properties/lexical-handler", expected);
    parser.parse(new InputSource(new StringReader(mixedText())), expected);
    Calls found = new Calls();
    MIXED.render(Input.text("<a xml:lang='en'/>"), new SAXResult(found));
    // A parser may report one text in several calls.
    assertThat(String.join("|", found.calls).replace("|'", ""))
        .isEqualTo(String.join("|", expected.calls).replace("|'", ""))
        .contains("[<&>|]", "bind =|", "!first");
  }

  private static String mixedText() {
    return MIXED.renderToString(Input.text("<a xml:lang='en'/>")).replace("&nbsp;", "\u00A0");
  }

  @Test
  void aLexicalHandlerMayBeAnotherObjectOrNone() {
    Calls lexical = new Calls();
    SAXResult result = new SAXResult(new DefaultHandler());
    MIXED.render(Input.text("<a/>"), result);
    result.setLexicalHandler(lexical);
    MIXED.render(Input.text("<a/>"), result);
    assertThat(lexical.calls).containsExactly("!first", "[", "]");
  }

  @Test
  void aDomEqualsWhatTheJdksParserMakesOfTheText() throws Exception {
    assertThat(domOf(MIXED, "<a xml:lang='en'/>").isEqualNode(dom(mixedText()))).isTrue();
  }

  @Test
  void aDomResultTakesTheOutputBeforeItsNextSibling() throws Exception {
    Document document = dom("<r><x/><z/></r>");
    Node root = document.getDocumentElement();
    COPY.render(Input.text("<!--c--><y/>"), new DOMResult(root, root.getLastChild()));
    COPY.render(Input.text("<last/>"), new DOMResult(root));
    assertThat(document.isEqualNode(dom("<r><x/><!--c--><y/><z/><last/></r>"))).isTrue();
    assertThatThrownBy(() -> COPY.render(Input.text("<y/>"), new DOMResult(document)))
        .isInstanceOf(XmlSetupException.class)
        .hasMessageContaining("the result refused the output");
  }

  @Test
  void aFailedRenderLeavesADomAsItWas() throws Exception {
    Document document = dom("<r/>");
    Renderer failing =
        writing(
            (root, out) -> {
              out.start("a");
              IntStream.range(0, 50_000).forEach(i -> out.element("b", "text"));
              throw new IllegalStateException("no");
            });
    assertThatThrownBy(
            () -> failing.render(Input.text("<a/>"), new DOMResult(document.getFirstChild())))
        .isInstanceOf(RenderException.class);
    assertThat(document.isEqualNode(dom("<r/>"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <a><b></a>                                           | :1:9: Unexpected close tag
      <a>&unknown;</a>                                     | unknown
      <a><p:b/></a>                                        | prefix
      <a>                                                  | EOF
      ``                                                   | EOF
      <!DOCTYPE a [<!ENTITY e SYSTEM 'pom.xml'>]><a>&e;</a> | the external entity e is not read
      """)
  void aShortOutputThatIsMalformedReachesNoHandler(String markup, String problem) {
    Calls handler = new Calls();
    assertThatThrownBy(
            () ->
                writing((root, out) -> out.raw(markup))
                    .render(Input.text("<a/>"), new SAXResult(handler)))
        .isInstanceOf(LoadException.class)
        .hasMessageContainingAll("<the output for <string>>", problem);
    assertThat(handler.calls).isEmpty();
  }

  @Test
  void aLosslessCopyHasItsEntitiesAndDefaults() throws Exception {
    String xml =
        "<!DOCTYPE a [<!ENTITY e 'x<b/>y'><!ATTLIST a k CDATA 'v'>]><a>1&e;2<![CDATA[<]]></a>";
    Renderer copy = writing((root, out) -> out.copy(root)).withLoader(Loader.standard().lossless());
    String plain = "<a k=\"v\">1x<b/>y2<![CDATA[<]]></a>";
    assertThat(domOf(copy, xml).isEqualNode(dom(plain))).isTrue();
    StringWriter text = new StringWriter();
    copy.render(
        Input.text(xml),
        new StAXResult(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)));
    assertThat(dom(text.toString()).isEqualNode(dom(plain))).isTrue();
  }

  /** Only the second factory, which is Woodstox's, escapes a carriage return. */
  @ParameterizedTest
  @CsvSource({"true,x]]>y]]]>>", "false,]]>x\\r\\ny]]>\\r"})
  void aStaxWriterGetsCdataInSectionsThatItCanWrite(boolean ofJdk, String escaped)
      throws Exception {
    String text = escaped.translateEscapes();
    XMLOutputFactory factory =
        ofJdk ? XMLOutputFactory.newDefaultFactory() : XMLOutputFactory.newFactory();
    StringWriter xml = new StringWriter();
    Lambdas.renderer(Format.XML, (root, out) -> ((MarkupOut) out).start("a").cdata(text).end())
        .render(Input.text("<a/>"), new StAXResult(factory.createXMLStreamWriter(xml)));
    assertThat(xml.toString()).contains("<![CDATA[");
    assertThat(dom(xml.toString()).getFirstChild().getTextContent()).isEqualTo(text);
  }

  /** The second factory is the one on the class path, which is Woodstox's. */
  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void anOpenStaxWriterGetsOnlyTheNodesInTheirNamespaces(boolean ofJdk, boolean repairs)
      throws Exception {
    XMLOutputFactory factory =
        ofJdk ? XMLOutputFactory.newDefaultFactory() : XMLOutputFactory.newFactory();
    factory.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, repairs);
    for (String xml :
        List.of(XML, "<a k='v'><b/></a>", "<a xmlns='urn:a' xml:lang='en'><b xmlns=''/></a>")) {
      for (String text : List.of(aroundStream(factory, xml), aroundEvents(factory, xml))) {
        XmlNode report = Documents.parse(text).children().get(0);
        assertThat(report.children())
            .extracting(XmlNode::namespaceUri)
            .as(text)
            .hasSize(2)
            .endsWith("urn:r");
        assertThat(report.children().get(0).toXml().replace(" xmlns=\"\"", ""))
            .isEqualTo(Documents.parse(xml).toXml().replace(" xmlns=\"\"", ""));
        assertThat(report.children().get(0).all("*").stream().map(XmlNode::namespaceUri))
            .as(text)
            .containsExactly("");
      }
    }
  }

  private static String aroundStream(XMLOutputFactory factory, String xml)
      throws XMLStreamException {
    StringWriter text = new StringWriter();
    XMLStreamWriter writer = factory.createXMLStreamWriter(text);
    writer.writeStartDocument();
    writer.writeStartElement("", "report", "urn:r");
    writer.writeDefaultNamespace("urn:r");
    COPY.render(Input.text(xml), new StAXResult(writer));
    writer.writeEmptyElement("", "status", "urn:r");
    writer.writeEndElement();
    writer.close();
    return text.toString();
  }

  private static String aroundEvents(XMLOutputFactory factory, String xml)
      throws XMLStreamException {
    StringWriter text = new StringWriter();
    XMLEventWriter writer = factory.createXMLEventWriter(text);
    XMLEventFactory events = XMLEventFactory.newDefaultFactory();
    writer.add(
        events.createStartElement(
            "", "urn:r", "report", null, List.of(events.createNamespace("urn:r")).iterator()));
    COPY.render(Input.text(xml), new StAXResult(writer));
    writer.add(events.createStartElement("", "urn:r", "status"));
    writer.add(events.createEndElement("", "urn:r", "status"));
    writer.add(events.createEndElement("", "urn:r", "report"));
    writer.close();
    return text.toString();
  }

  @Test
  void setupsAndHandlersRunOnTheCallersThreadAndNoOtherIsStarted() {
    Set<Thread> threads = new HashSet<>();
    Set<Thread> others = new HashSet<>();
    DefaultHandler2 refusing =
        new DefaultHandler2() {
          @Override
          public void startElement(String uri, String local, String name, Attributes all)
              throws SAXException {
            threads.add(Thread.currentThread());
            throw new SAXException("no");
          }
        };
    Renderer careless =
        writing(
            (root, out) -> {
              threads.add(Thread.currentThread());
              others.addAll(Thread.getAllStackTraces().keySet());
              out.start("a");
              try {
                IntStream.range(0, 50_000).forEach(i -> out.element("b", "text"));
              } catch (XmlSetupException e) {
                assertThat(e).hasMessageContaining("the result refused the output");
              }
              out.end();
            });
    assertThatThrownBy(() -> careless.render(Input.text("<a/>"), new SAXResult(refusing)))
        .hasMessageContaining("an earlier write has failed");
    assertThat(threads).containsExactly(Thread.currentThread());
    assertThat(others).isNotEmpty().noneMatch(thread -> thread.getName().startsWith("xmlsetup-r"));
  }

  @Test
  void anyMixOfCallsGivesTheDomOfItsText() throws Exception {
    for (int seed = 0; seed < 400; seed++) {
      Renderer random = RandomOutput.renderer(seed);
      Document expected = dom(random.renderToString(RandomOutput.INPUT));
      if (expected.getDoctype() != null) {
        expected.removeChild(expected.getDoctype());
      }
      DOMResult result = new DOMResult();
      random.render(RandomOutput.INPUT, result);
      assertThat(result.getNode().isEqualNode(expected)).as("seed %d", seed).isTrue();
    }
  }

  @Test
  void whatTheSinkWritesIsNotParsedAgain() {
    // A parser would turn the comment's CR into LF, and find two sections.
    Node root =
        domOf(
                writing(
                    (a, out) -> {
                      out.start("a").raw("<x/>").start("b");
                      out.write(out.capture(() -> out.comment("\r").cdata("]]>"))).end().end();
                    }),
                "<a/>")
            .getFirstChild();
    assertThat(root.getLastChild().getFirstChild().getNodeValue()).isEqualTo("\r");
    assertThat(root.getLastChild().getLastChild().getNodeValue()).isEqualTo("]]>");
  }

  @Test
  void rawMarkupMayEndAnywhere() throws Exception {
    Renderer cut =
        writing(
            (a, out) -> {
              out.raw("<r><x k='").text("1<").raw("'/><!--").element("b", "").raw("--><?p ");
              out.element("c", "").raw("?><![CDATA[");
              IntStream.range(0, 20_000).forEach(i -> out.element("d", "&"));
              out.raw("]]></r>").raw("<?q ").element("e", "").raw("?>");
            });
    assertThat(domOf(cut, "<a/>").isEqualNode(dom(cut.renderToString(Input.text("<a/>")))))
        .isTrue();
  }

  @Test
  void ownPartsThatAreMalformedAreRefusedWithTheirPlace() {
    Map<String, Consumer<MarkupOut>> faults =
        Map.of(
            ":2:6: Illegal to have multiple roots",
            out -> out.element("a", "\n").element("b", ""),
            "Unexpected character 'x'",
            out -> out.element("a", "").text("x"),
            ":1:9: Unexpected close tag",
            out -> out.start("a").raw("<b>").end(),
            "Undeclared namespace prefix \"q\"",
            out -> out.start("a").raw("<b xmlns:p='u'/>").element("q:c", "").end(),
            "Duplicate attribute",
            out ->
                out.start("a")
                    .att("xmlns:p", "u")
                    .att("xmlns:q", "u")
                    .att("p:k", "")
                    .att("q:k", "")
                    .end(),
            "EOF",
            out -> out.comment("no root"));
    faults.forEach(
        (problem, body) ->
            assertThatThrownBy(() -> domOf(writing((a, out) -> body.accept(out)), "<a/>"))
                .isInstanceOf(LoadException.class)
                .hasMessageContaining(problem));
  }

  /** Writes far more than its heap holds, and what passes the limits of any parser. */
  static final class Large {
    private Large() {}

    public static void main(String[] arguments) throws XMLStreamException {
      Renderer many =
          writing(
              (root, out) -> {
                out.start("r");
                String text = "𝑥<".repeat(100);
                IntStream.range(0, 100_000)
                    .forEach(i -> out.start("p").att("n", i).text(text).end());
                out.end();
              });
      AtomicLong characters = new AtomicLong();
      many.render(
          Input.text("<a/>"),
          new SAXResult(
              new DefaultHandler2() {
                @Override
                public void characters(char[] text, int from, int count) {
                  characters.addAndGet(count);
                }
              }));
      many.render(
          Input.text("<a/>"),
          new StAXResult(XMLOutputFactory.newFactory().createXMLStreamWriter(Writer.nullWriter())));
      System.out.println(characters);

      String deep = "<a>".repeat(5000) + "</a>".repeat(5000);
      System.out.println(
          ((Document) domOf(raw(deep), "<a/>")).getElementsByTagName("a").getLength());
      Node text = domOf(raw("<a>" + "&lt;&nbsp;".repeat(100_001) + "</a>"), "<a/>").getFirstChild();
      System.out.println(text.getFirstChild().getNodeValue().length());
      String wide =
          IntStream.range(0, 2000)
              .mapToObj(i -> " k" + i + "=''")
              .collect(Collectors.joining("", "<a long='" + "x".repeat(600_000) + "'", "/>"));
      System.out.println(domOf(raw(wide), "<a/>").getFirstChild().getAttributes().getLength());
    }

    private static Renderer raw(String markup) {
      return writing((root, out) -> out.raw(markup));
    }
  }

  @Test
  void aLargeResultStreamsAndMeetsNoLimitOfAParser() throws IOException, InterruptedException {
    ProcessBuilder child = Fork.of("24m", Large.class);
    // These are JDK 25's own limits.
    child
        .command()
        .addAll(
            1,
            List.of(
                "-Djdk.xml.maxElementDepth=100",
                "-Djdk.xml.elementAttributeLimit=200",
                "-Djdk.xml.totalEntitySizeLimit=100000"));
    assertThat(Fork.run(child).lines()).containsExactly("30000000", "5000", "200002", "2001");
  }
}

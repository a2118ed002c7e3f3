package dev.xmlsetup.internal.load.jaxp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.load.LoaderResources;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.PieceReader;
import dev.xmlsetup.internal.load.Settings;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import dev.xmlsetup.internal.load.xinclude.XPathEngine;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.testing.Documents;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentFragment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

class JaxpSourcesTest {
  private static final String XML =
      "<!--c--><n:a xmlns:n=\"urn:n\" k=\"&#10;𝑥\"><?p d?><b>&lt;&#13;é</b></n:a>";

  private static StringReader text() {
    return new StringReader(XML.replace("&lt;", "<![CDATA[<]]>"));
  }

  @Test
  void everyKindOfSourceGivesTheSameDocument(@TempDir Path folder) throws Exception {
    XMLInputFactory stax = XMLInputFactory.newDefaultFactory();
    assertThat(
            List.of(
                new StreamSource(text()),
                new StreamSource(Documents.write(folder, "a b.xml", XML).toFile()),
                new SAXSource(new InputSource(text())),
                new SAXSource(
                    SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader(),
                    new InputSource(text())),
                new DOMSource(
                    DocumentBuilderFactory.newDefaultNSInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(text()))),
                new StAXSource(stax.createXMLStreamReader(text())),
                new StAXSource(stax.createXMLEventReader(text()))))
        .allSatisfy(
            source ->
                assertThat(Loader.standard().load(Input.of(source)).root().toXml()).isEqualTo(XML));
  }

  @Test
  void aStaxReaderOnAnElementGivesThatAlone() throws XMLStreamException {
    XMLStreamReader reader =
        XMLInputFactory.newDefaultFactory()
            .createXMLStreamReader(new StringReader("<r xmlns='urn:r'><a>1</a><a>2</a></r>"));
    reader.nextTag();
    reader.nextTag();
    assertThat(Loader.standard().load(Input.of(new StAXSource(reader))).root().toXml())
        .isEqualTo("<a xmlns=\"urn:r\">1</a>");
  }

  @Test
  void aRemoteSourceIsRefused() {
    assertThatThrownBy(() -> Input.of(new StreamSource("https://example.invalid/a.xml")))
        .hasMessageContaining("no connection");
  }

  /** The ways in which a program may have parsed a text before it hands it over. */
  enum Reading {
    DOM,
    SAX,
    STAX_STREAM,
    STAX_EVENTS,
    WOODSTOX;

    Input of(String xml, boolean withNamespaces, boolean expanding) throws Exception {
      XMLInputFactory stax =
          this == WOODSTOX ? WoodstoxInternals.inputFactory() : XMLInputFactory.newDefaultFactory();
      stax.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, withNamespaces);
      stax.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, expanding);
      SAXParserFactory sax = SAXParserFactory.newDefaultInstance();
      sax.setNamespaceAware(withNamespaces);
      StringReader text = new StringReader(xml);
      return Input.of(
          switch (this) {
            case DOM -> new DOMSource(dom(xml, withNamespaces, expanding));
            case SAX -> new SAXSource(sax.newSAXParser().getXMLReader(), new InputSource(text));
            case STAX_STREAM, WOODSTOX -> new StAXSource(stax.createXMLStreamReader(text));
            case STAX_EVENTS -> new StAXSource(stax.createXMLEventReader(text));
          });
    }

    Input of(String xml) throws Exception {
      return of(xml, true, true);
    }
  }

  private static Document dom(String xml, boolean withNamespaces, boolean expanding)
      throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(withNamespaces);
    factory.setExpandEntityReferences(expanding);
    return factory.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
  }

  private static String xmlOf(Input input) {
    return Loader.standard().load(input).root().toXml();
  }

  private static String xmlOf(Node node) {
    return xmlOf(Input.of(new DOMSource(node)));
  }

  @ParameterizedTest
  @EnumSource
  void namespacesAreTheSameWhetherTheReaderKnowsThemOrNot(Reading reading) throws Exception {
    String xml =
        "<a xmlns='urn:a'><p:b xmlns:p='urn:p'><c p:k='1'/><d xmlns=''><e xml:lang='de'/></d></p:b></a>";
    for (boolean withNamespaces : List.of(true, false)) {
      XmlNode root = Loader.standard().load(reading.of(xml, withNamespaces, true)).root();
      assertThat(root.toXml()).isEqualTo(xml.replace('\'', '"'));
      assertThat(root.all("*").stream().map(XmlNode::namespaceUri))
          .containsExactly("urn:a", "urn:p", "urn:a", "", "");
    }
    assertThatThrownBy(() -> xmlOf(reading.of("<p:a/>", false, true)))
        .hasMessageContaining("prefix of p:a is undeclared");
  }

  @ParameterizedTest
  @EnumSource
  void anEntityGivesItsContentWhetherTheReaderExpandsItOrNot(Reading reading) throws Exception {
    String xml =
        "<!DOCTYPE r [<!--d--><!ENTITY e 'ACME'><!ENTITY m '<p:b>&e;</p:b>'>]><r xmlns:p='urn:p'>by &e; <![CDATA[&]]>&m;</r>";
    for (boolean expanding : List.of(true, false)) {
      assertThat(xmlOf(reading.of(xml, true, expanding)))
          .isEqualTo("<r xmlns:p=\"urn:p\">by ACME &amp;<p:b>ACME</p:b></r>");
    }
  }

  @Test
  void aReferenceInADomGivesItsChildrenOrIsRefused() throws Exception {
    Document dom = dom("<r/>", true, false);
    dom.setStrictErrorChecking(false);
    Node reference = dom.getDocumentElement().appendChild(dom.createEntityReference("e"));
    assertThatThrownBy(() -> xmlOf(dom)).hasMessageContainingAll("in <r>", "&e;", "withEntity");
    assertThat(
            Loader.standard()
                .withEntity("e", "own")
                .load(Input.of(new DOMSource(dom)))
                .root()
                .text())
        .isEqualTo("own");
    reference.appendChild(dom.createElement("b")).setTextContent("x");
    assertThat(xmlOf(dom)).isEqualTo("<r><b>x</b></r>");
  }

  @ParameterizedTest
  @EnumSource
  void noInstructionTurnsTextIntoMarkup(Reading reading) throws Exception {
    String xml = "<r><?javax.xml.transform.disable-output-escaping?>&lt;b&gt;x&lt;/b&gt;</r>";
    assertThat(xmlOf(reading.of(xml))).isEqualTo(xml);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPartOfADomDeclaresWhatItInherits(boolean withNamespaces) throws Exception {
    String xsi = " xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\"";
    Document dom =
        dom(
            "<r xmlns='urn:r' xmlns:t='urn:t' xmlns:u='urn:u'"
                + xsi
                + "><a i:type='t:T'>1</a><a/></r>",
            withNamespaces,
            true);
    assertThat(xmlOf(dom.getDocumentElement().getFirstChild()))
        .isEqualTo("<a xmlns=\"urn:r\"" + xsi + " xmlns:t=\"urn:t\" i:type=\"t:T\">1</a>");
  }

  @Test
  void aDomThatWasBuiltByHandGetsItsDeclarations() throws Exception {
    Document dom = dom("<r xmlns:p='urn:other'/>", true, true);
    Element element = dom.createElementNS("urn:a", "p:a");
    element.setAttributeNS("urn:k", "k", "1");
    element.appendChild(dom.createTextNode("\uD835"));
    element.appendChild(dom.createCDATASection("\uDC65]]>"));
    dom.getDocumentElement().appendChild(element);
    Input input = Input.of(new DOMSource(dom));
    element.setTextContent("changed later");
    assertThat(List.of(xmlOf(input), xmlOf(input)))
        .containsOnly(
            "<r xmlns:p=\"urn:other\"><p:a xmlns:p=\"urn:a\" xmlns:ns0=\"urn:k\" ns0:k=\"1\">𝑥]]&gt;</p:a></r>");
  }

  @Test
  void whatXmlCannotHoldIsRefused() throws Exception {
    Document dom = dom("<r/>", true, true);
    dom.setStrictErrorChecking(false);
    Element root = dom.getDocumentElement();
    Map.of(
            dom.createTextNode("\1"), "U+0001",
            dom.createTextNode("\uD835"), "U+D835",
            dom.createComment("\uFFFF"), "U+FFFF",
            dom.createProcessingInstruction("p", "?><b/>"), "?>",
            dom.createElement("a b"), "not a name")
        .forEach(
            (node, problem) -> {
              root.appendChild(node);
              assertThatThrownBy(() -> xmlOf(dom))
                  .isInstanceOf(LoadException.class)
                  .hasMessageContainingAll("in <r>", problem);
              root.removeChild(node);
            });
    DocumentFragment two = dom.createDocumentFragment();
    assertThatThrownBy(() -> xmlOf(two)).hasMessageContaining("root element");
    two.appendChild(dom.createElement("a"));
    assertThat(xmlOf(two)).isEqualTo("<a/>");
    two.appendChild(dom.createElement("b"));
    assertThatThrownBy(() -> xmlOf(two)).hasMessageContaining("more than one root");
  }

  @Test
  void aDomMayBeAsDeepAsTheLoaderAllows() throws Exception {
    Document dom = dom("<r/>", true, true);
    Node top = dom.createTextNode("x");
    for (int i = 0; i < 50_000; i++) {
      top = dom.createElement("a").appendChild(top).getParentNode();
    }
    Input input = Input.of(new DOMSource(top));
    assertThat(Loader.standard().withLimit(Limit.DEPTH, 50_000).load(input).root().text())
        .isEqualTo("x");
    assertThatThrownBy(() -> xmlOf(input)).hasMessageContaining("Limit.DEPTH");
  }

  @ParameterizedTest
  @EnumSource
  void theLimitsHold(Reading reading) {
    for (Limit limit :
        List.of(Limit.DEPTH, Limit.ATTRIBUTE_COUNT, Limit.ATTRIBUTE_SIZE, Limit.TEXT_SIZE)) {
      assertThatThrownBy(
              () ->
                  Loader.standard()
                      .withLimit(limit, 1)
                      .load(reading.of("<a j='12' k=''><b>1<![CDATA[2]]></b></a>")))
          .hasMessageContaining("Limit." + limit);
    }
  }

  @Test
  void unexpandedReferencesCountTowardsTheLimitAndReadNoFile(@TempDir Path folder)
      throws Exception {
    Input many =
        Reading.DOM.of(
            "<!DOCTYPE r [<!ENTITY e '" + "x".repeat(100) + "'>]><r>" + "&e;".repeat(20) + "</r>",
            true,
            false);
    assertThatThrownBy(() -> Loader.standard().withLimit(Limit.ENTITY_EXPANSION, 1000).load(many))
        .hasMessageContaining("Limit.ENTITY_EXPANSION");
    Path file = Documents.write(folder, "e.txt", "secret");
    Document dom = dom("<!DOCTYPE r [<!ENTITY e SYSTEM '" + file.toUri() + "'>]><r/>", true, false);
    dom.getDocumentElement().appendChild(dom.createEntityReference("e"));
    assertThatThrownBy(() -> xmlOf(dom)).hasMessageContaining("allowFilesUnder");
  }

  @ParameterizedTest
  @EnumSource
  void inclusionsAreFollowedWhereTheLoaderAllows(Reading reading, @TempDir Path folder)
      throws Exception {
    Documents.write(folder, "b.xml", "<b/>");
    String xml = "<a>1<include xmlns='http://www.w3.org/2001/XInclude' href='b.xml'/>2</a>";
    Path file = folder.resolve("a.xml");
    assertThat(
            Loader.standard()
                .allowFilesBesideInput()
                .load(reading.of(xml).locatedAt(file))
                .root()
                .toXml())
        .isEqualTo("<a>1<b/>2</a>");
    assertThatThrownBy(() -> xmlOf(reading.of(xml).locatedAt(file)))
        .hasMessageContaining("allowFilesUnder");
  }

  @Test
  void aDomMayIncludeAPartOfItself() throws Exception {
    assertThat(
            xmlOf(
                Reading.DOM.of(
                    "<a><b id='x'/><include xmlns='http://www.w3.org/2001/XInclude' xpointer='x'/></a>")))
        .isEqualTo("<a><b id=\"x\"/><b id=\"x\"/></a>");
  }

  @ParameterizedTest
  @EnumSource
  void recordsComeOneAtATimeAndAnyLoaderWorks(Reading reading) throws Exception {
    String xml = "<r>" + "<a>x<!--c--></a>".repeat(3) + "</r>";
    Loading loading =
        new LoaderResources(Settings.STANDARD, XPathEngine.NONE).start((Source) reading.of(xml));
    try (PieceReader pieces = loading.byRecords(List.of(), (tree, same) -> {})) {
      Tree root = pieces.nextWithElement(Tree.DOCUMENT);

      assertThat(root.size()).isEqualTo(Tree.DOCUMENT + 2);
      pieces.finish();
    }
    assertThat(
            Loader.standard()
                .lossless()
                .keepingEntityReferences()
                .load(reading.of(xml))
                .root()
                .toXml())
        .isEqualTo(xml);
    assertThat(Loader.standard().droppingComments().load(reading.of(xml)).root().toXml())
        .doesNotContain("<!--");
  }

  @ParameterizedTest
  @EnumSource(names = "DOM", mode = EnumSource.Mode.EXCLUDE)
  void linesAreThoseOfTheReader(Reading reading) throws Exception {
    assertThat(
            Loader.standard()
                .load(reading.of("\n<a>\n<b/></a>"))
                .root()
                .first("b")
                .orElseThrow()
                .location()
                .line())
        .isEqualTo(3);
  }

  @Test
  void aStaxReaderIsLeftAtTheEndOfItsElement() throws XMLStreamException {
    XMLStreamReader reader =
        XMLInputFactory.newDefaultFactory()
            .createXMLStreamReader(
                new StringReader("<r xmlns:p='urn:p'><a p:k='1'/><a>2</a>\n<a></r>"));
    reader.nextTag();
    for (String expected : List.of("<a xmlns:p=\"urn:p\" p:k=\"1\"/>", "<a>2</a>")) {
      reader.nextTag();
      assertThat(xmlOf(Input.of(new StAXSource(reader)))).isEqualTo(expected);
    }
    reader.nextTag();
    assertThatThrownBy(() -> xmlOf(Input.of(new StAXSource(reader))))
        .hasMessageStartingWith("<StAXSource>:2:");
  }
}

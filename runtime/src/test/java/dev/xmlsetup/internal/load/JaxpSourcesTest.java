package dev.xmlsetup.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.testing.Documents;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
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
}

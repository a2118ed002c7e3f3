package dev.xmlsetup.benchmarks;

import static java.util.Objects.requireNonNull;

import com.ctc.wstx.sax.WstxSAXParser;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Path;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XsltExecutable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * The XSLT processors at their best: the stylesheet is compiled once, the parser is reused, and no
 * DTD is read.
 */
final class Peers {
  static final String ARTICLES = "jats.xsl";
  static final String CATALOG = "catalog.xsl";

  private Peers() {}

  static Path stylesheet(String name) {
    return Path.of(URI.create(requireNonNull(Peers.class.getResource(name)).toString()));
  }

  static Engine saxon(String name, XMLReader parser) throws SaxonApiException {
    Processor saxon = new Processor(false);
    XsltExecutable stylesheet =
        saxon.newXsltCompiler().compile(new StreamSource(stylesheet(name).toFile()));
    return (article, out) -> {
      var transformer = stylesheet.load30();
      transformer.applyTemplates(source(parser, article), transformer.newSerializer(out));
    };
  }

  static Engine xsltc(XMLReader parser) throws TransformerConfigurationException {
    Transformer transformer =
        TransformerFactory.newDefaultInstance()
            .newTemplates(new StreamSource(stylesheet(ARTICLES).toFile()))
            .newTransformer();
    return (article, out) -> transformer.transform(source(parser, article), new StreamResult(out));
  }

  static XMLReader jdkParser() throws ParserConfigurationException, SAXException {
    XMLReader parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return parser;
  }

  static XMLReader woodstoxParser() {
    WstxSAXParser parser = new WstxSAXParser();
    parser.getStaxConfig().doSupportDTDs(false);
    return parser;
  }

  private static SAXSource source(XMLReader parser, byte[] article) {
    return new SAXSource(parser, new InputSource(new ByteArrayInputStream(article)));
  }
}

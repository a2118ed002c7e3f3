package dev.xmlsetup.internal.load.jaxp;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.internal.load.Content;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Takes all that a SAX reader reports as events, since it cannot be asked for one at a time. */
final class SaxEvents extends DefaultHandler2 {
  private final XMLEventFactory factory = WoodstoxInternals.eventFactory();
  private final XMLEvent end = factory.createEndElement("", "", "any");
  private final List<XMLEvent> events = new ArrayList<>();

  /** Those of the element that starts next. */
  private final List<Attribute> attributes = new ArrayList<>();

  private Locator locator = new LocatorImpl();
  private @Nullable Doctype doctype;
  private boolean inDtd;

  static Content of(XMLReader reader, InputSource input) throws IOException, SAXException {
    SaxEvents handler = new SaxEvents();
    reader.setContentHandler(handler);
    try {
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
    } catch (SAXNotRecognizedException | SAXNotSupportedException e) {
      // Such a reader does not report comments.
    }
    reader.parse(input);
    return new Content.OfEvents(handler.events, Map.of(), handler.doctype);
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    inDtd = true;
    doctype = new Doctype(name, requireNonNullElse(publicId, ""), requireNonNullElse(systemId, ""));
  }

  @Override
  public void endDTD() {
    inDtd = false;
  }

  @Override
  public void startPrefixMapping(String prefix, String uri) {
    attributes.add(factory.createAttribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri));
  }

  @Override
  public void startElement(String uri, String local, String qualified, Attributes given) {
    for (int i = 0; i < given.getLength(); i++) {
      attributes.add(
          factory.createAttribute(
              name(given.getURI(i), given.getLocalName(i), given.getQName(i)), given.getValue(i)));
    }
    add(here().createStartElement(name(uri, local, qualified), attributes.iterator(), null));
    attributes.clear();
  }

  @Override
  public void endElement(String uri, String local, String qualified) {
    add(end);
  }

  @Override
  public void characters(char[] text, int start, int length) {
    add(factory.createCharacters(new String(text, start, length)));
  }

  @Override
  public void ignorableWhitespace(char[] text, int start, int length) {
    characters(text, start, length);
  }

  @Override
  public void comment(char[] text, int start, int length) {
    add(here().createComment(new String(text, start, length)));
  }

  @Override
  public void processingInstruction(String target, String data) {
    add(here().createProcessingInstruction(target, data));
  }

  @Override
  public void skippedEntity(String name) {
    if (!name.startsWith("%") && !name.equals("[dtd]")) {
      add(WoodstoxInternals.entityReference(name));
    }
  }

  private void add(XMLEvent event) {
    if (!inDtd) {
      events.add(event);
    }
  }

  private XMLEventFactory here() {
    factory.setLocation(
        WoodstoxInternals.location(locator.getLineNumber(), locator.getColumnNumber()));
    return factory;
  }

  /** A reader may leave out either form of a name. */
  private static QName name(String uri, @Nullable String local, @Nullable String qualified) {
    return new QName(
        local == null || local.isEmpty() ? EventNames.UNRESOLVED : uri,
        qualified == null || qualified.isEmpty() ? local : qualified);
  }
}

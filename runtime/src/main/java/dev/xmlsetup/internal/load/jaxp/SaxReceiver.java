package dev.xmlsetup.internal.load.jaxp;

import javax.xml.namespace.QName;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.EndElement;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.sax.SAXResult;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.AttributesImpl;

/** Calls the handlers of a SAX result. */
final class SaxReceiver implements JaxpResults.Receiver {
  private final ContentHandler content;
  private final LexicalHandler lexical;

  SaxReceiver(SAXResult result) {
    content = result.getHandler();
    lexical =
        result.getLexicalHandler() != null
            ? result.getLexicalHandler()
            : content instanceof LexicalHandler both ? both : new DefaultHandler2();
  }

  static String qualified(QName name) {
    return (name.getPrefix().isEmpty() ? "" : name.getPrefix() + ":") + name.getLocalPart();
  }

  @Override
  public void take(XMLEvent event) throws SAXException {
    if (event instanceof StartElement start) {
      start(start);
    } else if (event instanceof EndElement end) {
      QName name = end.getName();
      content.endElement(name.getNamespaceURI(), name.getLocalPart(), qualified(name));
      for (Namespace declared : (Iterable<Namespace>) end::getNamespaces) {
        content.endPrefixMapping(declared.getPrefix());
      }
    } else if (event instanceof Characters text && text.isCData()) {
      lexical.startCDATA();
      content.characters(text.getData().toCharArray(), 0, text.getData().length());
      lexical.endCDATA();
    } else if (event instanceof Characters text) {
      content.characters(text.getData().toCharArray(), 0, text.getData().length());
    } else if (event instanceof Comment comment) {
      lexical.comment(comment.getText().toCharArray(), 0, comment.getText().length());
    } else if (event instanceof ProcessingInstruction instruction) {
      content.processingInstruction(instruction.getTarget(), instruction.getData());
    } else if (event.isStartDocument()) {
      content.startDocument();
    } else if (event.isEndDocument()) {
      content.endDocument();
    }
  }

  private void start(StartElement start) throws SAXException {
    for (Namespace declared : (Iterable<Namespace>) start::getNamespaces) {
      content.startPrefixMapping(declared.getPrefix(), declared.getNamespaceURI());
    }
    AttributesImpl attributes = new AttributesImpl();
    for (Attribute attribute : (Iterable<Attribute>) start::getAttributes) {
      QName key = attribute.getName();
      attributes.addAttribute(
          key.getNamespaceURI(), key.getLocalPart(), qualified(key), "CDATA", attribute.getValue());
    }
    QName name = start.getName();
    content.startElement(name.getNamespaceURI(), name.getLocalPart(), qualified(name), attributes);
  }
}

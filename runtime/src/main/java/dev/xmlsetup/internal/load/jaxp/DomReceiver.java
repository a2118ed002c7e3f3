package dev.xmlsetup.internal.load.jaxp;

import static dev.xmlsetup.internal.load.jaxp.SaxReceiver.qualified;
import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;

import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.dom.DOMResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Builds the nodes for a DOM result apart, and inserts them when all are there. */
final class DomReceiver implements JaxpResults.Receiver {
  private final DOMResult result;
  private final Node parent;
  private final Document document;
  private Node open;

  DomReceiver(DOMResult result) {
    this.result = result;
    parent = result.getNode() != null ? result.getNode() : newDocument();
    document = parent instanceof Document own ? own : parent.getOwnerDocument();
    open = document.createDocumentFragment();
  }

  @Override
  public void take(XMLEvent event) {
    if (event instanceof StartElement start) {
      open = open.appendChild(element(start));
    } else if (event.isEndElement()) {
      open = open.getParentNode();
    } else if (event instanceof Characters text) {
      String data = text.getData();
      open.appendChild(
          text.isCData() ? document.createCDATASection(data) : document.createTextNode(data));
    } else if (event instanceof Comment comment) {
      open.appendChild(document.createComment(comment.getText()));
    } else if (event instanceof ProcessingInstruction given) {
      open.appendChild(document.createProcessingInstruction(given.getTarget(), given.getData()));
    } else if (event.isEndDocument()) {
      parent.insertBefore(open, result.getNextSibling());
      result.setNode(parent);
    }
  }

  private Element element(StartElement start) {
    Element element = document.createElementNS(uri(start.getName()), qualified(start.getName()));
    for (Namespace declared : (Iterable<Namespace>) start::getNamespaces) {
      String name = declared.getPrefix().isEmpty() ? "xmlns" : "xmlns:" + declared.getPrefix();
      element.setAttributeNS(XMLNS_ATTRIBUTE_NS_URI, name, declared.getNamespaceURI());
    }
    for (Attribute attribute : (Iterable<Attribute>) start::getAttributes) {
      QName name = attribute.getName();
      element.setAttributeNS(uri(name), qualified(name), attribute.getValue());
    }
    return element;
  }

  private static @Nullable String uri(QName name) {
    return name.getNamespaceURI().isEmpty() ? null : name.getNamespaceURI();
  }

  private static Document newDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}

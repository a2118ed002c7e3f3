package dev.xmlsetup.internal.load.jaxp;

import static dev.xmlsetup.internal.load.EventParser.orEmpty;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.internal.load.Content;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Takes the nodes of a DOM, or of a part of one, as events. */
final class DomEvents {
  private final XMLEventFactory factory = WoodstoxInternals.eventFactory();
  private final List<XMLEvent> events = new ArrayList<>();

  private DomEvents() {}

  /** Walks without recursion, so that depth does not matter. */
  static Content of(@Nullable Node top) {
    DomEvents walk = new DomEvents();
    XMLEvent end = walk.factory.createEndElement("", "", "any");
    for (Node node = top, next; node != null; node = next) {
      next = walk.enter(node, node.equals(top)) ? node.getFirstChild() : null;
      for (; next == null; node = node.getParentNode()) {
        if (node instanceof Element) {
          walk.events.add(end);
        }
        if (node.equals(top)) {
          break;
        }
        next = node.getNextSibling();
      }
    }
    return new Content.OfEvents(walk.events, top == null ? Map.of() : declaredAround(top), null);
  }

  /** Returns whether the node's children are content. */
  private boolean enter(Node node, boolean isTop) {
    Document document = node instanceof Document own ? own : node.getOwnerDocument();
    if (isTop && document != null && document.getDoctype() != null) {
      events.add(factory.createDTD(declaration(document.getDoctype())));
    }
    switch (node.getNodeType()) {
      case Node.ELEMENT_NODE ->
          events.add(factory.createStartElement(name(node), attributes(node).iterator(), null));
      case Node.TEXT_NODE, Node.CDATA_SECTION_NODE ->
          events.add(factory.createCharacters(value(node)));
      case Node.COMMENT_NODE -> events.add(factory.createComment(value(node)));
      case Node.PROCESSING_INSTRUCTION_NODE ->
          events.add(factory.createProcessingInstruction(node.getNodeName(), value(node)));
      case Node.ENTITY_REFERENCE_NODE -> {
        // The JDK's parser gives a reference no children, so its text is only in the DOCTYPE.
        if (!node.hasChildNodes()) {
          events.add(WoodstoxInternals.entityReference(node.getNodeName()));
        }
      }
      default -> {}
    }
    return !(node instanceof DocumentType);
  }

  private List<Attribute> attributes(Node element) {
    NamedNodeMap all = element.getAttributes();
    List<Attribute> attributes = new ArrayList<>(all.getLength());
    for (int i = 0; i < all.getLength(); i++) {
      attributes.add(factory.createAttribute(name(all.item(i)), value(all.item(i))));
    }
    return attributes;
  }

  private static Map<String, String> declaredAround(Node top) {
    Map<String, String> declared = new HashMap<>();
    for (Node above = top.getParentNode(); above != null; above = above.getParentNode()) {
      for (int i = 0; above.hasAttributes() && i < above.getAttributes().getLength(); i++) {
        Node attribute = above.getAttributes().item(i);
        if (attribute.getNodeName().matches("xmlns(:.*)?")) {
          declared.putIfAbsent(
              attribute.getNodeName().replaceFirst("xmlns:?", ""), value(attribute));
        }
      }
    }
    return declared;
  }

  private static String declaration(DocumentType type) {
    return new Doctype(
            "dom",
            orEmpty(type.getPublicId()),
            orEmpty(type.getSystemId()),
            orEmpty(type.getInternalSubset()))
        .toString();
  }

  private static QName name(Node node) {
    return new QName(
        node.getLocalName() == null ? EventNames.UNRESOLVED : node.getNamespaceURI(),
        node.getNodeName());
  }

  private static String value(Node node) {
    return orEmpty(node.getNodeValue());
  }
}

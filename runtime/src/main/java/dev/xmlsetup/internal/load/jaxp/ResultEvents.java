package dev.xmlsetup.internal.load.jaxp;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.load.WoodstoxInternals;
import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.util.XmlPart;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** Collects the events of a document. A method returns false for one that may not come next. */
final class ResultEvents {
  private static final Map<String, String> GIVEN = Map.of("", "", "xml", XMLConstants.XML_NS_URI);

  final XMLEventFactory factory = WoodstoxInternals.eventFactory();
  private final List<XMLEvent> events = new ArrayList<>(List.of(factory.createStartDocument()));
  private final StringBuilder text = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private boolean hasRoot;

  private record Open(StartElement start, Map<String, String> uris) {}

  boolean start(String name, List<XmlPart> given) {
    List<Namespace> declared = new ArrayList<>();
    for (XmlPart attribute : given) {
      if (attribute.name().equals("xmlns")) {
        declared.add(factory.createNamespace(attribute.value()));
      } else if (attribute.name().startsWith("xmlns:")) {
        declared.add(factory.createNamespace(attribute.name().substring(6), attribute.value()));
      }
    }
    Map<String, String> uris = urisWith(declared);
    Map<QName, Attribute> attributes = new LinkedHashMap<>();
    for (XmlPart attribute : given) {
      String key = attribute.name();
      QName resolved = key.contains(":") ? resolve(key, uris) : new QName(key);
      if (resolved != null && !key.equals("xmlns")) {
        attributes.put(resolved, factory.createAttribute(resolved, attribute.value()));
      }
    }
    QName element = resolve(name, uris);
    return element != null
        && attributes.size() + declared.size() == given.size()
        && declared.stream()
            .noneMatch(one -> one.getValue().isEmpty() && !one.getPrefix().isEmpty())
        && !isWhole()
        && add(
            factory.createStartElement(
                element, attributes.values().iterator(), declared.iterator()));
  }

  boolean end(String name) {
    StartElement start = open.isEmpty() ? null : open.getLast().start;
    return start != null
        && SaxReceiver.qualified(start.getName()).equals(name)
        && add(factory.createEndElement(start.getName(), start.getNamespaces()));
  }

  boolean text(String more, boolean isCdata) {
    if (!isCdata && !open.isEmpty()) {
      text.append(more);
    }
    return !open.isEmpty() && (!isCdata || add(factory.createCData(more)));
  }

  /** Adds an event that is known to fit, after the text before it. */
  boolean add(XMLEvent event) {
    if (!text.isEmpty()) {
      events.add(factory.createCharacters(text.toString()));
      text.setLength(0);
    }
    if (event instanceof StartElement start) {
      open.add(new Open(start, urisWith(start::getNamespaces)));
      hasRoot = true;
    } else if (event.isEndElement()) {
      open.removeLast();
    }
    return events.add(event);
  }

  void endDocument() {
    add(factory.createEndDocument());
  }

  /** The start of the document waits for a node. */
  void passTo(Consumer<XMLEvent> receiver) {
    if (events.size() != 1 || !events.get(0).isStartDocument()) {
      events.forEach(receiver);
      events.clear();
    }
  }

  /** Whether the root element has ended. */
  boolean isWhole() {
    return hasRoot && open.isEmpty();
  }

  /** Tags that bring a parser to where the events are. */
  String leadIn() {
    StringBuilder tags = new StringBuilder(isWhole() ? "<a/>" : "");
    for (Open element : open) {
      tags.append('<').append(SaxReceiver.qualified(element.start.getName()));
      for (Namespace one : (Iterable<Namespace>) element.start::getNamespaces) {
        tags.append(one.isDefaultNamespaceDeclaration() ? " xmlns" : " xmlns:" + one.getPrefix());
        tags.append("='" + EntitySupplier.asReplacementText(one.getNamespaceURI()) + "'");
      }
      tags.append('>');
    }
    return tags.toString();
  }

  private Map<String, String> urisWith(Iterable<Namespace> declared) {
    Map<String, String> outer = open.isEmpty() ? GIVEN : open.getLast().uris;
    Map<String, String> uris = declared.iterator().hasNext() ? new HashMap<>(outer) : outer;
    declared.forEach(
        one -> uris.put(one.getPrefix(), requireNonNullElse(one.getNamespaceURI(), "")));
    return uris;
  }

  /** Null if the prefix is not declared. */
  private static @Nullable QName resolve(String name, Map<String, String> uris) {
    int colon = name.indexOf(':');
    String prefix = name.substring(0, Math.max(0, colon));
    String uri = uris.get(prefix);
    return uri == null ? null : new QName(uri, name.substring(colon + 1), prefix);
  }
}

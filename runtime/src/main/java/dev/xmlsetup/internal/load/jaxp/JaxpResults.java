package dev.xmlsetup.internal.load.jaxp;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.internal.util.XmlPart;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.Result;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stax.StAXResult;
import javax.xml.transform.stream.StreamResult;
import org.codehaus.stax2.ri.Stax2EventWriterImpl;
import org.codehaus.stax2.ri.Stax2WriterAdapter;

/** Hands rendered XML to a JAXP result. */
public final class JaxpResults {
  private JaxpResults() {}

  /** Takes the events of one document. */
  interface Receiver {
    void take(XMLEvent event) throws Exception;
  }

  /** The file that a result without a stream or writer names. */
  public static Path fileOf(StreamResult result) {
    Path file = JaxpSources.fileOf(result.getSystemId());
    if (file == null) {
      throw new IllegalArgumentException(
          "the result needs a stream, a writer or a local file, and has " + result.getSystemId());
    }
    return file;
  }

  /** What passes an output, which messages call {@code name}, on to a result. */
  public static XmlPart.Reader readerFor(Result result, String name) {
    Receiver receiver = receiverFor(result);
    return new PartEvents(name, event -> pass(event, receiver));
  }

  private static void pass(XMLEvent event, Receiver receiver) {
    try {
      receiver.take(event);
    } catch (Exception e) {
      throw new XmlSetupException("the result refused the output: " + Causes.describe(e), e);
    }
  }

  private static Receiver receiverFor(Result result) {
    if (result instanceof DOMResult dom) {
      return new DomReceiver(dom);
    } else if (result instanceof SAXResult sax && sax.getHandler() != null) {
      return new SaxReceiver(sax);
    } else if (result instanceof StAXResult stax) {
      return nodesTo(
          stax.getXMLEventWriter() != null
              ? stax.getXMLEventWriter()
              : new Stax2EventWriterImpl(
                  Stax2WriterAdapter.wrapIfNecessary(stax.getXMLStreamWriter())));
    }
    throw new XmlSetupException(
        result.getClass().getName() + " is no stream, DOM or StAX result, and has no SAX handler",
        null);
  }

  /** A writer does not tell whether it is inside a document, so that is left to its owner. */
  private static Receiver nodesTo(XMLEventWriter writer) {
    AtomicBoolean hasRoot = new AtomicBoolean();
    return event -> {
      if (event.isEndDocument()) {
        writer.flush();
      } else if (event instanceof StartElement start && !hasRoot.getAndSet(true)) {
        writer.add(inItsNamespace(start, writer));
      } else if (event.isCharacters() && event.asCharacters().isCData()) {
        addCdata(event.asCharacters().getData(), writer);
      } else if (!event.isStartDocument()) {
        writer.add(event);
      }
    };
  }

  /**
   * A writer would leave {@code ]]>} in a section, or a carriage return that no parser gives back.
   */
  private static void addCdata(String text, XMLEventWriter writer) throws XMLStreamException {
    XMLEventFactory events = WoodstoxInternals.eventFactory();
    for (String piece : text.split("(?<=]])(?=>)|(?=\\r)|(?<=\\r)", -1)) {
      writer.add(piece.equals("\r") ? events.createCharacters(piece) : events.createCData(piece));
    }
  }

  /** Keeps the root from falling into the default namespace of the caller's open elements. */
  private static StartElement inItsNamespace(StartElement start, XMLEventWriter writer) {
    String around = writer.getNamespaceContext().getNamespaceURI("");
    String own = start.getNamespaceURI("");
    if (around == null || around.isEmpty() || (own != null && !own.isEmpty())) {
      return start;
    }
    XMLEventFactory events = WoodstoxInternals.eventFactory();
    List<Namespace> declared = new ArrayList<>();
    start.getNamespaces().forEachRemaining(declared::add);
    declared.removeIf(Namespace::isDefaultNamespaceDeclaration);
    declared.add(events.createNamespace(""));
    return events.createStartElement(start.getName(), start.getAttributes(), declared.iterator());
  }
}

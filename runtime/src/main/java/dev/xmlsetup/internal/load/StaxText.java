package dev.xmlsetup.internal.load;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.stax.StAXSource;

/** The events of a StAX reader as XML text, made as it is read, so that records stay lazy. */
final class StaxText extends Reader {
  private final XMLEventReader events;
  private final StringWriter pending = new StringWriter();
  private final XMLEventWriter writer;
  private int depth;

  /** A reader that stands on an element gives that element alone. */
  private boolean isWholeDocument;

  private boolean ended;

  StaxText(StAXSource source) throws XMLStreamException {
    XMLEventReader given = source.getXMLEventReader();
    this.events =
        given != null
            ? given
            : WoodstoxInternals.inputFactory().createXMLEventReader(source.getXMLStreamReader());
    this.writer = WoodstoxInternals.repairingOutputFactory().createXMLEventWriter(pending);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    StringBuffer text = pending.getBuffer();
    try {
      while (text.length() < length && !ended && events.hasNext()) {
        copy(events.nextEvent());
      }
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
    int count = Math.min(length, text.length());
    text.getChars(0, count, target, offset);
    text.delete(0, count);
    return count == 0 ? -1 : count;
  }

  /** The reader is the caller's. */
  @Override
  public void close() {}

  private void copy(XMLEvent event) throws XMLStreamException {
    isWholeDocument |= event.isStartDocument();
    depth += event.isStartElement() ? 1 : event.isEndElement() ? -1 : 0;
    ended = event.isEndDocument() || (event.isEndElement() && depth == 0 && !isWholeDocument);
    // The reader has applied the DTD already.
    if (!event.isStartDocument()
        && !event.isEndDocument()
        && event.getEventType() != XMLStreamConstants.DTD) {
      writer.add(event);
      writer.flush();
    }
  }
}

package dev.xmlsetup.internal.load.jaxp;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.OutputParsers;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartDocument;
import javax.xml.stream.events.XMLEvent;

/**
 * Parses the stretches of an output that exist only as text. Each gets a parser of its own, which
 * first reads the prolog and the open elements' tags, and stops at a mark after the stretch.
 */
final class MarkupParser {
  private static final String MARK_NAME = "xmlsetup-stretch";
  private static final String MARK = "<?" + MARK_NAME + "\n?>";
  private static final int COLUMNS_OF_MARK = "?>".length();

  /** How far before the end of a stretch an error may only mean that more is to come. */
  private static final int DOUBTFUL_END = 100;

  private final String name;
  private final ResultEvents events;
  private final XMLInputFactory factory = OutputParsers.factory();
  private final StringBuilder stretch = new StringBuilder();
  private String version = "1.0";
  private String doctype = "";

  /** A stretch that ends within a node is tried again at twice its length, which stays linear. */
  private int nextTry = 1;

  // The place in the output, and that where the stretch starts.
  private int line = 1;
  private int column = 1;
  private Location start;

  MarkupParser(String name, ResultEvents events) {
    this.name = name;
    this.events = events;
    this.start = new Location(name, line, column);
  }

  /** Whether an internal subset may give any element attributes. */
  boolean needsAll() {
    return doctype.contains("[");
  }

  boolean isBusy() {
    return !stretch.isEmpty() || needsAll();
  }

  void add(String text) {
    if (stretch.isEmpty()) {
      start = new Location(name, line, column);
    }
    stretch.append(line == 1 && column == 1 ? text.replaceFirst("^\uFEFF", "") : text);
  }

  void countLines(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      line += bytes[i] == '\n' ? 1 : 0;
      column = bytes[i] == '\n' ? 1 : column + ((bytes[i] & 0xC0) == 0x80 ? 0 : 1);
    }
  }

  void parseIfWhole() {
    if (stretch.length() >= nextTry) {
      parse(false);
    }
  }

  void finish() {
    if (!stretch.isEmpty() || !events.isWhole()) {
      add("");
      parse(true);
    }
  }

  private void parse(boolean isLast) {
    boolean isFirst = start.line() == 1 && start.column() == 1;
    String leadIn =
        isFirst ? "" : "<?xml version='" + version + "'?>" + doctype + events.leadIn() + MARK;
    List<XMLEvent> found = new ArrayList<>();
    try {
      XMLEventReader reader =
          factory.createXMLEventReader(new StringReader(leadIn + stretch + (isLast ? "" : MARK)));
      for (int marks = isFirst ? 1 : 0; marks < 2 && reader.hasNext(); ) {
        XMLEvent event = reader.nextEvent();
        if (event instanceof ProcessingInstruction mark && mark.getTarget().equals(MARK_NAME)) {
          marks++;
        } else if (marks == 1) {
          found.add(event);
        }
      }
    } catch (XMLStreamException e) {
      int offset =
          e.getLocation() == null ? Integer.MAX_VALUE : e.getLocation().getCharacterOffset();
      if (isLast || offset < leadIn.length() + stretch.length() - DOUBTFUL_END) {
        throw failure(e, (int) leadIn.lines().count());
      }
      nextTry = 2 * stretch.length();
      return;
    }
    // An instruction that has not ended has swallowed the mark.
    if (isLast || found.isEmpty() || !found.get(found.size() - 1).isEndDocument()) {
      found.forEach(this::take);
      stretch.setLength(0);
    }
    nextTry = Math.max(1, 2 * stretch.length());
  }

  private void take(XMLEvent event) {
    if (event instanceof StartDocument declaration) {
      version = "1.1".equals(declaration.getVersion()) ? "1.1" : "1.0";
    } else if (event instanceof DTD dtd) {
      doctype = dtd.getDocumentTypeDeclaration();
    } else if (event instanceof Characters text) {
      events.text(text.getData(), text.isCData());
    } else if (!event.isEndDocument()) {
      events.add(event);
    }
  }

  private LoadException failure(XMLStreamException cause, int linesOfLeadIn) {
    Location place = start;
    if (cause.getLocation() != null) {
      int below = cause.getLocation().getLineNumber() - Math.max(1, linesOfLeadIn);
      int shift = below > 0 || linesOfLeadIn == 0 ? 0 : start.column() - 1 - COLUMNS_OF_MARK;
      place =
          new Location(name, start.line() + below, cause.getLocation().getColumnNumber() + shift);
    }
    return new LoadException(
        place, String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
  }
}

package dev.xmlsetup.internal.load.jaxp;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.load.dtd.NamedCharacters;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/**
 * Turns XML into events while it is being written. That takes a parser, as raw markup, captures and
 * lossless copies exist only as text, which may rely on a DOCTYPE. The parser pulls, so it has a
 * thread that takes turns with the writer's. The events are passed on by the writer's thread.
 */
final class ParsingWriter extends Writer {
  private final String name;
  private final Consumer<XMLEvent> receiver;
  private final Semaphore parsersTurn = new Semaphore(0);
  private final Semaphore writersTurn = new Semaphore(0);

  // These belong to the thread whose turn it is.
  private final List<XMLEvent> events = new ArrayList<>();
  private Reader piece = Reader.nullReader();
  private boolean ended;
  private @Nullable Throwable failure;

  ParsingWriter(String name, Consumer<XMLEvent> receiver) {
    this.name = name;
    this.receiver = receiver;
    new Thread(this::parse, "xmlsetup-result").start();
  }

  /** Events lag by one piece, so that a short output is passed on only if it is well-formed. */
  @Override
  public void write(char[] text, int from, int count) {
    events.forEach(receiver);
    events.clear();
    piece = new StringReader(new String(text, from, count));
    letParserRun();
  }

  @Override
  public void flush() {}

  /** Passes on the last events. */
  void finish() {
    ended = true;
    letParserRun();
    events.forEach(receiver);
  }

  /** Ends the parser's thread, which is still waiting if the writer has failed. */
  @Override
  public void close() {
    ended = true;
    parsersTurn.release();
  }

  private void letParserRun() {
    if (failure == null) {
      parsersTurn.release();
      writersTurn.acquireUninterruptibly();
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      Location place =
          failure instanceof XMLStreamException e && e.getLocation() != null
              ? new Location(
                  name, e.getLocation().getLineNumber(), e.getLocation().getColumnNumber())
              : new Location(name, 0, 0);
      String problem = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
      throw new LoadException(place, problem, failure);
    }
  }

  private void parse() {
    parsersTurn.acquireUninterruptibly();
    try {
      XMLEventReader parser = factory().createXMLEventReader(new Pieces());
      while (parser.hasNext()) {
        events.add(parser.nextEvent());
      }
    } catch (Throwable e) {
      failure = e;
    } finally {
      writersTurn.release();
    }
  }

  /** Limits guard against inputs, so an output has none. No file is read for it. */
  private static XMLInputFactory factory() {
    XMLInputFactory factory = WoodstoxInternals.inputFactory();
    String woodstox = "com.ctc.wstx.";
    for (String limit :
        "ElementDepth AttributeSize AttributesPerElement EntityCount".split(" ", -1)) {
      factory.setProperty(woodstox + "max" + limit, Integer.MAX_VALUE);
    }
    // Text that came in pieces could be cut between the halves of a character.
    factory.setProperty(woodstox + "minTextSegment", Integer.MAX_VALUE);
    factory.setProperty(woodstox + "lazyParsing", false);
    XMLResolver nothing = (publicId, systemId, base, entity) -> Reader.nullReader();
    XMLResolver refusal =
        (publicId, systemId, base, entity) -> {
          throw new XMLStreamException("the external entity " + entity + " is not read");
        };
    XMLResolver characters =
        (publicId, systemId, base, entity) -> {
          String text = NamedCharacters.get(entity);
          return text == null ? null : new StringReader(EntitySupplier.asReplacementText(text));
        };
    factory.setProperty(woodstox + "dtdResolver", nothing);
    factory.setProperty(woodstox + "entityResolver", refusal);
    factory.setProperty(woodstox + "undeclaredEntityResolver", characters);
    return factory;
  }

  private final class Pieces extends Reader {
    @Override
    public int read(char[] buffer, int from, int most) throws IOException {
      int count = piece.read(buffer, from, most);
      while (count < 0 && !ended) {
        writersTurn.release();
        parsersTurn.acquireUninterruptibly();
        count = piece.read(buffer, from, most);
      }
      return count;
    }

    @Override
    public void close() {}
  }
}

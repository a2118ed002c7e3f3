package dev.xmlsetup.internal.load.jaxp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.XmlPart;
import dev.xmlsetup.internal.util.XmlPart.Kind;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.events.XMLEvent;

/**
 * Turns the parts of an output into events. From a part that exists only as text, the output goes
 * to a parser until that has seen whole nodes. So does a part that would make it malformed.
 */
final class PartEvents implements XmlPart.Reader {
  private final Consumer<XMLEvent> receiver;
  private final ResultEvents events = new ResultEvents();
  private final MarkupParser parser;

  PartEvents(String name, Consumer<XMLEvent> receiver) {
    this.receiver = receiver;
    this.parser = new MarkupParser(name, events);
  }

  /** Events lag by one piece, so that a short output is passed on only if it is well-formed. */
  @Override
  public void read(byte[] bytes, int count, List<XmlPart> parts) {
    events.passTo(receiver);
    for (int i = 0, last; i < parts.size(); i = last + 1) {
      XmlPart part = parts.get(i);
      last = i;
      while (last + 1 < parts.size() && parts.get(last + 1).kind() == Kind.ATTRIBUTE) {
        last++;
      }
      if ((part.kind() == Kind.START || part.kind() == Kind.END) && !parser.needsAll()) {
        parser.parseIfWhole();
      }
      int end = XmlPart.endOf(last, parts, count);
      if (parser.isBusy() || !addEvents(part, parts.subList(i + 1, last + 1))) {
        parser.add(new String(bytes, part.from(), end - part.from(), UTF_8));
      }
      parser.countLines(bytes, part.from(), end);
    }
    parser.parseIfWhole();
  }

  @Override
  public void end() {
    parser.finish();
    events.endDocument();
    events.passTo(receiver);
  }

  /** Returns false for a part that is left to the parser. */
  private boolean addEvents(XmlPart part, List<XmlPart> attributes) {
    return switch (part.kind()) {
      case START -> events.start(part.name(), attributes);
      case END -> events.end(part.name());
      case TEXT ->
          events.text(part.value(), false) || part.value().chars().allMatch(XmlNames::isSpace);
      case CDATA -> events.text(part.value(), true);
      case COMMENT -> events.add(events.factory.createComment(part.value()));
      case INSTRUCTION ->
          events.add(events.factory.createProcessingInstruction(part.name(), part.value()));
      case MARKUP, ATTRIBUTE -> false;
    };
  }
}

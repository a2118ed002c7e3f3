package dev.xmlsetup.internal.load.jaxp;

import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.Content;
import dev.xmlsetup.internal.load.EventParser;
import dev.xmlsetup.internal.load.FileCharacters;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.load.XmlContent;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.tree.XmlName;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Causes;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/**
 * Reads the events of a JAXP source. A program may have made them up, so this checks all that XML
 * demands of them.
 */
public final class StaxEventParser extends EventParser {
  private final Content content;
  private final Iterator<XMLEvent> taken;
  private final Origin origin;
  private final EventNames names;

  /** What each entity reference has given, by its text and the prefixes in scope. */
  private final Map<List<Object>, Tree> expansions = new HashMap<>();

  private String doctype = "";
  private Location place;
  private boolean hasRoot;

  /** A StAX reader that stands on an element gives that element alone. */
  private boolean isWholeDocument;

  public StaxEventParser(Loading loading, TreeBuilder builder, XInclude xinclude, Origin origin) {
    super(loading, builder, xinclude);
    this.content = loading.source.content();
    this.origin = origin;
    this.place = new Location(origin.name(), 0, 0);
    Content.OfEvents all =
        content instanceof Content.OfEvents events
            ? events
            : new Content.OfEvents(List.of(), Map.of(), null);
    this.taken = all.events().iterator();
    this.isWholeDocument = content instanceof Content.OfEvents;
    this.names = new EventNames(all.inherited(), !isWholeDocument);
    if (all.doctype() != null) {
      builder.doctype(all.doctype());
    }
  }

  @Override
  protected Event appendNext() {
    try {
      XMLEvent event = hasRoot && builder.depth() == 0 && !isWholeDocument ? null : nextEvent();
      if (event != null && !event.isEndDocument()) {
        moveTo(event.getLocation());
        return append(event);
      }
      require(hasRoot && builder.depth() == 0, "the source ends without a whole root element");
      return Event.END_OF_FILE;
    } catch (XMLStreamException e) {
      moveTo(e.getLocation());
      throw new LoadException(place, "cannot be read: " + Causes.describe(e), e);
    } catch (IllegalArgumentException | IllegalStateException e) {
      // The nodes of a DOM have no lines.
      String element = builder.soFar().name(builder.current()).qualified();
      String where = place.line() > 0 || element.isEmpty() ? "" : "in <" + element + ">, ";
      throw new LoadException(place, where + e.getMessage(), e);
    }
  }

  @Override
  public void resume() {
    builder.from(origin);
  }

  /** A StAX reader is the caller's. */
  @Override
  public void close() {}

  private @Nullable XMLEvent nextEvent() throws XMLStreamException {
    if (content instanceof Content.OfStax stax) {
      return stax.reader().hasNext() ? stax.reader().nextEvent() : null;
    }
    return taken.hasNext() ? taken.next() : null;
  }

  private Event append(XMLEvent event) {
    isWholeDocument |= event.isStartDocument();
    if (event.isStartElement()) {
      start(event.asStartElement());
      return Event.START;
    } else if (event.isEndElement()) {
      require(builder.depth() > 0, "an element ends that has not started");
      names.leave();
      endElement();
      return Event.END;
    } else if (event.isCharacters()) {
      String text = allowed(event.asCharacters().getData());
      if (builder.depth() > 0) {
        text(text.toCharArray(), 0, text.length());
      } else {
        require(text.chars().allMatch(XmlNames::isSpace), "text stands outside the root element");
      }
    } else if (event instanceof Comment comment) {
      commentOrInstruction("", allowed(comment.getText()), place);
    } else if (event instanceof ProcessingInstruction instruction) {
      String target = instruction.getTarget();
      String data = allowed(orEmpty(instruction.getData()));
      require(
          XmlNames.isLocal(target) && !target.equalsIgnoreCase("xml") && !data.contains("?>"),
          "XML cannot hold the instruction " + target + ", for its name or for a ?> in its data");
      commentOrInstruction(target, data, place);
    } else if (event instanceof EntityReference reference) {
      expand(reference);
    } else if (event instanceof DTD dtd) {
      // The JDK's stream reader tells the whole declaration where StAX asks for the subset.
      doctype =
          orEmpty(dtd.getDocumentTypeDeclaration())
              .replaceFirst("(?s)^[^\\[]*\\[(<!DOCTYPE.*)]>$", "$1");
    }
    return Event.OTHER;
  }

  private void start(StartElement event) {
    require(!hasRoot || builder.depth() > 0, "there is more than one root element");
    hasRoot = true;
    EventNames.StartTag tag = names.enter(event);
    XmlName name = tag.name();
    startElement(name.prefix(), name.local(), name.uri(), tag.attributes().size(), place);
    tag.declarations().forEach((prefix, uri) -> builder.declareNamespace(prefix, allowed(uri)));
    int most = loading.resources.settings.intLimit(Limit.ATTRIBUTE_SIZE);
    tag.attributes()
        .forEach(
            (att, value) -> {
              requireWithin(Limit.ATTRIBUTE_SIZE, value.length(), most);
              builder.attribute(
                  builder.nameId(att.prefix(), att.local(), att.uri()), allowed(value));
            });
  }

  /** Gives a reference that the source has left unexpanded the content that it has in a file. */
  private void expand(EntityReference reference) {
    String xml = "&" + reference.getName() + ";";
    require(
        builder.depth() > 0 && XmlNames.isLocal(reference.getName()), xml + " cannot stand here");
    Map<String, String> namespaces = Attributes.namespacesAt(builder.soFar(), builder.current());
    Tree expansion;
    try {
      expansion =
          expansions.computeIfAbsent(
              List.of(xml, namespaces),
              key ->
                  new XmlContent(doctype, namespaces, xml)
                      .load(loading, origin.name(), origin.file()));
    } catch (LoadException e) {
      // A position in the generated text would mean nothing to the user.
      String problem = String.valueOf(e.getMessage()).replace(e.location() + ": ", "");
      throw new Refusal("the source leaves " + xml + " unexpanded, and " + problem);
    }
    loading.budget.charge(Limit.ENTITY_EXPANSION, expansion.weight() - 3 * Tree.BYTES_PER_NODE);
    builder.copyChildren(expansion, expansion.firstChild(Tree.DOCUMENT));
    requireWithin(
        Limit.DEPTH, builder.soFar().maxDepth(), loading.resources.settings.intLimit(Limit.DEPTH));
    resume();
  }

  private void moveTo(javax.xml.stream.@Nullable Location told) {
    if (told != null && told.getLineNumber() > 0) {
      place =
          new Location(origin.name(), told.getLineNumber(), Math.max(1, told.getColumnNumber()));
    }
  }

  private static String allowed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (FileCharacters.isForbidden(text.charAt(i))) {
        throw Bytes.notACharacter(text.charAt(i));
      }
    }
    return text;
  }

  static void require(boolean condition, String problem) {
    if (!condition) {
      throw new Refusal(problem);
    }
  }
}

package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNull;
import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.dtd.EntitySupplier;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.tree.WrittenSource.DeclaredAttribute;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.EntityDeclaration;
import org.codehaus.stax2.XMLStreamLocation2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Pulls one file through Woodstox into a tree builder. */
final class WoodstoxParser extends EventParser {
  private final EntitySupplier entities;
  private final XMLStreamReader2 reader;

  private final TreeGrowth growth;

  /** Null if Woodstox reads the file from its start. */
  private final @Nullable Handover handover;

  private boolean hasDtd;
  private Map<String, ? extends EntityDeclaration> declaredEntities = Map.of();
  private Function<String, Map<String, DeclaredAttribute>> declaredAttributes = element -> Map.of();

  /** Whether each event needs more than appending; most documents never do. */
  private boolean watchful;

  /** The file of the last node that was given a place. */
  private @Nullable FileCharacters lastPlaced;

  /** Where the last event ended, if that was in an internal entity. */
  private @Nullable XMLStreamLocation2 endInEntity;

  WoodstoxParser(
      Loading loading,
      TreeBuilder builder,
      XInclude xinclude,
      FileCharacters file,
      TreeGrowth growth,
      @Nullable Handover handover) {
    super(loading, builder, xinclude);

    this.growth = growth;

    this.handover = handover;
    this.entities = new EntitySupplier(loading, file);
    try {
      this.reader = entities.openReader();
    } catch (XMLStreamException | Refusal e) {
      closeFiles();
      throw failure(e, e instanceof XMLStreamException parsing ? parsing.getLocation() : null);
    }
    watchful = loading.isIncluded() || loading.budget.isUnpacking();
  }

  @Override
  protected Event appendNext() {
    try {
      loading.budget.startEvent();
      int event = reader.next();
      if (event == END_DOCUMENT) {
        return Event.END_OF_FILE;
      }
      append(event);
      return event == START_ELEMENT ? Event.START : event == END_ELEMENT ? Event.END : Event.OTHER;
    } catch (XMLStreamException
        | IllegalArgumentException
        | IllegalStateException
        | UncheckedIOException e) {
      throw failure(e);
    }
  }

  @Override
  public void resume() {
    builder.from(entities.current().origin());
    growth.skip();
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (XMLStreamException e) {
      throw ParseErrors.unreadable(entities.current().origin(), e);
    } finally {
      closeFiles();
    }
  }

  private void append(int event) throws XMLStreamException {
    if (watchful || entities.mayBeInExternalFile()) {
      watch();
    }
    switch (event) {
      case CHARACTERS, CDATA, SPACE ->
          text(
              reader.getTextCharacters(),
              reader.getTextStart(),
              reader.getTextStart() + reader.getTextLength());
      case START_ELEMENT -> start();
      case END_ELEMENT -> endElement();
      case COMMENT -> commentOrInstruction("", reader.getText(), place());
      case PROCESSING_INSTRUCTION ->
          commentOrInstruction(reader.getPITarget(), orEmpty(reader.getPIData()), place());
      case DTD -> {
        endDtd();
        builder.doctype(doctype());
      }
      default -> throw new Refusal("the parser gave the unexpected event " + event);
    }
    if (!declaredEntities.isEmpty()) {
      XMLStreamLocation2 end = reader.getLocationInfo().getCurrentLocation();
      endInEntity = entities.isInInternalEntity(end) ? end : null;
    }
  }

  private void start() throws XMLStreamException {
    entities.startContent(Map.of());
    startElement(
        orEmpty(reader.getPrefix()),
        reader.getLocalName(),
        orEmpty(reader.getNamespaceURI()),
        reader.getAttributeCount(),
        place());
    for (int i = 0, count = reader.getNamespaceCount(); i < count; i++) {
      builder.declareNamespace(
          orEmpty(reader.getNamespacePrefix(i)), orEmpty(reader.getNamespaceURI(i)));
    }
    for (int i = 0, count = reader.getAttributeCount(); i < count; i++) {
      attribute(i);
    }
  }

  private void attribute(int index) {
    String value = reader.getAttributeValue(index);
    if (hasDtd && !reader.isAttributeSpecified(index)) {
      loading.budget.charge(Limit.ENTITY_EXPANSION, value.length() + 1L);
    }
    int name =
        builder.nameId(
            orEmpty(reader.getAttributePrefix(index)),
            reader.getAttributeLocalName(index),
            orEmpty(reader.getAttributeNamespace(index)));
    builder.attribute(name, value);
    if (hasDtd && "ID".equals(reader.getAttributeType(index))) {
      builder.declareId(builder.names().get(name));
    }
  }

  /** Where the markup starts that becomes the next node. */
  private Location place() {
    boolean isNewFile = !entities.current().equals(lastPlaced) && lastPlaced != null;
    lastPlaced = entities.current();
    XMLStreamLocation2 start =
        isNewFile && WoodstoxInternals.misplacesMarkupAfterEntity()
            ? reader.getLocationInfo().getCurrentLocation()
            : reader.getLocationInfo().getStartLocation();
    boolean isInEntity =
        (endInEntity != null || loading.aligner != null)
            && entities.isInInternalEntity(reader.getLocationInfo().getCurrentLocation());
    if (loading.aligner != null) {
      loading.aligner.nextIsFromInternalEntity(isInEntity);
    }
    // For markup right after an entity, Woodstox tells a place in the entity's declaration.
    return inFile(endInEntity != null && !isInEntity && !isNewFile ? endInEntity : start);
  }

  private Location inFile(javax.xml.stream.Location told) {
    javax.xml.stream.Location place =
        told instanceof XMLStreamLocation2 nested ? entities.inCurrentFile(nested) : told;
    String file = entities.current().origin().name();
    return handover != null && !entities.isInExternalFile()
        ? handover.place(file, place.getLineNumber(), place.getColumnNumber())
        : new Location(
            file, Math.max(1, place.getLineNumber()), Math.max(1, place.getColumnNumber()));
  }

  /** Reads one part of the handover's lead-in, whose DOCTYPE alone goes into the tree. */
  void skipLeadIn() {
    try {
      for (int event = reader.next(); event != COMMENT; event = reader.next()) {
        loading.budget.startEvent();
        if (event == DTD) {
          append(event);
        } else {
          entities.startContent(Map.of());
        }
      }
      requireNonNull(handover)
          .leadInEnded(reader.getText(), reader.getLocationInfo().getCurrentLocation());
    } catch (XMLStreamException
        | IllegalArgumentException
        | IllegalStateException
        | UncheckedIOException e) {
      closeFiles();
      throw failure(e);
    }
  }

  /** What the DTD that has just been read means for the content. */
  ContentDeclarations declarations(boolean isStandalone) {
    return new ContentDeclarations(loading, declaredEntities, declaredAttributes, isStandalone);
  }

  private Doctype doctype() throws XMLStreamException {
    org.codehaus.stax2.DTDInfo info = reader.getDTDInfo();
    // Woodstox has only a placeholder for the address.
    String systemId = entities.current().prolog().systemId();
    return new Doctype(
        info.getDTDRootName(),
        String.join(" ", XmlNames.words(orEmpty(info.getDTDPublicId()))),
        systemId != null ? systemId : orEmpty(info.getDTDSystemId()),
        orEmpty(info.getDTDInternalSubset()));
  }

  private void endDtd() throws XMLStreamException {
    hasDtd = true;
    declaredEntities = WoodstoxInternals.entitiesOf(reader);
    declaredAttributes = WoodstoxAttributes.of(reader);
    entities.startContent(declaredEntities);
    if (loading.aligner != null) {
      loading.aligner.declarations.takeDtd(declaredEntities, declaredAttributes);
    }
  }

  private void watch() {
    boolean isExternal = entities.isInExternalFile();
    growth.charge(loading.isIncluded() || (isExternal && watchful));
    watchful |= isExternal;
    resume();
  }

  private LoadException failure(Exception cause) {
    javax.xml.stream.Location told =
        cause instanceof XMLStreamException parsing ? parsing.getLocation() : null;
    return failure(cause, told != null ? told : reader.getLocationInfo().getCurrentLocation());
  }

  /** Without a place, the fault is at the file's start. */
  private LoadException failure(Exception cause, javax.xml.stream.@Nullable Location told) {
    FileCharacters file = entities.current();
    String head =
        handover != null && !entities.isInExternalFile() ? handover.head() : file.prolog().text();
    return new LoadException(
        told == null ? new Location(file.origin().name(), 1, 1) : inFile(told),
        entities.withSkippedParts(ParseErrors.problem(cause, file, head, loading.budget), cause),
        cause);
  }

  private void closeFiles() {
    try {
      entities.close();
    } catch (IOException e) {
      throw ParseErrors.unreadable(entities.current().origin(), e);
    }
  }
}

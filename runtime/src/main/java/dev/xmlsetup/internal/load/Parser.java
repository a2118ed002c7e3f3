package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNullElse;
import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.dtd.DTDSubset;
import com.ctc.wstx.ent.EntityDecl;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.SystemId;
import com.ctc.wstx.sr.BasicStreamReader;
import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamLocation2;
import org.jspecify.annotations.Nullable;

/** Pulls one file through Woodstox into a tree builder. */
final class Parser implements AutoCloseable {
  /** What {@link #next} gives for anything but a start, an end or the end of the file. */
  static final int OTHER = 0;

  final Loading loading;
  final LoaderResources.Buffers buffers;
  final BasicStreamReader reader;
  private final TreeBuilder builder;
  private final AttributeReader attributes;
  private final Entities entities;
  private final @Nullable Declarations outerListener;
  private final @Nullable XInclude xinclude;
  private final @Nullable WrittenForms writtenForms;
  private final int maxDepth;
  private final int maxText;
  private final int maxAttributes;
  private final boolean keepComments;
  private boolean hasAttributeDefaults;

  /** Whether each event needs more than appending; most documents never do. */
  private boolean watchful;

  private char highSurrogate;
  private long weight;
  private int nodes;

  Parser(Loading loading, LoaderResources.Buffers buffers, boolean followIncludes) {
    Settings settings = loading.resources.settings;
    this.loading = loading;
    this.buffers = buffers;
    this.builder = buffers.builder();
    this.attributes = new AttributeReader(builder);
    this.maxDepth = settings.intLimit(Limit.DEPTH);
    this.maxText = settings.intLimit(Limit.TEXT_SIZE);
    this.maxAttributes = settings.intLimit(Limit.ATTRIBUTE_COUNT);
    this.keepComments = !settings.options().contains(Settings.Option.DROP_COMMENTS);
    this.xinclude = followIncludes ? new XInclude(this) : null;
    this.writtenForms =
        settings.options().contains(Settings.Option.KEEP_REFERENCES)
            ? new WrittenForms(builder)
            : null;
    this.outerListener = buffers.symbols().listener();
    Characters file;
    try {
      file = loading.open(loading.source);
    } catch (IOException | Refusal e) {
      throw ParseErrors.unreadable(loading.source.origin(), e);
    }
    this.entities = new Entities(loading, buffers.symbols(), file);
    ReaderConfig config = loading.resources.factory.getConfig().createNonShared(buffers.symbols());
    entities.install(config);
    try {
      // Without a system id, Woodstox makes no URL of anything.
      this.reader =
          (BasicStreamReader)
              loading.resources.factory.createSR(
                  config,
                  (SystemId) null,
                  ReaderBootstrapper.getInstance(null, null, file, null),
                  false,
                  false);
    } catch (XMLStreamException | Refusal e) {
      release();
      throw ParseErrors.at(null, e, entities, loading.budget);
    }

    watchful = loading.isIncluded() || loading.budget.isUnpacking() || writtenForms != null;
    resume();
  }

  void readAll() {
    int event;
    do {
      event = next();
    } while (event != END_DOCUMENT);
  }

  /**
   * Appends the next event, and returns {@code START_ELEMENT}, {@code END_ELEMENT}, {@code
   * END_DOCUMENT} or {@link #OTHER}.
   */
  int next() {
    try {
      loading.budget.startEvent();
      int event = reader.next();
      return event == END_DOCUMENT ? event : append(event);
    } catch (XMLStreamException
        | IOException
        | IllegalArgumentException
        | IllegalStateException
        | UncheckedIOException e) {
      throw ParseErrors.at(reader, e, entities, loading.budget);
    }
  }

  int append(int event) throws XMLStreamException, IOException {
    if (watchful) {
      watch(event);
    }
    if (event == CHARACTERS || event == CDATA || event == SPACE) {
      text();
      return OTHER;
    }
    if (highSurrogate != 0) {
      throw Bytes.notACharacter(highSurrogate);
    }
    switch (event) {
      case START_ELEMENT -> {
        entities.startContent(Map.of());
        String uri = orEmpty(reader.getNamespaceURI());
        if (xinclude != null && !uri.isEmpty() && xinclude.handle(uri)) {
          return OTHER;
        }
        start(uri);
        return event;
      }
      case END_ELEMENT -> {
        builder.end();
        return event;
      }
      case COMMENT -> {
        if (keepComments) {
          commentOrInstruction("", reader.getText());
        }
      }
      case PROCESSING_INSTRUCTION ->
          Instructions.add(this, reader.getPITarget(), orEmpty(reader.getPIData()));
      case DTD -> dtd();
      default -> throw new Refusal("the parser gave the unexpected event " + event);
    }
    return OTHER;
  }

  /** Takes up again after another file has added to the builder, or nodes were dropped. */
  void resume() {
    builder.from(origin());
    weight = builder.weight();
    nodes = builder.size();
  }

  Origin origin() {
    return entities.current().origin;
  }

  /** Where the current event starts. */
  XMLStreamLocation2 place() {
    return entities.inCurrentFile(reader.getStartLocation());
  }

  void commentOrInstruction(String target, String data) {
    builder.commentOrInstruction(target, data, place().getLineNumber(), place().getColumnNumber());
  }

  private void start(String uri) throws XMLStreamException {
    // Kept apart from the rare place inside an entity, this object need not be allocated.
    XMLStreamLocation2 place = reader.getStartLocation();
    boolean inMainFile = place.getContext() == null;
    builder.start(
        builder.nameId(orEmpty(reader.getPrefix()), reader.getLocalName(), uri),
        inMainFile ? place.getLineNumber() : place().getLineNumber(),
        inMainFile ? place.getColumnNumber() : place().getColumnNumber());
    if (builder.depth() > maxDepth) {
      throw loading.budget.exceeded(Limit.DEPTH);
    }
    for (int i = 0, count = reader.getNamespaceCount(); i < count; i++) {
      String prefix = orEmpty(reader.getNamespacePrefix(i));
      int name =
          builder.nameId(
              prefix.isEmpty() ? "" : "xmlns",
              prefix.isEmpty() ? "xmlns" : prefix,
              XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
      builder.attribute(name, orEmpty(reader.getNamespaceURI(i)));
    }
    if (reader.getAttributeCount() > maxAttributes) {
      throw loading.budget.exceeded(Limit.ATTRIBUTE_COUNT);
    }
    for (int i = 0, count = reader.getAttributeCount(); i < count; i++) {
      int name =
          builder.nameId(
              orEmpty(reader.getAttributePrefix(i)),
              reader.getAttributeLocalName(i),
              orEmpty(reader.getAttributeNamespace(i)));
      if (!hasAttributeDefaults) {
        attributes.copy(reader, i, name);
        continue;
      }
      // A DTD may have added or normalized the value, which then is not in the buffer.
      String value = reader.getAttributeValue(i);
      if (!reader.isAttributeSpecified(i)) {
        loading.budget.charge(Limit.ENTITY_EXPANSION, value.length() + 1L);
      }
      builder.attribute(name, value);
    }
  }

  private void text() {
    char[] chars = reader.getTextCharacters();
    int from = reader.getTextStart();
    int to = from + reader.getTextLength();
    // Woodstox may cut a run of text between the halves of a character.
    if (highSurrogate != 0 && from < to) {
      builder.text(new char[] {highSurrogate, chars[from++]}, 0, 2);
      highSurrogate = 0;
    }
    if (from < to && Character.isHighSurrogate(chars[to - 1])) {
      highSurrogate = chars[--to];
    }
    if (builder.text(chars, from, to) > maxText) {
      throw loading.budget.exceeded(Limit.TEXT_SIZE);
    }
  }

  private void dtd() throws XMLStreamException {
    if (reader.getDTDInfo().getProcessedDTDSchema() instanceof DTDSubset dtd) {
      Map<String, EntityDecl> declared = requireNonNullElse(dtd.getGeneralEntityMap(), Map.of());
      entities.startContent(declared);
      watchful |= declared.values().stream().anyMatch(EntityDecl::isExternal);
      hasAttributeDefaults = dtd.getElementMap() != null && !dtd.getElementMap().isEmpty();
      // A skipped DTD would still have each element looked up in it.
      if (!hasAttributeDefaults) {
        reader.stopValidatingAgainst(dtd);
      }
    }
  }

  private void watch(int event) throws XMLStreamException {
    if (loading.budget.isUnpacking()) {
      loading.budget.chargeUnpackedTree(builder.weight() - weight);
    }
    if (loading.isIncluded() || entities.isInExternalFile()) {
      loading.budget.charge(Limit.INCLUSION, (long) (builder.size() - nodes) * Tree.BYTES_PER_NODE);
    }
    resume();
    if (writtenForms != null) {
      writtenForms.before(event, reader, entities);
    }
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (XMLStreamException e) {
      throw ParseErrors.unreadable(origin(), e);
    } finally {
      release();
    }
  }

  private void release() {
    buffers.symbols().setListener(outerListener);
    try {
      entities.close();
    } catch (IOException e) {
      throw ParseErrors.unreadable(origin(), e);
    }
  }
}

package dev.xmlsetup.internal.load.dtd;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.load.FileCharacters;
import dev.xmlsetup.internal.load.FilePolicy;
import dev.xmlsetup.internal.load.FileStamp;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.Prolog;
import dev.xmlsetup.internal.load.Reference;
import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.load.WoodstoxInternals;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.util.Causes;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.transform.stream.StreamSource;
import org.codehaus.stax2.XMLStreamLocation2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Supplies Woodstox with one file's DTD and entities, and knows which file it is reading. */
public final class EntitySupplier implements WoodstoxInternals.Supplies, Closeable {
  /** Numbers the addresses that Woodstox is given for files. Cached DTDs keep theirs. */
  private static final AtomicLong LAST_ADDRESS = new AtomicLong();

  /** What stands before the name in a declaration. */
  private static final Pattern DECLARATION = Pattern.compile("<!ENTITY\\s++(%\\s++)?");

  private final Loading loading;
  private final FileCharacters document;
  private final WoodstoxInternals woodstox;
  private final ExpansionMeter meter;
  private final long[] budgetBefore;
  private final Deque<FileCharacters> open = new ArrayDeque<>(4);
  private final Set<Path> alreadyRead = new HashSet<>();
  private final Set<String> skipped = new LinkedHashSet<>();

  /**
   * The file that each of Woodstox's addresses stands for, and that in which the external DTD
   * declares an entity, by its reference. An entity's file is relative to that.
   */
  private final Map<String, Origin> files = new HashMap<>();

  /** The same for the entities of the internal subset, which win and are never cached. */
  private final Map<String, Origin> declaredInSubset = new HashMap<>();

  private boolean inExternalDtd;

  private Map<String, Origin> cachedFiles = Map.of();
  private @Nullable Recording recording;

  /** The general entities, once the parser has passed the DTD. */
  private @Nullable Map<String, ? extends EntityDeclaration> declared;

  /** What is noted for the cache while an external DTD is parsed. */
  private record Recording(
      DtdCache.Key key, List<DtdCache.Part> parts, List<String> skipped, long chargedBefore) {}

  public EntitySupplier(Loading loading, FileCharacters document) {
    this.loading = loading;
    this.document = document;
    this.meter = new ExpansionMeter(loading.budget);
    this.budgetBefore = loading.budget.openDtd();
    this.woodstox = new WoodstoxInternals(loading.resources.settings, this);
    open.push(document);
    woodstox.tellNamesTo(this);
  }

  public XMLStreamReader2 openReader() throws XMLStreamException {
    return woodstox.open(document, addressFor(document.origin()));
  }

  /** The file whose characters the parser is at. */
  public FileCharacters current() {
    while (open.size() > 1 && open.getFirst().isClosed()) {
      open.pop();
    }
    return open.getFirst();
  }

  public boolean isInExternalFile() {
    return !current().equals(document);
  }

  /** Whether an external entity has been opened since the DTD ended. */
  public boolean mayBeInExternalFile() {
    return open.size() > 1;
  }

  /** Notes that the DTD, if there is one, has ended with these general entities. */
  public void startContent(Map<String, ? extends EntityDeclaration> entities) {
    if (declared == null) {
      declared = entities;
      document.startContent();
      meter.endDtd(entities);
      woodstox.tellNamesTo(entities.isEmpty() ? null : this);
    }
  }

  /** Adds to a syntax error in the DTD what was left out of that, as this is the likely cause. */
  public String withSkippedParts(String problem, Exception cause) {
    return declared != null || skipped.isEmpty() || !(cause instanceof XMLStreamException)
        ? problem
        : problem.replaceFirst("\\.?$", ".")
            + skippedParts(" The cause may be a part of the DTD that was skipped: ");
  }

  /** The place in the current file, for one that may lie inside an internal entity. */
  public XMLStreamLocation2 inCurrentFile(XMLStreamLocation2 location) {
    XMLStreamLocation2 place = location;
    while (isInInternalEntity(place)) {
      place = place.getContext();
    }
    return place;
  }

  public boolean isInInternalEntity(XMLStreamLocation2 place) {
    return place.getContext() != null && !current().origin().name().equals(place.getPublicId());
  }

  /**
   * Notes the file that is being parsed when an entity is declared. Woodstox would name that in
   * which the declaration's text was written, which a parameter entity may have brought here.
   */
  @Override
  public void name(String name, char[] buffer, int start) {
    meter.name(name, buffer, start);
    if (declared != null) {
      return;
    }
    int from = start - 1;
    while (from > 0 && (buffer[from] <= ' ' || "<!ENTITY%".indexOf(buffer[from]) > 0)) {
      from--;
    }
    if (from >= 0 && buffer[from] == '<') {
      Matcher declaration = DECLARATION.matcher(CharBuffer.wrap(buffer, from, start - from));
      if (declaration.matches()) {
        (inExternalDtd ? files : declaredInSubset)
            .putIfAbsent((declaration.group(1) == null ? "&" : "%") + name, current().origin());
      }
    }
  }

  @Override
  public Object external(
      @Nullable String publicId, String systemId, String declaredIn, @Nullable String name) {
    boolean inDtd = declared == null;
    Reference reference =
        name == null
            ? dtdReference(publicId, systemId)
            : Reference.toEntity(
                publicId, systemId, declaringFile((inDtd ? "%" : "&") + name, declaredIn));
    if (name == null) {
      // The cached DTD, if there was one, does not go with this document's internal subset.
      cachedFiles = Map.of();
      inExternalDtd = true;
    }
    if (inDtd && loading.policy.allowsNothing()) {
      return skip(
          reference.written()
              + " may not be read. Allow it with Loader.allowFilesUnder or Loader.withCatalog.");
    }
    FilePolicy.Target target = null;
    try {
      target = loading.policy.target(reference);
      return read(target, inDtd);
    } catch (FilePolicy.Unavailable e) {
      if (!inDtd) {
        throw new Refusal("the entity &" + name + "; cannot be expanded: " + e.getMessage());
      }
      if (recording != null && target != null) {
        recording.parts.add(new DtdCache.Part(target, null));
      }
      return skip(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new Refusal(reference.written() + " cannot be read: " + Causes.describe(e));
    }
  }

  @Override
  public Reader undeclared(String name) {
    if (declared == null) {
      // Another document's internal subset may declare this name.
      recording = null;
    }
    // An unknown parameter entity only hides declarations. Using one of those gives an error later.
    if (meter.lastWasParameter()) {
      return skip("%" + name + "; is not declared.");
    }
    String own = loading.resources.settings.entities().get(name);
    String text = own != null ? own : NamedCharacters.get(name);
    if (text == null) {

      throw new Refusal(
          "the entity "
              + name
              + " is not declared."
              + skippedParts(" It may be declared in a DTD that was skipped: ")
              + " You can also add it with Loader.withEntity.");
    }
    long cost = costOfUndeclared(name, text);
    if (cost > 0) {
      loading.budget.charge(Limit.ENTITY_EXPANSION, cost, declared == null);
    } else if (declared != null) {
      woodstox.defineCharacter(name, asReplacementText(text));
    }
    return new StringReader(asReplacementText(text));
  }

  @Override
  public WoodstoxInternals.@Nullable ParsedDtd cachedDtd() {
    Prolog prolog = document.prolog();
    if (prolog.systemId() == null || loading.policy.allowsNothing()) {
      return null;
    }
    DtdCache.Key key;
    try {
      FilePolicy.Target target = loading.dtd(prolog.publicId(), prolog.systemId());
      if (!loading.policy.admit(target)) {
        return null;
      }
      key = new DtdCache.Key(target.file(), prolog.isVersion11());
    } catch (FilePolicy.Unavailable e) {
      return null;
    }
    DtdCache.Entry entry = loading.resources.dtds.get(key, loading.policy);
    if (entry == null) {
      recording = new Recording(key, new ArrayList<>(), new ArrayList<>(), meter.chargedInDtd());
      return null;
    }
    cachedFiles = entry.files();
    skipped.addAll(entry.skipped());
    return entry.dtd();
  }

  @Override
  public void parsed(WoodstoxInternals.ParsedDtd dtd) {
    Recording done = recording;
    recording = null;
    if (done == null || done.parts.isEmpty() || done.parts.get(0).stamp() == null) {
      return;
    }
    long characters = meter.chargedInDtd() - done.chargedBefore;
    for (DtdCache.Part part : done.parts) {
      characters += part.stamp() == null ? 0 : part.stamp().size();
    }
    // Each document reaches the DTD itself in its own way, so this one's catalog entry is not kept.
    DtdCache.Part first = done.parts.get(0);
    done.parts.set(
        0,
        new DtdCache.Part(new FilePolicy.Target("", first.target().file(), false), first.stamp()));
    loading.resources.dtds.put(
        done.key, new DtdCache.Entry(dtd, done.parts, Map.copyOf(files), done.skipped, characters));
  }

  @Override
  public void close() throws IOException {
    woodstox.close();
    loading.budget.closeDtd(budgetBefore);
    for (FileCharacters file : open) {
      file.close();
    }
  }

  /**
   * An entity that is no longer than its reference cannot make the document grow, so it is not
   * charged.
   */
  public static long costOfUndeclared(String name, String text) {
    return text.length() > name.length() + 2 ? text.length() : 0;
  }

  /** Escapes text, so that a parser finds no markup in it. */
  public static String asReplacementText(String text) {
    return text.codePoints().mapToObj(code -> "&#" + code + ";").collect(joining());
  }

  /**
   * Woodstox knows only a placeholder for the DTD's address, unless the prolog was too odd to read.
   */
  private Reference dtdReference(@Nullable String publicId, String systemId) {
    Prolog prolog = document.prolog();
    return prolog.systemId() == null
        ? Reference.toEntity(publicId, systemId, document.origin())
        : Reference.toEntity(prolog.publicId(), prolog.systemId(), document.origin());
  }

  private StreamSource read(FilePolicy.Target target, boolean inDtd)
      throws FilePolicy.Unavailable, IOException {
    Path file = loading.policy.existing(target);
    // The first read of a file counts as an inclusion. Only repeated reads count as entity
    // expansion.
    loading.budget.charge(
        alreadyRead.add(file) ? Limit.INCLUSION : Limit.ENTITY_EXPANSION,
        Files.size(file) + Loading.COST_OF_FILE,
        inDtd);
    if (recording != null && inDtd) {
      recording.parts.add(new DtdCache.Part(target, new FileStamp(file)));
    }
    FileCharacters characters = loading.openEntity(file, document);
    if (!inDtd) {
      characters.startContent();
    }
    open.push(characters);
    StreamSource source = new StreamSource(characters, addressFor(characters.origin()));
    // A location names its file by this.
    source.setPublicId(characters.origin().name());
    return source;
  }

  private String addressFor(Origin file) {
    String address = "file:/" + LAST_ADDRESS.incrementAndGet();
    files.put(address, file);
    return address;
  }

  /** Woodstox's address serves for a declaration that was pieced together from entities. */
  private Origin declaringFile(String reference, String address) {
    return Stream.of(reference, address)
        .flatMap(key -> Stream.of(declaredInSubset.get(key), files.get(key), cachedFiles.get(key)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(() -> new Refusal("it is not known which file declares this entity"));
  }

  private String skippedParts(String introduction) {
    return skipped.isEmpty() ? "" : introduction + String.join(" ", skipped);
  }

  private Reader skip(String reason) {
    skipped.add(reason);
    if (recording != null) {
      recording.skipped.add(reason);
    }
    return new StringReader("");
  }
}

package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.ent.EntityDecl;
import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.util.Causes;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.transform.stream.StreamSource;
import org.codehaus.stax2.XMLStreamLocation2;
import org.jspecify.annotations.Nullable;

/**
 * Supplies one file's DTD and entities, and knows which file is being read. Woodstox never resolves
 * anything itself.
 */
final class Entities implements Closeable {

  private final Loading loading;
  private final Symbols symbols;
  private final Deque<Characters> open = new ArrayDeque<>(4);
  private final Declarations declarations;
  private final Set<Path> alreadyRead = new HashSet<>();
  private final Set<String> skipped = new LinkedHashSet<>();

  /** Whether the parser has passed the DTD, so that a missing entity would lose text. */
  private boolean inContent;

  Entities(Loading loading, Symbols symbols, Characters file) {
    this.loading = loading;
    this.symbols = symbols;
    open.push(file);
    this.declarations = new Declarations(loading.budget, () -> current().origin);
  }

  void install(ReaderConfig config) {
    symbols.setListener(declarations);
    config.setDtdResolver(
        (publicId, systemId, base, name) -> external(publicId, Head.restored(systemId), name));
    config.setEntityResolver(config.getDtdResolver());
    config.setUndeclaredEntityResolver((publicId, systemId, base, name) -> undeclared(name));
  }

  /** The file whose characters the parser is at. */
  Characters current() {
    while (open.size() > 1 && open.getFirst().closed) {
      open.pop();
    }
    return open.getFirst();
  }

  boolean isInExternalFile() {
    return !current().equals(open.getLast());
  }

  /** Notes that the DTD, if there is one, has ended with these general entities. */
  void startContent(Map<String, EntityDecl> declared) {
    if (!inContent) {
      inContent = true;
      open.getLast().startContent();
      declarations.end(declared);
      symbols.setListener(declared.isEmpty() ? null : declarations);
    }
  }

  /** The place in the current file, for one that may lie inside an internal entity. */
  XMLStreamLocation2 inCurrentFile(XMLStreamLocation2 location) {
    XMLStreamLocation2 place = location;
    while (isInInternalEntity(place)) {
      place = place.getContext();
    }
    return place;
  }

  boolean isInInternalEntity(XMLStreamLocation2 place) {
    return place.getContext() != null && !current().origin.name().equals(place.getPublicId());
  }

  private Object external(@Nullable String publicId, String systemId, @Nullable String name) {
    if (!inContent && loading.policy.allowsNothing()) {
      return skip(
          systemId
              + " may not be read. Allow it with Loader.allowFilesUnder or Loader.withCatalog.");
    }
    try {
      Path file =
          locate(
              publicId, systemId, requireNonNullElse(declarations.fileOf(name), current().origin));
      // A file's first reading is an inclusion; only a repetition can multiply.
      loading.budget.charge(
          alreadyRead.add(file) ? Limit.INCLUSION : Limit.ENTITY_EXPANSION,
          Files.size(file) + Loading.COST_OF_FILE);
      Characters characters = loading.open(Source.of(file));
      if (inContent) {
        characters.startContent();
      }
      open.push(characters);
      StreamSource source = new StreamSource(characters);
      // Woodstox tells one file from another by this. It has the characters, so it opens nothing.
      source.setSystemId(file.toUri().toString());
      source.setPublicId(characters.origin.name());
      return source;
    } catch (FilePolicy.Unavailable e) {
      if (!inContent) {
        return skip(String.valueOf(e.getMessage()));
      }
      throw new Refusal("the entity &" + name + "; cannot be expanded: " + e.getMessage());
    } catch (IOException e) {
      throw new Refusal(systemId + " cannot be read: " + Causes.describe(e));
    }
  }

  private Path locate(@Nullable String publicId, String systemId, Origin base)
      throws FilePolicy.Unavailable {
    URI resolved;
    try {
      resolved = References.resolve(base, List.of(systemId));
    } catch (Refusal e) {
      throw new FilePolicy.Unavailable(false, e.getMessage() + ".");
    }
    return loading.policy.locate(publicId, systemId, resolved);
  }

  private Reader skip(String reason) {
    skipped.add(reason);
    return new StringReader("");
  }

  private Reader undeclared(String name) {
    // An unknown parameter entity only hides declarations, whose absence shows when they are used.
    if (declarations.lastWasParameter()) {
      return skip("%" + name + "; is not declared.");
    }
    String own = loading.resources.settings.entities().get(name);
    String text = own != null ? own : NamedCharacters.get(name);
    if (text == null) {
      String dtds =
          skipped.stream()
              .map(reason -> " It may be declared in a DTD that was skipped: " + reason)
              .collect(joining());
      throw new Refusal(
          "the entity "
              + name
              + " is not declared."
              + dtds
              + " You can also add it with Loader.withEntity.");
    }
    loading.budget.charge(Limit.ENTITY_EXPANSION, text.length());
    return new StringReader(
        text.codePoints().mapToObj(code -> "&#" + code + ";").collect(joining()));
  }

  @Override
  public void close() throws IOException {
    for (Characters file : open) {
      file.close();
    }
  }
}

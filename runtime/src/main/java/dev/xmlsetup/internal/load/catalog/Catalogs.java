package dev.xmlsetup.internal.load.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.load.Address;
import dev.xmlsetup.internal.load.FileStamp;
import dev.xmlsetup.internal.load.LoaderResources;
import dev.xmlsetup.internal.load.PortablePath;
import dev.xmlsetup.internal.load.Reference;
import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.load.Settings;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.load.xinclude.XPathEngine;
import dev.xmlsetup.internal.util.BoundedCache;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Resolves identifiers through a loader's catalogs, as section 7 of OASIS XML Catalogs 1.1 says.
 * Each catalog is read once, when a question first reaches it. Threads share this.
 *
 * <p>{@code javax.xml.catalog} will not do, as of JDK 17 to 25: it fetches a {@code nextCatalog} or
 * a delegate over the network, fails on catalogs that refer to each other, and does not tell which
 * files it has read.
 */
public final class Catalogs {
  private static final String PUBLIC_URN = "urn:publicid:";
  private static final Pattern URN_ESCAPE = Pattern.compile("[+:;]|%(?i:2B|3A|2F|3B|27|3F|23|25)");

  /** The kinds of entry for a system identifier or a URI, in the order in which they are tried. */
  private record Kinds(String exact, String rewrite, String suffix, String delegate) {
    static final Kinds SYSTEM =
        new Kinds("system", "rewriteSystem", "systemSuffix", "delegateSystem");
    static final Kinds URIS = new Kinds("uri", "rewriteURI", "uriSuffix", "delegateURI");
  }

  private record Question(Kinds kinds, @Nullable String publicId, @Nullable String id) {}

  /** The end of a search. Its address is null if delegation found nothing. */
  private record Outcome(@Nullable Address address) {}

  private final List<Path> files = new ArrayList<>();
  private final Map<Path, Catalog> read = new ConcurrentHashMap<>();
  private final Map<Path, FileStamp> stamps = new ConcurrentHashMap<>();
  private final BoundedCache<List<String>, Optional<Path>> answers = new BoundedCache<>(4096);

  public Catalogs(List<PortablePath> files) {
    for (PortablePath file : files) {
      this.files.add(file.path());
    }
  }

  /** Of the catalogs that have been read or looked for. */
  public Map<Path, FileStamp> stamps() {
    return stamps;
  }

  public Set<Path> filesRead() {
    return stamps.keySet();
  }

  public boolean isEmpty() {
    return files.isEmpty();
  }

  /** The local file that the catalogs give for a reference, or null. */
  public @Nullable Path resolve(Reference reference) {
    if (files.isEmpty()) {
      return null;
    }
    Address resolved = reference.resolved();
    String absolute = resolved == null ? reference.written() : resolved.toString();
    List<String> key =
        List.of(reference.isEntity() + " " + reference.publicId(), reference.written(), absolute);
    return answers
        .get(key, absent -> Optional.ofNullable(search(reference, absolute)))
        .orElse(null);
  }

  /**
   * An entity is looked up as it was written, and any other file as its base resolves it. After
   * that the other spelling and the other kinds of entry are tried, as catalogs often mix them.
   */
  private @Nullable Path search(Reference reference, String absolute) {
    List<String> ids =
        reference.isEntity()
            ? List.of(reference.written(), absolute)
            : List.of(absolute, reference.written());
    for (Kinds kinds :
        reference.isEntity()
            ? List.of(Kinds.SYSTEM, Kinds.URIS)
            : List.of(Kinds.URIS, Kinds.SYSTEM)) {
      for (String id : ids) {
        Outcome outcome = ask(files, question(kinds, reference.publicId(), id), new HashSet<>());
        if (outcome != null && outcome.address != null) {
          return outcome.address.localFile();
        }
      }
    }
    return null;
  }

  private static Question question(Kinds kinds, @Nullable String publicId, String id) {
    String given = publicId == null || kinds.equals(Kinds.URIS) ? null : unwrapped(publicId);
    if (isPublicUrn(id)) {
      return new Question(kinds, given != null ? given : unwrapped(id), null);
    }
    return new Question(kinds, given, Catalog.normalizedUri(id));
  }

  private @Nullable Outcome ask(List<Path> catalogs, Question question, Set<List<Object>> asked) {
    for (Path file : catalogs) {
      // Catalogs may refer to each other in a circle.
      Outcome outcome =
          asked.add(List.of(file, question))
              ? ask(read.computeIfAbsent(file, this::load), question, asked)
              : null;
      if (outcome != null) {
        return outcome;
      }
    }
    return null;
  }

  private @Nullable Outcome ask(Catalog catalog, Question question, Set<List<Object>> asked) {
    Outcome outcome =
        question.id == null ? null : byId(catalog, question.kinds, question.id, asked);
    if (outcome == null && question.publicId != null) {
      outcome = byPublicId(catalog, question.publicId, question.id != null, asked);
    }
    return outcome != null ? outcome : ask(catalogsIn(catalog.all("nextCatalog")), question, asked);
  }

  private @Nullable Outcome byId(Catalog catalog, Kinds kinds, String id, Set<List<Object>> asked) {
    List<Catalog.Entry> found = catalog.matching(kinds.exact, entry -> id.equals(entry.key()));
    if (!found.isEmpty()) {
      return new Outcome(found.get(0).address());
    }
    found = catalog.matching(kinds.rewrite, entry -> id.startsWith(entry.key()));
    if (!found.isEmpty()) {
      return new Outcome(rewritten(found.get(0), id));
    }
    found = catalog.matching(kinds.suffix, entry -> id.endsWith(entry.key()));
    if (!found.isEmpty()) {
      return new Outcome(found.get(0).address());
    }
    found = catalog.matching(kinds.delegate, entry -> id.startsWith(entry.key()));
    return delegate(found, new Question(kinds, null, id), asked);
  }

  private @Nullable Outcome byPublicId(
      Catalog catalog, String id, boolean hasSystemId, Set<List<Object>> asked) {
    Predicate<Catalog.Entry> counts = entry -> entry.prefersPublic() || !hasSystemId;
    List<Catalog.Entry> found =
        catalog.matching("public", counts.and(entry -> id.equals(entry.key())));
    if (!found.isEmpty()) {
      return new Outcome(found.get(0).address());
    }
    found = catalog.matching("delegatePublic", counts.and(entry -> id.startsWith(entry.key())));
    return delegate(found, new Question(Kinds.SYSTEM, id, null), asked);
  }

  /** Delegation never comes back: only the catalogs that it names are asked. */
  private @Nullable Outcome delegate(
      List<Catalog.Entry> entries, Question question, Set<List<Object>> asked) {
    return entries.isEmpty()
        ? null
        : requireNonNullElse(ask(catalogsIn(entries), question, asked), new Outcome(null));
  }

  /** Null if the rest of the identifier would lead out of the entry's folder. */
  private static @Nullable Address rewritten(Catalog.Entry entry, String id) {
    Address address = entry.base().resolve(entry.target() + id.substring(entry.key().length()));
    Path file = address.localFile();
    Path folder = entry.address().resolve(".").localFile();
    boolean staysInside =
        file != null
            && folder != null
            && file.getFileSystem().equals(folder.getFileSystem())
            && file.startsWith(folder);
    return staysInside ? address : null;
  }

  /** A catalog that is missing is passed over, as the specification says. */
  private List<Path> catalogsIn(List<Catalog.Entry> entries) {
    List<Path> catalogs = new ArrayList<>();
    for (Catalog.Entry entry : entries) {
      Path file = entry.address().localFile();
      if (file == null) {
        throw new Refusal(
            "the catalog at "
                + entry.location()
                + " refers to "
                + entry.target()
                + ", which is not a local file. No connection is ever opened.");
      }
      stamp(file);
      if (Files.exists(file)) {
        catalogs.add(file);
      }
    }
    return catalogs;
  }

  /** The checksum is taken at once, so that it is that of the content which is kept. */
  private void stamp(Path file) {
    stamps.computeIfAbsent(file, FileStamp::new).checksum();
  }

  private Catalog load(Path file) {
    stamp(file);
    return new Catalog(
        new LoaderResources(Settings.STANDARD, XPathEngine.NONE).start(Source.of(file)).load());
  }

  private static boolean isPublicUrn(String id) {
    return id.regionMatches(true, 0, PUBLIC_URN, 0, PUBLIC_URN.length());
  }

  /** The public identifier itself, also if it is wrapped in a URN. */
  private static String unwrapped(String id) {
    if (!isPublicUrn(id)) {
      return Catalog.normalizedPublicId(id);
    }
    return URN_ESCAPE
        .matcher(id.substring(PUBLIC_URN.length()))
        .replaceAll(
            escape ->
                switch (escape.group()) {
                  case "+" -> " ";
                  case ":" -> "//";
                  case ";" -> "::";
                  default -> Character.toString(Integer.parseInt(escape.group().substring(1), 16));
                });
  }
}

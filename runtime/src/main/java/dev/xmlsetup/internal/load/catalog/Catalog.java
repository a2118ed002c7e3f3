package dev.xmlsetup.internal.load.catalog;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.Address;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Urls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The entries of one OASIS catalog file. */
final class Catalog {
  private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

  /** For each kind of entry: the attribute that it matches by, and the one that it leads to. */
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.ofEntries(
          Map.entry("public", List.of("publicId", "uri")),
          Map.entry("delegatePublic", List.of("publicIdStartString", "catalog")),
          Map.entry("system", List.of("systemId", "uri")),
          Map.entry("rewriteSystem", List.of("systemIdStartString", "rewritePrefix")),
          Map.entry("systemSuffix", List.of("systemIdSuffix", "uri")),
          Map.entry("delegateSystem", List.of("systemIdStartString", "catalog")),
          Map.entry("uri", List.of("name", "uri")),
          Map.entry("rewriteURI", List.of("uriStartString", "rewritePrefix")),
          Map.entry("uriSuffix", List.of("uriSuffix", "uri")),
          Map.entry("delegateURI", List.of("uriStartString", "catalog")),
          Map.entry("nextCatalog", List.of("catalog", "catalog")));

  private final Map<String, List<Entry>> byKind = new HashMap<>();

  /** {@code key} is normalized, and {@code target} is relative to {@code base}. */
  record Entry(String key, Address base, String target, boolean prefersPublic, Location location) {
    Address address() {
      return base.resolve(target);
    }
  }

  Catalog(Tree tree) {
    int node = tree.nextBelow(DOCUMENT, DOCUMENT);
    while (node != NONE) {
      boolean isOurs = tree.isElement(node) && tree.name(node).uri().equals(NAMESPACE);
      if (isOurs && ATTRIBUTES.containsKey(tree.name(node).local())) {
        add(tree, node);
      }
      // An element of another namespace is ignored with all that it holds.
      node = isOurs ? tree.nextBelow(node, DOCUMENT) : tree.skipBelow(node, DOCUMENT);
    }
  }

  /** The entries of a kind that pass a test, the longest key first and otherwise in their order. */
  List<Entry> matching(String kind, Predicate<Entry> test) {
    return all(kind).stream()
        .filter(test)
        .sorted(Comparator.comparingInt(entry -> -entry.key.length()))
        .toList();
  }

  List<Entry> all(String kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  static String normalizedPublicId(String id) {
    return id.strip().replaceAll("[ \t\r\n]+", " ");
  }

  static String normalizedUri(String uri) {
    return Urls.percentEncoded(uri, "\"<>\\^`{|}");
  }

  private void add(Tree tree, int element) {
    String kind = tree.name(element).local();
    List<String> names = requireNonNull(ATTRIBUTES.get(kind));
    String key = required(tree, element, names.get(0));
    byKind
        .computeIfAbsent(kind, absent -> new ArrayList<>())
        .add(
            new Entry(
                names.get(0).startsWith("public") ? normalizedPublicId(key) : normalizedUri(key),
                Address.baseOf(tree, element),
                required(tree, element, names.get(1)),
                prefersPublic(tree, element),
                tree.location(element)));
  }

  private static String required(Tree tree, int element, String attribute) {
    String value = Attributes.value(tree, element, attribute);
    if (value == null) {
      throw new LoadException(
          tree.location(element),
          "this catalog's <"
              + tree.name(element).qualified()
              + "> needs the attribute "
              + attribute,
          null);
    }
    return value;
  }

  private static boolean prefersPublic(Tree tree, int element) {
    for (int node = tree.parent(element); node > DOCUMENT; node = tree.parent(node)) {
      String prefer = Attributes.value(tree, node, "prefer");
      if (prefer != null) {
        return !prefer.equals("system");
      }
    }
    return true;
  }
}

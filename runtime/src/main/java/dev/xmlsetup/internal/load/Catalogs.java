package dev.xmlsetup.internal.load;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;

import dev.xmlsetup.internal.tree.Tree;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.catalog.CatalogResolver;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** A loader's OASIS catalogs, read by the JDK once they are known to lead to local files alone. */
final class Catalogs {
  private final List<String> files;
  private final Map<List<String>, Optional<Path>> answers = new HashMap<>();
  private boolean checked;

  Catalogs(List<String> files) {
    this.files = files;
  }

  /** The local file that the catalogs give for an identifier, or null. */
  synchronized @Nullable Path resolve(@Nullable String publicId, String systemId) {
    if (!checked) {
      Set<Path> seen = new HashSet<>();
      for (String file : files) {
        requireLocal(Path.of(file), new LoaderResources(Settings.STANDARD), seen);
      }
      checked = true;
    }
    if (answers.size() > 1024) {
      answers.clear();
    }
    return answers
        .computeIfAbsent(
            List.of(String.valueOf(publicId), systemId),
            key -> Optional.ofNullable(ask(publicId, systemId)))
        .orElse(null);
  }

  private @Nullable Path ask(@Nullable String publicId, String systemId) {
    // A rewrite rule would carry '..' over into the local path.
    boolean climbs = systemId.toLowerCase(Locale.ROOT).replace("%2e", ".").contains("..");
    try {
      // The JDK's resolver takes a second visit to a delegate for a cycle, so each question gets a
      // new one.
      CatalogFeatures features =
          CatalogFeatures.builder().with(CatalogFeatures.Feature.RESOLVE, "continue").build();
      CatalogResolver resolver =
          CatalogManager.catalogResolver(
              features, files.stream().map(file -> Path.of(file).toUri()).toArray(URI[]::new));
      InputSource entity = resolver.resolveEntity(publicId, climbs ? "about:blank" : systemId);
      return entity == null || entity.getSystemId() == null
          ? null
          : References.localFile(References.parse(entity.getSystemId()));
    } catch (CatalogException e) {
      throw new Refusal("a catalog cannot be used: " + e.getMessage());
    }
  }

  /** The JDK would fetch a remote catalog that a local one refers to. */
  private static void requireLocal(Path catalog, LoaderResources resources, Set<Path> seen) {
    if (!seen.add(catalog)) {
      return;
    }
    Tree tree = resources.start(Source.of(catalog)).load();
    for (int node = DOCUMENT; node != NONE; node = tree.nextBelow(node, DOCUMENT)) {
      String reference = tree.att(node, "catalog");
      if (reference == null) {
        continue;
      }
      Path next = References.localFile(References.resolve(tree, node, reference));
      if (next == null) {
        throw new Refusal(
            "the catalog at "
                + tree.location(node)
                + " refers to "
                + reference
                + ", which is not a local file. No connection is ever opened.");
      }
      if (Files.exists(next)) {
        requireLocal(next, resources, seen);
      }
    }
  }
}

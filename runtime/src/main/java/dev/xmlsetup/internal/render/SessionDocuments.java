package dev.xmlsetup.internal.render;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Warning;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.Selectors;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.style.CompiledStyle;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.ElementNames;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.RealPaths;
import dev.xmlsetup.spi.Nodes;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The documents of one render. Each enters through {@link #adopt}, so each has the selectors
 * applied and the parameters set before a setup can see it.
 */
final class SessionDocuments {
  private final Set<String> selectors;
  private final Map<Object, Object> params;
  private final Warnings warnings;
  private final NamespaceCheck namespaces = new NamespaceCheck("@XmlSetups");
  private final Map<Path, SessionDocument> byFile = new HashMap<>();

  /** The forks of documents that are not this render's. Weak, as each record may bring its own. */
  private final Map<Document, Fork> forks = new WeakHashMap<>(2);

  private record Fork(SessionDocument document, int ofVersion) {}

  SessionDocuments(RenderOptions options, Warnings warnings) {
    this.selectors = options.selectors();
    this.params = options.params();
    this.warnings = warnings;
  }

  void warn(Warning warning) {
    warnings.add(warning);
  }

  /** Notes the classes of a mode. */
  void addClasses(CompiledStyle style) {
    for (int layer = 0; layer < style.layers(); layer++) {
      namespaces.add(style.layer(layer).dialect());
    }
  }

  void checkNamespace(Tree tree, Dialect dialect, ElementNames names) {
    Warning warning = namespaces.check(tree, NamespaceCheck.rootElement(tree), dialect, names);
    if (warning != null) {
      warn(warning);
    }
  }

  /** Takes in a document that nothing else uses. */
  SessionDocument adopt(Document document) {
    if (selects(document)) {
      Selectors.apply(document, selectors);
    }
    return withParams(document);
  }

  /** A lossless copy keeps the parts that selectors switch, unless some are asked for. */
  private boolean selects(Document document) {
    return !document.tree().isLossless() || !selectors.isEmpty();
  }

  private SessionDocument withParams(Document document) {
    if (!params.isEmpty() && !document.isPiece()) {
      params.forEach((key, value) -> document.setParam(Nodes.DOCUMENT, key, value));
    }
    return new SessionDocument(this, document);
  }

  /** Like {@link #forkOf}, but the caller gives the document back. */
  SessionDocument borrow(Document original) {
    SessionDocument borrowed =
        withParams((selects(original) ? original.withSelectors(selectors) : original).borrow());
    forks.put(original, new Fork(borrowed, original.version()));
    return borrowed;
  }

  /** The document of a handle, or a fork of it if it is not this render's. */
  SessionDocument of(View view) {
    return view.host() instanceof SessionDocument own && own.belongsTo(this)
        ? own
        : forkOf(view.document());
  }

  SessionDocument forkOf(Document original) {
    Fork fork = forks.get(original);
    if (fork == null || fork.ofVersion != original.version()) {
      fork = new Fork(adopt(original.fork()), original.version());
      forks.put(original, fork);
    }
    return fork.document;
  }

  SessionDocument load(Loading input, boolean once) {
    if (!once) {
      return adopt(Document.load(input));
    }
    return byFile.computeIfAbsent(
        RealPaths.of(requireNonNull(input.file())), file -> adopt(Document.load(input)));
  }

  /** For content that is read into a piece after that has been adopted, such as a header's. */
  void applySelectors(Tree content, Loading loading) {
    Selectors.apply(Document.of(content, loading), selectors);
  }
}

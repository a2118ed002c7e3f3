package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.node.Vocabulary;
import dev.xmlsetup.internal.style.CompiledStyle;
import dev.xmlsetup.internal.style.Style;
import dev.xmlsetup.internal.style.StyleEntry;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One style within one render: the instances of its classes, which prepare each document once. */
final class Mode {
  private final RenderSession session;
  private final Style style;
  private final boolean isMain;
  private final Dispatcher dispatcher;
  private final Map<StyleEntry, Object> instances = new HashMap<>(4);

  /** For each layer of each compiled style, the vocabulary of its instance. */
  private final IdentityHashMap<CompiledStyle, Vocabulary[]> vocabularies =
      new IdentityHashMap<>(2);

  private @Nullable SetupMatcher recent;

  private final @Nullable String defaultNamespace;

  Mode(RenderSession session, Style style, boolean isMain) {
    this.defaultNamespace = session.defaultNamespace(style);
    this.session = session;
    this.style = style;
    this.isMain = isMain;
    this.dispatcher = new Dispatcher(session, this);
  }

  Dispatcher dispatcher() {
    return dispatcher;
  }

  /** The namespace of the names without a prefix that its setups write, or null. */
  @Nullable String defaultNamespace() {
    return defaultNamespace;
  }

  /** Whether these are the renderer's own setups, and not those of an {@code Out.with}. */
  boolean isMain() {
    return isMain;
  }

  /** The matcher for the document of a handle. */
  @SuppressWarnings(
      "ReferenceEquality") // this runs for each call of Out, and a host is an identity
  SetupMatcher matcherOf(XmlNode node) {
    View view = ((Node) node).view();
    return recent != null && recent.document() == view.host()
        ? recent
        : matcherOf(session.documents().of(view));
  }

  /** The matcher for a document, which is prepared when this mode first meets it. */
  SetupMatcher matcherOf(SessionDocument document) {
    SetupMatcher known = document.matcher(this);
    recent = known != null ? known : prepare(document);
    return recent;
  }

  /** The matcher that was last asked for. */
  SetupMatcher recentMatcher() {
    return requireNonNull(recent);
  }

  private SetupMatcher prepare(SessionDocument document) {
    String name = document.document().name();
    CompiledStyle compiled = style.compiledFor(name);
    SetupMatcher matcher = new SetupMatcher(document, compiled, vocabulariesOf(compiled, name));
    document.addMatcher(this, matcher);
    recent = matcher;
    int version = matcher.tree().version();
    if (!document.document().isPiece()) {
      for (int preparation : compiled.preparations(session.isMain(document))) {
        dispatcher.invoke(matcher, DOCUMENT, preparation);
      }
    }
    // Another mode may be meant for another document, so its XPaths are checked when it is asked.
    for (int layer = 0;
        isMain && compiled.namesElementsInXPath() && layer < compiled.layers();
        layer++) {
      document.xpathsUsed(compiled.layer(layer).dialect(), compiled.layer(layer).elementNames());
    }
    matcher.matchOn(document.asPrepared(matcher.tree().version() != version));
    return matcher;
  }

  private Vocabulary[] vocabulariesOf(CompiledStyle compiled, String documentName) {
    Vocabulary[] known = vocabularies.get(compiled);
    if (known != null) {
      return known;
    }
    List<StyleEntry> entries = style.entriesFor(documentName);
    Vocabulary[] made = new Vocabulary[compiled.layers()];
    for (int layer = 0; layer < made.length; layer++) {
      Object instance =
          instances.computeIfAbsent(compiled.supplier(layer, entries), StyleEntry::newSetups);
      made[layer] = compiled.layer(layer).vocabulary(instance);
    }
    vocabularies.put(compiled, made);
    session.documents().addClasses(compiled);
    TraceReporter trace = session.trace();
    if (trace != null) {
      trace.declare(compiled);
    }
    return made;
  }
}

package dev.xmlsetup.internal.render;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.Out;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.RecordReader;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.Scope;
import dev.xmlsetup.internal.output.Captured;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.output.Tags;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.trace.Explanation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** One render: its output, the documents that it owns, and the dispatchers of its modes. */
final class Render {
  final Format format;
  final Set<String> selectors;
  final @Nullable Tracing tracing;
  final Stack stack = new Stack();

  /** Where output goes now; a capture swaps it. */
  Sink sink;

  @Nullable RecordReader records;

  private final TableRenderer renderer;
  private final Tags tags;
  private final IdentityHashMap<TableRenderer, Dispatcher> modes = new IdentityHashMap<>(2);
  private final Map<Document, Document> forks = new WeakHashMap<>(2);
  private @Nullable Document main;

  Render(TableRenderer renderer, Tags tags, Bytes buffer, Sink.@Nullable Target target) {
    this.renderer = renderer;
    this.tags = tags;
    this.format = renderer.format();
    this.selectors = renderer.options.selectors();
    this.tracing = renderer.options.trace() == null ? null : new Tracing(renderer.options.trace());
    this.sink = Sink.of(format, tags, buffer, target);
    sink.startFile(this::uri);
  }

  void input(Input input) {
    Loading loading = renderer.options.loader().start(input);
    Name record = renderer.plan.record(input.name());
    if (record == null) {
      loading.lend(
          tree -> {
            Document document = adopt(Document.of(tree, loading));
            try {
              run(document);
            } finally {
              document.expire();
            }
          });
      return;
    }
    try (RecordReader reader = loading.byRecords(record)) {
      records = reader;
      run(adopt(Document.of(reader.first(), loading)));
    }
  }

  void loaded(Document document) {
    run(own(document));
  }

  List<Explanation> explain(Document document, String lpath) {
    main = adopt(document);
    Binding binding = dispatcher(renderer).bindingOf(document);
    List<Explanation> explanations = new ArrayList<>();
    for (XmlNode node : binding.node(DOCUMENT).all(lpath)) {
      explanations.add(new Explanation(node, binding.candidates(((Node) node).id)));
    }
    return explanations;
  }

  private void run(Document document) {
    main = document;
    if (tracing != null) {
      tracing.start(document);
    }
    try {
      stack.run(
          document.tree.maxDepth(),
          () -> {
            Dispatcher dispatcher = dispatcher(renderer);
            Binding binding = dispatcher.bindingOf(document);
            // Preparing may have made the tree deeper.
            stack.run(document.tree.maxDepth(), () -> dispatcher.apply(binding, DOCUMENT));
          });
      if (records != null) {
        records.finish();
      }
      sink.finish();
      if (tracing != null) {
        tracing.reportUnused(document);
      }
    } catch (XmlSetupException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new RenderException(
          document.view(Scope.PLAIN).node(DOCUMENT), "", Causes.describe(e), e);
    } finally {
      // An Out that outlives its render must not write into the next one's buffer.
      sink = Sink.of(format, tags, new Bytes(0), null);
      if (tracing != null) {
        tracing.listener().finished();
      }
    }
  }

  /** The layers of the main setups and of the modes so far. */
  List<Layer> layers() {
    List<Layer> layers = new ArrayList<>();
    for (TableRenderer setups : modes.keySet()) {
      for (Style style : setups.plan.all()) {
        layers.addAll(style.layers());
      }
    }
    return layers;
  }

  /** The URI to which the setup classes bind a prefix; "" if none does, or if they differ. */
  private String uri(String prefix) {
    Set<@Nullable String> uris = new HashSet<>();
    for (Layer layer : layers()) {
      uris.add(layer.dialect.uri(prefix));
    }
    uris.remove(null);
    return uris.size() == 1 ? uris.iterator().next() : "";
  }

  boolean isMain(Document document) {
    return document.equals(main);
  }

  /**
   * The dispatcher for the main setups or a mode's, which prepares the document when it is first
   * used.
   */
  Dispatcher dispatcher(TableRenderer setups) {
    Dispatcher dispatcher = modes.get(setups);
    if (dispatcher == null) {
      for (Style style : setups.plan.all()) {
        style.requireFit(format);
      }
      dispatcher =
          new Dispatcher(
              this, setups.plan, modes.isEmpty() ? null : requireNonNull(modes.get(renderer)).out);
      modes.put(setups, dispatcher);
      dispatcher.bindingOf(requireNonNull(main));
    }
    return dispatcher;
  }

  /**
   * The document itself if this render made it, and otherwise a fork, so that a user's document
   * stays as it is.
   */
  Document own(Document document) {
    if (equals(document.owner)) {
      return document;
    }
    Document fork = forks.get(document);
    if (fork == null || !fork.isForkOfCurrent(document)) {
      fork = adopt(document.fork());
      forks.put(document, fork);
    }
    return fork;
  }

  Document adopt(Document document) {
    document.owner = this;
    return document;
  }

  <E extends Exception> Fragment capture(Out.Writing<E> writing) throws E {
    Sink outer = sink;
    List<Runnable> outerUses = tracing == null ? null : tracing.deferUses(new ArrayList<>());
    sink = Sink.of(format, tags, new Bytes(128), null);
    List<Runnable> uses = null;
    Captured captured;
    try {
      writing.write();
      captured = sink.finish();
    } finally {
      sink = outer;
      uses = tracing == null ? null : tracing.deferUses(outerUses);
    }
    if (uses != null) {
      captured.onWrite.addAll(uses);
    }
    return captured;
  }
}

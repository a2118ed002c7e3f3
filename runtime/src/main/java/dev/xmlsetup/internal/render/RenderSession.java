package dev.xmlsetup.internal.render;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Input;
import dev.xmlsetup.Out;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.files.FileSet;
import dev.xmlsetup.internal.load.FileStamp;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.PieceReader;
import dev.xmlsetup.internal.node.Document;
import dev.xmlsetup.internal.node.Node;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.node.Vocabulary;
import dev.xmlsetup.internal.output.Sink;
import dev.xmlsetup.internal.style.SetupMethod;
import dev.xmlsetup.internal.style.Style;
import dev.xmlsetup.internal.style.StyleClass;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.trace.Explanation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One render. It owns the modes, the documents, the trace and the output, and ends with them. */
final class RenderSession {
  private final Style style;
  private final RenderOptions options;
  private final SessionOutput output;
  private final CallStack callStack = new CallStack();
  private final @Nullable TraceReporter trace;
  private final SessionDocuments documents;
  private final Map<Style, Mode> modes = new HashMap<>(4);
  private final BaseOutput<?> out;

  private @Nullable SessionDocument main;
  private @Nullable RecordStreaming records;

  /** Without {@code files}, the render can write no further ones. */
  RenderSession(
      Style style,
      RenderOptions options,
      Sink.@Nullable Target target,
      @Nullable FileSet<?> files) {
    this.style = style;
    this.options = options;
    this.trace = options.trace() == null ? null : new TraceReporter(options.trace());
    this.documents = new SessionDocuments(options, new Warnings(options.warnings(), trace));
    this.output =
        new SessionOutput(
            style.format(),
            options.encoding(),
            requireNonNullElse(options.indent(), style.indent()),
            target,
            files,
            trace,
            this::boundUri);
    this.out = BaseOutput.of(this);
  }

  /** Returns the output that no target took. */
  String render(Input input) {
    Loading loading = options.loader().start(input);
    List<Name> record = style.compiledFor(input.name()).record();
    if (record != null) {
      try (PieceReader reader = loading.byRecords(record, documents::applySelectors)) {
        records = new RecordStreaming(this, reader);
        return run(Document.of(reader.first(), loading));
      }
    }
    return loading.lend(
        tree -> {
          Document document = Document.of(tree, loading);
          try {
            return run(document);
          } finally {
            document.expire();
          }
        });
  }

  /** Renders a fork, so that the user's document stays as it is. */
  String render(Document loaded) {
    return run(documents.forkOf(loaded), DOCUMENT);
  }

  String render(Node node) {
    SessionDocument borrowed = documents.borrow(node.view().document());
    try {
      return run(borrowed, node.id());
    } finally {
      borrowed.document().giveBack();
    }
  }

  /** The files that the render has read or looked for, as they were before that. */
  Map<Path, FileStamp> consultedFiles() {
    return FileStamp.ofFilesConsultedBy(requireNonNull(main).document().loading());
  }

  /** A mode uses the render's parameters, so its own would be ignored silently. */
  void requireParams(Map<Object, Object> ofMode) {
    if (!options.params().entrySet().containsAll(ofMode.entrySet())) {
      throw new IllegalArgumentException(
          "a mode has the parameters of its render, and takes none of its own. Pass values through create(supplier), or keep them with setParam.");
    }
  }

  List<Explanation> explain(Input input, Function<XmlNode, List<XmlNode>> selection) {
    main = documents.adopt(Document.load(options.loader().start(input)));
    SetupMatcher matcher = startMainMode().matcherOf(main);
    List<Explanation> explanations = new ArrayList<>();
    for (XmlNode node : selection.apply(matcher.handle(DOCUMENT))) {
      explanations.add(new Explanation(node, matcher.candidates(((Node) node).id())));
    }
    return explanations;
  }

  /** The mode for a style, which prepares the main document when it is first used. */
  Mode mode(Style wanted) {
    Mode mode = modes.get(wanted);
    if (mode == null) {
      mode = addMode(wanted);
      mode.matcherOf(requireNonNull(main));
    }
    return mode;
  }

  /** Whether the main setups, or those of a mode so far, have a setup of this name. */
  boolean anyModeHasSetup(String name) {
    for (StyleClass member : classesOfAllModes()) {
      for (SetupMethod method : member.methods()) {
        if (method.name().equals(name)) {
          return true;
        }
      }
    }
    return false;
  }

  Tree mainTree() {
    return requireNonNull(main).document().tree();
  }

  boolean isMain(SessionDocument document) {
    return document.equals(main);
  }

  Set<String> selectors() {
    return options.selectors();
  }

  SessionDocuments documents() {
    return documents;
  }

  SessionOutput output() {
    return output;
  }

  /** The one {@link Out} that all the setups of this render are given. */
  Out out() {
    return out.self();
  }

  CallStack callStack() {
    return callStack;
  }

  @Nullable TraceReporter trace() {
    return trace;
  }

  /** Null unless the main document is read by records. */
  @Nullable RecordStreaming records() {
    return records;
  }

  private String run(Document document) {
    return run(documents.adopt(document), DOCUMENT);
  }

  private String run(SessionDocument document, int node) {
    main = document;
    if (trace != null) {
      trace.start(document);
    }
    Tree tree = document.document().tree();
    try {
      callStack.run(
          tree.maxDepth(),
          () -> {
            Mode mode = startMainMode();
            SetupMatcher matcher = mode.matcherOf(document);
            // Preparing may have made the tree deeper.
            callStack.run(tree.maxDepth(), () -> mode.dispatcher().apply(matcher, node));
          });
      if (records != null) {
        records.finish();
      }
      String rest = output.finish();
      if (trace != null) {
        trace.reportUnused(document, node);
      }
      return rest;
    } catch (XmlSetupException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new RenderException(
          new View(document, Vocabulary.PLAIN).node(DOCUMENT), "", Causes.describe(e), e);
    } finally {
      output.close();
      if (trace != null) {
        consultedFiles().keySet().forEach(trace.listener()::consulted);
        trace.listener().finished();
      }
    }
  }

  private Mode startMainMode() {
    Mode mode = addMode(style);
    out.switchTo(mode);
    return mode;
  }

  private Mode addMode(Style added) {
    added.requireFit(output.format());
    Mode mode = new Mode(this, added, modes.isEmpty());
    modes.put(added, mode);
    return mode;
  }

  /** The URI to which the setup classes bind a prefix; "" if none does, or if they differ. */
  private String boundUri(String prefix) {
    Set<@Nullable String> uris = new HashSet<>();
    for (StyleClass member : classesOfAllModes()) {
      uris.add(member.dialect().uri(prefix));
    }
    uris.remove(null);
    return uris.size() == 1 ? requireNonNull(uris.iterator().next()) : "";
  }

  /** The prefixes that the setup classes bind, but for those on whose URI they differ. */
  Map<String, String> boundPrefixes() {
    Map<String, String> uris = new TreeMap<>();
    for (StyleClass member : classesOfAllModes()) {
      member
          .dialect()
          .namespaces()
          .keySet()
          .forEach(prefix -> uris.computeIfAbsent(prefix, this::boundUri));
    }
    uris.values().removeIf(String::isEmpty);
    return uris;
  }

  /**
   * The default output namespace of a mode's own setups, or else of the main ones; null if they
   * give none.
   */
  @Nullable String defaultNamespace(Style ofMode) {
    String own = ofMode.defaultNamespace();
    return own != null ? own : style.defaultNamespace();
  }

  List<StyleClass> classesOfAllModes() {
    List<StyleClass> classes = new ArrayList<>();
    for (Style used : modes.keySet()) {
      classes.addAll(used.allClasses());
    }
    return classes;
  }
}

package dev.xmlsetup.internal.load;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.internal.load.jaxp.StaxEventParser;
import dev.xmlsetup.internal.load.xinclude.XInclude;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The loading of one file for a document, with the policy, budget and chain of inclusions that it
 * is under.
 */
public final class Loading {
  public static final int COST_OF_FILE = 1000;
  private static final int MOST_NESTED_FILES = 100;

  public final LoaderResources resources;
  public final Source source;
  public final FilePolicy policy;
  public final Budget budget;

  /** Null unless the spelling of the nodes is being noted. */
  public final @Nullable SourceAligner aligner;

  /** The files that led here, outermost first. */
  private final List<Path> including;

  Loading(
      LoaderResources resources,
      Source source,
      FilePolicy policy,
      Budget budget,
      List<Path> including) {
    this(resources, source, policy, budget, including, null);
  }

  private Loading(
      LoaderResources resources,
      Source source,
      FilePolicy policy,
      Budget budget,
      List<Path> including,
      @Nullable SourceAligner aligner) {
    this.aligner = aligner;
    this.resources = resources;
    this.source = source;
    this.policy = policy;
    this.budget = budget;
    this.including = including;
  }

  public Tree load() {
    return load(true);
  }

  /**
   * Loads into the loader's own buffers, which saves a copy, for a tree that is needed only during
   * one call.
   */
  public <T> T lend(Function<Tree, T> borrower) {
    if (resources.settings.keepsSpelling()) {
      return borrower.apply(load());
    }
    LoadBuffers buffers = resources.takeBuffers();
    TreeBuilder builder = buffers.builder();
    parse(buffers, new XInclude(this, builder, true));
    Tree tree = builder.lend();
    try {
      return borrower.apply(tree);
    } finally {
      if (tree.release()) {
        resources.giveBack(buffers);
      }
    }
  }

  /** {@code onCompletion} may edit an element that is read whole after its start was handed out. */
  public PieceReader byRecords(List<Name> records, BiConsumer<Tree, Loading> onCompletion) {
    return new PieceReader(this, records, onCompletion);
  }

  /** The loading of a file that a node of this one refers to. */
  public Loading follow(Tree tree, int node, String reference, boolean asInclusion) {
    try {
      Source file = Source.of(policy.locate(Reference.from(tree, node, reference)));
      return asInclusion
          ? include(file, true)
          : new Loading(resources, file, policy, new Budget(resources.settings), List.of());
    } catch (FilePolicy.Unavailable | Refusal | IOException e) {
      throw new LoadException(
          tree.location(node),
          e instanceof IOException ? Causes.describe(e) : String.valueOf(e.getMessage()),
          e);
    }
  }

  /** The file that a node refers to, if it may be read. */
  public Optional<Path> find(Tree tree, int node, String reference) {
    try {
      return policy.allowsNothing()
          ? Optional.empty()
          : Optional.of(policy.locate(Reference.from(tree, node, reference)));
    } catch (FilePolicy.Unavailable | Refusal e) {
      return Optional.empty();
    }
  }

  /** Where the DTD is that this file's DOCTYPE names, whether or not it may be read. */
  public FilePolicy.Target dtd(@Nullable String publicId, String systemId)
      throws FilePolicy.Unavailable {
    return resources.dtdTargets.of(publicId, systemId, source, policy);
  }

  /** The loading of an unrelated input by the same loader. */
  public Loading another(Input input) {
    return resources.start((Source) input, policy.consulted());
  }

  /**
   * What a loaded document keeps in order to load more: a new budget, and not the input's bytes.
   */
  public Loading renewed() {
    return new Loading(
        resources,
        new Source(new Content.OfString(""), source.file(), source.name(), null),
        policy,
        isIncluded() ? budget : new Budget(resources.settings),
        including);
  }

  /** The files that this document, and those loaded through it, have read or looked for. */
  public Set<Path> consultedFiles() {
    Set<Path> files = new HashSet<>(policy.consulted());
    files.addAll(resources.catalogs.filesRead());
    return files;
  }

  public boolean readsOtherFiles() {
    return !policy.allowsNothing();
  }

  /** Whether the limit on inclusion has been passed. */
  public boolean isExhausted() {
    return budget.isExceeded(Limit.INCLUSION);
  }

  /** The file that is read, or null. */
  public @Nullable Path file() {
    return source.file();
  }

  public String name() {
    return source.name();
  }

  boolean isIncluded() {
    return !including.isEmpty();
  }

  public Tree load(boolean followIncludes) {
    LoadBuffers buffers = resources.takeBuffers();
    TreeBuilder builder = buffers.builder();
    Loading reading = resources.settings.keepsSpelling() ? aligning(builder) : this;
    reading.parse(buffers, new XInclude(reading, builder, followIncludes));
    Tree tree = reading.aligner != null ? reading.aligner.finish() : builder.finish();
    resources.giveBack(buffers);
    return tree;
  }

  public Loading include(Source included, boolean mayCycle) throws IOException {
    List<Path> chain = new ArrayList<>(including);
    chain.add(source.file() == null ? Path.of("input") : RealPaths.of(source.file()));
    Path file = included.file();
    if (mayCycle && file != null && chain.contains(RealPaths.of(file))) {
      chain.add(RealPaths.of(file));
      throw new Refusal(
          "the inclusions form a cycle: "
              + chain.stream().map(Path::toString).collect(joining(" -> ")));
    }
    if (chain.size() > MOST_NESTED_FILES) {
      throw new Refusal("the inclusions are nested more than " + MOST_NESTED_FILES + " deep");
    }
    budget.charge(Limit.INCLUSION, included.size() + COST_OF_FILE);
    return new Loading(resources, included, policy, budget, chain);
  }

  /** Starts a document in the builder, and opens the input. */
  Parser open(LoadBuffers buffers, XInclude xinclude) {
    TreeBuilder builder = buffers.builder();
    Origin origin = aligner != null ? aligner.origin : source.origin();
    builder.begin(origin);
    if (source.isParsed()) {
      return new StaxEventParser(this, builder, xinclude, origin);
    }
    try {
      return new ScanningParser(
          this, buffers, xinclude, origin, source.openInUtf8(budget, builder.soFar()));
    } catch (IOException | Refusal e) {
      throw ParseErrors.unreadable(origin, e);
    }
  }

  /** Prepares the characters of the document itself for Woodstox. */
  FileCharacters characters(Reader reader, Origin origin) throws IOException {
    return new FileCharacters(reader, origin, budget, false);
  }

  /** Opens an external entity or a part of the DTD of a document. */
  public FileCharacters openEntity(Path file, FileCharacters document) throws IOException {
    Origin origin = Origin.of(file);
    Source entity = Source.of(file);
    if (aligner != null && resources.settings.has(Settings.Option.KEEP_REFERENCES)) {
      entity = entity.inMemory(budget);
      aligner.addEntity(entity, origin);
    }
    return new FileCharacters(entity.open(budget), origin, budget, document.prolog().isVersion11());
  }

  /** This loading with its input in memory, where the spelling of each node can be found. */
  private Loading aligning(TreeBuilder builder) {
    try {
      Source held = source.inMemory(budget);
      return new Loading(
          resources,
          held,
          policy,
          budget,
          including,
          new SourceAligner(held, resources.settings, builder));
    } catch (IOException | Refusal e) {
      throw ParseErrors.unreadable(source.origin(), e);
    }
  }

  private void parse(LoadBuffers buffers, XInclude xinclude) {
    try (Parser parser = open(buffers, xinclude)) {
      parser.readAll();
    }
  }
}

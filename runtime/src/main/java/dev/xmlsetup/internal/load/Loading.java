package dev.xmlsetup.internal.load;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.util.Causes;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The loading of one file for a document, with the policy, budget and chain of inclusions that it
 * is under.
 */
public final class Loading {
  static final int COST_OF_FILE = 1000;
  private static final int MOST_NESTED_FILES = 100;

  final LoaderResources resources;
  final Source source;
  final FilePolicy policy;
  final Budget budget;

  /** The files that led here, outermost first. */
  private final List<Path> including;

  Loading(
      LoaderResources resources,
      Source source,
      FilePolicy policy,
      Budget budget,
      List<Path> including) {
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
    LoaderResources.Buffers buffers = parse(true);
    Tree tree = buffers.builder().lend();
    try {
      return borrower.apply(tree);
    } finally {
      if (tree.release()) {
        resources.give(buffers);
      }
    }
  }

  Tree load(boolean followIncludes) {
    LoaderResources.Buffers buffers = parse(followIncludes);
    Tree tree = buffers.builder().finish();
    resources.give(buffers);
    return tree;
  }

  private LoaderResources.Buffers parse(boolean followIncludes) {
    LoaderResources.Buffers buffers = resources.take();
    buffers.builder().begin(source.origin());
    try (Parser parser = new Parser(this, buffers, followIncludes)) {
      parser.readAll();
    }
    return buffers;
  }

  /** {@code onCompletion} may edit an element that is read whole after its start was handed out. */
  public RecordReader byRecords(Name record, BiConsumer<Tree, Loading> onCompletion) {
    return new RecordReader(this, record, onCompletion);
  }

  /** The loading of a file that a node of this one refers to. */
  public Loading follow(Tree tree, int node, String reference, boolean asInclusion) {
    try {
      Path file = policy.locate(null, reference, References.resolve(tree, node, reference));
      return asInclusion
          ? include(file, true)
          : new Loading(
              resources, Source.of(file), policy, new Budget(resources.settings), List.of());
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
      return Optional.of(policy.locate(null, reference, References.resolve(tree, node, reference)));
    } catch (FilePolicy.Unavailable | Refusal e) {
      return Optional.empty();
    }
  }

  /** The loading of an unrelated input by the same loader. */
  public Loading another(Input input) {
    return resources.start((Source) input);
  }

  /**
   * What a loaded document keeps in order to load more: a new budget, and not the input's bytes.
   */
  public Loading renewed() {
    return new Loading(
        resources,
        new Source("", source.file(), source.name(), null),
        policy,
        isIncluded() ? budget : new Budget(resources.settings),
        including);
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

  Loading include(Path file, boolean mayCycle) throws IOException {
    List<Path> chain = new ArrayList<>(including);
    chain.add(source.file() == null ? Path.of("input") : RealPaths.of(source.file()));
    if (mayCycle && chain.contains(RealPaths.of(file))) {
      chain.add(RealPaths.of(file));
      throw new Refusal(
          "the inclusions form a cycle: "
              + chain.stream().map(Path::toString).collect(joining(" -> ")));
    }
    if (chain.size() > MOST_NESTED_FILES) {
      throw new Refusal("the inclusions are nested more than " + MOST_NESTED_FILES + " deep");
    }
    budget.charge(Limit.INCLUSION, Files.size(file) + COST_OF_FILE);
    return new Loading(resources, Source.of(file), policy, budget, chain);
  }

  Characters open(Source file) throws IOException {
    return new Characters(
        file.open(budget),
        file.origin(),
        budget,
        resources.settings.options().contains(Settings.Option.KEEP_REFERENCES));
  }
}

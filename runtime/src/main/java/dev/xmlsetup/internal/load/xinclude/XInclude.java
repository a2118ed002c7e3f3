package dev.xmlsetup.internal.load.xinclude;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Limit;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.load.Content;
import dev.xmlsetup.internal.load.FilePolicy;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.ParseErrors;
import dev.xmlsetup.internal.load.Reference;
import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.load.Settings;
import dev.xmlsetup.internal.load.Source;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.RealPaths;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each {@code xi:include} of one file, as XInclude 1.0 says. A parser first appends the
 * element like any other. At its end it is taken out of the builder, and what it names is put in.
 */
public final class XInclude {
  private static final String NAMESPACE = "http://www.w3.org/2001/XInclude";
  private static final String OLDER_NAMESPACE = "http://www.w3.org/2003/XInclude";
  private static final int MOST_NESTED = 20;

  private final Loading loading;
  private final TreeBuilder builder;
  private final boolean isOn;

  /** The files that pointers have been followed into, each parsed once. */
  private final Map<Content, Tree> pointedInto = new HashMap<>();

  /** The inclusions from this same file that are under way, to notice a cycle. */
  private final Set<String> ownPointers = new HashSet<>();

  /** The outermost element of XInclude's that is being read, or {@code NONE}. */
  private int open;

  private boolean replaced;
  private int nesting;

  public XInclude(Loading loading, TreeBuilder builder, boolean isOn) {
    this.loading = loading;
    this.builder = builder;
    this.isOn = isOn && !loading.resources.settings.has(Settings.Option.NO_XINCLUDE);
  }

  public static boolean isOurs(@Nullable String uri) {
    return NAMESPACE.equals(uri) || OLDER_NAMESPACE.equals(uri);
  }

  /** Called when the element which has just been started is in XInclude's namespace. */
  public void start() {
    if (isOn && open == NONE) {
      open = builder.current();
    }
  }

  /** Ends the builder's current element. Returns whether that was an inclusion, now replaced. */
  public boolean end() {
    int element = builder.current();
    builder.end();
    if (element != open) {
      return false;
    }
    open = NONE;
    replaced = true;
    if (loading.aligner != null) {
      loading.aligner.catchUp();
    }
    Tree taken = builder.takeBack(element);
    // The copy has the element under copies of its ancestors, which give it its base.
    int copy = DOCUMENT + builder.depth() + 1;
    int size = builder.size();
    replace(taken, copy);
    if (loading.aligner != null) {
      loading.aligner.skipInclusion();
    }
    if (builder.current() == DOCUMENT) {
      requireOneRoot(taken.location(copy), size);
    }
    return true;
  }

  /** Whether an inclusion has been started and not yet replaced. */
  public boolean isOpen() {
    return open != NONE;
  }

  /** Whether an inclusion has been replaced since this was last asked. */
  public boolean wasReplaced() {
    boolean was = replaced;
    replaced = false;
    return was;
  }

  private void replace(Tree tree, int element) {
    try {
      if (++nesting > MOST_NESTED) {
        throw new Refusal(
            "fallbacks and pointers into their own file are nested more than "
                + MOST_NESTED
                + " deep");
      }
      IncludeElement include = new IncludeElement(tree, element);
      try {
        include(include, tree, element);
      } catch (FilePolicy.Unavailable e) {
        // A fallback replaces a missing file, but never one that the loader may not read.
        if (e.forbidden || include.fallback() == NONE) {
          throw new LoadException(tree.location(element), "XInclude: " + e.getMessage(), e);
        }
        copier(tree, true).copyChildren(include.fallback());
      }
      if (builder.soFar().maxDepth() > loading.resources.settings.limit(Limit.DEPTH)) {
        throw loading.budget.exceeded(Limit.DEPTH);
      }
    } catch (Refusal e) {
      throw new LoadException(tree.location(element), String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new LoadException(tree.location(element), "XInclude: " + ParseErrors.unreadable(e), e);
    } finally {
      nesting--;
    }
  }

  private void include(IncludeElement include, Tree tree, int element)
      throws FilePolicy.Unavailable, IOException {
    Origin own = tree.origin(element);
    Source source =
        include.href().isEmpty()
            ? itself(own)
            : Source.of(loading.policy.locate(Reference.from(tree, element, include.href())));
    String pointer = include.pointer();
    if (include.isText()) {
      String text = IncludedText.read(loading.include(source, false), include.encoding());
      if (builder.current() == DOCUMENT && !text.isEmpty()) {
        throw new Refusal("an XInclude that is the root element may not bring text");
      }
      builder.text(text);
    } else if (pointer == null) {
      loading.include(source, true).lend(whole -> copier(whole, false).copyChildren(DOCUMENT));
    } else {
      boolean isOwnFile =
          include.href().isEmpty()
              || (own.file() != null
                  && RealPaths.of(own.file()).equals(RealPaths.of(requireNonNull(source.file()))));
      part(source, pointer, isOwnFile);
    }
  }

  /** A pointer into its own file sees that as it was written, with its inclusions still in it. */
  private void part(Source source, String pointer, boolean isOwnFile)
      throws IOException, FilePolicy.Unavailable {
    Tree target = pointedInto.get(source.content());
    if (target == null) {
      target = loading.include(source, !isOwnFile).load(!isOwnFile);
      pointedInto.put(source.content(), target);
    }
    List<Integer> nodes = XPointer.select(target, loading, pointer);
    if (nodes.isEmpty()) {
      throw new FilePolicy.Unavailable(
          false, "the xpointer " + pointer + " selects nothing in " + source.name() + ".");
    }
    if (isOwnFile && !ownPointers.add(pointer)) {
      throw new Refusal(
          "the xpointer "
              + pointer
              + " selects a part of its own file that includes it again, which is a cycle");
    }
    InclusionCopier copier = copier(target, isOwnFile);
    for (int node : nodes) {
      long before = builder.weight();
      copier.copy(node);
      loading.budget.charge(Limit.INCLUSION, builder.weight() - before + Tree.BYTES_PER_NODE);
    }
    if (isOwnFile) {
      ownPointers.remove(pointer);
    }
  }

  /** The input that an inclusion without an href means. */
  private Source itself(Origin own) {
    Source source = loading.source;
    if (own.file() != null && !own.file().equals(source.file())) {
      return Source.of(own.file());
    }
    if (!source.canBeReadAgain()) {
      throw new Refusal(
          "an XInclude without an href needs an input that can be read twice: a file, bytes or a string");
    }
    return source;
  }

  private InclusionCopier copier(Tree source, boolean holdsInclusions) {
    return new InclusionCopier(
        source,
        builder,
        loading.policy,
        holdsInclusions ? element -> replace(source, element) : null);
  }

  private void requireOneRoot(Location place, int firstAdded) {
    Tree tree = builder.soFar();
    int roots = 0;
    for (int node = firstAdded; node < tree.size(); node = tree.endAsLoaded(node)) {
      roots += tree.isElement(node) ? 1 : 0;
    }
    if (roots != 1) {
      throw new LoadException(
          place,
          "this XInclude is the root element, so it must bring one element, and it brings " + roots,
          null);
    }
  }
}

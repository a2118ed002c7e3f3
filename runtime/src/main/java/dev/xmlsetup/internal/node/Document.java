package dev.xmlsetup.internal.node;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.tree.PartialTree;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeEditor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tree with what is kept beside it: parameters, and setups bound by hand. It knows of no render.
 */
public final class Document {
  private final Tree tree;
  private final Loading loading;

  /** Shared with the forks, so that their nodes are equal. */
  private final Object identity;

  private final @Nullable Piece piece;
  private final NodeValues params;
  private final NodeValues handBindings;
  private final List<LoadException> failedInclusions = new ArrayList<>();

  /** How many changes there have been outside the tree. */
  private int changes;

  private boolean hasHandBindings;
  private boolean expired;
  private boolean isGivenBack;
  private @Nullable Selected selected;

  /** Null until an edit keeps the layout. */
  private @Nullable FileStyle style;

  /** The snapshot that has to keep the tree before the next edit. */
  private @Nullable Snapshot awaitingEdit;

  /**
   * The snapshot of the tree as it was loaded. It is made beforehand, since threads that only read
   * may ask for it.
   */
  private final Snapshot asLoaded = new Snapshot();

  /**
   * Where a piece of a document that is read by records stands. Its tree repeats its ancestors, up
   * to {@code parent}, but their parameters are kept by the {@code outer} documents.
   */
  private record Piece(Document outer, int parent, ReadSiblings.Earlier earlier) {}

  private record Selected(Document document, Set<String> on, int ofVersion) {}

  private Document(Tree tree, Loading loading, @Nullable Piece piece, @Nullable Document original) {
    this.tree = tree;
    this.loading = loading;
    this.piece = piece;
    this.identity = original == null ? new Object() : original.identity;
    this.params = new NodeValues(original == null ? null : original.params);
    this.handBindings = new NodeValues(original == null ? null : original.handBindings);
    if (original != null) {
      hasHandBindings = original.hasHandBindings;
      failedInclusions.addAll(original.failedInclusions);
    }
  }

  public static Document load(Loading loading) {
    return of(loading.load(), loading);
  }

  public static Document of(Tree tree, Loading loading) {
    return new Document(tree, loading.renewed(), null, null);
  }

  /** The next piece under a node of a document that is read by records. */
  public Document piece(Tree nodes, int parent, ReadSiblings siblings) {
    return new Document(
        nodes, loading, new Piece(this, parent, siblings.pass(nodes, parent)), null);
  }

  /** A copy whose nodes equal this one's. It shares the arrays until either is edited. */
  public Document fork() {
    requireCurrent();
    return new Document(tree.fork(), loading.renewed(), piece, this);
  }

  /**
   * A fork for the render of one node, which must not cost a copy of the tree at the next edit.
   * Once it has been given back, its nodes show this document's later edits, unless it has had its
   * own.
   */
  public Document borrow() {
    requireCurrent();
    return new Document(tree.borrow(), loading.renewed(), piece, this);
  }

  public void giveBack() {
    tree.giveBack();
    isGivenBack = true;
  }

  /**
   * This document with some selectors applied. It is kept, as each of its nodes may get a render.
   */
  public Document withSelectors(Set<String> on) {
    return tree.hasSelectors() ? keptWith(on) : this;
  }

  private synchronized Document keptWith(Set<String> on) {
    if (selected == null || selected.ofVersion != version() || !selected.on.equals(on)) {
      Document fork = fork();
      Selectors.apply(fork, on);
      selected = new Selected(fork, on, version());
    }
    return selected.document;
  }

  public Tree tree() {
    return tree;
  }

  public String name() {
    return loading.name();
  }

  public boolean isPiece() {
    return piece != null;
  }

  /** Changes whenever a fork would differ. */
  public int version() {
    return tree.version() + changes;
  }

  public Snapshot snapshot() {
    if (awaitingEdit == null) {
      awaitingEdit = tree.version() == 0 ? asLoaded : new Snapshot();
    }
    return awaitingEdit;
  }

  /** A snapshot, or null if taking one would make each edit of a series copy the tree. */
  @Nullable Snapshot snapshotIfCheap() {
    // A record's ancestors may be readable now and no longer later.
    return !(tree instanceof PartialTree) && (awaitingEdit != null || tree.version() == 0)
        ? snapshot()
        : null;
  }

  /** Notes that the tree's buffers serve another document from now on. */
  public void expire() {
    expired = true;
  }

  public boolean hasHandBindings() {
    return hasHandBindings;
  }

  public @Nullable HandBinding handBinding(int node) {
    return hasHandBindings ? (HandBinding) handBindings.get(node, HandBinding.class) : null;
  }

  public Loading loading() {
    return loading;
  }

  boolean isExpired() {
    return expired;
  }

  void requireCurrent() {
    if (isGivenBack) {
      tree.catchUp();
    }
    if (expired) {
      throw new IllegalStateException(
          "this node's render of "
              + name()
              + " has ended. To keep nodes, load the document with a Loader and render that.");
    }
  }

  /** Every edit of a node's name, attributes or children starts here. */
  TreeEditor editor(int node) {
    if (isGivenBack) {
      tree.catchUp();
    }
    tree.loadContent(node);
    if (awaitingEdit != null) {
      awaitingEdit.keep(tree.fork());
      awaitingEdit = null;
    }
    return new TreeEditor(tree);
  }

  /** How the file was laid out when an edit first asked. */
  FileStyle style() {
    if (style == null) {
      style = new FileStyle(tree);
    }
    return style;
  }

  /** Keeps the indentation of a node that is being deleted, for a copy of it to start from. */
  void noteIndent(int node, String indent) {
    params.put(node, Layout.class, indent);
  }

  @Nullable String indentWhenDeleted(int node) {
    return (String) params.get(node, Layout.class);
  }

  /** Notes that {@code setText} has put a new text node in the place of another. */
  void noteReplaced(int text, int replacement) {
    params.put(text, Document.class, replacement);
  }

  /**
   * The text node that now stands for one that {@code setText} has replaced; {@code NONE} if it has
   * left none.
   */
  public int latestText(int text) {
    int latest = text;
    while (latest != NONE
        && tree.parent(latest) == NONE
        && params.get(latest, Document.class) instanceof Integer next) {
      latest = next;
    }
    return latest;
  }

  void bind(int node, HandBinding setup) {
    changes++;
    hasHandBindings = true;
    handBindings.put(node, HandBinding.class, setup);
  }

  @Nullable Object param(int node, Object key) {
    return home(node).params.get(node, key);
  }

  public void setParam(int node, Object key, Object value) {
    changes++;
    home(node).params.put(node, key, value);
  }

  List<LoadException> failedInclusions() {
    return List.copyOf(failedInclusions);
  }

  void addFailedInclusions(List<LoadException> failures) {
    failedInclusions.addAll(failures);
  }

  /** Two nodes of one number are the same if they have the same identity. */
  Object identityOf(int node) {
    return home(node).identity;
  }

  /** The place among its parent's elements of a node whose siblings are not at hand. */
  int placeAsRead(int node) {
    Document home = home(node);
    Piece where = requireNonNull(home.piece);
    int place = where.earlier.elements() + 1;
    for (int before = where.parent + 1; before < node; before = home.tree.endAsLoaded(before)) {
      place += home.tree.isElement(before) ? 1 : 0;
    }
    return place;
  }

  /** Its place among those of its name, or 0 if that is not known. */
  int placeByNameAsRead(int node) {
    ReadSiblings.Earlier earlier = requireNonNull(home(node).piece).earlier;
    return placeAsRead(node) == earlier.elements() + 1 ? earlier.namesakes() + 1 : 0;
  }

  /** The document to which a node belongs, which for a record's ancestor is an outer one. */
  private Document home(int node) {
    Document home = this;
    while (home.piece != null && node <= home.piece.parent) {
      home = home.piece.outer;
    }
    return home;
  }
}

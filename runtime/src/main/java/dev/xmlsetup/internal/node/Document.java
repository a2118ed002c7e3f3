package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.LoadException;
import dev.xmlsetup.Setup;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeEditor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tree with all that is kept beside it: parameters, bindings made by hand, and the index of ids.
 */
public final class Document {
  public final Tree tree;
  final Loading loading;

  /** Shared with the forks, so that their nodes are equal. */
  final Object identity;

  final List<LoadException> failedInclusions = new ArrayList<>();

  /** For a record, the document that brought its parent, which holds that node's parameters. */
  private final @Nullable Document outer;

  private final int lastOuterNode;
  private final Map<Integer, Map<Object, Object>> params = new HashMap<>();
  private final Map<Integer, Object> bindings = new HashMap<>();
  private final Map<String, Document> loaded = new HashMap<>();
  private volatile @Nullable Map<String, Integer> ids;
  private int idsVersion;
  private int earlierElements;
  private int changes;
  private int forkedVersion;
  private boolean bound;
  private boolean expired;
  private @Nullable Tree treeAsBound;

  /** The render that may change this document; null if it is a user's. */
  public @Nullable Object owner;

  /** What that render keeps for this document. */
  public final IdentityHashMap<Object, Object> attachments = new IdentityHashMap<>(2);

  /** The nodes whose text has been used, while a trace is on. */
  public @Nullable BitSet used;

  private Document(
      Tree tree, Loading loading, Object identity, @Nullable Document outer, int lastOuterNode) {
    this.tree = tree;
    this.loading = loading;
    this.identity = identity;
    this.outer = outer;
    this.lastOuterNode = lastOuterNode;
  }

  public static Document load(Loading loading) {
    return of(loading.load(), loading);
  }

  public static Document of(Tree tree, Loading loading) {
    return new Document(tree, loading.renewed(), new Object(), null, NONE);
  }

  /** The next piece under a node of a document that is read by records. */
  public Document piece(Tree piece, int parent, int earlierElements) {
    Document next = new Document(piece, loading, new Object(), this, parent);
    next.earlierElements = earlierElements;
    return next;
  }

  /** The place among its parent's elements of a node whose siblings are not at hand. */
  int placeAsRead(int node) {
    Document home = home(node);
    int place = home.earlierElements + 1;
    for (int before = home.lastOuterNode + 1;
        before < node;
        before = home.tree.endAsLoaded(before)) {
      place += home.tree.isElement(before) ? 1 : 0;
    }
    return place;
  }

  /** A copy for one render, which shares the arrays until it edits them. */
  public Document fork() {
    requireCurrent();
    Document fork = new Document(tree.fork(), loading.renewed(), identity, outer, lastOuterNode);
    params.forEach((node, values) -> fork.params.put(node, new HashMap<>(values)));
    fork.bindings.putAll(bindings);
    fork.failedInclusions.addAll(failedInclusions);
    fork.forkedVersion = version();
    return fork;
  }

  /** Whether the document that this was forked from is still as it was then. */
  public boolean isForkOfCurrent(Document original) {
    return forkedVersion == original.version();
  }

  public View view(Scope scope) {
    return new View(this, tree, scope);
  }

  /** Notes that the tree's buffers serve another document from now on. */
  public void expire() {
    expired = true;
  }

  void requireCurrent() {
    if (expired) {
      throw new IllegalStateException(
          "this node's render of "
              + name()
              + " has ended. To keep nodes, load the document with a Loader and render that.");
    }
  }

  public boolean isPiece() {
    return outer != null;
  }

  public String name() {
    return loading.name();
  }

  /** Changes whenever a fork would differ. */
  private int version() {
    return tree.version() + changes;
  }

  /** From now on, edits do not rebind. */
  public void markBound() {
    bound = true;
  }

  /** The tree as it was when setups were bound; null if it has not been edited since. */
  public @Nullable Tree treeAsBound() {
    return treeAsBound;
  }

  /** The name or {@link Setup} that was bound to a node by hand, or null. */
  public @Nullable Object boundByHand(int node) {
    return bindings.isEmpty() ? null : bindings.get(node);
  }

  void bind(int node, Object setup) {
    changes++;
    bindings.put(node, setup);
  }

  TreeEditor editor(int node) {
    tree.require(node);
    if (bound && treeAsBound == null) {
      treeAsBound = tree.fork();
    }
    return new TreeEditor(tree);
  }

  /** The document to which a node belongs, which for a record's ancestor is an outer one. */
  Document home(int node) {
    Document home = this;
    while (home.outer != null && node <= home.lastOuterNode) {
      home = home.outer;
    }
    return home;
  }

  @Nullable Object param(int node, Object key) {
    return home(node).params.getOrDefault(node, Map.of()).get(key);
  }

  void setParam(int node, Object key, Object value) {
    changes++;
    home(node).params.computeIfAbsent(node, id -> new HashMap<>()).put(key, requireNonNull(value));
  }

  int byId(String id) {
    requireCurrent();
    Map<String, Integer> nodes = ids;
    if (nodes == null || idsVersion != tree.version()) {
      nodes = new HashMap<>();
      for (int node = DOCUMENT; node != NONE; node = tree.nextBelow(node, DOCUMENT)) {
        for (int i = tree.attFrom(node); tree.isElement(node) && i < tree.attTo(node); i++) {
          String name = tree.attName(i).qualified();
          if (name.equals("id") || name.equals("xml:id")) {
            nodes.putIfAbsent(tree.attValue(i), node);
          }
        }
      }
      idsVersion = tree.version();
      ids = nodes;
    }
    return nodes.getOrDefault(id, NONE);
  }

  /**
   * Loads a second document, which belongs to the same render. That render reads each file once.
   */
  Document loadReferenced(int node, String reference) {
    Loading file = loading.follow(tree, node, reference, false);
    return owner == null
        ? second(file)
        : home(DOCUMENT).loaded.computeIfAbsent(file.name(), name -> second(file));
  }

  Document second(Loading input) {
    Document second = load(input);
    second.owner = owner;
    return second;
  }
}

package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;

/**
 * A tree's indexes: of all its elements, and of the children of parents that have many. Each is
 * made when it is first needed, by whichever thread asks, and from then on follows the edits. Forks
 * share them, so each method is told the tree.
 */
public final class Indexes {
  /** An index costs more than a walk, and many documents need only one. */
  private static final int LONG_WALKS_WITHOUT_INDEX = 1;

  private static final Grouping ID = new Grouping.ByAttribute(null, "id", false);
  private static final Grouping XML_ID = new Grouping.ByAttribute(null, "xml:id", false);

  private final Map<Grouping, Index> ofDocument = new ConcurrentHashMap<>();
  private final Map<Integer, Map<Grouping, Index>> ofChildren = new ConcurrentHashMap<>();
  private final AtomicInteger longWalks = new AtomicInteger();

  Indexes() {}

  /** Notes a long walk that an index could have spared, and tells whether indexes pay by now. */
  public boolean areWorthMaking() {
    return longWalks.get() > LONG_WALKS_WITHOUT_INDEX
        || ofDocument.containsKey(Grouping.ByName.LOCAL_NAME)
        || longWalks.incrementAndGet() > LONG_WALKS_WITHOUT_INDEX;
  }

  /** The first element with this {@code id} or {@code xml:id}, or {@code NONE}. */
  public int byId(Tree tree, String id) {
    tree.loadContent(DOCUMENT);
    NodeSequence plain = ofDocument(tree, ID).group(id);
    NodeSequence prefixed = tree.names().hasXmlId() ? ofDocument(tree, XML_ID).group(id) : null;
    if (prefixed == null || prefixed.size() == 0) {
      return plain.size() == 0 ? NONE : plain.get(0);
    }
    boolean plainIsFirst =
        plain.size() > 0 && tree.order(plain.get(0)) < tree.order(prefixed.get(0));
    return (plainIsFirst ? plain : prefixed).get(0);
  }

  /** Like {@link #byId}, but an attribute that the DTD declares as an ID counts too, and first. */
  public int byDeclaredId(Tree tree, String id) {
    int named = byId(tree, id);
    for (String attribute : new TreeSet<>(tree.declaredIds().values())) {
      NodeSequence holders =
          ofDocument(tree, new Grouping.ByAttribute(null, attribute, false)).group(id);
      for (int i = 0; i < holders.size(); i++) {
        if (attribute.equals(tree.declaredIds().get(tree.name(holders.get(i)).qualified()))) {
          return holders.get(i);
        }
      }
    }
    return named;
  }

  /** The elements in some groups under a root that is not deleted, from one of its nodes on. */
  public Candidates below(Tree tree, int root, int first, Grouping grouping, List<?> keys) {
    return new Candidates(
        tree, ofDocument(tree, grouping), keys, tree.order(first), tree.orderAfter(root), false);
  }

  /**
   * The elements in some groups from a node that is not deleted backward, its ancestors among them.
   */
  public Candidates before(Tree tree, int last, Grouping grouping, List<?> keys) {
    return new Candidates(tree, ofDocument(tree, grouping), keys, 0, tree.order(last) + 1, true);
  }

  /** The siblings in some groups from one on, or from it backward. */
  public Candidates siblings(
      Tree tree, int first, boolean backward, Grouping grouping, List<?> keys) {
    Index index = ofChildren(tree, tree.parent(first), grouping);
    return backward
        ? new Candidates(tree, index, keys, 0, tree.order(first) + 1, true)
        : new Candidates(tree, index, keys, tree.order(first), Long.MAX_VALUE, false);
  }

  Index ofChildren(Tree tree, int parent, Grouping grouping) {
    return ofChildren
        .computeIfAbsent(parent, absent -> new ConcurrentHashMap<>())
        .computeIfAbsent(grouping, absent -> Index.ofChildren(tree, parent, grouping));
  }

  /** The indexes that hold a node, or would if it were in one of their groups. */
  List<Index> covering(Tree tree, int node) {
    List<Index> covering = new ArrayList<>();
    if (tree.isElement(node) && !tree.isDeleted(node)) {
      covering.addAll(ofDocument.values());
    }
    covering.addAll(ofChildren.getOrDefault(tree.parent(node), Map.of()).values());
    return covering;
  }

  /** Enters a subtree that has just been linked in. */
  void addSubtree(Tree tree, int root) {
    for (Index index : covering(tree, root)) {
      index.add(tree, root);
    }
    forEachBelow(tree, root, (index, node) -> index.add(tree, node));
  }

  /**
   * Takes out a subtree that is about to be deleted. The indexes of its own children still hold.
   */
  void removeSubtree(Tree tree, int root) {
    for (Index index : covering(tree, root)) {
      index.remove(tree, root);
    }
    forEachBelow(tree, root, (index, node) -> index.remove(tree, node));
  }

  private void forEachBelow(Tree tree, int root, ObjIntConsumer<Index> action) {
    if (tree.isDeleted(root) || tree.nextInMemory(root, root) == NONE) {
      return;
    }
    for (Index index : ofDocument.values()) {
      for (int n = tree.nextInMemory(root, root); n != NONE; n = tree.nextInMemory(n, root)) {
        action.accept(index, n);
      }
    }
  }

  private Index ofDocument(Tree tree, Grouping grouping) {
    Index known = ofDocument.get(grouping);
    return known != null
        ? known
        : ofDocument.computeIfAbsent(grouping, absent -> Index.ofDocument(tree, grouping));
  }
}

package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Some nodes of a tree, sorted into groups that each stand in document order. */
final class Index {
  private static final NodeSequence NO_NODES = new NodeSequence();

  private final Grouping grouping;
  private final Map<Object, NodeSequence> groups = new HashMap<>();

  private Index(Grouping grouping) {
    this.grouping = grouping;
  }

  static Index ofDocument(Tree tree, Grouping grouping) {
    Index index = new Index(grouping);
    // Iterating by node number is much faster than following links, and most nodes are still in
    // that order.
    int ordered = tree.nodesInOrder();
    if (ordered == 0) {
      for (int node = DOCUMENT; node != NONE; node = tree.nextInMemory(node, DOCUMENT)) {
        if (tree.isElement(node)) {
          index.append(tree, node);
        }
      }
      return index;
    }
    if (grouping instanceof Grouping.ByAttribute attribute) {
      index.appendByAttribute(tree, ordered, Attributes.bitOf(attribute.name()));
    } else {
      index.appendByName(tree, ordered);
    }
    for (int node = ordered; node < tree.size(); node++) {
      if (tree.isElement(node) && !tree.isDeleted(node)) {
        index.add(tree, node);
      }
    }
    return index;
  }

  static Index ofChildren(Tree tree, int parent, Grouping grouping) {
    Index index = new Index(grouping);
    for (int node = tree.firstChild(parent); node != NONE; node = tree.childAfter(node, parent)) {
      index.append(tree, node);
    }
    return index;
  }

  Grouping grouping() {
    return grouping;
  }

  NodeSequence group(@Nullable Object key) {
    return groups.getOrDefault(key, NO_NODES);
  }

  void add(Tree tree, int node) {
    Object key = grouping.keyOf(tree, node);
    if (key != null) {
      NodeSequence group = groupToFill(key);
      group.insert(group.countBefore(tree, tree.order(node)), node);
    }
  }

  /** To be called while the node is still as it was when it was added. */
  void remove(Tree tree, int node) {
    Object key = grouping.keyOf(tree, node);
    if (key == null) {
      return;
    }
    NodeSequence group = group(key);
    if (group.size() == 1) {
      groups.remove(key);
    } else {
      group.remove(group.countBefore(tree, tree.order(node)));
    }
  }

  private void appendByName(Tree tree, int end) {
    @Nullable NodeSequence[] byName = new NodeSequence[tree.names().size()];
    for (int node = DOCUMENT; node < end; node++) {
      if (tree.isElement(node) && !tree.isDeleted(node)) {
        NodeSequence group = byName[tree.nameId(node)];
        if (group == null) {
          group = groupToFill(requireNonNull(grouping.keyOf(tree, node)));
          byName[tree.nameId(node)] = group;
        }
        group.append(node);
      }
    }
  }

  private void appendByAttribute(Tree tree, int end, long bit) {
    for (int node = Attributes.skipWithout(tree, DOCUMENT, end, bit);
        node < end;
        node = Attributes.skipWithout(tree, node + 1, end, bit)) {
      if (!tree.isDeleted(node)) {
        append(tree, node);
      }
    }
  }

  private void append(Tree tree, int node) {
    Object key = grouping.keyOf(tree, node);
    if (key != null) {
      groupToFill(key).append(node);
    }
  }

  private NodeSequence groupToFill(Object key) {
    return groups.computeIfAbsent(key, absent -> new NodeSequence());
  }
}

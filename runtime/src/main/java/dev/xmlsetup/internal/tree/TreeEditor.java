package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Changes a tree. The first change copies arrays that are shared, once, and adds the {@link Links}.
 */
public final class TreeEditor {
  private final Tree tree;

  public TreeEditor(Tree tree) {
    this.tree = tree;
  }

  /**
   * Inserts what {@code content} builds before a child of the parent, or at the end if that is
   * {@code NONE}.
   */
  public void insert(int parent, int before, Consumer<TreeBuilder> content) {
    Links links = open(parent);
    int from = tree.size;
    TreeBuilder builder = new TreeBuilder(tree, parent);
    builder.from(tree.origin(parent));
    try {
      content.accept(builder);
    } finally {
      tree.seal();
      links.cover(tree, from);
    }
    for (int node = from; node < tree.size; node = tree.end[node]) {
      links.insert(node, parent, before);
    }
    recount(parent, parent + 1);
    recount(from, tree.size);
  }

  public void delete(int node) {
    int parent = tree.parent[node];
    if (parent != NONE) {
      open(parent).remove(node, parent);
      tree.parent[node] = NONE;
      recount(parent, parent + 1);
    }
  }

  public void rename(int element, XmlName name) {
    open(element);
    tree.name[element] = tree.names.idOf(name);
    recount(tree.parent[element], tree.parent[element] + 1);
  }

  /**
   * Sets an attribute, or with null removes it. The element's attributes move to the end of the
   * arrays.
   */
  public void setAtt(int element, XmlName name, @Nullable String value) {
    Links links = open(element);
    TreeBuilder builder = new TreeBuilder(tree, NONE);
    int from = tree.attCount;
    String pending = value;
    for (int i = links.attFrom[element]; i < links.attTo[element]; i++) {
      XmlName old = tree.attName(i);
      if (!old.local().equals(name.local()) || !old.uri().equals(name.uri())) {
        builder.attribute(tree.attName[i], tree.attValue(i));
      } else {
        tree.written.remove(element + " " + old.qualified());
        if (pending != null) {
          builder.attribute(tree.attName[i], pending);
        }
        pending = null;
      }
    }
    if (pending != null) {
      builder.attribute(tree.names.idOf(name), pending);
    }
    links.attFrom[element] = from;
    links.attTo[element] = tree.attCount;
  }

  private void recount(int from, int to) {
    Positions positions = tree.positions;
    if (positions != null) {
      positions.invalidate(Math.max(from, DOCUMENT), Math.max(to, DOCUMENT));
    }
  }

  private Links open(int node) {
    tree.require(node);
    if (tree.shared) {
      tree.detach();
      tree.names = tree.names.copy();
      tree.links = tree.links == null ? null : tree.links.copy();
      tree.positions = null;
      tree.shared = false;
    }
    if (tree.links == null) {
      tree.links = new Links();
      tree.links.cover(tree, NONE);
    }
    tree.version++;
    return tree.links;
  }
}

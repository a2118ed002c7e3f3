package dev.xmlsetup.internal.tree;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Navigates a document. Until it is edited, order follows from the numbers alone, and descendants
 * are a range.
 */
public sealed class Tree extends Columns permits PartialTree {
  private static final Tree RELEASED = new Tree();

  @Nullable Links links;

  /** Whether another tree may read these arrays, so that an edit must copy them first. */
  boolean shared;

  private boolean forked;
  int version;
  volatile @Nullable Positions positions;

  Tree() {}

  Tree(Tree other) {
    super(other);
    links = other.links;
  }

  /** A tree that shares this one's arrays until either is edited. */
  public Tree fork() {
    return sharedWith(new Tree(this));
  }

  final Tree sharedWith(Tree fork) {
    fork.positions = links == null ? positions : null;
    fork.shared = true;
    shared = true;
    forked = true;
    return fork;
  }

  /** Lets go of lent buffers, and returns whether no other tree can still read them. */
  public final boolean release() {
    share(RELEASED);
    return !forked;
  }

  /** Changes with each edit. */
  public final int version() {
    return version;
  }

  /** Whether some of the node's content is not in memory. */
  public boolean isOpen(int node) {
    return false;
  }

  /** Makes sure that all of the node's content is in memory, or fails. */
  public void require(int node) {}

  /** An element's name, or an instruction's target. */
  public final XmlName name(int node) {
    return name[node] == NameTable.INSTRUCTION ? attName(attFrom(node)) : names.get(name[node]);
  }

  public final int firstChild(int node) {
    require(node);
    return links != null ? links.first[node] : node + 1 < end[node] ? node + 1 : NONE;
  }

  public final int nextSibling(int node) {
    require(parent[node]);
    return parent[node] == NONE ? NONE : childAfter(node, parent[node]);
  }

  /** The child after another, even if that one has just been deleted. */
  public final int childAfter(int child, int node) {
    if (links == null) {
      return end[child] < end[node] ? end[child] : NONE;
    }
    int next = links.next[child];
    while (next != NONE && parent[next] != node) {
      next = links.next[next];
    }
    return next;
  }

  public final int previousSibling(int node) {
    int above = parent[node];
    require(above);
    if (above == NONE) {
      return NONE;
    }
    if (links != null) {
      return links.previous[node];
    }
    int before = node - 1;
    while (before != above && parent[before] != above) {
      before = parent[before];
    }
    return before == above ? NONE : before;
  }

  /** The descendant of {@code root} after the node, in document order. */
  public final int nextBelow(int node, int root) {
    require(root);
    if (links == null) {
      return node + 1 < end[root] ? node + 1 : NONE;
    }
    return links.first[node] != NONE ? links.first[node] : skipBelow(node, root);
  }

  /** The descendant of {@code root} after the node and its own descendants. */
  public final int skipBelow(int node, int root) {
    require(root);
    if (links == null) {
      return end[node] < end[root] ? end[node] : NONE;
    }
    for (int n = node; n != root && parent[n] != NONE; n = parent[n]) {
      if (links.next[n] != NONE) {
        return links.next[n];
      }
    }
    return NONE;
  }

  /** What a {@link #walk} tells. */
  public interface Visitor {
    void enter(int node);

    void leave(int node);
  }

  /** Visits a subtree without recursion, so that depth does not matter. */
  public final void walk(int root, Visitor visitor) {
    int node = root;
    while (true) {
      visitor.enter(node);
      int next = firstChild(node);
      while (next == NONE) {
        visitor.leave(node);
        if (node == root) {
          return;
        }
        next = nextSibling(node);
        node = parent[node];
      }
      node = next;
    }
  }

  public final int attFrom(int node) {
    return links == null ? attStart[node] : links.attFrom[node];
  }

  public final int attTo(int node) {
    return links == null ? attStart[node + 1] : links.attTo[node];
  }

  public final @Nullable String att(int node, String qualified) {
    for (int i = attFrom(node), to = attTo(node); i < to; i++) {
      if (attName(i).qualified().equals(qualified) && !attName(i).isDeclaration()) {
        return attValue(i);
      }
    }
    return null;
  }

  public final @Nullable String att(int node, String uri, String local) {
    for (int i = attFrom(node), to = attTo(node); i < to; i++) {
      if (attName(i).local().equals(local) && attName(i).uri().equals(uri)) {
        return attValue(i);
      }
    }
    return null;
  }

  /** All the text inside, or the data of a comment or instruction. */
  public final String text(int node) {
    require(node);
    if (name[node] == NameTable.COMMENT || name[node] == NameTable.INSTRUCTION) {
      return attValue(attFrom(node));
    }
    if (links == null) {
      return text.string(textStart[node], textStart[end[node]]);
    }
    Bytes all = new Bytes(64);
    for (int n = node; n != NONE; n = nextBelow(n, node)) {
      all.append(text.array, textStart[n], textStart[n + 1]);
    }
    return all.toString();
  }

  public final boolean isEmpty(int node) {
    int child = firstChild(node);
    while (child != NONE && !isElement(child) && !isText(child)) {
      child = nextSibling(child);
    }
    return child == NONE && !isText(node);
  }

  /** The prefixes that are declared at a node, with their URIs. */
  public final Map<String, String> namespacesAt(int node) {
    Map<String, String> namespaces = new TreeMap<>();
    for (int n = node; n > DOCUMENT; n = parent[n]) {
      if (isElement(n)) {
        namespaces.putIfAbsent(name(n).prefix(), name(n).uri());
      }
      for (int i = attFrom(n); i < attTo(n); i++) {
        if (attName(i).isDeclaration()) {
          namespaces.putIfAbsent(attName(i).declaredPrefix(), attValue(i));
        }
      }
    }
    return namespaces;
  }

  /** The places of the node and its siblings. */
  public final Positions positions(int node) {
    require(parent[node]);
    Positions known = positions;
    if (known == null) {
      known = new Positions(this);
      positions = known;
    }
    known.refresh(this, parent[node]);
    return known;
  }
}

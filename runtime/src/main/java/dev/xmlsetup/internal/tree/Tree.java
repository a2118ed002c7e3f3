package dev.xmlsetup.internal.tree;

import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * Navigates a document. In a subtree that is as it was loaded, order follows from the numbers
 * alone, and descendants are a range. Any number of threads may read a tree while none edits it.
 */
public sealed class Tree extends Columns permits PartialTree {
  private static final Tree RELEASED = new Tree();

  private @Nullable Edits edits;

  // The parts of the edits that every step of a walk reads.
  private @Nullable Links links;
  private @Nullable AttributeRanges attributes;

  private Lazy<Indexes> indexes = new Lazy<>();

  /** Whether another tree may read these arrays, so that an edit must copy them first. */
  private boolean shared;

  private boolean forked;

  /** How many {@linkplain #borrow borrowed} trees are being rendered on these arrays. */
  private int borrowers;

  // The tree that this one was borrowed from, for as long as it has not been edited or forked.
  private @Nullable Tree lender;
  private int lenderVersion;
  private int version;

  Tree() {}

  /** A tree on another's arrays. */
  Tree(Tree other) {
    super(other);
    edits = other.edits;
    links = other.links;
    attributes = other.attributes;
  }

  /** A tree that shares this one's arrays and indexes until either is edited. */
  public Tree fork() {
    return shareWith(new Tree(this));
  }

  final Tree shareWith(Tree fork) {
    fork.indexes = indexes;
    fork.shared = true;
    shared = true;
    forked = true;
    if (lender != null) {
      lender.shared = true;
      lender = null;
    }
    return fork;
  }

  /**
   * A fork for a short time. Once it has been {@linkplain #giveBack given back}, edits of this tree
   * no longer copy the arrays for its sake.
   */
  public synchronized Tree borrow() {
    if (lender != null) {
      return fork();
    }
    Tree fork = new Tree(this);
    fork.indexes = indexes;
    fork.shared = true;
    fork.lender = this;
    fork.lenderVersion = version;
    forked = true;
    borrowers++;
    return fork;
  }

  /** From now on, {@link #catchUp} must come before each use of this borrowed tree. */
  public final void giveBack() {
    if (lender != null && lender.version == lenderVersion) {
      lender.borrowerLeft();
    } else {
      lender = null;
    }
  }

  private synchronized void borrowerLeft() {
    borrowers--;
  }

  /** Takes over the edits that the lender has had since this tree was given back. */
  public final synchronized void catchUp() {
    if (lender != null && lender.version != lenderVersion) {
      become(lender);
      shared = true;
      lenderVersion = lender.version;
    }
  }

  /** Has the first edit copy the arrays and the names, since something else still uses them. */
  final void copyBeforeEdit() {
    shared = true;
  }

  /** Takes over all the nodes of a tree that nothing else uses. */
  final void become(Tree other) {
    shareColumns(other);
    edits = other.edits;
    links = other.links;
    attributes = other.attributes;
    indexes = other.indexes;
    shared = other.shared;
    version++;
  }

  /** Lets go of lent buffers, and returns whether no other tree can still read them. */
  public final boolean release() {
    if (!forked) {
      become(RELEASED);
    }
    return !forked;
  }

  /** Makes the tree ready for one edit. */
  final Edits startEdit() {
    if (shared || borrowers > 0) {
      copyColumns();
      copyNames();
      edits = edits == null ? null : edits.copy();
      indexes = new Lazy<>();
      shared = false;
      borrowers = 0;
      lender = null;
    }
    if (edits == null) {
      edits = Edits.startOn(this);
    }
    links = edits.links();
    attributes = edits.attributes();
    version++;
    return edits;
  }

  public final boolean isEdited() {
    return edits != null;
  }

  /** Changes with each edit. */
  public final int version() {
    return version;
  }

  /** How many of the first nodes stand in document order, apart from those that are deleted. */
  final int nodesInOrder() {
    return edits == null ? size() : edits.departures().isEmpty() ? edits.sizeAsLoaded() : 0;
  }

  /** Whether some of the node's content is not in memory. */
  public boolean isOpen(int node) {
    return false;
  }

  /** Makes sure that all of the node's content is in memory, or fails. */
  public void loadContent(int node) {}

  /** Says that a user holds a handle of this text node, so that it stays readable when deleted. */
  public final void keepText(int node) {
    if (edits != null) {
      edits.garbage().handleMade(node);
    }
  }

  /** Whether the node, or an ancestor of it, has been deleted. */
  public final boolean isDeleted(int node) {
    return edits != null && edits.deleted().get(node);
  }

  /** An element's name, or an instruction's target. */
  public final XmlName name(int node) {
    int id = nameId(node);
    return id == NameTable.INSTRUCTION ? attName(attFrom(node)) : names().get(id);
  }

  public final int firstChild(int node) {
    loadContent(node);
    return firstInMemory(node);
  }

  private int firstInMemory(int node) {
    if (links != null && links.reshaped()[node]) {
      return links.first(node);
    }
    return node + 1 < endAsLoaded(node) ? node + 1 : NONE;
  }

  public final int lastChild(int node) {
    loadContent(node);
    if (links != null && links.reshaped()[node]) {
      return links.last(node);
    }
    int last = endAsLoaded(node) - 1;
    while (last != node && parent(last) != node) {
      last = parent(last);
    }
    return last == node ? NONE : last;
  }

  public final int nextSibling(int node) {
    int parent = parent(node);
    loadContent(parent);
    return parent == NONE ? NONE : childAfter(node, parent);
  }

  /** The child after another, even if that one has just been deleted. */
  public final int childAfter(int child, int parent) {
    if (links == null || !links.reshaped()[parent]) {
      int next = endAsLoaded(child);
      return next < endAsLoaded(parent) ? next : NONE;
    }
    int next = links.next(child);
    while (next != NONE && parent(next) != parent) {
      next = links.next(next);
    }
    return next;
  }

  /**
   * The same for a walk that came to the child in an earlier {@link #version}, as it may have been
   * moved since.
   */
  public final int childAfter(int child, int parent, int since) {
    return version == since || edits == null || edits.departures().isEmpty() || isAsLoaded(parent)
        ? childAfter(child, parent)
        : edits.departures().childAfter(this, edits.links(), child, parent, since);
  }

  public final int previousSibling(int node) {
    int parent = parent(node);
    loadContent(parent);
    if (parent == NONE) {
      return NONE;
    }
    if (links != null && links.reshaped()[parent]) {
      return links.previous(node);
    }
    int before = node - 1;
    while (before != parent && parent(before) != parent) {
      before = parent(before);
    }
    return before == parent ? NONE : before;
  }

  /** Whether edits have put this text right behind other text. */
  public final boolean continuesText(int node) {
    return links != null
        && isText(node)
        && links.reshaped()[parent(node)]
        && isText(links.previous(node));
  }

  /** The node before this one in document order, which may be its parent. */
  public final int previousInOrder(int node) {
    if (links == null || !links.reshaped()[parent(node)]) {
      return parent(node) == NONE ? NONE : node - 1;
    }
    int previous = links.previous(node);
    return previous == NONE ? parent(node) : lastBelow(previous);
  }

  /** The last node of a subtree in document order, which may be its root. */
  final int lastBelow(int root) {
    int node = root;
    for (; links != null && links.reshaped()[node]; node = links.last(node)) {
      if (links.last(node) == NONE) {
        return node;
      }
    }
    return endAsLoaded(node) - 1;
  }

  /** The descendant of {@code root} after the node, in document order. */
  public final int nextBelow(int node, int root) {
    loadContent(root);
    return nextInMemory(node, root);
  }

  /**
   * The number after the node's descendants if those still follow it in the order of their numbers,
   * and otherwise the next number.
   */
  public final int endOfRun(int node) {
    return isAsLoaded(node) ? endAsLoaded(node) : node + 1;
  }

  /** The descendant of {@code root} after the node and its own descendants. */
  public final int skipBelow(int node, int root) {
    loadContent(root);
    return skipInMemory(node, root);
  }

  /** Like {@link #nextBelow}, but never reads on. In an edited tree {@code root} may be none. */
  final int nextInMemory(int node, int root) {
    if (links == null) {
      return node + 1 < endAsLoaded(root) ? node + 1 : NONE;
    }
    int first = firstInMemory(node);
    return first != NONE ? first : skipInMemory(node, root);
  }

  final int skipInMemory(int node, int root) {
    if (links == null) {
      return endAsLoaded(node) < endAsLoaded(root) ? endAsLoaded(node) : NONE;
    }
    for (int n = node; n != root && parent(n) != NONE; n = parent(n)) {
      int next = childAfter(n, parent(n));
      if (next != NONE) {
        return next;
      }
    }
    return NONE;
  }

  /** A number that rises in document order. It holds until the next edit. */
  public final long order(int node) {
    return edits == null ? node : edits.labels().of(node);
  }

  /** An {@link #order} above those of the node's descendants, and not above any that follows. */
  public final long orderAfter(int node) {
    int next = skipInMemory(node, DOCUMENT);
    return next == NONE ? Long.MAX_VALUE : order(next);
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
        node = parent(node);
      }
      node = next;
    }
  }

  public final int attFrom(int node) {
    return attributes == null ? attStartAsLoaded(node) : attributes.from(node);
  }

  public final int attTo(int node) {
    return attributes == null ? attStartAsLoaded(node + 1) : attributes.to(node);
  }

  /** See {@link AttributeRanges#isAsLoaded}. */
  final boolean hasAttsAsLoaded(long bit) {
    return attributes == null || attributes.isAsLoaded(bit);
  }

  /** The node that has an attribute. */
  public final int attOwner(int attribute) {
    if (attributes != null && attributes.owner(attribute) != NONE) {
      return attributes.owner(attribute);
    }
    int low = DOCUMENT;
    for (int high = size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (attStartAsLoaded(middle) <= attribute) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** All the text inside, or the data of a comment or instruction. */
  public final String text(int node) {
    loadContent(node);
    if (nameId(node) == NameTable.COMMENT || nameId(node) == NameTable.INSTRUCTION) {
      return attValue(attFrom(node));
    }
    if (links == null || !links.reshaped()[node]) {
      return text().string(textStart(node), textStart(endAsLoaded(node)));
    }
    // Most elements hold one text node, or none.
    int only = links.first(node) == NONE ? node : links.first(node);
    if (links.first(node) == links.last(node) && firstInMemory(only) == NONE) {
      return text().string(textStart(only), textStart(only + 1));
    }
    Bytes all = new Bytes(128);
    for (int n = node;
        n != NONE;
        n = isAsLoaded(n) ? skipInMemory(n, node) : nextInMemory(n, node)) {
      all.append(textBytes(), textStart(n), textStart(endOfRun(n)));
    }
    return all.toString();
  }

  /** Whether a node holds just what it was loaded with, so that its text is one range. */
  final boolean isAsLoaded(int node) {
    return links == null || !links.reshaped()[node];
  }

  public final boolean isEmpty(int node) {
    int child = firstChild(node);
    while (child != NONE && !isElement(child) && !isText(child)) {
      child = nextSibling(child);
    }
    return child == NONE && !isText(node);
  }

  public final Indexes indexes() {
    return indexes.get(Indexes::new);
  }

  /** Null if no index has been asked for, so that an edit has none to keep up. */
  final @Nullable Indexes indexesIfAny() {
    return indexes.ifMade();
  }
}

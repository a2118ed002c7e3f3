package dev.xmlsetup.internal.node;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.tree.PartialTree;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A tree seen through a scope: what generated code and the evaluator navigate. */
public final class View implements Nodes {
  public final Document document;
  final Tree tree;
  final Scope scope;

  /** The table's number for each of the document's names; 0 until it is looked up. */
  private int[] numbers = {};

  private @Nullable Map<Integer, BitSet> selected;
  private int selectedVersion;

  public View(Document document, Tree tree, Scope scope) {
    this.document = document;
    this.tree = tree;
    this.scope = scope;
  }

  public Scope scope() {
    return scope;
  }

  XmlDocument handle() {
    return new DocumentHandle(this);
  }

  /** The number of a handle's node, which must be of this document. */
  public int idOf(XmlNode handle) {
    int id = ((Node) handle).id;
    if (!handle.equals(node(id))) {
      throw new IllegalArgumentException("a finalizer gave a node of another document");
    }
    return id;
  }

  @Override
  public int name(int node) {
    int id = tree.nameId(node);
    return id < numbers.length && numbers[id] != 0 ? numbers[id] : lookUp(id);
  }

  private int lookUp(int id) {
    if (id >= numbers.length) {
      numbers = Arrays.copyOf(numbers, tree.names().size());
    }
    numbers[id] = scope.names().getOrDefault(tree.names().get(id).local(), -1);
    return numbers[id];
  }

  @Override
  public String tag(int node) {
    return tree.name(node).local();
  }

  @Override
  public String prefix(int node) {
    return tree.name(node).prefix();
  }

  @Override
  public String uri(int node) {
    return tree.name(node).uri();
  }

  @Override
  public String qualifiedName(int node) {
    return tree.name(node).qualified();
  }

  @Override
  public int parent(int node) {
    return tree.parent(node);
  }

  @Override
  public int firstChild(int node) {
    int child = tree.firstChild(node);
    return child == NONE || tree.isElement(child) ? child : next(child);
  }

  @Override
  public int next(int node) {
    int next = tree.nextSibling(node);
    while (next != NONE && !tree.isElement(next)) {
      next = tree.nextSibling(next);
    }
    return next;
  }

  @Override
  public int previous(int node) {
    int previous = tree.previousSibling(node);
    while (previous != NONE && !tree.isElement(previous)) {
      previous = tree.previousSibling(previous);
    }
    return previous;
  }

  @Override
  public int nextBelow(int node, int root) {
    return elementFrom(tree.nextBelow(node, root), root);
  }

  @Override
  public int skipBelow(int node, int root) {
    return elementFrom(tree.skipBelow(node, root), root);
  }

  private int elementFrom(int first, int root) {
    int node = first;
    while (node != NONE && !tree.isElement(node)) {
      node = tree.nextBelow(node, root);
    }
    return node;
  }

  @Override
  public @Nullable String att(int node, String name) {
    return tree.att(node, name);
  }

  @Override
  public @Nullable String att(int node, String uri, String local) {
    return tree.att(node, uri, local);
  }

  @Override
  public @Nullable String attribute(int node, @Nullable String name) {
    if (name == null) {
      return null;
    }
    if (name.startsWith("@")) {
      throw new IllegalArgumentException("write the attribute's name " + name + " without @");
    }
    int colon = name.indexOf(':');
    String uri = colon < 0 ? null : scope.dialect().uri(name.substring(0, colon));
    return uri == null ? tree.att(node, name) : tree.att(node, uri, name.substring(colon + 1));
  }

  @Override
  public String text(int node) {
    return tree.text(node);
  }

  @Override
  public @Nullable String read(int node) {
    if (node == NONE) {
      return null;
    }
    if (document.used != null) {
      document.used.set(node);
    }
    return tree.text(node);
  }

  @Override
  public boolean isEmpty(int node) {
    return tree.isEmpty(node);
  }

  @Override
  public int element(int node) {
    return tree.positions(node).element(node);
  }

  @Override
  public int lastElement(int node) {
    return tree.positions(node).elements(parent(node));
  }

  @Override
  public int index(int node) {
    return tree.positions(node).index(node);
  }

  @Override
  public int lastIndex(int node) {
    return tree.positions(node).children(parent(node));
  }

  @Override
  public int ofType(int node) {
    return tree.positions(node).ofType(node);
  }

  @Override
  public int lastOfType(int node) {
    return tree.positions(node).lastOfType(node);
  }

  @Override
  public boolean isSelected(int lpath, int node) {
    if (selected == null || selectedVersion != tree.version()) {
      selected = new HashMap<>();
      selectedVersion = tree.version();
    }
    BitSet marks = selected.get(lpath);
    if (marks == null) {
      marks = select(lpath);
      selected.put(lpath, marks);
    }
    return marks.get(node);
  }

  private BitSet select(int lpath) {
    Selection list = requireNonNull(scope.table()).select(this, lpath);
    BitSet marks = new BitSet();
    for (int i = 0; i < list.size(); i++) {
      marks.set(list.get(i));
    }
    return marks;
  }

  @Override
  public void require(int node) {
    tree.require(node);
  }

  @Override
  public Nodes atHand() {
    return tree instanceof PartialTree part ? new View(document, part.atHand(), scope) : this;
  }

  @Override
  public Node node(int node) {
    return new Node(this, node);
  }

  @Override
  public Object setups() {
    return requireNonNull(scope.setups());
  }

  @Override
  public Pattern pattern(String regex) {
    return scope.dialect().pattern(regex);
  }
}

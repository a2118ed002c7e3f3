package dev.xmlsetup.internal.node;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.CompiledLpath;
import dev.xmlsetup.internal.eval.Evaluation;
import dev.xmlsetup.internal.tree.Descendants;
import dev.xmlsetup.internal.tree.Grouping;
import dev.xmlsetup.internal.tree.PartialTree;
import dev.xmlsetup.internal.tree.Positions;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A tree seen with one vocabulary: what generated code navigates, and what a handle refers to. */
public final class View implements Nodes {
  private static final int[] NO_NUMBERS = {};

  private final DocumentHost host;
  private final Document document;
  private final Tree tree;
  private final Vocabulary vocabulary;

  /** What each of the table's forward lpaths selects, in one version of the tree. */
  private @Nullable Map<Integer, BitSet> selected;

  private int selectedVersion;

  /** The table's number for each of the document's; 0 until it is looked up. */
  private int[] nameNumbers = NO_NUMBERS;

  public View(DocumentHost host, Vocabulary vocabulary) {
    this(host, host.document().tree(), vocabulary);
  }

  private View(DocumentHost host, Tree tree, Vocabulary vocabulary) {
    this.host = host;
    this.document = host.document();
    this.tree = tree;
    this.vocabulary = vocabulary;
  }

  /** This view on another state of the document's tree. */
  public View on(Tree other) {
    return new View(host, other, vocabulary);
  }

  public DocumentHost host() {
    return host;
  }

  public Document document() {
    return document;
  }

  public Tree tree() {
    return tree;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** An lpath in this vocabulary, checked against its use. */
  public CompiledLpath lpath(String lpath, Object[] values, boolean nodesNeeded) {
    return vocabulary.lpaths().get(lpath).checked(values.length, nodesNeeded);
  }

  public Evaluation evaluation(Object[] values) {
    return new Evaluation(this, tree, vocabulary.functions(), values);
  }

  /** The number of a handle's node, which must be of this document. */
  public int idOf(XmlNode handle) {
    int id = ((Node) handle).id();
    if (!handle.equals(node(id))) {
      throw new IllegalArgumentException(handle + " is a node of another document");
    }
    return id;
  }

  @Override
  public int name(int node) {
    int id = tree.nameId(node);
    int known = id < nameNumbers.length ? nameNumbers[id] : 0;
    return known != 0 ? known : lookUpName(id);
  }

  private int lookUpName(int id) {
    if (id >= nameNumbers.length) {
      nameNumbers =
          Arrays.copyOf(nameNumbers, Math.max(tree.names().size(), 2 * nameNumbers.length));
    }
    nameNumbers[id] = vocabulary.generated().numbers().of(tree.names().get(id).local());
    return nameNumbers[id];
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

  @Override
  public int[] below(int root, int... names) {
    List<String> locals = new ArrayList<>(names.length);
    for (int name : names) {
      locals.add(vocabulary.generated().names().get(name - 1));
    }
    return Descendants.named(tree, root, locals);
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
    return name == null ? null : attribute(node, name, false);
  }

  /**
   * With {@code inherited}, the nearest ancestor that has the attribute stands in for a node
   * without it.
   */
  @Nullable String attribute(int node, String name, boolean inherited) {
    if (name.startsWith("@")) {
      throw new IllegalArgumentException("write the attribute's name " + name + " without @");
    }
    int colon = name.indexOf(':');
    String uri = colon < 0 ? null : vocabulary.dialect().uri(name.substring(0, colon));
    String sought = uri == null ? name : name.substring(colon + 1);
    for (int holder = node; holder != NONE; holder = inherited ? tree.parent(holder) : NONE) {
      int found = tree.findAtt(holder, uri, sought);
      if (found != Tree.NO_ATTRIBUTE) {
        return tree.attValue(found);
      }
    }
    return null;
  }

  @Override
  public @Nullable String param(String name) {
    return (String) document.param(DOCUMENT, name);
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
    host.textRead(node);
    return tree.text(node);
  }

  @Override
  public boolean isEmpty(int node) {
    return tree.isEmpty(node);
  }

  @Override
  public int element(int node) {
    return Positions.place(tree, node, Grouping.ByName.ANY_ELEMENT);
  }

  @Override
  public int lastElement(int node) {
    return Positions.lastPlace(tree, node, Grouping.ByName.ANY_ELEMENT);
  }

  @Override
  public int index(int node) {
    return Positions.place(tree, node, Grouping.ByName.ANY_NODE);
  }

  @Override
  public int lastIndex(int node) {
    return Positions.lastPlace(tree, node, Grouping.ByName.ANY_NODE);
  }

  @Override
  public int ofType(int node) {
    return Positions.place(tree, node, Grouping.ByName.EXPANDED_NAME);
  }

  @Override
  public int lastOfType(int node) {
    return Positions.lastPlace(tree, node, Grouping.ByName.EXPANDED_NAME);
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
    Selection list = vocabulary.generated().table().select(this, lpath);
    BitSet marks = new BitSet();
    for (int i = 0; i < list.size(); i++) {
      marks.set(list.get(i));
    }
    return marks;
  }

  @Override
  public void require(int node) {
    tree.loadContent(node);
  }

  @Override
  public Nodes atHand() {
    return tree instanceof PartialTree part ? on(part.atHand()) : this;
  }

  @Override
  public Node node(int node) {
    return new Node(this, node);
  }

  @Override
  public String inheritedUri(String prefix) {
    String uri = vocabulary.dialect().uri(prefix);
    if (uri == null) {
      throw new IllegalStateException(
          "the superclass no longer binds the prefix "
              + prefix
              + ". Compile its subclasses again.");
    }
    return uri;
  }

  @Override
  public Object setups() {
    return vocabulary.generated().setups();
  }

  @Override
  public Pattern pattern(String regex) {
    return vocabulary.dialect().pattern(regex);
  }
}

package dev.xmlsetup.internal.node;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.eval.CompiledLpath;
import dev.xmlsetup.internal.eval.CompiledXPath;
import dev.xmlsetup.internal.eval.Evaluation;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Descendants;
import dev.xmlsetup.internal.tree.Grouping;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.NumberedNames;
import dev.xmlsetup.internal.tree.PartialTree;
import dev.xmlsetup.internal.tree.Positions;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A tree seen with one vocabulary: what generated code navigates, and what a handle refers to. */
public final class View implements Nodes {
  private static final Object[] NO_VALUES = {};

  private final DocumentHost host;
  private final Document document;
  private final Tree tree;
  private final Vocabulary vocabulary;

  /** What each of the table's forward lpaths and XPaths selects, in one version of the tree. */
  private @Nullable Map<Object, Marks> selected;

  private int selectedVersion;

  /** Null without a generated table, which alone asks for numbers. */
  private final @Nullable NumberedNames names;

  /** The nodes from which a path has been run, and all that it has selected from them. */
  private record Marks(BitSet starts, BitSet matches) {}

  public View(DocumentHost host, Vocabulary vocabulary) {
    this(host, host.document().tree(), vocabulary);
  }

  private View(DocumentHost host, Tree tree, Vocabulary vocabulary) {
    this.host = host;
    this.document = host.document();
    this.tree = tree;
    this.vocabulary = vocabulary;
    this.names =
        vocabulary.isOfClass() ? new NumberedNames(tree, vocabulary.generated().numbers()) : null;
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

  public Evaluation evaluation(Object[] values, int start) {
    return new Evaluation(this, tree, vocabulary.functions(), values, start);
  }

  @Override
  public XPathValue xpath(String xpath, int node) {
    return xpath(xpath, node, NO_VALUES);
  }

  XPathValue xpath(String text, int node, Object[] given) {
    Object[] values = BoundValues.of(given);
    CompiledXPath xpath = vocabulary.lpaths().xpath(text, BoundValues.typesOf(values));
    if (vocabulary.isOfClass()) {
      host.xpathsUsed(vocabulary.dialect(), xpath.elementNames());
    }
    return xpath.givesNodes()
        ? new SelectedNodes(this, xpath, node, values)
        : new SimpleValue(xpath, xpath.value(evaluation(values, node)));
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
    return requireNonNull(names).of(tree.nameId(node));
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
  public XmlNode.Kind kind(int node) {
    return switch (tree.nameId(node)) {
      case DOCUMENT -> XmlNode.Kind.DOCUMENT;
      case NameTable.PLAIN_TEXT, NameTable.SPECIAL_TEXT -> XmlNode.Kind.TEXT;
      case NameTable.COMMENT -> XmlNode.Kind.COMMENT;
      case NameTable.INSTRUCTION -> XmlNode.Kind.INSTRUCTION;
      default -> XmlNode.Kind.ELEMENT;
    };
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
      next = tree.childAfter(next, tree.parent(node));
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
  public int[] below(int root, int... numbers) {
    List<String> locals = new ArrayList<>(numbers.length);
    for (int name : numbers) {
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
    return Attributes.value(tree, node, name);
  }

  @Override
  public @Nullable String att(int node, String uri, String local) {
    return Attributes.value(tree, node, uri, local);
  }

  @Override
  public boolean hasAtt(int node, String name) {
    return Attributes.findInterned(tree, node, null, name) != Attributes.ABSENT;
  }

  @Override
  public boolean hasAtt(int node, String uri, String local) {
    return Attributes.findInterned(tree, node, uri, local) != Attributes.ABSENT;
  }

  @Override
  public boolean attIs(int node, String name, String value) {
    return Attributes.hasValue(tree, node, null, name, value);
  }

  @Override
  public double attNumber(int node, String name) {
    return Attributes.number(tree, node, null, name, Functions::number);
  }

  @Override
  public double attXPathNumber(int node, String name) {
    return Attributes.number(tree, node, null, name, XPathFunctions::number);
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
    if (!name.isEmpty() && name.charAt(0) == '@') {
      throw new IllegalArgumentException("write the attribute's name " + name + " without @");
    }
    int colon = name.indexOf(':');
    String uri = colon < 0 ? null : vocabulary.dialect().uri(name.substring(0, colon));
    String sought = uri == null ? name : name.substring(colon + 1);
    return inherited ? inheritedAtt(node, uri, sought) : Attributes.value(tree, node, uri, sought);
  }

  private @Nullable String inheritedAtt(int node, @Nullable String uri, String name) {
    long bit = Attributes.bitOf(name);
    for (int holder = node; holder != NONE; holder = tree.parent(holder)) {
      String value =
          Attributes.mayHave(tree, holder, bit) ? Attributes.value(tree, holder, uri, name) : null;
      if (value != null) {
        return value;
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
    Marks marks = marksOf(lpath);
    if (!marks.starts.get(DOCUMENT)) {
      mark(marks, DOCUMENT, vocabulary.generated().table().select(this, lpath));
    }
    return marks.matches.get(node);
  }

  @Override
  public boolean isSelected(String xpath, int from, int node) {
    Marks marks = marksOf(xpath);
    if (!marks.starts.get(from)) {
      mark(
          marks,
          from,
          vocabulary.lpaths().xpath(xpath, List.of()).select(evaluation(NO_VALUES, from)));
    }
    return marks.matches.get(node);
  }

  private Marks marksOf(Object path) {
    if (selected == null || selectedVersion != tree.version()) {
      selected = new HashMap<>();
      selectedVersion = tree.version();
    }
    return selected.computeIfAbsent(path, absent -> new Marks(new BitSet(), new BitSet()));
  }

  private static void mark(Marks marks, int start, Selection matches) {
    marks.starts.set(start);
    for (int i = 0; i < matches.size(); i++) {
      marks.matches.set(matches.get(i));
    }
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
  public String xpathNamespace() {
    return vocabulary.dialect().xpathNamespace();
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

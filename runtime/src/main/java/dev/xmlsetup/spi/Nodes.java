package dev.xmlsetup.spi;

import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.node.View;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A document as generated code sees it. A node is a number, and navigation meets only elements and
 * the document node.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public sealed interface Nodes permits View {
  /** No node. It has no name, and its parent is {@code NONE} again. */
  int NONE = 0;

  /** The document node. Every element has a higher number. */
  int DOCUMENT = 1;

  /**
   * The place, from 1, of the element's local name among those that the table describes; otherwise
   * -1.
   */
  int name(int node);

  /** The local name, or "". */
  String tag(int node);

  /** The prefix as written, or "". */
  String prefix(int node);

  /** The namespace's URI, or "". */
  String uri(int node);

  /** The name as written, or "". */
  String qualifiedName(int node);

  /** What kind of node it is. */
  XmlNode.Kind kind(int node);

  /** The parent. */
  int parent(int node);

  /** The first child. */
  int firstChild(int node);

  /** The next sibling. */
  int next(int node);

  /** The previous sibling. */
  int previous(int node);

  /** The descendant of {@code root} that follows the node in document order. */
  int nextBelow(int node, int root);

  /** The descendant of {@code root} that follows the node and all that it holds. */
  int skipBelow(int node, int root);

  /** The descendants that have one of some {@linkplain #name numbered names}, in document order. */
  int[] below(int root, int... names);

  /** The attribute that is written with this name. */
  @Nullable String att(int node, String name);

  /** The attribute with this name in a namespace. */
  @Nullable String att(int node, String uri, String local);

  /** Whether an attribute is there. Here and in the next four methods, the name is a literal. */
  boolean hasAtt(int node, String name);

  /** Whether an attribute in a namespace is there. */
  boolean hasAtt(int node, String uri, String local);

  /** Whether an attribute has a value. */
  boolean attIs(int node, String name, String value);

  /** The attribute that is written with this name, as an lpath reads a number. */
  double attNumber(int node, String name);

  /** The attribute that is written with this name, as an XPath reads a number. */
  double attXPathNumber(int node, String name);

  /** The attribute with a name whose prefix the setups may bind. */
  @Nullable String attribute(int node, @Nullable String name);

  /** A parameter of the document node, which has those of the render. */
  @Nullable String param(String name);

  /** All the text inside, for a test. */
  String text(int node);

  /** All the text inside, for a setup; null for {@link #NONE}. A trace counts it as used. */
  @Nullable String read(int node);

  /** Whether the node holds neither text nor elements. */
  boolean isEmpty(int node);

  /** The place among the parent's elements. */
  int element(int node);

  /** The number of the parent's elements. */
  int lastElement(int node);

  /** The place among all the parent's children. */
  int index(int node);

  /** The number of all the parent's children. */
  int lastIndex(int node);

  /** The place among the siblings of the same name. */
  int ofType(int node);

  /** The number of siblings of the same name. */
  int lastOfType(int node);

  /**
   * Whether the table's {@linkplain SetupTable#select forward lpath} selects the node. It runs once
   * for the document.
   */
  boolean isSelected(int lpath, int node);

  /**
   * Whether an XPath selects the node. It runs once for each node that it starts {@code from},
   * which for one node must always be the same.
   */
  boolean isSelected(String xpath, int from, int node);

  /** Evaluates an XPath for which no code was generated. */
  XPathValue xpath(String xpath, int node);

  /** Fails if the document is read by records and the node's content is not at hand. */
  void require(int node);

  /** These nodes or, if the document is read by records, those at hand as if they were all. */
  Nodes atHand();

  /** A handle for a setup. */
  XmlNode node(int node);

  /** The URI of a prefix that the class inherits, as its superclass binds it now. */
  String inheritedUri(String prefix);

  /** The namespace of XPaths that the class inherits, as its superclass gives it now. */
  String xpathNamespace();

  /** The instance of the setup class. */
  Object setups();

  /** A regular expression, compiled once. */
  Pattern pattern(String regex);
}

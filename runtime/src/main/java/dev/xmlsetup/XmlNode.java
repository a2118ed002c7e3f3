package dev.xmlsetup;

import dev.xmlsetup.annotations.Lpath;
import dev.xmlsetup.internal.node.Node;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A node of a document, with methods to query it.
 *
 * <pre>{@code
 * String title = node.text("/title");
 * for (XmlNode figure : node.all("descendant::fig")) {
 *   System.out.println(figure.att("id") + " in " + title);
 * }
 * }</pre>
 *
 * <p>An lpath starts at this node. Unlike in XPath, {@code "fig"} means descendants at any depth,
 * and {@code "/fig"} children. Its {@code $1}, {@code $2} stand for the {@code values}, which are
 * strings, numbers or booleans. It may use the prefixes and functions of the setup class that was
 * given the node.
 *
 * <p>Each method that takes a path throws {@link LpathException} if the path is invalid; for a
 * constant path, the compiler reports that. A value of another type gives an {@link
 * IllegalArgumentException}. No method returns null.
 *
 * <p>Two objects for the same node are equal. The nodes of an {@link Input} that a renderer loads
 * can be used until that render ends, and those from a {@link Loader} at any time.
 */
public sealed interface XmlNode permits Node {
  /** The kinds of node. An lpath selects only the first two. */
  enum Kind {
    /** The parent of the root element. */
    DOCUMENT,
    /** An element. */
    ELEMENT,
    /** Text, with CDATA sections and entities merged in. */
    TEXT,
    /** A comment. */
    COMMENT,
    /** A processing instruction, whose name is its target. */
    INSTRUCTION
  }

  /**
   * The nodes that an lpath selects, as an unmodifiable list, which is empty if nothing matches. A
   * first name means descendants, and a leading {@code /} children.
   *
   * <pre>{@code
   * node.all("descendant::p"); // every p below this node, as is "p"
   * node.all("/p"); // its children named p
   * node.all("item[@key == $1]", key);
   * }</pre>
   *
   * @throws LpathException if the lpath is invalid
   * @see #xpath
   */
  List<XmlNode> all(@Lpath(nodesOnly = true) String lpath, Object... values);

  /**
   * The first node that an lpath selects, as in {@code first("/title")}; empty if nothing matches.
   *
   * @throws LpathException if the lpath is invalid
   */
  Optional<XmlNode> first(@Lpath(nodesOnly = true) String lpath, Object... values);

  /**
   * How many nodes an lpath selects, as in {@code count("/item")}.
   *
   * @throws LpathException if the lpath is invalid
   */
  int count(@Lpath(nodesOnly = true) String lpath, Object... values);

  /**
   * Whether an lpath selects anything, as in {@code has("/caption")}.
   *
   * @throws LpathException if the lpath is invalid
   */
  boolean has(@Lpath(nodesOnly = true) String lpath, Object... values);

  /**
   * Whether an lpath, such as {@code "/caption"}, selects a node that {@linkplain #isEmpty() is not
   * empty}.
   *
   * @throws LpathException if the lpath is invalid
   */
  boolean hasContent(@Lpath(nodesOnly = true) String lpath, Object... values);

  /**
   * Evaluates an XPath 1.0 expression with this node as its context. Unlike in an lpath, a first
   * name means children, and a leading {@code /} the document node.
   *
   * <pre>{@code
   * node.xpath("title").text();
   * node.xpath("count(preceding-sibling::sec) + 1").number();
   * node.xpath("//item[@key = $1]", key).nodes();
   * }</pre>
   *
   * <p>The {@code values} stand for {@code $1}, {@code $2} and so on. Each is a string, a number, a
   * boolean, a node, a collection of nodes or another result. A name without a prefix means an
   * element in no namespace, unless the setup class gives an {@code xpathNamespace}.
   *
   * @throws LpathException if the expression is invalid; the compiler reports that for a constant
   * @throws IllegalArgumentException if a value is null or of another type
   * @see #all
   */
  XPathValue xpath(String expression, Object... values);

  /** Whether this node has no child elements and no text. White space counts as text. */
  boolean isEmpty();

  /**
   * All the text inside this node, unchanged and without markup. No setup runs: {@code <p>a
   * <b>b</b></p>} gives {@code "a b"}. To write the content through its setups, flush it.
   *
   * @see Out#flush(XmlNode)
   */
  String text();

  /** All the text inside this node, with its white space trimmed, collapsed or kept. */
  String text(Whitespace whitespace);

  /**
   * The text of the first match, as in {@code text("/title")}, or "" if nothing matches. An lpath
   * that ends in a function gives that function's value, as in {@code text("item/count()")}.
   *
   * @throws LpathException if the lpath is invalid
   */
  String text(@Lpath String lpath, Object... values);

  /** An attribute's value, or "" if it is absent. */
  String att(String name);

  /** An attribute's value, or the fallback if it is absent. An empty attribute is present. */
  String att(String name, String fallback);

  /** Whether an attribute is present. */
  boolean hasAtt(String name);

  /** An attribute's value without a leading {@code #}, or "". */
  String refAtt(String name);

  /**
   * The elements that an attribute's list of ids names, in its order. Each id may start with {@code
   * #}, as in {@code who="#a #b"}. One that names no element of this document is left out.
   */
  List<XmlNode> refs(String attribute);

  /** An attribute's value here or on the nearest ancestor that has it, or "". */
  String chainAtt(String name);

  /** An attribute's value here or on the nearest ancestor that has it, or the fallback. */
  String chainAtt(String name, String fallback);

  /** The attributes in order, by their names as written, without namespace declarations. */
  Map<String, String> atts();

  /** What kind of node this is. */
  Kind kind();

  /**
   * The name with its prefix, such as {@code m:math}; "" if the node has none.
   *
   * @see #tag
   */
  String name();

  /**
   * The local name, such as {@code math} for {@code m:math}; "" if the node has none.
   *
   * @see #name
   */
  String tag();

  /** The prefix as written, or "". */
  String prefix();

  /** The URI of the element's namespace, or "". */
  String namespaceUri();

  /** The parent. The document node has none, nor has a deleted node. */
  Optional<XmlNode> parent();

  /** The child elements. */
  List<XmlNode> children();

  /** All children: elements, text, comments and instructions. */
  List<XmlNode> contents();

  /**
   * The position among all the parent's {@link #contents()}, text included, from 1. In {@code
   * <p>x<a/><b/></p>}, that of {@code b} is 3.
   *
   * @see #positionAmongElements
   * @see #positionByName
   */
  int index();

  /**
   * An element's position among the parent's {@link #children()}, from 1. In {@code
   * <p>x<a/><b/></p>}, that of {@code b} is 2.
   *
   * @see #index
   * @see #positionByName
   */
  int positionAmongElements();

  /**
   * An element's position among the parent's children of the same name, from 1. In {@code
   * <p>x<a/><b/></p>}, that of {@code b} is 1.
   *
   * @see #index
   * @see #positionAmongElements
   */
  int positionByName();

  /** The level, where the document node is 1 and the root element 2. */
  int depth();

  /**
   * The names from the root element down, each with its {@link #positionAmongElements()}, as in
   * {@code book/chapter[2]/title[1]}. The document node's path is {@code /}. This is a label, and
   * as an lpath or XPath it may select another node. {@code toString()} starts with an XPath that
   * selects this one.
   */
  String path();

  /** The file, line and column where the node starts. Text has its parent's. */
  Location location();

  /** The document that holds this node. */
  XmlDocument document();

  /** Resolves a reference against the file that this node came from, and any {@code xml:base}. */
  URI resolve(String reference);

  /**
   * Loads the document at a {@linkplain #resolve relative reference}, if the loader allows it. One
   * render reads each file once.
   *
   * @throws LoadException if the file is not allowed, cannot be read or is not well-formed
   */
  XmlDocument load(String reference);

  /**
   * The file at a {@linkplain #resolve relative reference}, such as an image, if it exists and the
   * loader may read it.
   */
  Optional<Path> file(String reference);

  /**
   * Loads a second document with this one's loader, prefixes and functions.
   *
   * @throws LoadException if it cannot be read or is not well-formed
   */
  XmlDocument load(Input input);

  /**
   * This node as XML, with the namespace declarations that it needs.
   *
   * @throws XmlSetupException for a document node that edits have left without exactly one root
   *     element
   */
  String toXml();

  /** What this node holds, as XML. */
  String contentToXml();

  /**
   * Writes {@link #toXml()} to a file in UTF-8, whole or not at all.
   *
   * @throws XmlSetupException if the file cannot be written
   */
  void save(Path file);

  /**
   * Writes this node to a file in an encoding, whole or not at all. A character that the encoding
   * lacks becomes a reference, and the XML declaration is corrected or, if needed, added. With its
   * own {@linkplain XmlDocument#encoding() encoding}, a lossless document keeps its declaration and
   * byte order mark.
   *
   * @throws XmlSetupException if the file cannot be written, or the encoding lacks a character of a
   *     name, a comment, an instruction or the DOCTYPE
   * @throws IllegalArgumentException if Java cannot write the encoding
   */
  void save(Path file, Charset encoding);

  /** A text kept with this node by {@link #setParam(String, String)}, or "". */
  String param(String name);

  /** A value kept with this node; empty if there is none. */
  <T> Optional<T> param(Key<T> key);

  /** A value kept with this node, which is made and kept first if there is none. */
  <T> T param(Key<T> key, Supplier<? extends T> initial);

  /**
   * Keeps a text with this node, apart from its attributes. On a node that a render has handed out,
   * it lasts until that render ends.
   */
  void setParam(String name, String value);

  /**
   * Keeps a value with this node, for as long as {@link #setParam(String, String)} keeps a text.
   */
  <T> void setParam(Key<T> key, T value);

  /**
   * Says that this node and all in it will be written to a {@linkplain Out#document further file},
   * so that {@link Out#linkTo} can lead there beforehand.
   */
  void setPage(String path);

  /**
   * The path that {@link #setPage} gave to this node or its nearest ancestor; "" in the main
   * output.
   */
  String page();

  /**
   * Reports that the style cannot show this node properly. A render passes on only the first
   * warning with a message, so keep the message the same for one kind of trouble.
   */
  void warn(String message);

  /** Starts to change this node. */
  Editor edit();

  /**
   * Starts to change all the nodes that an lpath selects now, as in {@code
   * edit("note[@draft]").delete()}. If nothing matches, the editor changes nothing.
   *
   * @throws LpathException if the lpath is invalid
   */
  Editor edit(@Lpath(nodesOnly = true) String lpath, Object... values);
}

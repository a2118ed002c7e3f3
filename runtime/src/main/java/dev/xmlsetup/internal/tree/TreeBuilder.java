package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.util.Bytes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.IntFunction;
import javax.xml.XMLConstants;

/**
 * Appends nodes in document order: to buffers that serve one document after another, or to a tree
 * under edit.
 */
public final class TreeBuilder {
  private final Tree tree;
  private int current;
  private int depth;

  /** The text node that further text joins, or {@code NONE}. */
  private int openText;

  /** Makes a builder for new trees. */
  public TreeBuilder() {
    tree = new Tree();
  }

  TreeBuilder(Tree tree, int parent) {
    this.tree = tree;
    this.current = parent;
    for (int node = parent; node > DOCUMENT; node = tree.parent(node)) {
      depth++;
    }
  }

  /** Empties the buffers and starts a document. */
  public TreeBuilder begin(Origin origin) {
    tree.clear(origin);

    current = NONE;
    depth = 0;
    current = add(DOCUMENT, 1, 1);
    return this;
  }

  /** Says which file the next nodes come from. */
  public void from(Origin origin) {
    tree.noteOrigin(origin);
  }

  public void spell(int node, Spelling spelling) {
    tree.setSpelling(node, spelling);
  }

  public void doctype(Doctype doctype) {
    tree.noteDoctype(doctype);
  }

  public int nameId(String prefix, String local, String uri) {
    return tree.names().idOf(prefix, local, uri);
  }

  public void start(int name, int line, int column) {
    current = add(name, line, column);
    tree.noteDepth(++depth);
  }

  public void emptyElement(int name, Location place) {
    start(name, place.line(), place.column());
    end();
  }

  public void end() {
    tree.closeNode(current);
    current = tree.parent(current);
    depth--;
    openText = NONE;
  }

  /** Adds an attribute to the node just started. */
  public void attribute(int name, String value) {
    int start = tree.values().size();
    tree.values().append(value);
    tree.addAttribute(name, start);
  }

  /** Says that the DTD declares an attribute as the ID of the element just started. */
  public void declareId(XmlName attribute) {
    tree.noteId(tree.name(current).qualified(), attribute.qualified());
  }

  /** Adds a declaration to the element just started. The default namespace has the prefix "". */
  public void declareNamespace(String prefix, String uri) {
    attribute(declarationId(prefix), uri);
  }

  /** The number for the name of the attribute that declares a prefix. */
  public int declarationId(String prefix) {
    return nameId(
        prefix.isEmpty() ? "" : "xmlns",
        prefix.isEmpty() ? "xmlns" : prefix,
        XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
  }

  public NameTable names() {
    return tree.names();
  }

  /** For a scanner that writes text in place, and then calls {@link #textWritten}. */
  public Bytes textBuffer() {
    return tree.text();
  }

  /** For a scanner that writes values in place, and then calls {@link #attributeWritten}. */
  public Bytes valueBuffer() {
    return tree.values();
  }

  /** For a scanner that writes so many nodes at most, and then calls {@link #nodesWritten}. */
  public NodeArrays roomFor(int nodes) {
    return tree.roomFor(nodes);
  }

  /**
   * Takes in the nodes that were written in place, and the ends of elements.
   *
   * @param open the element that is now the innermost
   * @param deepest the greatest depth that was reached meanwhile
   */
  public void nodesWritten(int size, int open, int depthOfOpen, int deepest) {
    tree.setSize(size);
    tree.noteDepth(deepest);
    current = open;
    depth = depthOfOpen;
    openText = textBefore(size);
  }

  public int attributeCount() {
    return tree.attCount();
  }

  /** Where the node starts that text from {@code start} on would be part of. */
  public int startOfText(int start) {
    return openText == NONE ? start : tree.textStart(openText);
  }

  /** Adds the text that stands in the buffer from {@code start} on. */
  public void textWritten(int start, boolean needsEscape) {
    if (openText == NONE) {
      tree.setTextStart(textNode(), start);
    }
    if (needsEscape) {
      tree.setNameId(openText, NameTable.SPECIAL_TEXT);
    }
  }

  /**
   * Adds an attribute whose value stands in the buffer from {@code start} to that of the next one.
   */
  public void attributeWritten(int name, int start) {
    tree.addAttribute(name, start);
  }

  /** Adds text, and returns the bytes that its node now holds. */
  public int text(char[] chars, int from, int to) {
    if (from == to) {
      return 0;
    }
    int node = textNode();
    noteNeeds(node, tree.text().append(chars, from, to));
    return tree.text().size() - tree.textStart(node);
  }

  public void text(String text) {
    if (!text.isEmpty()) {
      int node = textNode();
      noteNeeds(node, tree.text().append(text));
    }
  }

  /** Adds a comment, or an instruction if there is a target. */
  public void commentOrInstruction(String target, String data, int line, int column) {
    add(target.isEmpty() ? NameTable.COMMENT : NameTable.INSTRUCTION, line, column);
    attribute(nameId("", target, ""), data);
    tree.noteInstruction(target);
  }

  /** Copies a subtree of another tree; of the document node, its children. */
  public void copy(Tree source, int root) {
    copy(source, root, node -> Spelling.NONE);
  }

  /** The same, with a spelling for each node. */
  public void copy(Tree source, int root, IntFunction<Spelling> spellings) {
    source.walk(
        root,
        new Tree.Visitor() {
          @Override
          public void enter(int node) {
            Spelling spelling = spellings.apply(node);
            if (source.isText(node)) {
              // A spelling is that of one whole node, so no other text may join it.
              if (!spelling.equals(Spelling.NONE)
                  || !tree.spelling(openText).equals(Spelling.NONE)) {
                openText = NONE;
              }
              copyText(source, node);
              spell(openText, spelling);
            } else if (node != DOCUMENT) {
              from(source.origin(node));
              startCopy(source, node, Set.of());
              spell(current, spelling);
            }
          }

          @Override
          public void leave(int node) {
            if (node != DOCUMENT && !source.isText(node)) {
              end();
            }
          }
        });
  }

  /** Copies what a node of another tree holds. */
  public void copyChildren(Tree source, int parent) {
    for (int child = source.firstChild(parent); child != NONE; child = source.nextSibling(child)) {
      copy(source, child);
    }
  }

  /**
   * Starts a copy of an element, a comment or an instruction of another tree, but for some
   * attributes.
   */
  public void startCopy(Tree source, int node, Set<String> leftOut) {

    NameTable names = tree.names();
    start(
        source.isElement(node) ? names.idOf(source.name(node)) : source.nameId(node),
        source.line(node),
        source.column(node));
    if (source.nameId(node) == NameTable.INSTRUCTION) {
      tree.noteInstruction(source.name(node).local());
    }
    for (int i = source.attFrom(node); i < source.attTo(node); i++) {
      if (!leftOut.contains(source.attName(i).qualified())) {
        tree.copyAttribute(names.idOf(source.attName(i)), source, i);
      }
    }
  }

  /**
   * Takes the element that has just ended out again. Returns a tree in which it stands under copies
   * of its ancestors.
   */
  public Tree takeBack(int element) {
    tree.seal();
    Deque<Integer> ancestors = new ArrayDeque<>();
    for (int node = current; node > DOCUMENT; node = tree.parent(node)) {
      ancestors.push(node);
    }
    TreeBuilder copy = new TreeBuilder().begin(tree.origin(DOCUMENT));
    for (int ancestor : ancestors) {
      copy.from(tree.origin(ancestor));
      copy.startCopy(tree, ancestor, Set.of());
    }
    copy.copy(tree, element);

    tree.truncate(element);
    openText = textBefore(element);
    // What takes the element's place may join that text.
    spell(openText, Spelling.NONE);
    return copy.lend();
  }

  /** The open element, or the document node. */
  public int current() {
    return current;
  }

  /** The text node that further text would join, or {@code NONE}. */
  public int openText() {
    return openText;
  }

  public int depth() {
    return depth;
  }

  /**
   * The nodes so far. They may be asked for their names, attributes and places, but not navigated
   * downward.
   */
  public Tree soFar() {
    tree.seal();
    return tree;
  }

  public int size() {
    return tree.size();
  }

  public long weight() {
    return tree.weight();
  }

  /** The bytes that the buffers take. */
  public long capacity() {
    return tree.capacity();
  }

  /** A copy of what has been built, which outlives the buffers. */
  public Tree finish() {
    Tree copy = lend();
    copy.copyColumns();
    copy.copyNames();
    return copy;
  }

  /** What has been built, in the buffers themselves. It holds until they are used again. */
  public Tree lend() {
    for (int node = current; node != NONE; node = tree.parent(node)) {
      tree.closeNode(node);
    }
    return new Tree(soFar());
  }

  /**
   * A copy in which the nodes that are still open call {@code reader} when their content is needed.
   */
  public Tree finishPart(IntFunction<Tree> reader) {
    Tree part = new PartialTree(lend(), current, reader);
    part.copyColumns();
    // The builder goes on adding to the table of names.
    part.copyBeforeEdit();
    return part;
  }

  /** Forgets the children of the open element. */
  public void dropChildren() {
    tree.truncate(current + 1);
    tree.noteOnlyAncestors(depth);
    tree.forgetUnusedNames();
    openText = NONE;
  }

  /** Copies a text node of another tree. */
  public void copyText(Tree source, int node) {
    int copy = textNode();
    tree.text().append(source.textBytes(), source.textStart(node), source.textStart(node + 1));
    noteNeeds(copy, source.nameId(node));
  }

  private void noteNeeds(int textNode, int needs) {
    if ((needs & Bytes.NEEDS_ESCAPE) != 0) {
      tree.setNameId(textNode, NameTable.SPECIAL_TEXT);
    }
  }

  /** The node before another, if it is a text of the open element, or else {@code NONE}. */
  private int textBefore(int node) {
    return tree.isText(node - 1) && tree.parent(node - 1) == current ? node - 1 : NONE;
  }

  private int textNode() {
    if (openText == NONE) {
      openText = add(NameTable.PLAIN_TEXT, 0, 0);
    }
    return openText;
  }

  private int add(int name, int line, int column) {
    openText = NONE;
    return tree.addNode(name, current, line, column);
  }
}

package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.util.Bytes;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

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

  public int nameId(String prefix, String local, String uri) {
    return tree.names().idOf(prefix, local, uri);
  }

  public void start(int name, int line, int column) {
    current = add(name, line, column);
    tree.noteDepth(++depth);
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

  public void attribute(int name, char[] value, int from, int to) {
    int start = tree.values().size();
    tree.values().append(value, from, to);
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
    if (!target.isEmpty()) {
      tree.noteInstruction();
    }
  }

  /** Copies a subtree of another tree; of the document node, its children. */
  public void copy(Tree source, int root) {
    source.walk(
        root,
        new Tree.Visitor() {
          @Override
          public void enter(int node) {
            if (source.isText(node)) {
              copyText(source, node);
            } else if (node != DOCUMENT) {
              startCopy(source, node);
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

  /** Notes how a text node or, with a name, an attribute was written. */
  public void written(int node, String attribute, @Nullable String source) {
    tree.noteWritten(node, attribute, source);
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
    tree.truncate(current + 1, depth);
    openText = NONE;
  }

  private void copyText(Tree source, int node) {
    int copy = textNode();
    tree.text().append(source.textBytes(), source.textStart(node), source.textStart(node + 1));
    noteNeeds(copy, source.nameId(node));
  }

  private void startCopy(Tree source, int node) {
    from(source.origin(node));
    NameTable names = tree.names();
    start(
        source.isElement(node) ? names.idOf(source.name(node)) : source.nameId(node),
        source.line(node),
        source.column(node));
    if (source.nameId(node) == NameTable.INSTRUCTION) {
      tree.noteInstruction();
    }
    for (int i = source.attFrom(node); i < source.attTo(node); i++) {
      tree.copyAttribute(names.idOf(source.attName(i)), source, i);
    }
  }

  private void noteNeeds(int textNode, int needs) {
    if ((needs & Bytes.NEEDS_ESCAPE) != 0) {
      tree.setNameId(textNode, NameTable.SPECIAL_TEXT);
    }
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

package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;

import dev.xmlsetup.internal.util.Bytes;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Appends nodes in document order: to buffers that serve one document after another, or to a tree
 * under edit.
 */
public final class TreeBuilder {
  private static final int MOST_KEPT_NAMES = 500;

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
    for (int node = parent; node > DOCUMENT; node = tree.parent[node]) {
      depth++;
    }
  }

  /** Empties the buffers and starts a document. */
  public TreeBuilder begin(Origin origin) {
    tree.size = tree.attCount = tree.text.size = tree.values.size = tree.depth = 0;
    // Documents of a batch mostly have the same names.
    if (tree.names.size() > MOST_KEPT_NAMES) {
      tree.names = new NameTable();
    }
    tree.origins.clear();
    tree.written.clear();
    tree.hasInstructions = false;
    current = NONE;
    depth = 0;
    from(origin);
    add(NONE, 0, 0);
    tree.end[NONE] = NONE;
    current = add(DOCUMENT, 1, 1);
    return this;
  }

  /** Says which file the next nodes come from. */
  public void from(Origin origin) {
    Map.Entry<Integer, Origin> last = tree.origins.lastEntry();
    if (last == null || !last.getValue().name().equals(origin.name())) {
      tree.origins.put(tree.size, origin);
    }
  }

  public int nameId(String prefix, String local, String uri) {
    return tree.names.idOf(prefix, local, uri);
  }

  public void start(int name, int line, int column) {
    current = add(name, line, column);
    tree.depth = Math.max(tree.depth, ++depth);
  }

  public void end() {
    tree.end[current] = tree.size;
    current = tree.parent[current];
    depth--;
    openText = NONE;
  }

  /** Adds an attribute to the node just started. */
  public void attribute(int name, String value) {
    startAttribute(name);
    tree.values.append(value);
    tree.valueStart[tree.attCount] = tree.values.size;
  }

  public void attribute(int name, char[] value, int from, int to) {
    startAttribute(name);
    tree.values.append(value, from, to);
    tree.valueStart[tree.attCount] = tree.values.size;
  }

  private void startAttribute(int name) {
    if (tree.attCount + 1 >= tree.attName.length) {
      tree.resizeAttributes(Bytes.grown(tree.attName.length, tree.attCount + 2L));
    }
    tree.attName[tree.attCount] = name;
    tree.valueStart[tree.attCount++] = tree.values.size;
  }

  /** Adds text, and returns the bytes that its node now holds. */
  public int text(char[] chars, int from, int to) {
    if (from == to) {
      return 0;
    }
    int node = textNode();
    tree.name[node] |= tree.text.append(chars, from, to) & Bytes.NEEDS_ESCAPE;
    return tree.text.size - tree.textStart[node];
  }

  public void text(String text) {
    if (!text.isEmpty()) {
      int node = textNode();
      tree.name[node] |= tree.text.append(text) & Bytes.NEEDS_ESCAPE;
    }
  }

  /** Adds a comment, or an instruction if there is a target. */
  public void note(String target, String data, int line, int column) {
    add(target.isEmpty() ? NameTable.COMMENT : NameTable.INSTRUCTION, line, column);
    attribute(nameId("", target, ""), data);
    tree.hasInstructions |= !target.isEmpty();
  }

  /** Copies a subtree of any tree; of the document node, its children. */
  public void copy(Tree source, int root) {
    source.walk(
        root,
        new Tree.Visitor() {
          @Override
          public void enter(int node) {
            if (source.isText(node)) {
              text(source.text(node));
            } else if (node != DOCUMENT) {
              from(source.origin(node));
              start(
                  source.isElement(node) ? tree.names.idOf(source.name(node)) : source.name[node],
                  source.line[node],
                  source.column[node]);
              tree.hasInstructions |= source.name[node] == NameTable.INSTRUCTION;
              for (int i = source.attFrom(node); i < source.attTo(node); i++) {
                attribute(tree.names.idOf(source.attName(i)), source.attValue(i));
              }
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

  /** Notes how a text node or, with a name, an attribute was written. */
  public void written(int node, String attribute, @Nullable String source) {
    tree.written.compute(node + " " + attribute, (key, old) -> source);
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
    return tree.size;
  }

  public long weight() {
    return tree.weight();
  }

  /** The bytes that the buffers take. */
  public long capacity() {
    return (long) tree.name.length * Tree.BYTES_PER_NODE
        + 8L * tree.attName.length
        + tree.text.array.length
        + tree.values.array.length;
  }

  /** A copy of what has been built, which outlives the buffers. */
  public Tree finish() {
    Tree copy = lend();
    copy.detach();
    copy.names = tree.names.copy();
    copy.shared = false;
    return copy;
  }

  /** What has been built, in the buffers themselves. It holds until they are used again. */
  public Tree lend() {
    for (int node = current; node != NONE; node = tree.parent[node]) {
      tree.end[node] = tree.size;
    }
    Tree lent = new Tree(soFar());
    lent.shared = true;
    return lent;
  }

  /**
   * A copy in which the nodes that are still open call {@code reader} when their content is needed.
   */
  public Tree finishPart(IntFunction<Tree> reader) {
    Tree part = new PartialTree(lend(), current, reader);
    part.detach();
    // The builder goes on adding to the table of names.
    part.shared = true;
    return part;
  }

  /** Forgets the children of the open element. */
  public void dropChildren() {
    int first = current + 1;
    if (first < tree.size) {
      tree.seal();
      tree.attCount = tree.attStart[first];
      tree.values.size = tree.valueStart[tree.attCount];
      tree.text.size = tree.textStart[first];
      tree.size = first;
      tree.origins.tailMap(first).clear();
    }
    tree.depth = depth;
    tree.hasInstructions = false;
    openText = NONE;
  }

  private int textNode() {
    if (openText == NONE) {
      openText = add(NameTable.PLAIN_TEXT, 0, 0);
    }
    return openText;
  }

  private int add(int name, int line, int column) {
    Tree to = tree;
    int node = to.size++;
    if (node + 1 >= to.name.length) {
      to.resizeNodes(Bytes.grown(to.name.length, node + 2L));
    }
    to.name[node] = name;
    to.parent[node] = current;
    to.end[node] = node + 1;
    to.textStart[node] = to.text.size;
    to.attStart[node] = to.attCount;
    to.line[node] = line;
    to.column[node] = column;
    openText = NONE;
    return node;
  }
}

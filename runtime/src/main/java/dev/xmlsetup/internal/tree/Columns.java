package dev.xmlsetup.internal.tree;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Location;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.spi.Nodes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a tree: an entry in each array for each node, in document order. A node's text and
 * attributes end where the next node's start, so an element's whole text is one range. A comment or
 * instruction keeps its data as its first attribute.
 */
public abstract class Columns {
  public static final int NONE = Nodes.NONE;
  public static final int DOCUMENT = Nodes.DOCUMENT;

  /** What the arrays take for one node. */
  public static final int BYTES_PER_NODE = 28;

  int size;
  int[] name;
  int[] parent;

  /** The node after the last descendant. */
  int[] end;

  int[] textStart;
  int[] attStart;
  int[] line;
  int[] column;

  int attCount;
  int[] attName;
  int[] valueStart;

  Bytes text;
  Bytes values;
  NameTable names;

  /** The file of each run of nodes, by the run's first node. */
  NavigableMap<Integer, Origin> origins;

  /** Text and attribute values as they were written, where the loader keeps references. */
  Map<String, String> written;

  int depth;
  boolean hasInstructions;

  Columns() {
    name = parent = end = textStart = attStart = line = column = attName = valueStart = new int[0];
    resizeNodes(256);
    resizeAttributes(64);
    text = new Bytes(4096);
    values = new Bytes(1024);
    names = new NameTable();
    origins = new TreeMap<>();
    written = new HashMap<>();
  }

  Columns(Columns other) {
    share(other);
  }

  /** Takes over another's arrays, without copying them. */
  final void share(Columns other) {
    size = other.size;
    name = other.name;
    parent = other.parent;
    end = other.end;
    textStart = other.textStart;
    attStart = other.attStart;
    line = other.line;
    column = other.column;
    attCount = other.attCount;
    attName = other.attName;
    valueStart = other.valueStart;
    text = other.text;
    values = other.values;
    names = other.names;
    origins = other.origins;
    written = other.written;
    depth = other.depth;
    hasInstructions = other.hasInstructions;
  }

  /** Replaces all but the names by copies that are just large enough. */
  final void detach() {
    resizeNodes(size + 1);
    resizeAttributes(attCount + 1);
    text = text.copy();
    values = values.copy();
    origins = new TreeMap<>(origins);
    written = new HashMap<>(written);
  }

  final void resizeNodes(int capacity) {
    name = Arrays.copyOf(name, capacity);
    parent = Arrays.copyOf(parent, capacity);
    end = Arrays.copyOf(end, capacity);
    textStart = Arrays.copyOf(textStart, capacity);
    attStart = Arrays.copyOf(attStart, capacity);
    line = Arrays.copyOf(line, capacity);
    column = Arrays.copyOf(column, capacity);
  }

  final void resizeAttributes(int capacity) {
    attName = Arrays.copyOf(attName, capacity);
    valueStart = Arrays.copyOf(valueStart, capacity);
  }

  /** Writes the entries after the last, where its ranges end. */
  final void seal() {
    textStart[size] = text.size;
    attStart[size] = attCount;
    valueStart[attCount] = values.size;
  }

  /** The number of nodes, deleted ones included. */
  public final int size() {
    return size;
  }

  /** The bytes that the nodes take. */
  public final long weight() {
    return (long) size * BYTES_PER_NODE + 8L * attCount + text.size + values.size;
  }

  /** The deepest nesting of elements. */
  public final int maxDepth() {
    return depth;
  }

  public final boolean hasInstructions() {
    return hasInstructions;
  }

  public final NameTable names() {
    return names;
  }

  public final int nameId(int node) {
    return name[node];
  }

  public final int parent(int node) {
    return parent[node];
  }

  public final boolean isElement(int node) {
    return name[node] >= NameTable.FIRST_NAME;
  }

  public final boolean isText(int node) {
    return (name[node] | Bytes.NEEDS_ESCAPE) == NameTable.SPECIAL_TEXT;
  }

  public final byte[] textBytes() {
    return text.array;
  }

  /** Where a text node's bytes start; they end at the start of {@code node + 1}. */
  public final int textStart(int node) {
    return textStart[node];
  }

  public final XmlName attName(int attribute) {
    return names.get(attName[attribute]);
  }

  public final String attValue(int attribute) {
    return values.string(valueStart[attribute], valueStart[attribute + 1]);
  }

  public final Origin origin(int node) {
    return requireNonNull(origins.floorEntry(node)).getValue();
  }

  public final Location location(int node) {
    int placed = isText(node) && parent[node] != NONE ? parent[node] : node;
    return new Location(origin(placed).name(), line[placed], column[placed]);
  }

  /** A text node or, with a name, an attribute as it was written; null if that was not kept. */
  public final @Nullable String written(int node, String attribute) {
    return written.isEmpty() ? null : written.get(node + " " + attribute);
  }

  /** The node after those that a node held when it was added. */
  public final int endAsLoaded(int node) {
    return end[node];
  }
}

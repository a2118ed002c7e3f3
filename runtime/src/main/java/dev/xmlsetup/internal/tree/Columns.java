package dev.xmlsetup.internal.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.Location;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Decimals;
import dev.xmlsetup.spi.Nodes;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a tree: an entry in each array for each node, in the order in which the nodes were
 * added. A node's text and attributes end where the next node's start, so an element's whole text
 * is one range. A comment or instruction keeps its data as its first attribute.
 */
public abstract class Columns {
  public static final int NONE = Nodes.NONE;
  public static final int DOCUMENT = Nodes.DOCUMENT;

  // The targets of the instructions that selectors switch.
  public static final String SELECT = "context-select";
  public static final String INCLUDE = "context-include";

  /** What the arrays take for one node. */
  public static final int BYTES_PER_NODE = 28;

  static final int BYTES_PER_ATTRIBUTE = 8;

  /** Documents of a batch mostly have the same names, so a table up to this size is reused. */
  private static final int MOST_KEPT_NAMES = 1000;

  private int size;
  private int[] name;
  private int[] parent;

  /** The node after the last descendant. */
  private int[] end;

  private int[] textStart;
  private int[] attStart;
  private int[] line;
  private int[] column;

  private int attCount;
  private int[] attName;
  private int[] valueStart;

  private Bytes text;
  private Bytes values;
  private NameTable names;

  private Origins origins;

  /** Only as long as it needs to be, so it is empty unless the loader keeps spellings. */
  private @Nullable Spelling[] spellings = new Spelling[0];

  private @Nullable Doctype doctype;
  private Charset encoding = UTF_8;
  private boolean isMarked;

  /**
   * For each element, the attribute that the DTD declares as its ID. Forks share it, so it is
   * replaced and never changed.
   */
  private Map<String, String> declaredIds = Map.of();

  private @Nullable WrittenSource written;

  private int maxDepth;
  private boolean hasSelectors;

  Columns() {
    name = parent = end = textStart = attStart = line = column = attName = valueStart = new int[0];
    resizeNodes(256);
    resizeAttributes(64);
    text = new Bytes(4096);
    values = new Bytes(1024);
    names = new NameTable();
    origins = new Origins();
  }

  Columns(Columns other) {
    shareColumns(other);
  }

  /** The number of nodes, deleted ones included. */
  public final int size() {
    return size;
  }

  /** The bytes that the nodes take. */
  public final long weight() {
    return (long) size * BYTES_PER_NODE
        + (long) attCount * BYTES_PER_ATTRIBUTE
        + text.size()
        + values.size();
  }

  /** The deepest nesting of elements. */
  public final int maxDepth() {
    return maxDepth;
  }

  /** Whether an instruction such as {@code <?context-select?>} has been added. */
  public final boolean hasSelectors() {
    return hasSelectors;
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
    return text.array();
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

  /** Whether an attribute has a value. For ASCII, this makes no string. */
  final boolean attValueIs(int attribute, String wanted) {
    byte[] bytes = values.array();
    int from = valueStart[attribute];
    int length = valueStart[attribute + 1] - from;
    if (length < wanted.length()) {
      return false;
    }
    for (int i = 0; i < wanted.length(); i++) {
      if (bytes[from + i] != wanted.charAt(i)) {
        return bytes[from + i] < 0 && attValue(attribute).equals(wanted);
      }
    }
    return length == wanted.length();
  }

  /** An attribute's value if it is a {@linkplain Decimals#plain plain number}, or else NaN. */
  final double plainNumber(int attribute) {
    return Decimals.plain(values.array(), valueStart[attribute], valueStart[attribute + 1]);
  }

  public final Origin origin(int node) {
    return origins.of(node);
  }

  public final Location location(int node) {
    int placed = isText(node) && parent[node] != NONE ? parent[node] : node;
    return new Location(origin(placed).name(), line[placed], column[placed]);
  }

  /** Corrects the places in a tree whose first line had some columns put before it. */
  public final void dropFromFirstLine(int columns) {
    for (int node = DOCUMENT; node < size; node++) {
      column[node] = line[node] == 1 ? Math.max(1, column[node] - columns) : column[node];
    }
  }

  public final Spelling spelling(int node) {
    Spelling kept = node < spellings.length ? spellings[node] : null;
    return kept != null ? kept : Spelling.NONE;
  }

  public final boolean hasSpellings() {
    return spellings.length > 0;
  }

  final void setSpelling(int node, Spelling spelling) {
    if (!spelling.equals(spelling(node))) {
      if (node >= spellings.length) {
        spellings = Arrays.copyOf(spellings, Bytes.grown(spellings.length, size));
      }
      spellings[node] = spelling;
    }
  }

  public final @Nullable Doctype doctype() {
    return doctype;
  }

  /** Whether the loader is lossless. Unlike {@link #written}, this can always be inlined. */
  public final boolean isLossless() {
    return written != null;
  }

  /** Null unless the loader is lossless. */
  public final @Nullable WrittenSource written() {
    return written;
  }

  /** The encoding of the document's own file. */
  public final Charset encoding() {
    return encoding;
  }

  /** Whether a byte order mark has told an encoding other than UTF-8. */
  public final boolean isEncodingMarked() {
    return isMarked;
  }

  public final void noteEncoding(Charset charset, boolean byMark) {
    isMarked = byMark && !charset.equals(UTF_8);
    encoding = charset;
  }

  public final void keepWritten(WrittenSource source) {
    written = source;
  }

  public final Map<String, String> declaredIds() {
    return declaredIds;
  }

  final void noteId(String element, String attribute) {
    if (!attribute.equals("id")
        && !attribute.equals("xml:id")
        && !declaredIds.containsKey(element)) {
      declaredIds = new HashMap<>(declaredIds);
      declaredIds.put(element, attribute);
    }
  }

  final void noteDoctype(Doctype declared) {
    doctype = declared;
  }

  /** The node after those that a node held when it was added. */
  public final int endAsLoaded(int node) {
    return end[node];
  }

  final int attStartAsLoaded(int node) {
    return attStart[node];
  }

  /** A copy of that column, which is filled up with zeros. */
  final int[] attStartsAsLoaded(int from, int to) {
    return Arrays.copyOfRange(attStart, from, to);
  }

  final int attCount() {
    return attCount;
  }

  final int attNameId(int attribute) {
    return attName[attribute];
  }

  /** The bytes that a range of attributes takes. */
  final long attWeight(int from, int to) {
    return (long) (to - from) * BYTES_PER_ATTRIBUTE + valueStart[to] - valueStart[from];
  }

  final int line(int node) {
    return line[node];
  }

  final int column(int node) {
    return column[node];
  }

  final Bytes text() {
    return text;
  }

  final Bytes values() {
    return values;
  }

  /** The bytes that the arrays take, used or not. */
  final long capacity() {
    return (long) name.length * BYTES_PER_NODE
        + (long) attName.length * BYTES_PER_ATTRIBUTE
        + text.array().length
        + values.array().length;
  }

  /** Appends a node, whose text and attributes are those that are appended next. */
  final int addNode(int nameId, int parentNode, int atLine, int atColumn) {
    int node = size++;
    if (node + 1 >= name.length) {
      resizeNodes(Bytes.grown(name.length, node + 2L));
    }
    name[node] = nameId;
    parent[node] = parentNode;
    end[node] = node + 1;
    textStart[node] = text.size();
    attStart[node] = attCount;
    line[node] = atLine;
    column[node] = atColumn;
    return node;
  }

  /** Makes room for more nodes, which the caller appends itself. */
  final NodeArrays roomFor(int nodes) {
    if (size + nodes >= name.length) {
      resizeNodes(Bytes.grown(name.length, size + nodes + 1L));
    }
    return new NodeArrays(name, parent, end, textStart, attStart, line, column);
  }

  /** Takes in the nodes that were written into the arrays. */
  final void setSize(int nodes) {
    size = nodes;
  }

  /** Says that the nodes added so far are all that a node holds. */
  final void closeNode(int node) {
    end[node] = size;
  }

  final void setTextStart(int node, int start) {
    textStart[node] = start;
  }

  /** Appends an attribute, whose value is what was added to the values since {@code start}. */
  final void addAttribute(int nameId, int start) {
    if (attCount + 1 >= attName.length) {
      resizeAttributes(Bytes.grown(attName.length, attCount + 2L));
    }
    attName[attCount] = nameId;
    valueStart[attCount++] = start;
    valueStart[attCount] = values.size();
  }

  /** Appends a copy of an attribute of these or other columns, under a name of these. */
  final void copyAttribute(int nameId, Columns source, int attribute) {
    int start = values.size();
    values.append(
        source.values.array(), source.valueStart[attribute], source.valueStart[attribute + 1]);
    addAttribute(nameId, start);
  }

  final void setNameId(int node, int nameId) {
    name[node] = nameId;
  }

  final void setParent(int node, int parentNode) {
    parent[node] = parentNode;
  }

  final void noteDepth(int depth) {
    maxDepth = Math.max(maxDepth, depth);
  }

  final void noteInstruction(String target) {
    hasSelectors |= target.equals(SELECT) || target.equals(INCLUDE);
  }

  /** Says which file the next nodes come from. */
  final void noteOrigin(Origin origin) {
    origins.note(size, origin);
  }

  /** Writes the entries after the last, where its ranges end. */
  final void seal() {
    textStart[size] = text.size();
    attStart[size] = attCount;
    valueStart[attCount] = values.size();
  }

  /** Empties the arrays for another document, but for the entry that stands for no node. */
  final void clear(Origin origin) {
    size = attCount = maxDepth = 0;
    doctype = null;
    noteEncoding(UTF_8, false);
    declaredIds = Map.of();
    written = null;
    hasSelectors = false;
    text.clear();
    values.clear();
    if (names.size() > MOST_KEPT_NAMES) {
      names = new NameTable();
    }
    origins.forgetFrom(0);
    spellings = new Spelling[0];
    noteOrigin(origin);
    addNode(NONE, NONE, 0, 0);
    end[NONE] = NONE;
  }

  /** Forgets the nodes from one on. */
  final void truncate(int first) {
    if (first < size) {
      seal();
      attCount = attStart[first];
      values.setSize(valueStart[attCount]);
      text.setSize(textStart[first]);
      Arrays.fill(
          spellings, Math.min(first, spellings.length), Math.min(size, spellings.length), null);
      size = first;
      origins.forgetFrom(first);
    }
  }

  /** To be called when only elements are left, each the parent of the next. */
  final void noteOnlyAncestors(int depth) {
    maxDepth = depth;
    hasSelectors = false;
  }

  /**
   * Numbers the names anew once there are many more than the few nodes can use. Other trees may
   * still read the old table.
   */
  final void forgetUnusedNames() {
    if (names.size() > MOST_KEPT_NAMES + size + attCount) {
      NameTable old = names;
      names = new NameTable();
      for (int node = DOCUMENT + 1; node < size; node++) {
        name[node] = names.idOf(old.get(name[node]));
      }
      for (int attribute = 0; attribute < attCount; attribute++) {
        attName[attribute] = names.idOf(old.get(attName[attribute]));
      }
    }
  }

  /** Drops the attributes that no node has any more, and notes where the others are. */
  final void compactAttributes(AttributeRanges ranges) {
    int[] oldNames = attName;
    int[] oldStarts = valueStart;
    byte[] oldValues = values.array();
    attName = new int[64];
    valueStart = new int[64];
    values = new Bytes(1024);
    attCount = 0;
    for (int node = DOCUMENT; node < size; node++) {
      int from = attCount;
      int end = ranges.to(node);
      for (int i = ranges.from(node); i < end; i++) {
        int start = values.size();
        values.append(oldValues, oldStarts[i], oldStarts[i + 1]);
        addAttribute(oldNames[i], start);
      }
      ranges.set(node, from, attCount);
    }
    seal();
  }

  /** Drops the bytes of some text nodes. */
  final void compactText(BitSet dropped) {
    byte[] old = text.array();
    text = new Bytes(4096);
    for (int node = DOCUMENT; node < size; node++) {
      int from = textStart[node];
      textStart[node] = text.size();
      if (!dropped.get(node)) {
        text.append(old, from, textStart[node + 1]);
      }
    }
    seal();
  }

  /** Takes over another's arrays, without copying them. */
  final void shareColumns(Columns other) {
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
    spellings = other.spellings;
    doctype = other.doctype;
    noteEncoding(other.encoding, other.isMarked);
    declaredIds = other.declaredIds;
    written = other.written;
    maxDepth = other.maxDepth;
    hasSelectors = other.hasSelectors;
  }

  /** Replaces all but the names by copies that are just large enough. */
  final void copyColumns() {
    resizeNodes(size + 1);
    resizeAttributes(attCount + 1);
    text = text.copy();
    values = values.copy();
    origins = new Origins(origins);
    spellings = Arrays.copyOf(spellings, Math.min(size, spellings.length));
  }

  final void copyNames() {
    names = names.copy();
  }

  private void resizeNodes(int capacity) {
    name = Arrays.copyOf(name, capacity);
    parent = Arrays.copyOf(parent, capacity);
    end = Arrays.copyOf(end, capacity);
    textStart = Arrays.copyOf(textStart, capacity);
    attStart = Arrays.copyOf(attStart, capacity);
    line = Arrays.copyOf(line, capacity);
    column = Arrays.copyOf(column, capacity);
  }

  private void resizeAttributes(int capacity) {
    attName = Arrays.copyOf(attName, capacity);
    valueStart = Arrays.copyOf(valueStart, capacity);
  }
}

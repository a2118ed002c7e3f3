package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;
import static dev.xmlsetup.internal.scan.WrittenName.UNBOUND;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.NodeArrays;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The loop that nearly all of a document goes through. It takes only text in ASCII, and tags whose
 * names are known and whose values are ASCII, and returns at anything else.
 *
 * <p>It must not call what reads the rest. The JIT compiler would copy all that into this loop, and
 * a whole process would be over before it had finished. It writes the tree's arrays itself, because
 * each call is slow until that compiler has optimized it.
 */
final class Skimmer {
  private static final int MOST_ATTRIBUTES = 16;

  /**
   * A loop that runs for long in one call is compiled twice, the first time for that call alone.
   */
  private static final int MOST_TAGS = 32;

  private final Window window;
  private final WrittenNames names;
  private final OpenElements open;
  private final TextScanner texts;
  private final TreeBuilder builder;
  private final Bytes text;
  private final Bytes values;
  private final int deepest;
  private final int mostAttributes;
  private @Nullable Object dtd;

  // The attributes of the tag that is being read.
  private final int[] numbers = new int[MOST_ATTRIBUTES];
  private final int[] localHashes = new int[MOST_ATTRIBUTES];
  private final int[] valueStarts = new int[MOST_ATTRIBUTES];

  Skimmer(
      Window window,
      WrittenNames names,
      OpenElements open,
      TextScanner texts,
      TreeBuilder builder,
      LoaderRules rules) {
    this.window = window;
    this.names = names;
    this.open = open;
    this.texts = texts;
    this.builder = builder;
    this.text = builder.textBuffer();
    this.values = builder.valueBuffer();
    this.deepest = rules.limit(Limit.DEPTH);
    this.mostAttributes = Math.min(MOST_ATTRIBUTES, rules.limit(Limit.ATTRIBUTE_COUNT));
  }

  void applyDtd(Dtd declared) {
    dtd = declared.identity;
  }

  /**
   * Reads as many tokens as it can, but not the end of the element at a depth or of one that
   * declares a prefix.
   */
  void skim(int depth) {
    int floor = Math.max(depth, open.scopes.innermostDepth());
    boolean joinsText = builder.openText() != NONE && window.bytes()[window.position()] != '<';
    boolean goesOn = !joinsText && texts.makeRoomForWindow();
    while (goesOn) {
      goesOn = skimSome(floor);
    }
  }

  /** Returns whether there may be more for it to read. */
  private boolean skimSome(int floor) {
    byte[] in = window.bytes();
    WrittenName[] openNames = open.roomFor(MOST_TAGS);
    NodeArrays nodes = builder.roomFor(2 * MOST_TAGS);
    int[] nameOf = nodes.name();
    int[] parentOf = nodes.parent();
    int[] endOf = nodes.end();
    int[] textStartOf = nodes.textStart();
    int[] attStartOf = nodes.attStart();
    int[] lineOf = nodes.line();
    int[] columnOf = nodes.column();
    int size = builder.size();
    int current = builder.current();
    int attCount = builder.attributeCount();
    int textSize = text.size();
    int depth = open.depth();
    int depthAround = builder.depth() - depth;
    int greatestDepth = depth;
    int start = window.position();
    int at = start;
    int left = MOST_TAGS;
    for (; left > 0; left--) {
      if (in[at] != '<') {
        int end = texts.copyText(at);
        boolean isWhole = in[end] == '<';
        end = isWhole ? end : texts.cutAt(at, end);
        nameOf[size] = NameTable.PLAIN_TEXT;
        parentOf[size] = current;
        endOf[size] = size + 1;
        textStartOf[size] = textSize;
        attStartOf[size] = attCount;
        lineOf[size] = 0;
        columnOf[size] = 0;
        textSize += end - at;
        if (!isWhole) {
          size += end > at ? 1 : 0;
          at = end;
          break;
        }
        size++;
        at = end;
      }

      if (in[at + 1] == '/') {
        WrittenName name = openNames[depth - 1];
        if (depth <= floor || !name.isAt(in, at + 2, '>')) {
          break;
        }
        window.skipColumns(name.extraBytes);
        at += name.length + "</>".length();
        endOf[current] = size;
        current = parentOf[current];
        depth--;
        continue;
      }

      WrittenName known = names.known(in, at + 1);
      WrittenName name = known == null ? WrittenName.UNKNOWN : known;
      int number = name.asEverydayElement(dtd);
      if (number == UNBOUND || depth >= deepest) {
        break;
      }
      nameOf[size] = number;
      parentOf[size] = current;
      endOf[size] = size + 1;
      textStartOf[size] = textSize;
      attStartOf[size] = attCount;
      lineOf[size] = window.line();
      columnOf[size] = window.column(at);
      int last = at + 1 + name.length;
      if (in[last] != '>') {
        last = restOfTag(in, last, name);
        if (last == NO_MATCH) {
          window.moveTo(at);
          window.returnTo(lineOf[size], columnOf[size]);
          break;
        }
        attCount = builder.attributeCount();
      } else {
        window.skipColumns(name.extraBytes);
      }
      greatestDepth = Math.max(greatestDepth, depth + 1);
      if (in[last - 1] != '/') {
        openNames[depth++] = name;
        current = size;
      }
      size++;
      at = last + 1;
    }
    if (at > start) {
      window.moveTo(at);
      open.setDepth(depth);
      builder.nodesWritten(size, current, depthAround + depth, depthAround + greatestDepth);
    }
    return left == 0;
  }

  /**
   * Adds the attributes of a start tag, and returns where its last byte is. This is one long method
   * on purpose, so that the JIT compiler does not copy it into the loop.
   */
  private int restOfTag(byte[] in, int from, WrittenName element) {
    window.skipColumns(element.extraBytes);
    int valuesBefore = values.size();
    int count = 0;
    int at = from;
    WrittenName previous = element;
    while (in[at] != '>') {
      int end = at;
      at = in[at] == ' ' && in[at + 1] > ' ' ? at + 1 : window.skipSpace(at);
      if (in[at] == '>' || (in[at] == '/' && in[at + 1] == '>')) {
        at += in[at] == '>' ? 0 : 1;
        break;
      }
      WrittenName name = previous.nextAttribute();
      if (name == null || !name.isAt(in, at, '=')) {
        name = names.known(in, at);
        if (name == null || in[at + name.length] != '=') {
          return abandon(valuesBefore);
        }
        previous.noteNextAttribute(name);
      }
      previous = name;
      int number = name.asKnownAttribute();
      int equals = at + name.length;
      byte quote = in[equals + 1];
      // Two names that may be one in the same namespace are left to the slower scanner.
      boolean isNew = at > end && count < mostAttributes;
      for (int before = 0; before < count; before++) {
        isNew &= localHashes[before] != name.localHash;
      }
      if (!isNew || number == UNBOUND || (quote != '"' && quote != '\'')) {
        return abandon(valuesBefore);
      }
      numbers[count] = number;
      localHashes[count] = name.localHash;
      valueStarts[count++] = values.size();
      window.skipColumns(name.extraBytes);
      // The spaces in an ID, or in a value of another type, may have to be collapsed.
      char lowest = name.isXmlId || element.hasTypedAttributes() ? '!' : ' ';
      at = texts.copyValue(equals + 2, quote, lowest);
      if (in[at++] != quote) {
        return abandon(valuesBefore);
      }
    }
    for (int i = 0; i < count; i++) {
      builder.attributeWritten(numbers[i], valueStarts[i]);
    }
    return at;
  }

  private int abandon(int valuesBefore) {
    values.setSize(valuesBefore);
    return NO_MATCH;
  }
}

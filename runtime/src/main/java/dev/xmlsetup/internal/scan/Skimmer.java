package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;
import static dev.xmlsetup.internal.scan.WrittenName.UNBOUND;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The loop that nearly all of a document goes through. It takes only text in ASCII, and tags whose
 * names are known and whose values are ASCII, and returns at anything else.
 *
 * <p>It must not call what reads the rest. The JIT compiler would copy all that into this loop, and
 * a whole process would be over before it had finished.
 */
final class Skimmer {
  private static final int MOST_ATTRIBUTES = 16;

  /**
   * A loop that runs for long in one call is compiled twice, the first time for that call alone.
   */
  private static final int MOST_TOKENS = 32;

  private final Window window;
  private final WrittenNames names;
  private final OpenElements open;
  private final TextScanner texts;
  private final TreeBuilder builder;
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
    boolean goesOn = texts.makeRoomForWindow();
    while (goesOn) {
      goesOn = skimSome(floor);
    }
  }

  private boolean skimSome(int floor) {
    byte[] in = window.bytes();
    int at = window.position();
    int left = MOST_TOKENS;
    for (; left > 0; left--) {
      if (in[at] != '<') {
        at = texts.plainText(at);
        if (in[at] != '<') {
          break;
        }
      }
      int next =
          in[at + 1] != '/' ? startTag(in, at) : open.depth() > floor ? endTag(in, at) : NO_MATCH;
      if (next == NO_MATCH) {
        break;
      }
      at = next;
    }
    window.moveTo(at);
    return left == 0;
  }

  private int endTag(byte[] in, int from) {
    WrittenName name = open.innermost();
    int last = from + 2 + name.length;
    if (!name.isAt(in, from + 2) || in[last] != '>') {
      return NO_MATCH;
    }
    window.skipColumns(name.extraBytes);
    open.leavePlain();
    builder.end();
    return last + 1;
  }

  private int startTag(byte[] in, int from) {
    WrittenName name = names.known(in, from + 1);
    int number = name == null || open.depth() >= deepest ? UNBOUND : name.asEverydayElement(dtd);
    if (name == null || number == UNBOUND) {
      return NO_MATCH;
    }
    int line = window.line();
    int column = window.column(from);
    window.skipColumns(name.extraBytes);
    int at = from + 1 + name.length;
    if (in[at] == '>') {
      builder.start(number, line, column);
      open.enter(name);
      return at + 1;
    }
    int valuesBefore = values.size();
    int next = restOfTag(in, at, name, number, line, column);
    if (next == NO_MATCH) {
      values.setSize(valuesBefore);
      window.moveTo(from);
      window.returnTo(line, column);
    }
    return next;
  }

  /**
   * This is one long method on purpose, so that the JIT compiler does not copy it into the loop.
   */
  private int restOfTag(
      byte[] in, int from, WrittenName element, int number, int line, int column) {
    int count = 0;
    int at = window.skipSpace(from);
    for (int end = from; in[at] != '>' && in[at] != '/'; at = window.skipSpace(end)) {
      WrittenName name = at > end && count < mostAttributes ? names.known(in, at) : null;
      if (name == null) {
        return NO_MATCH;
      }
      numbers[count] = name.asKnownAttribute();
      localHashes[count] = name.local.hashCode();
      valueStarts[count] = values.size();
      for (int before = 0; before < count; before++) {
        if (localHashes[before] == localHashes[count]) {
          return NO_MATCH;
        }
      }
      int equals = at + name.length;
      byte quote = in[equals + 1];
      if (numbers[count++] == UNBOUND || in[equals] != '=' || (quote != '"' && quote != '\'')) {
        return NO_MATCH;
      }
      window.skipColumns(name.extraBytes);
      // The spaces in an ID, or in a value of another type, may have to be collapsed.
      char lowest = name.isXmlId || element.hasTypedAttributes() ? '!' : ' ';
      end = texts.copyValue(equals + 2, quote, lowest);
      if (in[end++] != quote) {
        return NO_MATCH;
      }
    }
    boolean isEmpty = in[at] == '/';
    if (isEmpty && in[++at] != '>') {
      return NO_MATCH;
    }
    builder.start(number, line, column);
    for (int i = 0; i < count; i++) {
      builder.attributeWritten(numbers[i], valueStarts[i]);
    }
    if (isEmpty) {
      builder.end();
    } else {
      open.enter(element);
    }
    return at + 1;
  }
}

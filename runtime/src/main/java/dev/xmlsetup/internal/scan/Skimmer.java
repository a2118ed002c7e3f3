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
  private static final int MOST_TOKENS = 200;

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
   * Reads some tokens, but not the end of the element at a depth or of one that declares a prefix.
   */
  void skim(int depth) {
    if (!texts.makeRoomForWindow()) {
      return;
    }
    byte[] in = window.bytes();
    int floor = Math.max(depth, open.scopes.innermostDepth());
    int at = window.position();
    for (int left = MOST_TOKENS; left > 0; left--) {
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
    int valuesBefore = values.size();
    window.skipColumns(name.extraBytes);
    int at = from + 1 + name.length;
    int count = 0;
    while (at != NO_MATCH && in[at] <= ' ') {
      int next = window.skipSpace(at);
      at =
          next == at
              ? NO_MATCH
              : in[next] == '>' || in[next] == '/' ? next : attribute(in, next, count++, name);
    }
    boolean isEmpty = at != NO_MATCH && in[at] == '/';
    if (at == NO_MATCH || in[isEmpty ? ++at : at] != '>') {
      values.setSize(valuesBefore);
      window.moveTo(from);
      window.returnTo(line, column);
      return NO_MATCH;
    }
    builder.start(number, line, column);
    for (int i = 0; i < count; i++) {
      builder.attributeWritten(numbers[i], valueStarts[i]);
    }
    if (isEmpty) {
      builder.end();
    } else {
      open.enter(name);
    }
    return at + 1;
  }

  private int attribute(byte[] in, int from, int index, WrittenName element) {
    WrittenName name = index < mostAttributes ? names.known(in, from) : null;
    if (name == null) {
      return NO_MATCH;
    }
    numbers[index] = name.asKnownAttribute();
    localHashes[index] = name.local.hashCode();
    valueStarts[index] = values.size();
    for (int before = 0; before < index; before++) {
      if (localHashes[before] == localHashes[index]) {
        return NO_MATCH;
      }
    }
    int equals = from + name.length;
    byte quote = in[equals + 1];
    if (numbers[index] == UNBOUND || in[equals] != '=' || (quote != '"' && quote != '\'')) {
      return NO_MATCH;
    }
    window.skipColumns(name.extraBytes);
    // The spaces in an ID, or in a value of another type, may have to be collapsed.
    int end =
        texts.copyValue(
            equals + 2, quote, name.isXmlId || element.hasTypedAttributes() ? '!' : ' ');
    return in[end] == quote ? end + 1 : NO_MATCH;
  }
}

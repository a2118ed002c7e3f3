package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;

import dev.xmlsetup.Limit;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.TreeBuilder;
import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.EightBytes;

/**
 * Text and attribute values. Each step copies eight bytes into the tree and looks among them for
 * one that needs attention. What was copied beyond that is overwritten by the next step.
 */
final class TextScanner {
  private final Window window;
  private final CharacterScanner characters;
  private final TreeBuilder builder;
  private final Bytes text;
  private final Bytes values;
  private final int longestText;
  private final int longestValue;

  TextScanner(Window window, CharacterScanner characters, TreeBuilder builder, LoaderRules rules) {
    this.window = window;
    this.characters = characters;
    this.builder = builder;
    this.text = builder.textBuffer();
    this.values = builder.valueBuffer();
    this.longestText = rules.limit(Limit.TEXT_SIZE);
    this.longestValue = rules.limit(Limit.ATTRIBUTE_SIZE);
  }

  /**
   * {@code (CharData | Reference)+}, where {@code CharData ::= [^<&]* - ([^<&]* ']]>' [^<&]*)}.
   * Text can be cut anywhere, so this takes as much as it can.
   */
  int text(int from) {
    int start = text.size();
    int at = plainText(from);
    return window.bytes()[at] != '<'
        ? otherText(from, at, start)
        : addText(start, false) ? at : NO_MATCH;
  }

  /** Copies lines of ASCII, and returns where something else comes. */
  private int plainText(int from) {
    byte[] in = window.bytes();
    byte[] out = roomForRest(text, from);
    int shift = text.size() - from;
    for (int at = from; ; ) {
      long word = EightBytes.get(in, at);
      EightBytes.set(out, at + shift, word);
      // With its second bit set, '<' is '>'.
      long stops =
          controlsAndReferences(word, EightBytes.equalTo(word | EightBytes.repeated(2), '>'));
      if (stops == 0) {
        at += Long.BYTES;
        continue;
      }
      at += EightBytes.countBefore(stops);
      if (in[at] != '\n') {
        text.setSize(at + shift);
        return at;
      }
      window.startLine(++at);
    }
  }

  /** Goes on with text that began at {@code from}, and in the tree at {@code start}. */
  private int otherText(int from, int stopped, int start) {
    byte[] in = window.bytes();
    int at = stopped;
    boolean needsEscape = false;
    for (byte stop = in[at]; stop != '<'; stop = in[at]) {
      int size = text.size();
      int next =
          stop == '&'
              ? characters.reference(at, text)
              : stop == '>' && bracketsBefore(from, at) == 2
                  ? NO_MATCH
                  : characters.character(at, text);
      if (next == NO_MATCH) {
        // Whoever reads on must see a ]]> whole.
        text.setSize(size - bracketsBefore(from, at));
        at -= bracketsBefore(from, at);
        break;
      }
      needsEscape |= stop > 0 && text.needsEscapeFrom(size);
      at = plainText(next);
    }
    return at > from && addText(start, needsEscape) ? at : NO_MATCH;
  }

  /** {@code CDSect ::= '<![CDATA[' (Char* - (Char* ']]>' Char*)) ']]>'} */
  int cdata(int from) {
    int start = text.size();
    int end = characters.until("]]>", from + "<![CDATA[".length(), text);
    if (end == NO_MATCH) {
      text.setSize(start);
      return NO_MATCH;
    }
    return text.size() == start || addText(start, text.needsEscapeFrom(start))
        ? end + "]]>".length()
        : NO_MATCH;
  }

  /**
   * {@code AttValue ::= '"' ([^<&"] | Reference)* '"' | "'" ([^<&'] | Reference)* "'"}. Appends it
   * to the tree's values, with a space for each tab or line end.
   */
  int value(int from) {
    byte[] in = window.bytes();
    byte quote = in[from];
    if (quote != '"' && quote != '\'') {
      return NO_MATCH;
    }
    int start = values.size();
    int size = start;
    int at = from + 1;
    byte[] out = roomForRest(values, at);
    while (true) {
      long word = EightBytes.get(in, at);
      EightBytes.set(out, size, word);
      long stops =
          controlsAndReferences(
              word, EightBytes.equalTo(word, quote) | EightBytes.equalTo(word, '<'));
      if (stops == 0) {
        at += Long.BYTES;
        size += Long.BYTES;
        continue;
      }
      at += EightBytes.countBefore(stops);
      size += EightBytes.countBefore(stops);
      values.setSize(size);
      if (in[at] == quote) {
        return size - start > longestValue ? NO_MATCH : at + 1;
      }
      at = rareInValue(at);
      if (at == NO_MATCH) {
        return NO_MATCH;
      }
      size = values.size();
      out = roomForRest(values, at);
    }
  }

  private int rareInValue(int at) {
    byte stop = window.bytes()[at];
    int next =
        stop == '&'
            ? characters.reference(at, values)
            : stop == '<' ? NO_MATCH : characters.character(at, values);
    if (next != NO_MATCH && XmlNames.isSpace(stop)) {
      values.array()[values.size() - 1] = ' ';
    }
    return next;
  }

  /** Marks control characters, bytes beyond ASCII and ampersands, besides some other marks. */
  private static long controlsAndReferences(long word, long others) {
    return EightBytes.orBeyondAscii(
        word, EightBytes.below(word, ' ') | EightBytes.equalTo(word, '&') | others);
  }

  private byte[] roomForRest(Bytes out, int at) {
    out.reserve(window.limit() - at + Window.SLACK);
    return out.array();
  }

  /** Counts up to two. */
  private int bracketsBefore(int from, int at) {
    byte[] in = window.bytes();
    return at == from || in[at - 1] != ']' ? 0 : at - 1 == from || in[at - 2] != ']' ? 1 : 2;
  }

  private boolean addText(int start, boolean needsEscape) {
    if (text.size() - builder.startOfText(start) > longestText) {
      text.setSize(start);
      return false;
    }
    builder.textWritten(start, needsEscape);
    return true;
  }
}

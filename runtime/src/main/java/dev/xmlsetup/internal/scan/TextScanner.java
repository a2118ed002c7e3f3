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
  private final Expansion expansion;
  private final TreeBuilder builder;
  private final Bytes text;
  private final Bytes values;
  private final int longestText;
  private final int longestValue;

  TextScanner(
      Window window,
      CharacterScanner characters,
      Expansion expansion,
      TreeBuilder builder,
      LoaderRules rules) {
    this.expansion = expansion;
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
    byte[] in = window.bytes();
    int start = text.size();
    int at = from;
    boolean needsEscape = false;
    while (true) {
      makeRoom(text, at);
      at = copyText(at);
      byte stop = in[at];
      int size = text.size();
      int next =
          stop == '&'
              ? characters.reference(at, text, false)
              : stop == '<' || (stop == '>' && bracketsBefore(from, at) == 2)
                  ? NO_MATCH
                  : characters.character(at, text);
      if (next == NO_MATCH) {
        at = cutAt(from, at);
        // An entity may be empty, which a text node may not.
        return expansion.end(at > from && (text.size() == start || addText(start, needsEscape)))
            ? at
            : NO_MATCH;
      }
      needsEscape |= stop > 0 && text.needsEscapeFrom(size);
      at = next;
    }
  }

  /**
   * Makes room for all that is in the window, and returns whether no limit on size can be passed by
   * that. Only then may {@link #copyText} and {@link #copyValue} be called from outside.
   */
  boolean makeRoomForWindow() {
    int rest = window.limit() - window.position();
    makeRoom(text, window.position());
    makeRoom(values, window.position());
    return rest <= longestValue
        && text.size() - builder.startOfText(text.size()) <= longestText - rest;
  }

  /** Gives back the last brackets of an unfinished text, so that the next read sees a ]]> whole. */
  int cutAt(int from, int at) {
    if (window.bytes()[at] == '<') {
      return at;
    }
    int brackets = bracketsBefore(from, at);
    text.setSize(text.size() - brackets);
    return at - brackets;
  }

  /** Copies lines of ASCII, and returns where something else comes. */
  int copyText(int from) {
    byte[] in = window.bytes();
    byte[] out = text.array();
    int shift = text.size() - from;
    int at = from;
    // In indented documents most texts start like this.
    if (in[at] == '\n') {
      out[at + shift] = '\n';
      window.startLine(++at);
    }
    while (true) {
      long word = EightBytes.get(in, at);
      EightBytes.set(out, at + shift, word);
      long stops = EightBytes.stopsInText(word);
      if (stops == 0) {
        at += Long.BYTES;
        continue;
      }
      at += EightBytes.countBefore(stops);
      // A tab gives 0, and a line end 1.
      int lineEnds = (in[at] - '\t') & 0xFF;
      if (lineEnds > 1) {
        text.setSize(at + shift);
        return at;
      }
      window.startLines(lineEnds, ++at);
    }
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
    for (int at = from + 1; at != NO_MATCH; at = rareInValue(at)) {
      makeRoom(values, at);
      at = copyValue(at, quote, ' ');
      if (in[at] == quote) {
        return values.size() - start > longestValue ? NO_MATCH : at + 1;
      }
    }
    return NO_MATCH;
  }

  /**
   * Copies the ASCII of a value, and returns the position of its quote or of the first character
   * below the given bound.
   */
  int copyValue(int from, byte quote, char lowest) {
    byte[] in = window.bytes();
    byte[] out = values.array();
    int shift = values.size() - from;
    for (int at = from; ; at += Long.BYTES) {
      long word = EightBytes.get(in, at);
      EightBytes.set(out, at + shift, word);
      long stops = EightBytes.stopsInValue(word, lowest, quote);
      if (stops != 0) {
        int end = at + EightBytes.countBefore(stops);
        values.setSize(end + shift);
        return end;
      }
    }
  }

  private int rareInValue(int at) {
    byte stop = window.bytes()[at];
    int next =
        stop == '&'
            ? characters.reference(at, values, true)
            : stop == '<' ? NO_MATCH : characters.character(at, values);
    if (next != NO_MATCH && XmlNames.isSpace(stop)) {
      values.array()[values.size() - 1] = ' ';
    }
    return next;
  }

  private void makeRoom(Bytes out, int at) {
    out.reserve(window.limit() - at + Window.SLACK);
  }

  /** Counts up to two. It has no branch, which the JIT compiler would find taken only late. */
  private int bracketsBefore(int from, int at) {
    byte[] in = window.bytes();
    int last = (((in[Math.max(0, at - 1)] & 0xFF) ^ ']') - 1) >>> 31;
    int before = (((in[Math.max(0, at - 2)] & 0xFF) ^ ']') - 1) >>> 31;
    return Math.min(at - from, last + (last & before));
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

package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;
import static dev.xmlsetup.internal.syntax.XmlNames.isCharacter;

import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.EightBytes;

/**
 * Checks and copies single characters and references: all that is too rare for eight bytes at a
 * time.
 */
final class CharacterScanner {
  private static final int LONGEST_REFERENCE = 40;

  private final Window window;
  private final LoaderRules rules;
  private final Expansion expansion;

  CharacterScanner(Window window, LoaderRules rules, Expansion expansion) {
    this.expansion = expansion;
    this.window = window;
    this.rules = rules;
  }

  /**
   * {@code Char ::= #x9 | #xA | #xD | [#x20-#xD7FF] | [#xE000-#xFFFD] | [#x10000-#x10FFFF]}. A line
   * end becomes LF.
   */
  int character(int at, Bytes out) {
    byte[] in = window.bytes();
    byte b = in[at];
    if (b < 0) {
      return wide(at, out);
    }
    if (b >= ' ' || b == '\t') {
      out.append(b);
      return at + 1;
    }
    // Whether LF follows a CR at the window's end is not known yet.
    if (b != '\n' && (b != '\r' || at + 1 == window.limit())) {
      return NO_MATCH;
    }
    int next = b == '\r' && in[at + 1] == '\n' ? at + 2 : at + 1;
    out.append('\n');
    window.startLine(next);
    return next;
  }

  /** {@code Char* - (Char* end Char*)}. Returns where {@code end} starts. */
  int until(String end, int from, Bytes out) {
    byte[] in = window.bytes();
    int at = from;
    char first = end.charAt(0);
    while (at != NO_MATCH && (in[at] != first || !window.startsWith(at, end))) {
      int plain = at;
      while (in[plain] >= ' ' && in[plain] != first) {
        plain++;
      }
      out.append(in, at, plain);
      at = plain > at ? plain : character(at, out);
    }
    return at;
  }

  /** {@code Reference ::= '&' Name ';' | '&#' [0-9]+ ';' | '&#x' [0-9a-fA-F]+ ';'} */
  int reference(int at, Bytes out, boolean inValue) {
    byte[] in = window.bytes();
    int end = at + 1;
    while (in[end] != ';') {
      if (in[end] <= ' ' || end++ - at > LONGEST_REFERENCE) {
        return NO_MATCH;
      }
    }
    int code = in[at + 1] == '#' ? number(in, at + 2, end) : predefined(in, at + 1, end);
    if (isCharacter(code)) {
      out.appendCodePoint(code);
      return end + 1;
    }
    LoaderRules.Entity entity = in[at + 1] == '#' ? null : rules.entity(window.string(at + 1, end));
    if (entity == null || !expansion.add(entity.cost())) {
      return NO_MATCH;
    }
    out.append(inValue ? entity.inValue() : entity.inText());
    return end + 1;
  }

  private static int predefined(byte[] in, int from, int to) {
    int length = to - from;
    if (length > Integer.BYTES) {
      return NO_MATCH;
    }
    // The name is compared as one number, in which its first letter is the lowest byte.
    return switch ((int) (EightBytes.get(in, from) & ((1L << (Byte.SIZE * length)) - 1))) {
      case 'l' | 't' << 8 -> '<';
      case 'g' | 't' << 8 -> '>';
      case 'a' | 'm' << 8 | 'p' << 16 -> '&';
      case 'q' | 'u' << 8 | 'o' << 16 | 't' << 24 -> '"';
      case 'a' | 'p' << 8 | 'o' << 16 | 's' << 24 -> '\'';
      default -> NO_MATCH;
    };
  }

  private static int number(byte[] in, int from, int to) {
    int radix = in[from] == 'x' ? 16 : 10;
    int code = 0;
    for (int at = radix == 16 ? from + 1 : from; at < to; at++) {
      int digit = Character.digit(in[at], radix);
      if (digit < 0 || code > Character.MAX_CODE_POINT) {
        return NO_MATCH;
      }
      code = code * radix + digit;
    }
    return code;
  }

  /** A run of characters beyond ASCII. */
  private int wide(int from, Bytes out) {
    byte[] in = window.bytes();
    int at = from;
    int columns = 0;
    for (int length; in[at] < 0 && (length = lengthOfWide(in, at)) != NO_MATCH; at += length) {
      columns += length == 4 ? 2 : 1;
    }
    window.skipColumns(at - from - columns);
    out.append(in, from, at);
    return at == from ? NO_MATCH : at;
  }

  /** Takes only the shortest form of a character that XML allows. */
  private static int lengthOfWide(byte[] in, int at) {
    int lead = in[at] & 0xFF;
    if (!continues(in[at + 1])) {
      return NO_MATCH;
    }
    if (lead < 0xE0) {
      return lead >= 0xC2 ? 2 : NO_MATCH;
    }
    if (!continues(in[at + 2])) {
      return NO_MATCH;
    }
    int code = (lead & 0x0F) << 12 | (in[at + 1] & 0x3F) << 6 | (in[at + 2] & 0x3F);
    if (lead < 0xF0) {
      return code >= 0x800 && isCharacter(code) ? 3 : NO_MATCH;
    }
    code = code << 6 | (in[at + 3] & 0x3F);
    return continues(in[at + 3]) && code >= 0x10000 && isCharacter(code) ? 4 : NO_MATCH;
  }

  private static boolean continues(byte b) {
    return (b & 0xC0) == 0x80;
  }
}

package dev.xmlsetup.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** XML's rules for names and white space. */
public final class XmlNames {
  private XmlNames() {}

  public static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** The parts of a text that white space separates. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>(2);
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = start;
      while (end < text.length() && !isSpace(text.charAt(end))) {
        end++;
      }
      if (end > start) {
        words.add(text.substring(start, end));
      }
    }
    return words;
  }

  static boolean isStart(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
    return (c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7)
        || (c >= 0x370 && c <= 0x1FFF && c != 0x37E)
        || c == 0x200C
        || c == 0x200D
        || (c >= 0x2070 && c <= 0x218F)
        || (c >= 0x2C00 && c <= 0x2FEF)
        || (c >= 0x3001 && c <= 0xD7FF)
        || (c >= 0xF900 && c <= 0xFDCF)
        || (c >= 0xFDF0 && c <= 0xFFFD)
        || (c >= 0x10000 && c <= 0xEFFFF);
  }

  static boolean isPart(int c) {
    return isStart(c)
        || (c >= '0' && c <= '9')
        || c == '-'
        || c == '.'
        || c == 0xB7
        || (c >= 0x300 && c <= 0x36F)
        || c == 0x203F
        || c == 0x2040;
  }

  /** Whether the text is a name without a prefix. */
  public static boolean isLocal(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (!(i == 0 ? isStart(text.codePointAt(i)) : isPart(text.codePointAt(i)))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether the text is a name with at most one prefix. */
  public static boolean isQualified(String text) {
    int colon = text.indexOf(':');
    return isLocal(text.substring(colon + 1)) && (colon < 0 || isLocal(text.substring(0, colon)));
  }

  /** Whether XML 1.0 allows a code point in a document. */
  public static boolean isCharacter(int code) {
    return code < 0xD800
        ? code >= ' ' || isSpace(code)
        : code >= 0xE000 && code <= Character.MAX_CODE_POINT && code != 0xFFFE && code != 0xFFFF;
  }
}

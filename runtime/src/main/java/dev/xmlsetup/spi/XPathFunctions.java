package dev.xmlsetup.spi;

import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Decimals;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The conversions and the functions of XPath 1.0, for generated code and the evaluator alike.
 * Positions in a string count whole characters, also outside the Basic Multilingual Plane.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class XPathFunctions {
  /** A whole number of so many digits is exact as a double, and so is its power of ten. */
  private static final int MOST_EXACT_DIGITS = 15;

  private XPathFunctions() {}

  /** The string of a node that may be absent. */
  public static String string(@Nullable String text) {
    return text == null ? "" : text;
  }

  /** A boolean as a string. */
  public static String string(boolean truth) {
    return String.valueOf(truth);
  }

  /** A number as a string, with the fewest digits that identify it, and never with an exponent. */
  public static String string(double number) {
    return Double.isFinite(number) ? Decimals.of(number) : Double.toString(number);
  }

  /** A boolean as a number. */
  public static double number(boolean truth) {
    return truth ? 1 : 0;
  }

  /**
   * A string as a number. It may have a minus sign, digits, a point and white space around them;
   * all else is NaN.
   */
  public static double number(@Nullable String text) {
    if (text == null) {
      return Double.NaN;
    }
    int from = 0;
    int to = text.length();
    while (from < to && XmlNames.isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && XmlNames.isSpace(text.charAt(to - 1))) {
      to--;
    }
    boolean negative = from < to && text.charAt(from) == '-';
    long whole = 0;
    long divisor = 0;
    int digits = 0;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        whole = whole * 10 + (c - '0');
        divisor *= digits++ < MOST_EXACT_DIGITS ? 10 : 1;
      } else if (c == '.' && divisor == 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    if (digits == 0 || digits > MOST_EXACT_DIGITS) {
      return digits == 0 ? Double.NaN : Double.parseDouble(text.substring(from, to));
    }
    double amount = (double) whole / Math.max(1, divisor);
    return negative ? -amount : amount;
  }

  /** A string as a boolean. */
  public static boolean isTrue(String text) {
    return !text.isEmpty();
  }

  /** A number as a boolean. */
  public static boolean isTrue(double number) {
    return number != 0 && !Double.isNaN(number);
  }

  /** The function {@code concat}. */
  public static String concat(String... parts) {
    return String.join("", parts);
  }

  /** The function {@code starts-with}. */
  public static boolean startsWith(String text, String start) {
    return text.startsWith(start);
  }

  /** The function {@code substring-before}. */
  public static String substringBefore(String text, String mark) {
    return text.substring(0, Math.max(0, text.indexOf(mark)));
  }

  /** The function {@code substring-after}. */
  public static String substringAfter(String text, String mark) {
    int place = text.indexOf(mark);
    return place < 0 ? "" : text.substring(place + mark.length());
  }

  /** The function {@code substring}, to the end. */
  public static String substring(String text, double start) {
    return between(text, round(start), Double.POSITIVE_INFINITY);
  }

  /** The function {@code substring}. */
  public static String substring(String text, double start, double length) {
    return between(text, round(start), round(start) + round(length));
  }

  /** The function {@code string-length}. */
  public static int stringLength(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The function {@code normalize-space}. */
  public static String normalizeSpace(String text) {
    return String.join(" ", XmlNames.words(text));
  }

  /** The function {@code translate}. */
  public static String translate(String text, String from, String to) {
    StringBuilder translated = new StringBuilder(text.length());
    int replacements = stringLength(to);
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int found = from.indexOf(text.codePointAt(i));
      if (found < 0) {
        translated.appendCodePoint(text.codePointAt(i));
      } else if (from.codePointCount(0, found) < replacements) {
        translated.appendCodePoint(
            to.codePointAt(to.offsetByCodePoints(0, from.codePointCount(0, found))));
      }
    }
    return translated.toString();
  }

  /** The function {@code floor}. */
  public static double floor(double number) {
    return Math.floor(number);
  }

  /** The function {@code ceiling}. */
  public static double ceiling(double number) {
    return Math.ceil(number);
  }

  /** The function {@code round}, which rounds a half up. */
  public static double round(double number) {
    double below = Math.floor(number);
    return Math.copySign(number - below >= 0.5 ? below + 1 : below, number);
  }

  /** The function {@code lang}, for a node that is not an attribute. */
  public static boolean lang(Nodes nodes, int node, String wanted) {
    for (int holder = node; holder > Nodes.DOCUMENT; holder = nodes.parent(holder)) {
      String language = nodes.att(holder, XMLConstants.XML_NS_URI, "lang");
      if (language != null) {
        return language.regionMatches(true, 0, wanted, 0, wanted.length())
            && (language.length() == wanted.length() || language.charAt(wanted.length()) == '-');
      }
    }
    return false;
  }

  /** The characters from one position to before another, which count from 1. */
  private static String between(String text, double first, double end) {
    double from = Math.max(first, 1);
    double to = Math.min(end, stringLength(text) + 1.0);
    return from < to
        ? text.substring(
            text.offsetByCodePoints(0, (int) from - 1), text.offsetByCodePoints(0, (int) to - 1))
        : "";
  }
}

package dev.xmlsetup.spi;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.syntax.LuaPattern;
import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The functions and operators of tests, for generated code and the evaluator alike. An absent
 * string is null, and an absent number NaN.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class Functions {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?");
  private static final Pattern HEXADECIMAL = Pattern.compile("[+-]?0[xX]\\p{XDigit}+");

  private Functions() {}

  /** The element that many after the node, or before it, for {@code name(n)} and {@code tag(n)}. */
  public static int sibling(Nodes nodes, int node, double distance) {
    int found = Double.isNaN(distance) ? Nodes.NONE : node;
    for (int left = (int) Math.abs(distance); left > 0 && found != Nodes.NONE; left--) {
      found = distance < 0 ? nodes.previous(found) : nodes.next(found);
    }
    return found;
  }

  /** The function {@code contains}. */
  public static boolean contains(@Nullable String text, @Nullable String part) {
    return text != null && part != null && text.contains(part);
  }

  /** The function {@code find}, with its pattern translated. */
  public static boolean find(@Nullable String text, @Nullable Pattern pattern) {
    return text != null && pattern != null && pattern.matcher(text).find();
  }

  /** Translates a Lua pattern that is known only at run time. */
  public static @Nullable Pattern luaPattern(Nodes nodes, @Nullable String pattern) {
    return pattern == null ? null : nodes.pattern(LuaPattern.toRegex(pattern));
  }

  /** The function {@code oneof}. */
  public static boolean oneOf(@Nullable String text, @Nullable String... choices) {
    return text != null && Arrays.asList(choices).contains(text);
  }

  /** The function {@code hasclass}. */
  public static boolean hasClass(@Nullable String text, @Nullable String... classes) {
    for (String name : classes) {
      if (text != null && name != null && hasWord(text, name)) {
        return true;
      }
    }
    return false;
  }

  /** The function {@code upper}. */
  public static @Nullable String upper(@Nullable String text) {
    return text == null ? null : text.toUpperCase(Locale.ROOT);
  }

  /** The function {@code lower}. */
  public static @Nullable String lower(@Nullable String text) {
    return text == null ? null : text.toLowerCase(Locale.ROOT);
  }

  /** The function {@code idstring}. */
  public static String idString(@Nullable String text) {
    return text == null ? "" : text.substring(text.startsWith("#") ? 1 : 0);
  }

  /** The function {@code boolean}. */
  public static boolean isTrue(@Nullable String text) {
    return "true".equals(text);
  }

  /** The function {@code number}, and a string where a number is needed. */
  public static double number(@Nullable String text) {
    // Most numbers are plain digits, which need no regular expression.
    double plain = XPathFunctions.number(text);
    if (text == null || !Double.isNaN(plain)) {
      return plain;
    }
    String digits = text.trim();
    if (digits.isEmpty() || "+-.0123456789".indexOf(digits.charAt(0)) < 0) {
      return Double.NaN;
    }
    if (DECIMAL.matcher(digits).matches()) {
      return Double.parseDouble(digits);
    }
    return HEXADECIMAL.matcher(digits).matches() ? Double.parseDouble(digits + "p0") : Double.NaN;
  }

  /** A number where a string is needed. */
  public static String string(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e18
        ? Long.toString((long) number)
        : Double.toString(number);
  }

  /** A number that may be absent, where a string is needed. */
  public static @Nullable String stringIfPresent(double number) {
    return Double.isNaN(number) ? null : string(number);
  }

  /** The operator {@code %}, whose result has the divisor's sign. */
  public static double modulo(double dividend, double divisor) {
    return dividend - Math.floor(dividend / divisor) * divisor;
  }

  /** The function {@code error}. */
  @SuppressWarnings("DoNotCallSuggester")
  public static boolean error(Nodes nodes, int node, @Nullable String message) {
    throw new XmlSetupException(
        message + " (error() met the element at " + nodes.node(node).location() + ")", null);
  }

  /** CSS's attribute operators other than {@code =}. */
  public static boolean cssAttribute(@Nullable String value, String operator, String wanted) {
    if (value == null || (wanted.isEmpty() && !operator.equals("|="))) {
      return false;
    }
    return switch (operator) {
      case "~=" -> hasWord(value, wanted);
      case "|=" -> value.equals(wanted) || value.startsWith(wanted + "-");
      case "^=" -> value.startsWith(wanted);
      case "$=" -> value.endsWith(wanted);
      default -> value.contains(wanted);
    };
  }

  /** Whether CSS's formula {@code an+b} gives a place. */
  public static boolean cssNth(double place, double a, double b) {
    return a == 0 ? place == b : (place - b) % a == 0 && (place - b) / a >= 0;
  }

  /** CSS's {@code :lang}, from the nearest {@code xml:lang} or {@code lang}. */
  public static boolean cssLang(Nodes nodes, int node, String wanted) {
    for (int n = node; n > Nodes.DOCUMENT; n = nodes.parent(n)) {
      String language =
          nodes.att(n, "xml:lang") != null ? nodes.att(n, "xml:lang") : nodes.att(n, "lang");
      if (language != null) {
        return cssAttribute(lower(language), "|=", wanted.toLowerCase(Locale.ROOT));
      }
    }
    return false;
  }

  private static boolean hasWord(String text, String word) {
    for (int from = 0, to = 0; from < text.length(); from = ++to) {
      while (to < text.length() && !XmlNames.isSpace(text.charAt(to))) {
        to++;
      }
      if (to > from && to - from == word.length() && text.startsWith(word, from)) {
        return true;
      }
    }
    return false;
  }
}

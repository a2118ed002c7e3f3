package dev.xmlsetup.spi;

import dev.xmlsetup.XPathValue;
import dev.xmlsetup.internal.node.SelectedNodes;
import dev.xmlsetup.internal.node.View;
import dev.xmlsetup.internal.util.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Converts text to the types of parameters. {@code what} says where the text came from, for the
 * error.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class Values {
  private Values() {}

  /** The text, or a default if it is absent. */
  public static String or(@Nullable String text, String fallback) {
    return text == null ? fallback : text;
  }

  /** The text, or null if it is blank. For every type but {@code String}, blank is absent. */
  public static @Nullable String unlessBlank(@Nullable String text) {
    return text == null || text.trim().isEmpty() ? null : text;
  }

  /** The list without the nodes whose text is blank. */
  public static Selection withoutBlank(Selection list) {
    return list.keep(node -> unlessBlank(list.nodes().text(node)) != null);
  }

  /**
   * The node, or {@link Nodes#NONE} if it is an element without content that says {@code
   * xsi:nil="true"}.
   */
  public static int unlessNil(Nodes nodes, int node) {
    if (!((View) nodes).tree().names().hasNil()) {
      return node;
    }
    String nil = nodes.att(node, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "nil");
    boolean isNil =
        nil != null
            && (nil.trim().equals("true") || nil.trim().equals("1"))
            && nodes.firstChild(node) == Nodes.NONE
            && unlessBlank(nodes.text(node)) == null;
    return isNil ? Nodes.NONE : node;
  }

  /** The list without the elements that are {@linkplain #unlessNil nil}. */
  public static Selection withoutNil(Selection list) {
    return list.keep(node -> unlessNil(list.nodes(), node) != Nodes.NONE);
  }

  /** The node, which must exist. */
  public static int required(int node, String what) {
    if (node == Nodes.NONE) {
      throw new IllegalArgumentException(
          what + " selects nothing. Make the parameter an Optional if that is allowed.");
    }
    return node;
  }

  /** The first node of an XPath's node-set, or {@link Nodes#NONE}. */
  public static int first(XPathValue nodes) {
    return ((SelectedNodes) nodes).firstNode();
  }

  /** All the nodes of an XPath's node-set. */
  public static Selection all(XPathValue nodes) {
    return ((SelectedNodes) nodes).allNodes();
  }

  /** The string of the first node of an XPath's node-set, or null if there is none or it is nil. */
  public static @Nullable String firstText(XPathValue nodes) {
    return ((SelectedNodes) nodes).firstText(true);
  }

  /** The strings of the nodes of an XPath's node-set that are not nil. */
  public static List<String> texts(XPathValue nodes) {
    return ((SelectedNodes) nodes).texts(true);
  }

  /** An XPath's number as the text that converts to it. NaN is absent if {@code mayBeAbsent}. */
  public static @Nullable String ofNumber(double number, boolean mayBeAbsent) {
    return mayBeAbsent && Double.isNaN(number) ? null : Decimals.of(number);
  }

  /** Converts each text, but leaves out those that are blank unless {@code blankToo}. */
  public static <T> List<T> ofEach(
      List<String> texts, boolean blankToo, Function<String, T> conversion) {
    List<T> values = new ArrayList<>(texts.size());
    for (String text : texts) {
      if (blankToo || unlessBlank(text) != null) {
        values.add(conversion.apply(text));
      }
    }
    return Collections.unmodifiableList(values);
  }

  /** A value made from a node, if there is one. */
  public static <T> Optional<T> optional(int node, IntFunction<T> value) {
    return node == Nodes.NONE ? Optional.empty() : Optional.of(value.apply(node));
  }

  /** A whole number. */
  public static int toInt(@Nullable String text, String what) {
    return parse(text, what, "an int", Integer::valueOf);
  }

  /** A large whole number. */
  public static long toLong(@Nullable String text, String what) {
    return parse(text, what, "a long", Long::valueOf);
  }

  /** An exact decimal number. */
  public static BigDecimal toBigDecimal(@Nullable String text, String what) {
    return parse(text, what, "a decimal number", BigDecimal::new);
  }

  /** A decimal number, or XML Schema's {@code INF}, {@code -INF} and {@code NaN}. */
  public static double toDouble(@Nullable String text, String what) {
    String digits = present(text, what);
    if (digits.equals("INF")
        || digits.equals("+INF")
        || digits.equals("-INF")
        || digits.equals("NaN")) {
      return Double.parseDouble(digits.replace("INF", "Infinity"));
    }
    double number = Functions.number(digits);
    if (!Double.isFinite(number)) {
      throw unfit(text, what, "a double", new NumberFormatException(digits));
    }
    return number;
  }

  /** A decimal number of single precision. */
  public static float toFloat(@Nullable String text, String what) {
    double wide = toDouble(text, what);
    float narrow = Double.isFinite(wide) ? Float.parseFloat(present(text, what)) : (float) wide;
    if (Float.isInfinite(narrow) && Double.isFinite(wide)) {
      throw unfit(text, what, "a float", null);
    }
    return narrow;
  }

  /**
   * A type's own method for parsing text.
   *
   * @param <T> the type
   */
  @FunctionalInterface
  public interface Factory<T> {
    /** The value for a text without white space around it. */
    T from(String text) throws Exception;
  }

  /** What a type's {@code parse}, {@code valueOf} or {@code fromString} makes of the text. */
  public static <T> T toParsed(
      @Nullable String text, String what, String type, Factory<T> factory) {
    String given = present(text, what);
    T value;
    try {
      value = factory.from(given);
    } catch (Exception e) {
      throw unfit(
          text,
          what,
          "a valid " + type + (e instanceof SchemaValues.Unfit ? ". " + e.getMessage() : ""),
          e);
    }
    if (value == null) {
      throw unfit(text, what, "a valid " + type, null);
    }
    return value;
  }

  /** The values without repeats, in their order, as a set that cannot be changed. */
  public static <T> Set<T> toSet(List<T> values) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(values));
  }

  /**
   * The text that a finalizer gives for each node by itself, without those that are absent or,
   * unless {@code blankToo}, blank.
   */
  public static <T> List<T> ofEach(
      Selection list,
      Function<Selection, @Nullable String> finalizer,
      boolean blankToo,
      Function<String, T> conversion) {
    List<T> values = new ArrayList<>(list.size());
    for (int i = 0; i < list.size(); i++) {
      String text = finalizer.apply(Selection.of(list.nodes(), list.get(i)));
      if (text != null && (blankToo || unlessBlank(text) != null)) {
        values.add(conversion.apply(text));
      }
    }
    return Collections.unmodifiableList(values);
  }

  /**
   * One of {@code true}, {@code yes}, {@code 1} or {@code false}, {@code no}, {@code 0}, in any
   * case.
   */
  public static boolean toBoolean(@Nullable String text, String what) {
    return switch (present(text, what).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw unfit(text, what, "one of true, false, yes, no, 1, 0", null);
    };
  }

  /** The constant that the text names. */
  public static <E extends Enum<E>> E toEnum(@Nullable String text, String what, E[] constants) {
    List<String> names = new ArrayList<>(constants.length);
    for (E constant : constants) {
      names.add(constant.name());
    }
    return constants[toOrdinal(text, what, names)];
  }

  /**
   * The index of the name that equals the text or, failing that, differs only in case and
   * punctuation: {@code alpha-lower} is {@code ALPHA_LOWER}.
   */
  public static int toOrdinal(@Nullable String text, String what, List<String> names) {
    String wanted = present(text, what);
    int exact = names.indexOf(wanted);
    if (exact >= 0) {
      return exact;
    }
    for (int i = 0; i < names.size(); i++) {
      if (plain(names.get(i)).equalsIgnoreCase(plain(wanted))) {
        return i;
      }
    }
    throw unfit(text, what, "one of " + String.join(", ", names), null);
  }

  /** A number as the argument of a user's function that takes a {@code long}. */
  public static long wholeLong(double number) {
    if (number != Math.rint(number) || Math.abs(number) > 0x1p53) {
      throw new IllegalArgumentException(
          "a path passes " + number + " where a whole number is needed");
    }
    return (long) number;
  }

  /** A number as the argument of a user's function that takes an {@code int}. */
  public static int wholeInt(double number) {
    return Math.toIntExact(wholeLong(number));
  }

  private static <T> T parse(
      @Nullable String text, String what, String wanted, Function<String, T> parser) {
    try {
      return parser.apply(present(text, what));
    } catch (NumberFormatException e) {
      throw unfit(text, what, wanted, e);
    }
  }

  private static String plain(String name) {
    return name.replace("_", "").replace("-", "").replace(".", "").replace(" ", "");
  }

  private static String present(@Nullable String text, String what) {
    if (text == null || text.trim().isEmpty()) {
      throw new IllegalArgumentException(
          what
              + (text == null ? " is absent" : " is blank")
              + (what.startsWith("the parameter ")
                  ? ". Set it with withParam, or with --param NAME=VALUE. If it may be left out, give it a defaultValue or make it an Optional."
                  : ". Give it a defaultValue, or make the parameter an Optional, if that is allowed."));
    }
    return text.trim();
  }

  private static IllegalArgumentException unfit(
      @Nullable String text, String what, String wanted, @Nullable Exception cause) {
    String shown = text == null || text.length() <= 80 ? text : text.substring(0, 80) + "...";
    return new IllegalArgumentException(
        what + " is \"" + shown + "\", which is not " + wanted, cause);
  }
}

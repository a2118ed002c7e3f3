package dev.xmlsetup.internal.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The functions of tests. What each does stands once, in {@code Functions}, {@code XPathFunctions}
 * or {@code Selection}.
 */
public enum Builtin {
  POSITION(Type.NUMBER, "", Reach.LIST),
  FIRST(Type.NUMBER, "", Reach.ARGUMENTS),
  LAST(Type.NUMBER, "", Reach.LIST),
  MATCH(Type.NUMBER, "", Reach.LISTED_SIBLINGS),
  QUIT(Type.BOOLEAN, "b", Reach.LIST),
  ROOTPOSITION(Type.NUMBER, "", Reach.LIST),
  ELEMENT(Type.NUMBER, "", Reach.SIBLINGS),
  LASTELEMENT(Type.NUMBER, "", Reach.SIBLINGS),
  INDEX(Type.NUMBER, "", Reach.SIBLINGS),
  LASTINDEX(Type.NUMBER, "", Reach.SIBLINGS),
  NAME(Type.STRING, "n", Reach.NODE),
  TAG(Type.STRING, "n", Reach.NODE),
  NAMESPACE(Type.STRING, "", Reach.NODE),
  TEXT(Type.STRING, "", Reach.CONTENT),
  ATTRIBUTE(Type.STRING, "S", Reach.NODE),
  ERROR(Type.BOOLEAN, "S", Reach.NODE),
  CONTAINS(Type.BOOLEAN, "SS", Reach.ARGUMENTS),
  FIND(Type.BOOLEAN, "SS", Reach.ARGUMENTS),
  ONEOF(Type.BOOLEAN, "SS*", Reach.ARGUMENTS),
  HASCLASS(Type.BOOLEAN, "SS*", Reach.ARGUMENTS),
  UNDEFINED(Type.BOOLEAN, "S", Reach.ARGUMENTS),
  UPPER(Type.STRING, "S", Reach.ARGUMENTS),
  LOWER(Type.STRING, "S", Reach.ARGUMENTS),
  NUMBER(Type.NUMBER, "S", Reach.ARGUMENTS),
  BOOLEAN(Type.BOOLEAN, "S", Reach.ARGUMENTS),
  IDSTRING(Type.STRING, "S", Reach.ARGUMENTS),
  // Only selectors produce these.
  CSS_ATTRIBUTE(Type.BOOLEAN, "SSS", Reach.ARGUMENTS),
  CSS_NTH(Type.BOOLEAN, "NNN", Reach.ARGUMENTS),
  CSS_OF_TYPE(Type.NUMBER, "", Reach.SIBLINGS),
  CSS_LAST_OF_TYPE(Type.NUMBER, "", Reach.SIBLINGS),
  CSS_EMPTY(Type.BOOLEAN, "", Reach.CONTENT),
  CSS_ROOT(Type.BOOLEAN, "", Reach.NODE),
  CSS_LANG(Type.BOOLEAN, "S", Reach.NODE),
  // Only XPaths produce these. The first three convert a value of any other type but nodes.
  XPATH_STRING(Type.STRING, "S", Reach.ARGUMENTS),
  XPATH_NUMBER(Type.NUMBER, "S", Reach.ARGUMENTS),
  XPATH_IS_TRUE(Type.BOOLEAN, "S", Reach.ARGUMENTS),
  XPATH_EXISTS(Type.BOOLEAN, "L", Reach.ARGUMENTS),
  XPATH_COUNT(Type.NUMBER, "L", Reach.ARGUMENTS),
  XPATH_SUM(Type.NUMBER, "L", Reach.ARGUMENTS),
  XPATH_ID(Type.NODES, "S", Reach.ARGUMENTS),
  /**
   * The text of the very node that the XPath was asked of or of an element, which a trace counts as
   * used.
   */
  XPATH_READ(Type.STRING, "", Reach.CONTENT),
  /** The string-value of a node of any kind. */
  XPATH_STRING_VALUE(Type.STRING, "", Reach.CONTENT),
  XPATH_NAME(Type.STRING, "l", Reach.NODE),
  XPATH_LOCAL_NAME(Type.STRING, "l", Reach.NODE),
  XPATH_NAMESPACE_URI(Type.STRING, "l", Reach.NODE),
  XPATH_LANG(Type.BOOLEAN, "S", Reach.NODE),
  XPATH_CONCAT(Type.STRING, "SS*", Reach.ARGUMENTS),
  XPATH_STARTS_WITH(Type.BOOLEAN, "SS", Reach.ARGUMENTS),
  XPATH_SUBSTRING_BEFORE(Type.STRING, "SS", Reach.ARGUMENTS),
  XPATH_SUBSTRING_AFTER(Type.STRING, "SS", Reach.ARGUMENTS),
  XPATH_SUBSTRING(Type.STRING, "SNn", Reach.ARGUMENTS),
  XPATH_STRING_LENGTH(Type.NUMBER, "s", Reach.ARGUMENTS),
  XPATH_NORMALIZE_SPACE(Type.STRING, "s", Reach.ARGUMENTS),
  XPATH_TRANSLATE(Type.STRING, "SSS", Reach.ARGUMENTS),
  XPATH_FLOOR(Type.NUMBER, "N", Reach.ARGUMENTS),
  XPATH_CEILING(Type.NUMBER, "N", Reach.ARGUMENTS),
  XPATH_ROUND(Type.NUMBER, "N", Reach.ARGUMENTS);

  /** What a function looks at beside its arguments. */
  public enum Reach {
    ARGUMENTS,
    NODE,
    CONTENT,
    SIBLINGS,
    LISTED_SIBLINGS,
    LIST
  }

  /** All the names by which a test can call a built-in function. */
  static final Map<String, Builtin> BY_NAME = byName();

  private final Type result;
  private final String parameters;
  private final Reach reach;

  Builtin(Type result, String parameters, Reach reach) {
    this.result = result;
    this.parameters = parameters;
    this.reach = reach;
  }

  public Signature signature() {
    return Signature.of(
        name().replace("XPATH_", "").replace('_', '-').toLowerCase(Locale.ROOT),
        result,
        parameters);
  }

  public boolean isOfXPath() {
    return name().startsWith("XPATH_");
  }

  public Type result() {
    return result;
  }

  public Reach reach() {
    return reach;
  }

  /**
   * The parser knows these by their names. A user's function may hide any other, so that a new
   * built-in breaks nobody.
   */
  public static boolean isReserved(String name) {
    return Set.of("count", "child", "not", "true", "false").contains(name);
  }

  private static Map<String, Builtin> byName() {
    Map<String, Builtin> names =
        new TreeMap<>(
            Map.of(
                "firstelement",
                FIRST,
                "firstindex",
                FIRST,
                "order",
                ROOTPOSITION,
                "ns",
                NAMESPACE,
                "content",
                TEXT));
    for (Builtin function : values()) {
      if (!function.name().startsWith("CSS_") && !function.isOfXPath()) {
        names.put(function.name().toLowerCase(Locale.ROOT), function);
      }
    }
    return names;
  }
}

package dev.xmlsetup.internal.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The functions of tests. What each does stands once, in {@code Functions} or {@code Selection}.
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
  CSS_LANG(Type.BOOLEAN, "S", Reach.NODE);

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
    return Signature.of(name().toLowerCase(Locale.ROOT), result, parameters);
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
      if (!function.name().startsWith("CSS_")) {
        names.put(function.name().toLowerCase(Locale.ROOT), function);
      }
    }
    return names;
  }
}

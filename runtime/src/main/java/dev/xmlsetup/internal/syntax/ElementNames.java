package dev.xmlsetup.internal.syntax;

import java.util.function.Predicate;

/** How some XPaths name elements, which decides whether a document's namespace matters to them. */
public enum ElementNames {
  NONE,
  /** Each name has a prefix. */
  PREFIXED,
  /** Some name has none. */
  UNPREFIXED;

  public static ElementNames in(Expr xpath) {
    return has(xpath, name -> name.prefix() == null)
        ? UNPREFIXED
        : has(xpath, name -> true) ? PREFIXED : NONE;
  }

  private static boolean has(Expr xpath, Predicate<Name> wanted) {
    return Analysis.anyAtAnyDepth(
        xpath,
        part ->
            part instanceof Expr.Path path
                && path.steps().stream()
                    .map(Step::names)
                    .anyMatch(
                        test ->
                            test.kind() == NameTest.Kind.ELEMENT
                                && test.names().stream().anyMatch(wanted)));
  }
}

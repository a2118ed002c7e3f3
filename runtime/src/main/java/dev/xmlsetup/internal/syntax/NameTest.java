package dev.xmlsetup.internal.syntax;

import java.util.List;

/** Passes the listed names or, if negated, all others and the document node. */
public record NameTest(boolean negated, List<Name> names) {
  public static final NameTest ANY = new NameTest(true, List.of());

  public boolean isAny() {
    return negated && names.isEmpty();
  }
}

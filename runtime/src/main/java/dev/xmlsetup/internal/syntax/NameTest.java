package dev.xmlsetup.internal.syntax;

import java.util.List;

/** Passes the nodes of a kind that have one of the listed names or, if negated, none of them. */
public record NameTest(Kind kind, boolean negated, List<Name> names) {
  public static final NameTest ANY = new NameTest(true, List.of());

  /** The first kind is that of an lpath's steps, and the others are XPath's. */
  public enum Kind {
    ELEMENT_OR_DOCUMENT,
    ELEMENT,
    ATTRIBUTE,
    TEXT,
    COMMENT,
    INSTRUCTION,
    NODE
  }

  public NameTest(boolean negated, List<Name> names) {
    this(Kind.ELEMENT_OR_DOCUMENT, negated, names);
  }

  public static NameTest any(Kind kind) {
    return new NameTest(kind, true, List.of());
  }

  /** Whether the name of a node does not matter. */
  public boolean isAny() {
    return negated && names.isEmpty();
  }
}

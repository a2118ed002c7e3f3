package dev.xmlsetup.internal.syntax;

import java.util.Locale;

/** The types of values in an lpath. */
public enum Type {
  BOOLEAN,
  NUMBER,
  STRING,
  /** A bound value, whose type shows at run time. */
  BOUND,
  /** What a finalizer such as {@code first()} gives. */
  NODES;

  public String described() {
    return this == BOOLEAN
        ? "true or false"
        : this == NODES ? "nodes" : "a " + name().toLowerCase(Locale.ROOT);
  }
}

package dev.xmlsetup.internal.syntax;

/** The types of values in an lpath. */
public enum Type {
  BOOLEAN,
  NUMBER,
  STRING,
  /** A bound value, whose type shows at run time. */
  BOUND,
  /** What a finalizer such as {@code first()} gives. */
  NODES
}

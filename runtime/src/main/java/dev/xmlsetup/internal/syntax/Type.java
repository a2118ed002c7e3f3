package dev.xmlsetup.internal.syntax;

/** The types of values in a path. */
public enum Type {
  BOOLEAN,
  NUMBER,
  STRING,
  /** A bound value, whose type shows at run time. */
  BOUND,
  /** A node-set of XPath, or what a finalizer such as {@code first()} gives. */
  NODES
}

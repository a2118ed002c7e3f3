package dev.xmlsetup.spi;

/** The directions of a step. */
public enum Axis {
  /** The node itself. */
  SELF,
  /** Its children. */
  CHILD,
  /** Its descendants. */
  DESCENDANT,
  /** The node, unless it is the document node, then its descendants. */
  DESCENDANT_OR_SELF,
  /** Its parent. */
  PARENT,
  /** The document node. */
  ROOT,
  /** Its ancestors, nearest first. */
  ANCESTOR,
  /** The node, then its ancestors. */
  ANCESTOR_OR_SELF,
  /** Its later siblings. */
  FOLLOWING_SIBLING,
  /** Its earlier siblings, in document order. */
  PRECEDING_SIBLING,
  /** Its earlier siblings, nearest first. */
  REVERSE_SIBLING,
  /** All that starts after it ends. */
  FOLLOWING,
  /** All that ends before it starts, in document order. */
  PRECEDING,
  /** Its attributes, which only an XPath selects. */
  ATTRIBUTE
}

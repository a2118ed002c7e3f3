package dev.xmlsetup;

/**
 * How {@link Out#verbatim} shows a node's XML. A setup named {@code verbatim:inline} or {@code
 * verbatim:block} replaces that wrapper.
 */
public enum Verbatim {
  /** As text, without a wrapper. */
  BARE,
  /** As code within a line. */
  INLINE,
  /** As a block of code that keeps its lines and spaces. */
  BLOCK,
  /** As a block, indented, with tags, attributes and values in colour. */
  PRETTY
}

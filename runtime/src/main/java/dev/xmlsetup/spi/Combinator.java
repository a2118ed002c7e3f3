package dev.xmlsetup.spi;

/** Where a CSS combinator looks, seen from the element on its right. */
public enum Combinator {
  /** {@code a > b}. */
  PARENT,
  /** {@code a b}. */
  ANCESTOR,
  /** {@code a + b}. */
  PREVIOUS,
  /** {@code a ~ b}. */
  EARLIER;

  /** Whether it looks further than one element. */
  public boolean repeats() {
    return this == ANCESTOR || this == EARLIER;
  }

  /** The nearest element in this direction, or {@link Nodes#NONE}. */
  public int from(Nodes nodes, int node) {
    int found = this == PARENT || this == ANCESTOR ? nodes.parent(node) : nodes.previous(node);
    return found == Nodes.DOCUMENT ? Nodes.NONE : found;
  }
}

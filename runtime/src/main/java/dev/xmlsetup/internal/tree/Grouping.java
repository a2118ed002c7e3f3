package dev.xmlsetup.internal.tree;

import dev.xmlsetup.spi.Functions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an index sorts nodes by. Equal groupings share an index. */
public sealed interface Grouping {
  /** The node's group, or null if it is in none. */
  @Nullable Object keyOf(Tree tree, int node);

  /** The groupings that look at a node's kind and name alone. */
  enum ByName implements Grouping {
    /** One group of all nodes. */
    ANY_NODE,
    /** One group of all elements. */
    ANY_ELEMENT,
    LOCAL_NAME,
    EXPANDED_NAME;

    @Override
    public @Nullable Object keyOf(Tree tree, int node) {
      if (this != ANY_NODE && !tree.isElement(node)) {
        return null;
      }
      return switch (this) {
        case ANY_NODE, ANY_ELEMENT -> this;
        case LOCAL_NAME -> tree.name(node).local();
        case EXPANDED_NAME -> tree.name(node).expanded();
      };
    }
  }

  /** Elements by an attribute's text, or by the number that it spells. */
  record ByAttribute(@Nullable String uri, String name, boolean asNumber) implements Grouping {
    @Override
    public @Nullable Object keyOf(Tree tree, int node) {
      String value = tree.isElement(node) ? Attributes.value(tree, node, uri, name) : null;
      return value == null || !asNumber ? value : keyOf(Functions.number(value));
    }

    /** As in an lpath, NaN equals nothing, and the two zeros equal each other. */
    public static @Nullable Object keyOf(double number) {
      return Double.isNaN(number) ? null : (Object) (number + 0.0);
    }

    // Written out, as a record's own equals and hashCode take the JVM long to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ByAttribute that
          && name.equals(that.name)
          && Objects.equals(uri, that.uri)
          && asNumber == that.asNumber;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }
}

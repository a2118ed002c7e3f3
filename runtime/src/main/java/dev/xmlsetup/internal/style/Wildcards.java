package dev.xmlsetup.internal.style;

import dev.xmlsetup.internal.tree.Tree;
import java.util.Arrays;

/**
 * Rules out the elements that none of a class's setups for any name can select. In a style of many
 * classes, that is much cheaper than asking each class's table.
 */
final class Wildcards {
  private boolean takesAll;
  private boolean takesAnyWithAttributes;
  private String[] uris = {};

  void addAll() {
    takesAll = true;
  }

  void addAnyWithAttributes() {
    takesAnyWithAttributes = true;
  }

  void addAnyIn(String uri) {
    uris = Arrays.copyOf(uris, uris.length + 1);
    uris[uris.length - 1] = uri.intern();
  }

  boolean isEmpty() {
    return !takesAll && !takesAnyWithAttributes && uris.length == 0;
  }

  @SuppressWarnings("ReferenceEquality") // a tree's names are interned too
  boolean maySelect(Tree tree, int element) {
    for (String uri : uris) {
      if (tree.name(element).uri() == uri) {
        return true;
      }
    }
    return takesAll || (takesAnyWithAttributes && tree.attFrom(element) < tree.attTo(element));
  }
}

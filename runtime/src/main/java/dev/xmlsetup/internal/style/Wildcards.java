package dev.xmlsetup.internal.style;

import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;

/**
 * Rules out the elements that none of a class's setups for any name can select. In a style of many
 * classes, that is much cheaper than asking each class's table.
 *
 * <p>An element has a bit for its namespace, and one for each attribute. A class has the bits that
 * such setups need: that of {@code id} for {@code *[@id]}, say. It is asked if they share a bit.
 */
final class Wildcards {
  static final long NONE = 0;
  static final long ALL = -1;

  private Wildcards() {}

  static long withAttribute(String name) {
    return Attributes.bitOf(name);
  }

  static long inNamespace(String uri) {
    return XmlName.bitOf(uri);
  }

  static long of(Tree tree, int element) {
    long bits = inNamespace(tree.name(element).uri());
    for (int i = tree.attFrom(element), to = tree.attTo(element); i < to; i++) {
      bits |= tree.attName(i).bit();
    }
    return bits;
  }
}

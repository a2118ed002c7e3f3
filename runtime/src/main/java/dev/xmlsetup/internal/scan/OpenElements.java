package dev.xmlsetup.internal.scan;

import java.util.Arrays;

/** The names of the elements that are open, and the prefixes that they declare. */
final class OpenElements {
  final NamespaceScopes scopes = new NamespaceScopes();
  private WrittenName[] names = new WrittenName[64];
  private int depth;

  int depth() {
    return depth;
  }

  WrittenName innermost() {
    return names[depth - 1];
  }

  void enter(WrittenName name) {
    roomFor(1)[depth++] = name;
  }

  void leave() {
    scopes.endFrom(depth--);
  }

  /** For a caller that enters so many elements at most, and then calls {@link #setDepth}. */
  WrittenName[] roomFor(int elements) {
    if (depth + elements > names.length) {
      names = Arrays.copyOf(names, 2 * (depth + elements));
    }
    return names;
  }

  /** None of the elements that were entered or left may declare a prefix. */
  void setDepth(int newDepth) {
    depth = newDepth;
  }
}

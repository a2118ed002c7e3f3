package dev.xmlsetup.internal.scan;

import java.util.Arrays;

/** The names of the elements that are open, and the prefixes that they declare. */
final class OpenElements {
  final NamespaceScopes scopes = new NamespaceScopes();
  private WrittenName[] names = new WrittenName[32];
  private int depth;

  int depth() {
    return depth;
  }

  WrittenName innermost() {
    return names[depth - 1];
  }

  void enter(WrittenName name) {
    if (depth == names.length) {
      names = Arrays.copyOf(names, 2 * depth);
    }
    names[depth++] = name;
  }

  void leave() {
    scopes.endFrom(depth--);
  }

  /** Leaves an element that declares no prefix. */
  void leavePlain() {
    depth--;
  }
}

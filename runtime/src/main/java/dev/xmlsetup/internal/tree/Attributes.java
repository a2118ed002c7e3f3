package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Searches and gathers the attributes and namespace declarations of a tree's elements. */
public final class Attributes {
  private Attributes() {}

  /** The {@linkplain XmlName#bitOf bit} of an attribute's name, which may have a prefix. */
  public static long bitOf(String name) {
    return XmlName.bitOf(name.substring(name.indexOf(':') + 1));
  }

  /** False if the node surely has no attribute whose name has this bit. */
  public static boolean mayHave(Tree tree, int node, long bit) {
    for (int i = tree.attFrom(node), to = tree.attTo(node); i < to; i++) {
      if (tree.names().bit(tree.attNameId(i)) == bit) {
        return true;
      }
    }
    return false;
  }

  /** The first of some loaded nodes that may have such an attribute, or else {@code end}. */
  public static int skipWithout(Tree tree, int from, int end, long bit) {
    int node = from;
    if (!tree.hasAttsAsLoaded(bit)) {
      while (node < end && !mayHave(tree, node, bit)) {
        node++;
      }
      return node;
    }
    // Two plain loops are much faster than one in the other, whose length changes with each node.
    int attribute = tree.attStartAsLoaded(from);
    int endOfAttributes = tree.attStartAsLoaded(end);
    while (attribute < endOfAttributes && tree.names().bit(tree.attNameId(attribute)) != bit) {
      attribute++;
    }
    while (node < end && tree.attStartAsLoaded(node + 1) <= attribute) {
      node++;
    }
    return node;
  }

  /** The values of an element's attributes and declarations, by their names as they are written. */
  public static Map<String, String> of(Tree tree, int element) {
    Map<String, String> values = new HashMap<>();
    for (int i = tree.attFrom(element); i < tree.attTo(element); i++) {
      values.put(tree.attName(i).qualified(), tree.attValue(i));
    }
    return values;
  }

  /**
   * The values that an element's start tag spells. A tag in the source keeps those that it was
   * loaded with, and one that an edit has brought unspells a value when that changes.
   */
  public static Map<String, String> spelt(Tree tree, int element) {
    WrittenSource source = tree.written();
    return of(
        source != null && element < source.original().size() ? source.original() : tree, element);
  }

  /** The prefixes that are declared at a node, with their URIs. */
  public static Map<String, String> namespacesAt(Tree tree, int node) {
    Map<String, String> namespaces = new TreeMap<>();
    for (int n = node; n > DOCUMENT; n = tree.parent(n)) {
      if (tree.isElement(n)) {
        namespaces.putIfAbsent(tree.name(n).prefix(), tree.name(n).uri());
      }
      for (int i = tree.attFrom(n); i < tree.attTo(n); i++) {
        if (tree.attName(i).isDeclaration()) {
          namespaces.putIfAbsent(tree.attName(i).declaredPrefix(), tree.attValue(i));
        }
      }
    }
    return namespaces;
  }
}

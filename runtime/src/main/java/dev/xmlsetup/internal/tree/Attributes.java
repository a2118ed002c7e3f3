package dev.xmlsetup.internal.tree;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Searches and gathers the attributes and namespace declarations of a tree's elements. */
public final class Attributes {
  /** What {@link #find} gives for an attribute that is not there. */
  public static final int ABSENT = -1;

  private Attributes() {}

  /** The number of the attribute that is written with this name. */
  public static int find(Tree tree, int node, String qualified) {
    for (int i = tree.attFrom(node), to = tree.attTo(node); i < to; i++) {
      if (qualified.equals(tree.names().asAttribute(tree.attNameId(i)))) {
        return i;
      }
    }
    return ABSENT;
  }

  /** Like {@link #find(Tree, int, String, String)}, but faster. The name must be interned. */
  @SuppressWarnings("ReferenceEquality") // a tree's names are interned too
  public static int findInterned(Tree tree, int node, @Nullable String uri, String name) {
    for (int i = tree.attFrom(node), to = tree.attTo(node); i < to; i++) {
      if (uri == null
          ? tree.names().asAttribute(tree.attNameId(i)) == name
          : tree.attName(i).local() == name && tree.attName(i).uri().equals(uri)) {
        return i;
      }
    }
    return ABSENT;
  }

  /** The number of the attribute with this name in a namespace or, without one, as written. */
  public static int find(Tree tree, int node, @Nullable String uri, String name) {
    if (uri == null) {
      return find(tree, node, name);
    }
    for (int i = tree.attFrom(node), to = tree.attTo(node); i < to; i++) {
      if (tree.attName(i).uri().equals(uri) && tree.attName(i).local().equals(name)) {
        return i;
      }
    }
    return ABSENT;
  }

  public static @Nullable String value(Tree tree, int node, String qualified) {
    int found = find(tree, node, qualified);
    return found == ABSENT ? null : tree.attValue(found);
  }

  public static @Nullable String value(Tree tree, int node, @Nullable String uri, String name) {
    int found = find(tree, node, uri, name);
    return found == ABSENT ? null : tree.attValue(found);
  }

  /** Whether the attribute is there and has this value. The name must be interned. */
  public static boolean hasValue(
      Tree tree, int node, @Nullable String uri, String name, String wanted) {
    int found = findInterned(tree, node, uri, name);
    return found != ABSENT && tree.attValueIs(found, wanted);
  }

  /**
   * The attribute as a number, or NaN if it is absent. The name must be interned. Only a rare
   * spelling goes to {@code reader}.
   */
  public static double number(
      Tree tree, int node, @Nullable String uri, String name, ToDoubleFunction<String> reader) {
    int found = findInterned(tree, node, uri, name);
    if (found == ABSENT) {
      return Double.NaN;
    }
    double plain = tree.plainNumber(found);
    return Double.isNaN(plain) ? reader.applyAsDouble(tree.attValue(found)) : plain;
  }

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

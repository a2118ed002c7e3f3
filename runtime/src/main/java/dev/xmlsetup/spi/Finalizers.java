package dev.xmlsetup.spi;

import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.node.NodeList;
import dev.xmlsetup.internal.node.View;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The finalizers that give a value, for generated code and the evaluator alike. Null is an absent
 * value.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class Finalizers {
  private Finalizers() {}

  /** {@code text()} and {@code context()}: the text of all the nodes. */
  public static @Nullable String text(Selection list) {
    return concat(list, "", "");
  }

  /** {@code stripped()}: the text of all the nodes, each trimmed and collapsed. */
  public static @Nullable String stripped(Selection list) {
    return list.size() == 0
        ? null
        : String.join("", list.map(node -> list.nodes().node(node).text(Whitespace.COLLAPSE)));
  }

  /** {@code lettered()}: the letters of the text. */
  public static @Nullable String lettered(Selection list) {
    String text = text(list);
    return text == null ? null : text.replaceAll("[^\\p{L}\\p{M}]+", "");
  }

  /** {@code concat()}: the texts with separators between them. */
  public static @Nullable String concat(Selection list, String separator, String lastSeparator) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < list.size(); i++) {
      text.append(i == 0 ? "" : i == list.size() - 1 ? lastSeparator : separator)
          .append(list.nodes().read(list.get(i)));
    }
    return list.size() == 0 ? null : text.toString();
  }

  /** {@code name()} of the first node. */
  public static @Nullable String name(Selection list) {
    return list.size() == 0 ? null : list.nodes().qualifiedName(list.get(0));
  }

  /** {@code tag()} of the first node. */
  public static @Nullable String tag(Selection list) {
    return list.size() == 0 ? null : list.nodes().tag(list.get(0));
  }

  /** {@code tags()}: the names of all the nodes. */
  public static @Nullable String tags(Selection list) {
    return list.size() == 0 ? null : String.join("", list.map(list.nodes()::qualifiedName));
  }

  /** {@code index()} of the first node, or 0. */
  public static int index(Selection list) {
    return list.size() == 0 ? 0 : list.nodes().index(list.get(0));
  }

  /** {@code match()}: the first node's place among the siblings of its name, or 0. */
  public static int match(Selection list) {
    return list.size() == 0 ? 0 : list.nodes().ofType(list.get(0));
  }

  /** {@code depth()} of the first node, or 0. */
  public static int depth(Selection list) {
    return list.size() == 0 ? 0 : list.nodes().node(list.get(0)).depth();
  }

  /** {@code attribute()} of the first node. */
  public static @Nullable String attribute(Selection list, String name, @Nullable String fallback) {
    String value = list.nodes().attribute(list.get(0), name);
    return value == null ? fallback : value;
  }

  /** {@code chainattribute()} of the first node. */
  public static @Nullable String chainAttribute(
      Selection list, String name, @Nullable String fallback) {
    for (int node = list.get(0); node != Nodes.NONE; node = list.nodes().parent(node)) {
      String value = list.nodes().attribute(node, name);
      if (value != null) {
        return value;
      }
    }
    return fallback;
  }

  /** The handles that a user's finalizer takes. */
  public static List<XmlNode> handles(Selection list) {
    return NodeList.of((View) list.nodes(), list);
  }

  /** The nodes that a user's finalizer gave. They must be of the same document. */
  public static Selection selection(Nodes nodes, List<?> handles) {
    Selection list = Selection.empty(nodes);
    for (Object handle : handles) {
      list.add(((View) nodes).idOf((XmlNode) handle));
    }
    return list;
  }
}

package dev.xmlsetup;

import dev.xmlsetup.annotations.Lpath;
import dev.xmlsetup.internal.node.NodeEditor;
import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Groups, sorts and edits lists of nodes, such as {@link XmlNode#contents()} with its text nodes.
 */
public final class NodeLists {
  private NodeLists() {}

  /**
   * Neighbours that have the same key.
   *
   * @param <K> the type of the key
   * @param key their key
   * @param nodes at least one node
   */
  public record Run<K>(K key, List<XmlNode> nodes) {}

  /**
   * Cuts the list wherever the key changes, like {@code group-adjacent}. White space, comments and
   * instructions between two nodes of one key stay in their run.
   */
  public static <K> List<Run<K>> groupAdjacent(
      List<XmlNode> nodes, Function<? super XmlNode, ? extends K> key) {
    List<XmlNode> all = List.copyOf(nodes);
    List<Run<K>> runs = new ArrayList<>();
    for (int start = 0, end; start < all.size(); start = end) {
      K own = key.apply(all.get(start));
      end = start + 1;
      for (int next = end; next < all.size(); next++) {
        if (Objects.equals(own, key.apply(all.get(next)))) {
          end = next + 1;
        } else if (!isFiller(all.get(next)) || isFiller(all.get(start))) {
          break;
        }
      }
      runs.add(new Run<>(own, all.subList(start, end)));
    }
    return Collections.unmodifiableList(runs);
  }

  /**
   * Cuts the list before each node that passes a test, like {@code group-starting-with}. What
   * stands before the first such node is a group too.
   */
  public static List<List<XmlNode>> groupStartingAt(
      List<XmlNode> nodes, Predicate<? super XmlNode> starts) {
    List<XmlNode> all = List.copyOf(nodes);
    List<List<XmlNode>> groups = new ArrayList<>();
    for (int start = 0, end = 1; start < all.size(); end++) {
      if (end == all.size() || starts.test(all.get(end))) {
        groups.add(all.subList(start, end));
        start = end;
      }
    }
    return Collections.unmodifiableList(groups);
  }

  /**
   * The nodes of each key, with the keys in the order in which they first appear, like {@code
   * group-by}.
   */
  public static <K> Map<K, List<XmlNode>> groupBy(
      List<XmlNode> nodes, Function<? super XmlNode, ? extends K> key) {
    Map<K, List<XmlNode>> groups = new LinkedHashMap<>();
    for (XmlNode node : nodes) {
      groups.computeIfAbsent(key.apply(node), absent -> new ArrayList<>()).add(node);
    }
    groups.replaceAll((own, group) -> Collections.unmodifiableList(group));
    return Collections.unmodifiableMap(groups);
  }

  /**
   * The nodes, sorted by the text that an lpath gives for each, without the white space around it.
   * The order may be a {@link java.text.Collator}. Equal nodes keep their order.
   *
   * @throws LpathException if the lpath is invalid
   */
  public static List<XmlNode> sorted(
      List<XmlNode> nodes, @Lpath String lpath, Comparator<? super String> order) {
    return nodes.stream()
        .map(node -> Map.entry(node.text(lpath).strip(), node))
        .sorted(Map.Entry.comparingByKey(order))
        .map(Map.Entry::getValue)
        .toList();
  }

  /**
   * Starts to change some nodes of one document.
   *
   * @throws IllegalArgumentException if the list is empty
   */
  public static Editor edit(List<XmlNode> nodes) {
    return NodeEditor.of(nodes);
  }

  private static boolean isFiller(XmlNode node) {
    return node.kind() != XmlNode.Kind.ELEMENT
        && (node.kind() != XmlNode.Kind.TEXT || node.text().chars().allMatch(XmlNames::isSpace));
  }
}

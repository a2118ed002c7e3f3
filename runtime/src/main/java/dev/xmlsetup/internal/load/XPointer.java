package dev.xmlsetup.internal.load;

import static dev.xmlsetup.internal.tree.Tree.DOCUMENT;
import static dev.xmlsetup.internal.tree.Tree.NONE;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows an XInclude's pointer: an id, {@code element()}, or {@code xpointer()} with a simple
 * XPath.
 */
final class XPointer {
  private static final Pattern ID = Pattern.compile("id\\(\\s*['\"]([^'\"]+)['\"]\\s*\\)");
  private static final Pattern STEP =
      Pattern.compile(
          "(//?)(?:([\\p{L}\\w.-]+):)?(node\\(\\)|text\\(\\)|\\*|[\\p{L}_][\\p{L}\\w.-]*)");
  private static final Pattern TEST =
      Pattern.compile(
          "\\[\\s*(?:(\\d{1,9})|@([\\p{L}\\w.:-]+)(?:\\s*=\\s*(?:'([^']*)'|\"([^\"]*)\"))?)\\s*]");

  private final Tree tree;
  private final Map<String, String> namespaces = new HashMap<>();

  private XPointer(Tree tree) {
    this.tree = tree;
  }

  /** The nodes of the first part that selects any. */
  static List<Integer> select(Tree tree, String pointer) {
    XPointer finder = new XPointer(tree);
    String rest = pointer.strip();
    if (!rest.contains("(")) {
      return finder.byId(rest);
    }
    List<Integer> found = List.of();
    while (found.isEmpty() && !rest.isEmpty()) {
      int open = rest.indexOf('(');
      int close = closing(rest, open);
      found = finder.part(rest.substring(0, open).strip(), rest.substring(open + 1, close).strip());
      rest = rest.substring(close + 1).strip();
    }
    return found;
  }

  private static int closing(String text, int open) {
    for (int i = open, depth = 0; i >= 0 && i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    throw unsupported(text);
  }

  private List<Integer> part(String scheme, String data) {
    if (scheme.equals("xmlns") && data.contains("=")) {
      namespaces.put(
          data.substring(0, data.indexOf('=')).strip(),
          data.substring(data.indexOf('=') + 1).strip());
      return List.of();
    }
    if (scheme.equals("element") && data.matches("[^/]*(/\\d{1,9})*+")) {
      return path(data.replaceAll("/(\\d+)", "/*[$1]").replaceFirst("^([^/]+)", "id('$1')"));
    }
    if (scheme.equals("xpointer") || scheme.equals("xpath") || scheme.equals("xpath1")) {
      return path(data);
    }
    throw unsupported(scheme + "(" + data + ")");
  }

  private List<Integer> byId(String id) {
    for (int node = DOCUMENT; node != NONE; node = tree.nextBelow(node, DOCUMENT)) {
      if (tree.isElement(node)
          && (id.equals(tree.att(node, "xml:id")) || id.equals(tree.att(node, "id")))) {
        return List.of(node);
      }
    }
    return List.of();
  }

  private List<Integer> path(String path) {
    Matcher id = ID.matcher(path);
    boolean fromId = id.lookingAt();
    List<Integer> nodes = fromId ? byId(id.group(1)) : List.of(DOCUMENT);
    String steps =
        fromId
            ? path.substring(id.end())
            : path.equals("/") ? "" : path.startsWith("/") ? path : "/" + path;
    for (int at = 0; at < steps.length(); ) {
      Matcher step = STEP.matcher(steps).region(at, steps.length());
      if (!step.lookingAt()) {
        throw unsupported(path);
      }
      List<List<Integer>> groups = new ArrayList<>();
      for (int parent : step.group(1).length() == 1 ? nodes : withDescendants(nodes)) {
        groups.add(children(parent, step.group(2), step.group(3)));
      }
      at = step.end();
      for (Matcher test = TEST.matcher(steps);
          test.region(at, steps.length()).lookingAt();
          at = test.end()) {
        groups.replaceAll(group -> filter(group, test));
      }
      nodes = groups.stream().flatMap(List::stream).sorted().toList();
    }
    return nodes;
  }

  private Collection<Integer> withDescendants(List<Integer> roots) {
    Set<Integer> all = new LinkedHashSet<>();
    for (int root : roots) {
      int node = root;
      while (node != NONE && all.add(node)) {
        node = tree.nextBelow(node, root);
      }
    }
    return all;
  }

  private List<Integer> children(int parent, @Nullable String prefix, String name) {
    List<Integer> found = new ArrayList<>();
    Name test =
        new Name(
            prefix,
            prefix == null ? null : namespaces.get(prefix),
            name.equals("*") ? null : name,
            new At(0));
    for (int child = tree.firstChild(parent); child != NONE; child = tree.nextSibling(child)) {
      XmlName its = tree.name(child);
      boolean named =
          tree.isElement(child) && test.matchesElement(its.prefix(), its.uri(), its.local());
      if (named || name.equals("node()") || (name.equals("text()") && tree.isText(child))) {
        found.add(child);
      }
    }
    return found;
  }

  private List<Integer> filter(List<Integer> nodes, Matcher test) {
    if (test.group(1) != null) {
      int position = Integer.parseInt(test.group(1));
      return position >= 1 && position <= nodes.size()
          ? List.of(nodes.get(position - 1))
          : List.of();
    }
    String wanted = test.group(3) != null ? test.group(3) : test.group(4);
    return nodes.stream()
        .filter(
            node ->
                wanted == null
                    ? tree.att(node, test.group(2)) != null
                    : wanted.equals(tree.att(node, test.group(2))))
        .toList();
  }

  private static Refusal unsupported(String pointer) {
    return new Refusal(
        "the xpointer "
            + pointer
            + " is not supported. Write an id, element(id/1/2), or xpointer() with a path such as /a/b[2] or //b[@id='x'].");
  }
}

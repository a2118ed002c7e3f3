package dev.xmlsetup.internal.load;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows the simple XPath of an {@code xpointer()} part. */
final class PointerPath {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\w.-]*";
  private static final Pattern ID = Pattern.compile("id\\(\\s*['\"]([^'\"]+)['\"]\\s*\\)");
  private static final Pattern STEP =
      Pattern.compile(
          "(//?)(?:(" + NAME + "):)?(node\\(\\)|text\\(\\)|comment\\(\\)|\\*|" + NAME + ")");
  private static final Pattern TEST =
      Pattern.compile(
          "\\[\\s*(?:(\\d{1,9})|@(?:("
              + NAME
              + "):)?("
              + NAME
              + ")(?:\\s*=\\s*(?:'([^']*)'|\"([^\"]*)\"))?)\\s*]");

  private final XPointer.Target target;
  private final Tree tree;
  private final Map<String, String> namespaces;

  PointerPath(XPointer.Target target, Map<String, String> namespaces) {
    this.target = target;
    this.tree = target.tree();
    this.namespaces = namespaces;
  }

  List<Integer> select(String path) {
    Matcher id = ID.matcher(path);
    boolean fromId = id.lookingAt();
    List<Integer> nodes = List.of(DOCUMENT);
    if (fromId) {
      nodes =
          XmlNames.words(id.group(1)).stream()
              .flatMap(one -> target.byId(one).stream())
              .distinct()
              .sorted()
              .toList();
    }
    String steps =
        fromId
            ? path.substring(id.end())
            : path.equals("/") ? "" : path.startsWith("/") ? path : "/" + path;
    for (int at = 0; at < steps.length(); ) {
      Matcher step = STEP.matcher(steps).region(at, steps.length());
      if (!step.lookingAt()) {
        throw new Refusal(
            "the xpointer "
                + path
                + " is not supported. Write an id, element(id/1/2), or xpointer() with a path such as /a/b[2] or //b[@id='x'].");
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
    Name test = new Name(prefix, namespaces.get(prefix), name.equals("*") ? null : name, new At(0));
    for (int child = tree.firstChild(parent); child != NONE; child = tree.nextSibling(child)) {
      XmlName its = tree.name(child);
      boolean passes =
          switch (name) {
            case "node()" -> true;
            case "text()" -> tree.isText(child);
            case "comment()" -> tree.nameId(child) == NameTable.COMMENT;
            default ->
                tree.isElement(child) && test.matchesElement(its.prefix(), its.uri(), its.local());
          };
      if (passes) {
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
    String prefix = test.group(2);
    String uri = namespaces.get(prefix);
    String name = prefix != null && uri == null ? prefix + ":" + test.group(3) : test.group(3);
    String wanted = test.group(4) != null ? test.group(4) : test.group(5);
    return nodes.stream()
        .filter(tree::isElement)
        .filter(
            node ->
                wanted == null
                    ? tree.att(node, uri, name) != null
                    : wanted.equals(tree.att(node, uri, name)))
        .toList();
  }
}

package dev.xmlsetup.internal.load.xinclude;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;

import dev.xmlsetup.internal.load.FilePolicy;
import dev.xmlsetup.internal.load.Loading;
import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Grouping;
import dev.xmlsetup.internal.tree.Positions;
import dev.xmlsetup.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;

/**
 * Follows a pointer as the XPointer Framework says: an id, or parts that each name their scheme.
 */
final class XPointer {
  private static final Pattern CHILD_SEQUENCE = Pattern.compile("([^/]*+)((?:/[1-9]\\d{0,8})*+)");

  private final Tree tree;
  private final Loading loading;
  private final Map<String, String> namespaces =
      new HashMap<>(Map.of("xml", XMLConstants.XML_NS_URI));

  private record Part(String scheme, String data) {}

  private XPointer(Tree tree, Loading loading) {
    this.tree = tree;
    this.loading = loading;
  }

  /**
   * The nodes of the first part that selects any. A malformed pointer counts as a missing resource.
   */
  static List<Integer> select(Tree tree, Loading loading, String pointer)
      throws FilePolicy.Unavailable {
    XPointer finder = new XPointer(tree, loading);
    if (!pointer.contains("(")) {
      return finder.byId(pointer.strip());
    }
    Refusal unsupported = null;
    for (Part part : partsOf(pointer.strip())) {
      try {
        List<Integer> found = finder.select(part);
        if (!found.isEmpty()) {
          return found;
        }
      } catch (Refusal e) {
        unsupported = e;
      }
    }
    // That part might have selected something, so a fallback would be a wrong result.
    if (unsupported != null) {
      throw unsupported;
    }
    return List.of();
  }

  /** Parts of unknown schemes are skipped. */
  private List<Integer> select(Part part) {
    return switch (part.scheme) {
      case "xmlns" -> bind(part.data);
      case "element" -> element(part.data.strip());
      case "xpointer", "xpath", "xpath1" -> xpath(part.data.strip());
      default -> List.of();
    };
  }

  private List<Integer> byId(String id) {
    int node = tree.indexes().byDeclaredId(tree, id);
    return node == NONE ? List.of() : List.of(node);
  }

  private List<Integer> xpath(String xpath) {
    try {
      return loading.resources.xpaths.select(tree, loading, xpath, namespaces);
    } catch (IllegalArgumentException e) {
      throw new Refusal("the xpointer " + xpath + " is not supported: " + e.getMessage());
    }
  }

  private List<Integer> bind(String data) {
    int equals = data.indexOf('=');
    String prefix = data.substring(0, Math.max(0, equals)).strip();
    if (XmlNames.isLocal(prefix) && !prefix.equals("xml") && !prefix.equals("xmlns")) {
      namespaces.put(prefix, data.substring(equals + 1).strip());
    }
    return List.of();
  }

  private List<Integer> element(String data) {
    Matcher sequence = CHILD_SEQUENCE.matcher(data);
    if (data.isEmpty() || !sequence.matches()) {
      return List.of();
    }
    List<Integer> start = sequence.group(1).isEmpty() ? List.of(DOCUMENT) : byId(sequence.group(1));
    int node = start.isEmpty() ? NONE : start.get(0);
    Grouping elements = Grouping.ByName.ANY_ELEMENT;
    for (String step : sequence.group(2).split("/", -1)) {
      if (node != NONE && !step.isEmpty()) {
        node = Positions.childAt(tree, node, elements, elements, Integer.parseInt(step));
      }
    }
    return node == NONE ? List.of() : List.of(node);
  }

  /** Parentheses in a part's data are balanced, or else escaped with a circumflex. */
  private static List<Part> partsOf(String pointer) throws FilePolicy.Unavailable {
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < pointer.length(); at++) {
      int open = pointer.indexOf('(', at);
      String scheme = open < 0 ? "" : pointer.substring(at, open).strip();
      if (!XmlNames.isQualified(scheme)) {
        throw malformed(pointer, "each part must be a scheme's name and its data in parentheses");
      }
      StringBuilder data = new StringBuilder();
      at = open + 1;
      for (int depth = 1; ; at++) {
        if (at >= pointer.length()) {
          throw malformed(
              pointer, "a parenthesis is not closed. Write ^( for one that stands alone");
        }
        char c = pointer.charAt(at);
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (depth == 0) {
          break;
        }
        if (c == '^' && (++at == pointer.length() || "()^".indexOf(pointer.charAt(at)) < 0)) {
          throw malformed(pointer, "a circumflex must be written as ^^");
        }
        data.append(pointer.charAt(at));
      }
      parts.add(new Part(scheme, data.toString()));
    }
    return parts;
  }

  private static FilePolicy.Unavailable malformed(String pointer, String problem) {
    return new FilePolicy.Unavailable(
        false, "the xpointer " + pointer + " is malformed: " + problem + ".");
  }
}

package dev.xmlsetup.cli.init;

import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts the elements of some documents, and the attributes of each. */
public final class Survey {
  private static final Pattern DECLARATION = Pattern.compile(" xmlns:([^=\\s]+)=\"([^\"&]+)\"");

  private final Map<List<String>, Element> elements = new LinkedHashMap<>();
  private final Map<String, String> uris = new LinkedHashMap<>();

  /** All the elements of one name. */
  public static final class Element {
    final String uri;
    final String tag;
    final Map<String, Attribute> attributes = new LinkedHashMap<>();
    private int count;
    private int inText;

    private Element(String uri, String tag) {
      this.uri = uri;
      this.tag = tag;
    }

    int count() {
      return count;
    }

    /** Whether it mostly stands among words. */
    boolean isInline() {
      return 2 * inText > count;
    }
  }

  /** All the values of one attribute of one element. */
  static final class Attribute {
    final String name;
    private int count;
    private boolean allNumbers = true;
    private boolean allTruths = true;

    private Attribute(String name) {
      this.name = name;
    }

    int count() {
      return count;
    }

    boolean isNumber() {
      return allNumbers;
    }

    boolean isTruth() {
      return allTruths;
    }
  }

  public void add(XmlDocument document) {
    DECLARATION
        .matcher(document.root().toXml())
        .results()
        .forEach(declared -> uris.putIfAbsent(declared.group(1), declared.group(2)));
    document.root().children().forEach(root -> add(root, false));
    for (XmlNode parent : document.root().all("**")) {
      boolean hasWords =
          parent.contents().stream()
              .anyMatch(node -> node.kind() == XmlNode.Kind.TEXT && !node.text().isBlank());
      parent.children().forEach(child -> add(child, hasWords));
    }
  }

  /** In the order of their first appearance. */
  public List<Element> elements() {
    return List.copyOf(elements.values());
  }

  /** The URI that each prefix first stood for. */
  Map<String, String> uris() {
    return uris;
  }

  private void add(XmlNode node, boolean inText) {
    Element element =
        elements.computeIfAbsent(
            List.of(node.namespaceUri(), node.tag()),
            absent -> new Element(node.namespaceUri(), node.tag()));
    element.count++;
    element.inText += inText ? 1 : 0;
    node.atts()
        .forEach(
            (name, value) -> {
              Attribute attribute = element.attributes.computeIfAbsent(name, Attribute::new);
              attribute.count++;
              attribute.allNumbers &= value.matches("0|-?[1-9]\\d{0,8}");
              attribute.allTruths &= value.matches("true|false");
            });
  }
}

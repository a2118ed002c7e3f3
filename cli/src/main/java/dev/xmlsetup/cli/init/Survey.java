package dev.xmlsetup.cli.init;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.processor.schema.ElementSummary;
import dev.xmlsetup.processor.schema.Schema;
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
    final Attribute text = new Attribute("");
    private int count;
    private int inText;

    private Element(String uri, String tag) {
      this.uri = uri;
      this.tag = tag;
    }

    int count() {
      return count;
    }

    /** An attribute by its local name. One that no sample has was seen 0 times. */
    Attribute attribute(String local) {
      return attributes.values().stream()
          .filter(one -> one.name.replaceFirst(".*:", "").equals(local))
          .findFirst()
          .orElse(new Attribute(local));
    }

    /** Whether it mostly stands among words. */
    boolean isInline() {
      return 2 * inText > count;
    }
  }

  /** All the values of one attribute of one element, or all its texts. */
  static final class Attribute {
    final String name;
    private int count;
    private boolean allNumbers = true;
    private boolean allTruths = true;
    private boolean allZoned = true;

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

    /** Whether there are values, and each ends in a time zone. */
    boolean hasZones() {
      return count > 0 && allZoned;
    }

    private void add(String value) {
      count++;
      allNumbers &= value.matches("0|-?[1-9]\\d{0,8}");
      allTruths &= value.matches("true|false");
      allZoned &= value.strip().matches(".*(Z|[+-]\\d\\d:\\d\\d)");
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

  /** Takes the elements of a schema, where there are no samples. */
  public void add(Schema schema) {
    for (ElementSummary declared : ElementSummary.allOf(schema)) {
      String uri = requireNonNullElse(declared.uri(), "");
      elements.putIfAbsent(List.of(uri, declared.local()), new Element(uri, declared.local()));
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
            (name, value) -> element.attributes.computeIfAbsent(name, Attribute::new).add(value));
    if (node.children().isEmpty()) {
      element.text.add(node.text());
    }
  }
}

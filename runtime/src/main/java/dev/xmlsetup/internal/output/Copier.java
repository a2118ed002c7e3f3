package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Writes nodes of a tree as markup: in XML with the declarations that they need, in HTML without
 * anything that would run.
 */
public final class Copier {
  private final Tree tree;
  private final MarkupSink sink;
  private final Spelling spelling;
  private final boolean trusted;

  /** Gives the source of a text node or, with a name, of an attribute; null to escape it anew. */
  interface Spelling {
    @Nullable String of(int node, String attribute);
  }

  public Copier(Tree tree, MarkupSink sink) {
    this(tree, sink, false);
  }

  /** A {@code trusted} copy keeps what would run in HTML. */
  public Copier(Tree tree, MarkupSink sink, boolean trusted) {
    this(tree, sink, (node, attribute) -> null, trusted);
  }

  Copier(Tree tree, MarkupSink sink, Spelling spelling, boolean trusted) {
    this.trusted = trusted;
    this.tree = tree;
    this.sink = sink;
    this.spelling = spelling;
  }

  public void copy(int root) {
    tree.walk(
        root,
        new Tree.Visitor() {
          @Override
          public void enter(int node) {
            if (tree.isElement(node)) {
              start(node);
            } else {
              leaf(node);
            }
          }

          @Override
          public void leave(int node) {
            if (tree.isElement(node)) {
              sink.end();
            }
          }
        });
  }

  public void start(int element) {
    if (!tree.isElement(element)) {
      throw new IllegalArgumentException("only an element has a start tag to copy");
    }
    if (sink instanceof XmlSink xml) {
      startXml(element, xml);
    } else {
      HtmlCopy.start(tree, element, (HtmlSink) sink, trusted);
    }
  }

  /** Writes text, a comment or an instruction. */
  public void leaf(int node) {
    String written = tree.isText(node) ? spelling.of(node, "") : null;
    if (written != null) {
      sink.raw(written);
    } else if (tree.isText(node)) {
      sink.text(
          tree.textBytes(),
          tree.textStart(node),
          tree.textStart(node + 1),
          tree.nameId(node) == NameTable.PLAIN_TEXT);
    } else if (tree.nameId(node) == NameTable.COMMENT && !sink.isInCode()) {
      sink.comment(tree.text(node));
    } else if (tree.nameId(node) == NameTable.INSTRUCTION && sink instanceof XmlSink) {
      String data = tree.text(node);
      sink.raw("<?" + tree.name(node).local() + (data.isEmpty() ? "" : " ") + data + "?>");
    }
  }

  private void startXml(int element, XmlSink xml) {
    XmlName name = tree.name(element);
    Map<String, String> needed = new LinkedHashMap<>(Map.of(name.prefix(), name.uri()));
    Map<String, Integer> attributes = new LinkedHashMap<>();
    for (int i = tree.attFrom(element); i < tree.attTo(element); i++) {
      XmlName att = tree.attName(i);
      if (att.isDeclaration()) {
        continue;
      }
      String prefix = att.prefix();
      // An edit can leave one prefix with two meanings.
      while (!att.uri().isEmpty()
          && !needed.computeIfAbsent(prefix, key -> att.uri()).equals(att.uri())) {
        prefix += "_";
      }
      attributes.put(XmlName.of(prefix, att.local(), att.uri()).qualified(), i);
    }
    addDeclarations(element, needed);
    xml.start(name.qualified());
    needed.forEach(xml::declare);
    attributes.forEach(
        (shown, i) -> {
          String written = spelling.of(element, shown);
          if (written != null) {
            xml.rawAtt(shown, written);
          } else {
            xml.att(shown, tree.attValue(i), true);
          }
        });
  }

  /**
   * Values may use prefixes too: the element's own declarations stay, and so does the one that
   * xsi:type needs.
   */
  private void addDeclarations(int element, Map<String, String> needed) {
    for (int i = tree.attFrom(element); i < tree.attTo(element); i++) {
      if (tree.attName(i).isDeclaration()) {
        needed.putIfAbsent(tree.attName(i).declaredPrefix(), tree.attValue(i));
      }
    }
    String type = tree.att(element, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
    if (type != null) {
      needed.computeIfAbsent(
          type.substring(0, Math.max(0, type.indexOf(':'))), tree.namespacesAt(element)::get);
    }
  }
}

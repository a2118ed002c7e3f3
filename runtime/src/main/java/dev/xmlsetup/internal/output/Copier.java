package dev.xmlsetup.internal.output;

import static dev.xmlsetup.internal.tree.Columns.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.internal.tree.Attributes;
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
  private final boolean trusted;

  /** Null unless nodes with a spelling are copied to XML. */
  private final @Nullable WrittenCopy written;

  public Copier(Tree tree, MarkupSink sink) {
    this(tree, sink, false);
  }

  /** A {@code trusted} copy keeps what would run in HTML. */
  public Copier(Tree tree, MarkupSink sink, boolean trusted) {
    this(
        tree,
        sink,
        trusted,
        tree.isLossless() && sink instanceof XmlSink xml ? new WrittenCopy(tree, xml) : null);
  }

  Copier(Tree tree, MarkupSink sink, boolean trusted, @Nullable WrittenCopy written) {
    this.tree = tree;
    this.sink = sink;
    this.trusted = trusted;
    this.written = written;
  }

  /** Copies a subtree without recursion, so that depth does not matter. */
  public void copy(int root) {
    int node = root;
    while (true) {
      int lastOfRun = written == null || node == root ? NONE : written.lastOfRun(node);
      int next = NONE;
      if (lastOfRun != NONE) {
        requireNonNull(written)
            .run(node, lastOfRun, written.copyOfRun(tree, node, lastOfRun, Map.of()));
        node = lastOfRun;
      } else {
        if (tree.isElement(node)) {
          start(node);
        } else if (node != Tree.DOCUMENT) {
          leaf(node);
        }
        next = tree.firstChild(node);
      }
      for (boolean isOpen = lastOfRun == NONE; next == NONE; isOpen = true) {
        if (isOpen && tree.isElement(node)) {
          sink.end();
        }
        if (node == root) {
          return;
        }
        next = tree.nextSibling(node);
        node = tree.parent(node);
      }
      node = next;
    }
  }

  public void start(int element) {
    if (!tree.isElement(element)) {
      throw new IllegalArgumentException("only an element has a start tag to copy");
    }
    if (written != null) {
      written.before(element);
    }
    sink.start(
        sink instanceof HtmlSink html
            ? HtmlCopy.tagFor(tree, element, html, trusted)
            : Tag.of(tree.name(element).qualified()));
    attributes(element, Map.of());
  }

  /** Writes text, a comment or an instruction. */
  public void leaf(int node) {
    if (written != null && !(tree.isText(node) && sink.treatsWhitespace())) {
      written.leaf(node);
    } else if (tree.isText(node)) {
      sink.text(
          tree.textBytes(),
          tree.textStart(node),
          tree.textStart(node + 1),
          tree.nameId(node) == NameTable.PLAIN_TEXT);
    } else if (sink instanceof XmlSink xml) {
      xml.copyLeaf(tree, node);
    } else if (tree.nameId(node) == NameTable.COMMENT && !sink.isInCode()) {
      sink.comment(tree.text(node));
    }
  }

  /** A comment or an instruction as XML. */
  static String markupOf(Tree tree, int node) {
    String data = tree.text(node);
    return tree.nameId(node) == NameTable.COMMENT
        ? MarkupSink.commentWith(data)
        : "<?" + tree.name(node).local() + (data.isEmpty() ? "" : " ") + data + "?>";
  }

  /** Writes the attributes of the tag just started, with a setup's changes. */
  void attributes(int element, Map<String, CopiedTag.Change> changes) {
    if (sink instanceof XmlSink xml) {
      xmlAttributes(element, xml, changes);
    } else {
      HtmlCopy.attributes(tree, element, (HtmlSink) sink, trusted, changes);
    }
  }

  private void xmlAttributes(int element, XmlSink xml, Map<String, CopiedTag.Change> changes) {
    XmlName name = tree.name(element);
    if (written == null && changes.isEmpty() && tree.attFrom(element) == tree.attTo(element)) {
      xml.declare(name.prefix(), name.uri());
      return;
    }
    Map<String, String> needed = new LinkedHashMap<>(Map.of(name.prefix(), name.uri()));
    Map<String, String> values = new LinkedHashMap<>();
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
      values.put(prefix.isEmpty() ? att.local() : prefix + ":" + att.local(), tree.attValue(i));
    }
    if (wouldCollapse(values.getOrDefault("xml:id", ""))) {
      throw new XmlSetupException(
          tree.location(element)
              + ": a parser would collapse the spaces in xml:id=\""
              + values.get("xml:id")
              + "\". Leave them out.",
          null);
    }
    addDeclarations(element, needed);
    changes.forEach((changed, change) -> values.compute(changed, (same, old) -> change.value()));
    if (written != null) {
      new WrittenTag(written, element).write(needed, values);
    } else {
      needed.forEach(xml::declare);
      values.forEach((shown, value) -> xml.att(shown, value, true));
    }
  }

  /** Whether a value would change if it were read as a list of tokens. */
  static boolean wouldCollapse(String value) {
    return value.startsWith(" ") || value.endsWith(" ") || value.contains("  ");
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
    String type =
        Attributes.value(tree, element, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
    if (type != null) {
      needed.computeIfAbsent(
          type.substring(0, Math.max(0, type.indexOf(':'))),
          Attributes.namespacesAt(tree, element)::get);
    }
  }
}

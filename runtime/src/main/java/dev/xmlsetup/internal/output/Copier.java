package dev.xmlsetup.internal.output;

import static dev.xmlsetup.internal.tree.Tree.NONE;

import dev.xmlsetup.internal.tree.NameTable;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import dev.xmlsetup.internal.util.Bytes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;

/**
 * Writes nodes of a tree as markup: in XML with the declarations that they need, in HTML without
 * anything that would run.
 */
public final class Copier {
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  private final Tree tree;
  private final MarkupSink sink;
  private final boolean asWritten;

  public Copier(Tree tree, MarkupSink sink) {
    this(tree, sink, false);
  }

  private Copier(Tree tree, MarkupSink sink, boolean asWritten) {
    this.tree = tree;
    this.sink = sink;
    this.asWritten = asWritten;
  }

  /** The XML of a node, or of what it holds. */
  public static String toXml(Tree tree, int node, boolean contentOnly) {
    XmlSink sink = new XmlSink(new Bytes(256), null);
    sink.startFile(prefix -> "");
    Copier copier = new Copier(tree, sink, true);
    if (contentOnly) {
      for (int child = tree.firstChild(node); child != NONE; child = tree.nextSibling(child)) {
        copier.copy(child);
      }
    } else {
      copier.copy(node);
    }
    return sink.finish().toString();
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
      startHtml(element);
    }
  }

  /** Writes text, a comment or an instruction. */
  public void leaf(int node) {
    String written = asWritten ? tree.written(node, "") : null;
    if (written != null) {
      sink.raw(written);
    } else if (tree.isText(node)) {
      sink.text(
          tree.textBytes(),
          tree.textStart(node),
          tree.textStart(node + 1),
          tree.nameId(node) == NameTable.PLAIN_TEXT);
    } else if (tree.nameId(node) == NameTable.COMMENT) {
      sink.comment(tree.text(node));
    } else if (tree.nameId(node) == NameTable.INSTRUCTION && sink instanceof XmlSink) {
      sink.raw("<?" + (tree.name(node).local() + " " + tree.text(node)).stripTrailing() + "?>");
    }
  }

  private void startHtml(int element) {
    Tag tag = Tag.of(tree.name(element).local());
    // HTML takes a name for a tag only if it starts with a letter of ASCII.
    char initial = Character.toLowerCase(tag.name.charAt(0));
    boolean unfit =
        tag.is(Tag.ACTIVE)
            || initial < 'a'
            || initial > 'z'
            || tag.name.charAt(0) > 'z'
            || (tag.is(Tag.VOID) && tree.firstChild(element) != NONE);
    sink.start(unfit ? Tag.TRANSPARENT : tag);
    Set<String> seen = new HashSet<>();
    for (int i = tree.attFrom(element); i < tree.attTo(element); i++) {
      XmlName name = tree.attName(i);
      String shown = name.uri().equals(XLINK) ? "xlink:" + name.local() : name.qualified();
      String lower = shown.toLowerCase(Locale.ROOT);
      if (!name.isDeclaration()
          && !lower.startsWith("on")
          && !lower.equals("srcdoc")
          && seen.add(lower)) {
        sink.att(shown, tree.attValue(i), false);
      }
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
          String written = asWritten ? tree.written(element, shown) : null;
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

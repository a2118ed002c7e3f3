package dev.xmlsetup.internal.node;

import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Texts;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Changes the names, attributes and namespace declarations of elements. */
final class NameEdits {
  private final View view;
  private final Document document;
  private final Tree tree;

  /** Null unless the layout is kept. */
  private final @Nullable TagLayout tags;

  NameEdits(View view, boolean keepsLayout) {
    this.view = view;
    this.document = view.document();
    this.tree = view.tree();
    this.tags = keepsLayout ? new TagLayout(document) : null;
  }

  /** Sets an attribute, or with null removes it. */
  void setAtt(int element, XmlName name, @Nullable String value) {
    if (tags != null) {
      int old = Attributes.find(tree, element, name.uri(), name.local());
      String written = (old == Attributes.ABSENT ? name : tree.attName(old)).qualified();
      if (value == null) {
        tags.remove(element, written);
      } else if (old == Attributes.ABSENT || !value.equals(tree.attValue(old))) {
        if (old == Attributes.ABSENT && isUndeclared(element, name)) {
          setAtt(element, XmlName.declaring(name.prefix()), name.uri());
        }
        tags.add(element, written);
      }
    }
    document.editor(element).setAtt(element, name, value);
  }

  void rename(int element, XmlName name) {
    String old = tree.name(element).qualified();
    document.editor(element).rename(element, name);
    if (tags != null) {
      tags.realign(element, old);
    }
  }

  /** Binds a prefix on an element. That moves no name into another namespace. */
  void declare(int element, String prefix, String uri) {
    XmlName declaration = XmlName.declaring(prefix);
    String problem = null;
    String used = namespaceInUse(element, prefix);
    if (prefix.equals("xmlns")
        || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
        || prefix.equals("xml") != uri.equals(XMLConstants.XML_NS_URI)) {
      problem = "XML reserves that prefix or namespace";
    } else if (uri.isEmpty() && !prefix.isEmpty()) {
      problem = "a prefix needs a namespace. To take a declaration away, use removeAtt";
    } else if (used != null && !used.equals(uri)) {
      problem =
          "its tag needs "
              + declaration.qualified()
              + "=\""
              + used
              + "\". To move elements into another namespace, use remapNamespace";
    }
    if (problem != null) {
      throw new IllegalArgumentException(
          "%s=\"%s\" cannot be set on %s, as %s."
              .formatted(declaration.qualified(), uri, view.node(element), problem));
    }
    setAtt(element, declaration, uri);
  }

  /**
   * Moves the elements among some nodes from one namespace into another, with the declarations that
   * they use. The first node holds the others, which are in document order.
   */
  void changeNamespace(List<Integer> nodes, String from, String to) {
    if (from.equals(to)) {
      return;
    }
    List<Integer> elements = nodes.stream().filter(tree::isElement).toList();
    // For each prefix, the moved elements that will not inherit it from a moved parent.
    Map<String, Integer> outermost = new TreeMap<>();
    Map<Integer, String> moved = new HashMap<>();
    Set<String> inNames = new HashSet<>();
    Set<String> inValues = new HashSet<>();
    for (int element : elements) {
      XmlName old = tree.name(element);
      notePrefixes(element, from, inNames, inValues);
      if (old.uri().equals(from)) {
        moved.put(element, old.prefix());
        int count = old.prefix().equals(moved.get(tree.parent(element))) ? 0 : 1;
        outermost.merge(old.prefix(), count, Integer::sum);
        rename(element, XmlName.of(to.isEmpty() ? "" : old.prefix(), old.local(), to));
      }
    }
    // Attributes stay in their namespace, and so need its declaration.
    outermost.keySet().removeAll(inNames);
    Set<String> declared = new HashSet<>();
    for (int element : elements) {
      for (String prefix : outermost.keySet()) {
        XmlName name = XmlName.declaring(prefix);
        String uri = Attributes.value(tree, element, name.uri(), name.local());
        if (uri != null) {
          declared.add(prefix);
        }
        // Without a default namespace above it, xmlns="" is no longer needed.
        boolean isLeftOver = "".equals(uri) && to.isEmpty() && prefix.isEmpty();
        boolean servesValues = to.isEmpty() && !prefix.isEmpty() && inValues.contains(prefix);
        if (isLeftOver || (from.equals(uri) && !servesValues)) {
          setAtt(element, name, isNeeded(element, prefix, from, to) ? to : null);
        }
      }
    }
    int root = nodes.get(0);
    outermost.forEach(
        (prefix, count) -> {
          // One declaration on the parent saves one on each element.
          if (count > 1
              && !to.isEmpty()
              && tree.isElement(root)
              && !declared.contains(prefix)
              && !inValues.contains(prefix)
              && namespaceInUse(root, prefix) == null
              && !to.equals(Attributes.namespacesAt(tree, root).get(prefix))) {
            setAtt(root, XmlName.declaring(prefix), to);
          }
        });
  }

  /** An empty declaration, or one that was empty, goes where the parent says the same. */
  private boolean isNeeded(int element, String prefix, String from, String to) {
    return (!from.isEmpty() && !to.isEmpty())
        || (prefix.isEmpty()
            && !to.equals(
                Attributes.namespacesAt(tree, tree.parent(element)).getOrDefault("", "")));
  }

  /** Values and text may be qualified names, whose prefixes have to stay declared. */
  private void notePrefixes(int element, String uri, Set<String> inNames, Set<String> inValues) {
    for (int i = tree.attFrom(element); i < tree.attTo(element); i++) {
      XmlName name = tree.attName(i);
      if (!name.prefix().isEmpty() && name.uri().equals(uri)) {
        inNames.add(name.prefix());
      }
      String value = tree.attValue(i);
      if (value.contains(":") || name.uri().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
        inValues.add(prefixOf(value));
      }
    }
    int child = tree.firstChild(element);
    if (tree.isText(child) && !Texts.isBlank(tree, child) && tree.text(child).contains(":")) {
      inValues.add(prefixOf(tree.text(child)));
    }
  }

  private static String prefixOf(String value) {
    return value.substring(0, Math.max(0, value.indexOf(':'))).strip();
  }

  /** What a prefix means in the names of an element and its attributes; null if none has it. */
  private @Nullable String namespaceInUse(int element, String prefix) {
    String uri = tree.name(element).prefix().equals(prefix) ? tree.name(element).uri() : null;
    for (int i = tree.attFrom(element); uri == null && i < tree.attTo(element); i++) {
      if (!prefix.isEmpty() && tree.attName(i).prefix().equals(prefix)) {
        uri = tree.attName(i).uri();
      }
    }
    return uri;
  }

  private boolean isUndeclared(int element, XmlName attribute) {
    return !attribute.prefix().isEmpty()
        && !attribute.prefix().equals("xml")
        && !attribute.isDeclaration()
        && namespaceInUse(element, attribute.prefix()) == null
        && !Attributes.namespacesAt(tree, element).containsKey(attribute.prefix());
  }
}

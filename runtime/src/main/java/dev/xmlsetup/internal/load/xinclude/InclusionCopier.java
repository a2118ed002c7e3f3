package dev.xmlsetup.internal.load.xinclude;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.load.Address;
import dev.xmlsetup.internal.load.FilePolicy;
import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.internal.tree.Origin;
import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.Tree;
import dev.xmlsetup.internal.tree.TreeBuilder;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Copies included nodes into the including file. Each topmost element is given what it inherited in
 * its own place: its base, its language and the prefixes in scope.
 */
final class InclusionCopier {
  private final Tree source;
  private final TreeBuilder builder;
  private final FilePolicy policy;

  /** Replaces an element of XInclude's in the source; null if the source has had that done. */
  private final @Nullable IntConsumer nested;

  InclusionCopier(
      Tree source, TreeBuilder builder, FilePolicy policy, @Nullable IntConsumer nested) {
    this.source = source;
    this.builder = builder;
    this.policy = policy;
    this.nested = nested;
  }

  /** Returns this, so that it can be the last thing that a borrower of the source does. */
  InclusionCopier copyChildren(int parent) {
    for (int child = source.firstChild(parent); child != NONE; child = source.nextSibling(child)) {
      copy(child);
    }
    return this;
  }

  void copy(int top) {
    if (top == DOCUMENT) {
      copyChildren(DOCUMENT);
    } else if (source.isText(top) && builder.current() == DOCUMENT) {
      if (!source.text(top).chars().allMatch(XmlNames::isSpace)) {
        throw new Refusal("an XInclude that is the root element may not bring text");
      }
    } else {
      copySubtree(top);
    }
  }

  private void copySubtree(int top) {
    Origin own = source.origin(top);
    Origin moved = own;
    int node = top;
    while (node != NONE) {
      boolean isInclusion =
          nested != null && source.isElement(node) && XInclude.isOurs(source.name(node).uri());
      if (isInclusion) {
        requireNonNull(nested).accept(node);
      } else if (source.isText(node)) {
        Spelling spelling = builder.openText() == NONE ? source.spelling(node) : Spelling.NONE;
        builder.copyText(source, node);
        builder.spell(builder.openText(), spelling);
      } else if (node == top && source.isElement(top)) {
        moved = startTop(top);
      } else {
        builder.from(source.origin(node).equals(own) ? moved : source.origin(node));
        builder.startCopy(source, node, Set.of());
        builder.spell(builder.current(), source.spelling(node));
      }
      int next = isInclusion ? source.skipBelow(node, top) : source.nextBelow(node, top);
      int stillOpen = source.parent(next == NONE ? top : next);
      for (int n = isInclusion || source.isText(node) ? source.parent(node) : node;
          n != stillOpen;
          n = source.parent(n)) {
        builder.end();
      }
      node = next;
    }
  }

  /** Returns the element's new origin. */
  private Origin startTop(int element) {
    Tree target = builder.soFar();
    int parent = builder.current();
    Map<String, String> namespacesThere = Attributes.namespacesAt(target, parent);
    String languageThere = languageAt(target, parent);
    String base =
        policy
            .absolute(Address.baseOf(source, element))
            .referenceFrom(policy.absolute(Address.baseOf(target, parent)));
    // A file in the same folder resolves every reference alike, so it needs no base.
    boolean needsBase =
        (base.contains("/") && !base.equals("./"))
            || base.contains(":")
            || Attributes.value(source, element, "xml:base") != null;

    Origin origin =
        source.origin(element).included(Address.basesOf(source, element), needsBase ? base : null);
    builder.from(origin);
    builder.startCopy(source, element, Set.of("xml:base"));
    builder.spell(builder.current(), source.spelling(element).with("xml:base", null));
    if (needsBase) {
      builder.attribute(builder.nameId("xml", "base", XMLConstants.XML_NS_URI), base);
    }
    String language = languageAt(source, source.parent(element));
    if (language != null
        && Attributes.value(source, element, "xml:lang") == null
        && !language.equalsIgnoreCase(languageThere)) {
      builder.attribute(builder.nameId("xml", "lang", XMLConstants.XML_NS_URI), language);
    }
    // Values may use prefixes, as xsi:type does. Those of names are declared when they are written.
    for (Map.Entry<String, String> inherited :
        Attributes.namespacesAt(source, source.parent(element)).entrySet()) {
      String prefix = inherited.getKey();
      if (!prefix.isEmpty()
          && !XInclude.isOurs(inherited.getValue())
          && !inherited.getValue().equals(namespacesThere.get(prefix))
          && Attributes.find(source, element, XMLConstants.XMLNS_ATTRIBUTE_NS_URI, prefix)
              == Attributes.ABSENT) {
        builder.declareNamespace(prefix, inherited.getValue());
      }
    }
    return origin;
  }

  private static @Nullable String languageAt(Tree tree, int node) {
    String language = null;
    for (int n = node; language == null && n > DOCUMENT; n = tree.parent(n)) {
      language = Attributes.value(tree, n, "xml:lang");
    }
    return language;
  }
}

package dev.xmlsetup.internal.load.jaxp;

import static dev.xmlsetup.internal.load.EventParser.orEmpty;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.load.Refusal;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.tree.XmlName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import org.xml.sax.helpers.NamespaceSupport;

/**
 * Completes the namespaces of a JAXP source, which may give prefixes without their URIs, or URIs
 * without declarations.
 */
final class EventNames {
  /** Stands for the URI of a name that was read without regard to namespaces. */
  static final String UNRESOLVED = "\0";

  private final NamespaceSupport scope = new NamespaceSupport();
  private final Map<String, String> inherited;
  private final boolean isStax;

  /** A StAX reader shows that it ignores namespaces only by giving declarations as attributes. */
  private boolean ignoresNamespaces;

  record StartTag(
      XmlName name, Map<String, String> declarations, Map<XmlName, String> attributes) {}

  EventNames(Map<String, String> inherited, boolean isStax) {
    this.inherited = inherited;
    this.isStax = isStax;
  }

  StartTag enter(StartElement element) {
    Map<String, String> declared = new LinkedHashMap<>();
    element
        .getNamespaces()
        .forEachRemaining(one -> declared.put(one.getPrefix(), orEmpty(one.getNamespaceURI())));
    List<Attribute> others = new ArrayList<>();
    for (Attribute attribute : (Iterable<Attribute>) element::getAttributes) {
      String name = qualified(attribute.getName());
      if (name.equals("xmlns") || name.startsWith("xmlns:")) {
        declared.put(name.replaceFirst("xmlns:?", ""), attribute.getValue());
        ignoresNamespaces = isStax;
      } else {
        others.add(attribute);
      }
    }
    scope.pushContext();
    declared.forEach(scope::declarePrefix);
    StartTag tag =
        new StartTag(resolve(element.getName(), false, declared), declared, new LinkedHashMap<>());
    Set<String> seen = new HashSet<>();
    for (Attribute attribute : others) {
      XmlName name = resolve(attribute.getName(), true, declared);
      if (!seen.add(name.expanded())) {
        throw new Refusal(
            "<" + tag.name.qualified() + "> has the attribute " + name.qualified() + " twice");
      }
      String value = attribute.getValue();
      tag.attributes.put(name, value);
      // A value may use a prefix from outside the part that is read, as that of xsi:type does.
      String prefix = value.substring(0, Math.max(0, value.indexOf(':')));
      if (!prefix.isEmpty() && scope.getURI(prefix) == null) {
        declare(
            prefix,
            inherited.getOrDefault(prefix, orEmpty(element.getNamespaceURI(prefix))),
            declared);
      }
    }
    return tag;
  }

  void leave() {
    scope.popContext();
  }

  /** Adds the declaration that the name needs, if any. */
  private XmlName resolve(QName given, boolean isAttribute, Map<String, String> declared) {
    String name = qualified(given);
    String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
    String uri = given.getNamespaceURI();
    if (uri.equals(UNRESOLVED) || (uri.isEmpty() && (ignoresNamespaces || !prefix.isEmpty()))) {
      uri =
          isAttribute && prefix.isEmpty()
              ? ""
              : requireNonNullElse(scope.getURI(prefix), inherited.getOrDefault(prefix, ""));
    }
    if (uri.isEmpty() && !prefix.isEmpty()) {
      throw new Refusal("the namespace prefix of " + name + " is undeclared");
    }
    if (isAttribute && prefix.isEmpty() && !uri.isEmpty()) {
      prefix = scope.getPrefix(uri);
      for (int i = 0;
          prefix == null || !uri.equals(requireNonNullElse(scope.getURI(prefix), uri));
          i++) {
        prefix = "ns" + i;
      }
    }
    if (!isAttribute || !prefix.isEmpty()) {
      declare(prefix, uri, declared);
    }
    return XmlName.of(prefix, name.substring(name.indexOf(':') + 1), uri);
  }

  private void declare(String prefix, String uri, Map<String, String> declared) {
    if (!uri.equals(orEmpty(scope.getURI(prefix)))) {
      declared.put(prefix, uri);
      scope.declarePrefix(prefix, uri);
    }
  }

  private static String qualified(QName name) {
    String qualified =
        (name.getPrefix().isEmpty() ? "" : name.getPrefix() + ":") + name.getLocalPart();
    if (!XmlNames.isQualified(qualified)) {
      throw new Refusal("\"" + qualified + "\" is not a name for an element or attribute");
    }
    return qualified;
  }
}

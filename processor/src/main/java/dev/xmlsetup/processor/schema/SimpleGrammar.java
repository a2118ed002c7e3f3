package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;

/** Reads RELAX NG in its simple form, in which each definition is one element. */
final class SimpleGrammar {
  /** A definition with a choice of names gives several. */
  private final Map<String, List<Declaration>> byDefinition = new LinkedHashMap<>();

  private SimpleGrammar() {}

  static Schema read(String simplified) {
    XmlNode grammar = Loader.standard().load(Input.text(simplified)).root().children().get(0);
    SimpleGrammar reader = new SimpleGrammar();
    List<XmlNode> elements = grammar.all("/define/element");
    for (XmlNode element : elements) {
      reader.byDefinition.put(definitionOf(element), elementsOf(element));
    }
    for (XmlNode element : elements) {
      requireNonNull(reader.byDefinition.get(definitionOf(element))).stream()
          .filter(one -> !one.isWildcard())
          .forEach(one -> reader.fill(one, element));
    }
    List<Declaration> named =
        reader.byDefinition.values().stream()
            .flatMap(List::stream)
            .filter(one -> !one.isWildcard())
            .toList();
    // As with a DTD, any element may be a file's root, since books are written in parts.
    return new Schema(named, named);
  }

  private static String definitionOf(XmlNode element) {
    return element.text("../attribute(name)");
  }

  private static List<Declaration> elementsOf(XmlNode element) {
    if (element.hasAtt("name")) {
      return List.of(named(element.att("name"), element.chainAtt("ns")));
    }
    return choices(element.children().get(0))
        .map(
            name ->
                name.tag().equals("name")
                    ? named(name.text(), name.chainAtt("ns"))
                    : Declaration.wildcard(admitted(name)))
        .toList();
  }

  private static Declaration named(String name, String uri) {
    return Declaration.element(name.strip(), uri, name.strip());
  }

  /**
   * The namespaces of {@code anyName} or {@code nsName}. Single names that it excepts are admitted
   * too.
   */
  private static Predicate<String> admitted(XmlNode names) {
    Set<String> excepted =
        names.all("/except//nsName[not /except]").stream()
            .map(name -> name.chainAtt("ns"))
            .collect(Collectors.toSet());
    String only = names.tag().equals("nsName") ? names.chainAtt("ns") : null;
    return uri -> only != null ? only.equals(uri) : !excepted.contains(uri);
  }

  private void fill(Declaration element, XmlNode pattern) {
    for (XmlNode part : pattern.all("ref|attribute")) {
      if (part.tag().equals("ref")) {
        element.children.addAll(byDefinition.getOrDefault(part.att("name"), List.of()));
      } else {
        addAttribute(element, part);
      }
    }
  }

  private static void addAttribute(Declaration element, XmlNode attribute) {
    List<XmlNode> content =
        attribute.children().subList(attribute.hasAtt("name") ? 0 : 1, attribute.children().size());
    List<XmlNode> options = content.stream().flatMap(SimpleGrammar::choices).toList();
    List<String> values =
        options.stream().allMatch(option -> option.tag().equals("value"))
            ? options.stream().map(value -> value.text().strip()).toList()
            : List.of();
    if (attribute.hasAtt("name")) {
      boolean required = !attribute.has("ancestor::(choice|optional|zeroOrMore)");
      element.attributes.add(
          attribute(attribute.att("name"), attribute.att("ns"), values, required));
      return;
    }
    choices(attribute.children().get(0))
        .forEach(
            name -> {
              if (name.tag().equals("name")) {
                element.attributes.add(
                    attribute(name.text().strip(), name.chainAtt("ns"), values, false));
              } else {
                element.anyAttribute = true;
              }
            });
  }

  private static Declaration.Attribute attribute(
      String name, String uri, List<String> values, boolean required) {
    String local = name.substring(name.indexOf(':') + 1);
    boolean isOfXml = name.startsWith("xml:") || uri.equals(XMLConstants.XML_NS_URI);
    return new Declaration.Attribute(
        local,
        isOfXml ? XMLConstants.XML_NS_URI : uri,
        isOfXml ? "xml:" + local : local,
        values,
        required);
  }

  private static Stream<XmlNode> choices(XmlNode pattern) {
    return pattern.tag().equals("choice")
        ? pattern.children().stream().flatMap(SimpleGrammar::choices)
        : Stream.of(pattern);
  }
}

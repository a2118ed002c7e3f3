package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import java.util.HashSet;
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
    Map<String, Long> namesakes =
        named.stream().collect(Collectors.groupingBy(one -> one.local, Collectors.counting()));
    named.forEach(one -> one.hasVariants |= requireNonNull(namesakes.get(one.local)) > 1);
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
                    : Declaration.wildcard(
                        admitted(name),
                        element.has("/notAllowed")
                            ? Declaration.Processing.REFUSE
                            : Declaration.Processing.SKIP))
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

  private void fill(Declaration element, XmlNode definition) {
    List<XmlNode> patterns = patternsIn(definition);
    element.content =
        ContentModel.sequence(
            patterns.stream().map(pattern -> addChildren(element, pattern)).toList());
    element.value = requireNonNullElse(RelaxNgValues.of(patterns), ValueType.TEXT);
    element.hasVariants =
        definition.has("(choice|optional)/(group|interleave)/attribute")
            || definition.has("choice/attribute");
    Set<String> required = new HashSet<>();
    patterns.forEach(pattern -> required.addAll(requiredAttributes(pattern)));
    definition.all("attribute").forEach(attribute -> addAttribute(element, attribute, required));
  }

  /** The children of an {@code element} or {@code attribute}, without its name. */
  private static List<XmlNode> patternsIn(XmlNode named) {
    return named.children().subList(named.hasAtt("name") ? 0 : 1, named.children().size());
  }

  /** Adds the children that a pattern allows, and returns how they may occur. */
  private ContentModel addChildren(Declaration element, XmlNode pattern) {
    if (pattern.tag().equals("ref")) {
      List<Declaration> options = byDefinition.getOrDefault(pattern.att("name"), List.of());
      element.children.addAll(options);
      return ContentModel.choice(options.stream().map(ContentModel::of).toList());
    }
    if (pattern.tag().equals("attribute")) {
      return ContentModel.EMPTY;
    }
    List<ContentModel> parts =
        pattern.children().stream().map(part -> addChildren(element, part)).toList();
    return switch (pattern.tag()) {
      case "choice" -> ContentModel.choice(parts);
      case "optional" -> ContentModel.sequence(parts).repeated(0, 1);
      case "zeroOrMore" -> ContentModel.sequence(parts).repeated(0, Occurs.MANY);
      case "oneOrMore" -> ContentModel.sequence(parts).repeated(1, Occurs.MANY);
      default -> ContentModel.sequence(parts);
    };
  }

  /** The attributes that all that matches a pattern has, each as its namespace and name. */
  private static Set<String> requiredAttributes(XmlNode pattern) {
    if (pattern.tag().equals("attribute")) {
      return Set.of(keyOf(pattern));
    }
    Set<String> required = new HashSet<>();
    if (pattern.tag().matches("group|interleave|oneOrMore|choice")) {
      pattern.children().forEach(part -> required.addAll(requiredAttributes(part)));
    }
    if (pattern.tag().equals("choice")) {
      pattern.children().forEach(option -> required.retainAll(requiredAttributes(option)));
    }
    return required;
  }

  private static String keyOf(XmlNode attribute) {
    return attribute.att("ns") + " " + attribute.att("name");
  }

  private static void addAttribute(Declaration element, XmlNode attribute, Set<String> required) {
    if (attribute.hasAtt("name")) {
      element.attributes.add(
          attribute(
              attribute.att("name"),
              attribute.att("ns"),
              attribute,
              required.contains(keyOf(attribute))));
      return;
    }
    for (XmlNode name : choices(attribute.children().get(0)).toList()) {
      if (name.tag().equals("name")) {
        element.attributes.add(
            attribute(name.text().strip(), name.chainAtt("ns"), attribute, false));
      } else {
        element.admitAttributes(admitted(name));
      }
    }
  }

  private static Declaration.Attribute attribute(
      String name, String uri, XmlNode pattern, boolean isRequired) {
    String local = name.substring(name.indexOf(':') + 1);
    boolean isOfXml = name.startsWith("xml:") || uri.equals(XMLConstants.XML_NS_URI);
    return new Declaration.Attribute(
        local,
        isOfXml ? XMLConstants.XML_NS_URI : uri,
        isOfXml ? "xml:" + local : local,
        requireNonNullElse(RelaxNgValues.of(patternsIn(pattern)), ValueType.TEXT),
        patternsIn(pattern).stream()
            .flatMap(SimpleGrammar::choices)
            .allMatch(option -> option.tag().equals("value")),
        isRequired ? Declaration.Use.REQUIRED : Declaration.Use.OPTIONAL,
        null);
  }

  private static Stream<XmlNode> choices(XmlNode pattern) {
    return pattern.tag().equals("choice")
        ? pattern.children().stream().flatMap(SimpleGrammar::choices)
        : Stream.of(pattern);
  }
}

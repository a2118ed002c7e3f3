package dev.xmlsetup.cli.init;

import static dev.xmlsetup.cli.init.JavaText.identifier;
import static dev.xmlsetup.cli.init.JavaText.literal;
import static dev.xmlsetup.cli.init.JavaText.unique;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.processor.schema.ElementSummary;
import dev.xmlsetup.processor.schema.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The source of a style that turns each common element of a survey into HTML, and keeps all text.
 */
public final class FirstStyle {
  private static final int MOST_SETUPS = 40;
  private static final int MOST_ATTRIBUTES = 5;
  private static final int MOST_DECLARED_ATTRIBUTES = 8;

  /** Names that mean the same in most vocabularies. */
  private static final Map<String, String> HTML =
      Map.of(
          "title",
          "h2",
          "head",
          "h2",
          "emph",
          "em",
          "emphasis",
          "em",
          "italic",
          "i",
          "bold",
          "b",
          "sub",
          "sub",
          "sup",
          "sup");

  /** Elements that HTML has too, and that hold their content there as in most vocabularies. */
  private static final Set<String> LIKE_HTML =
      Set.of(
          "b",
          "i",
          "em",
          "strong",
          "code",
          "pre",
          "blockquote",
          "ul",
          "ol",
          "li",
          "table",
          "thead",
          "tbody",
          "tr",
          "td",
          "th",
          "h1",
          "h2",
          "h3",
          "h4");

  private static final String OPENING =
      """
      import dev.xmlsetup.*;
      import dev.xmlsetup.annotations.*;
      %3$s
      /** A first style. An element without a setup passes its content on. */
      %sclass %s {
      %4$s  @XmlSetup("/")
        void page(XmlNode document, MarkupOut out) {
          out.raw("<!DOCTYPE html>\\n").start("html").start("head");
          out.start("meta").att("charset", "utf-8").end();
          out.element("title", "%2$s");
          out.element("style", "body { max-width: 45rem; margin: 2rem auto; padding: 0 1rem; line-height: 1.5 }");
          out.end().element("body", document).end();
        }
      """;

  private final Survey survey;
  private final String className;
  private final @Nullable Schema schema;
  private final JavaTypes types;

  /** The prefixes that the style binds, with their URIs. */
  private final Map<String, String> bound = new LinkedHashMap<>();

  /** With a schema, an element that it does not declare gets no setup. */
  public FirstStyle(Survey survey, String className, @Nullable Schema schema) {
    this.survey = survey;
    this.className = className;
    this.schema = schema;
    this.types = new JavaTypes(className);
  }

  /** {@code schemaName} is how the style finds its schema, or "". */
  public String source(String schemaName) {
    Set<Survey.Element> common =
        survey.elements().stream()
            .filter(
                element ->
                    schema == null
                        || ElementSummary.of(schema, element.uri, element.tag).isPresent())
            .sorted(Comparator.comparingInt(element -> -element.count()))
            .limit(MOST_SETUPS)
            .collect(Collectors.toSet());
    Set<String> methods = new HashSet<>(Set.of("page"));
    // A name without a prefix matches in every namespace, and the last setup wins.
    String setups =
        survey.elements().stream()
            .filter(common::contains)
            .sorted(Comparator.comparing(element -> !element.uri.isEmpty()))
            .map(element -> setup(element, methods))
            .collect(Collectors.joining());
    String namespaces =
        bound.entrySet().stream()
            .map(
                one ->
                    "      @Namespace(prefix = "
                        + literal(one.getKey())
                        + ", uri = "
                        + literal(one.getValue())
                        + ")")
            .collect(Collectors.joining(",\n"));
    List<String> settings = new ArrayList<>();
    if (schema != null) {
      settings.add("schema = " + literal(schemaName));
    }
    if (!bound.isEmpty()) {
      settings.add("namespaces = {\n" + namespaces + "\n    }");
    }
    String annotation =
        settings.isEmpty()
            ? ""
            : "@XmlSetups("
                + (bound.isEmpty() ? "" : "\n    ")
                + String.join(",\n    ", settings)
                + ")\n";
    if (setups.contains("Optional<")) {
      types.use("Optional");
    }
    return OPENING.formatted(annotation, className, types.imports(), types.enums())
        + setups
        + "}\n";
  }

  private String setup(Survey.Element element, Set<String> methods) {
    Set<String> variables = new HashSet<>(Set.of("node", "out", "value"));
    Set<String> written = new HashSet<>();
    List<String> parameters = new ArrayList<>(List.of("XmlNode node"));
    boolean isParagraph = !element.isInline() && Set.of("p", "para").contains(element.tag);
    String start = isParagraph ? "startParagraph()" : "start(" + literal(inHtml(element)) + ")";
    List<String> lines =
        new ArrayList<>(List.of("out." + start + ".att(\"class\", " + literal(element.tag) + ");"));
    for (Parameter parameter :
        schema == null
            ? parametersOfSamples(element)
            : parametersOfSchema(
                element, ElementSummary.of(schema, element.uri, element.tag).orElseThrow())) {
      String local = parameter.localName();
      String variable = identifier(local, variables);
      parameters.add(parameter.declaration(variable));
      lines.add(
          parameter.statement(
              variable,
              unique(
                  local.equals("id") ? "id" : "data-" + local.toLowerCase(Locale.ROOT), written)));
    }
    parameters.add("MarkupOut out");
    lines.add("out.flush(node).end();");
    String lpath =
        element.uri.isEmpty() ? element.tag : prefixOf(element.uri, "") + ":" + element.tag;
    String list = String.join(", ", parameters);
    return "\n  @XmlSetup("
        + literal(lpath)
        + ")\n  void "
        + identifier(element.tag, methods)
        + "("
        + (list.length() < 70 ? list : "\n      " + String.join(",\n      ", parameters))
        + ") {\n    "
        + String.join("\n    ", lines)
        + "\n  }\n";
  }

  private List<Parameter> parametersOfSamples(Survey.Element element) {
    return element.attributes.values().stream()
        .sorted(Comparator.comparingInt(one -> -one.count()))
        .limit(MOST_ATTRIBUTES)
        .map(seen -> Parameter.ofSamples(attributeName(seen.name), seen))
        .toList();
  }

  /** Of many attributes, those that the samples have and those that are required. */
  private List<Parameter> parametersOfSchema(Survey.Element element, ElementSummary declared) {
    List<Parameter> parameters = new ArrayList<>();
    declared.attributes().stream()
        .filter(
            one ->
                one.uri() != null
                    && (one.isRequired()
                        || element.attribute(one.local()).count() > 0
                        || declared.attributes().size() <= MOST_DECLARED_ATTRIBUTES))
        .sorted(Comparator.comparingInt(one -> -element.attribute(one.local()).count()))
        .limit(MOST_DECLARED_ATTRIBUTES)
        .forEach(
            one -> {
              Survey.Attribute seen = element.attribute(one.local());
              String uri = requireNonNull(one.uri());
              String prefix =
                  uri.isEmpty()
                      ? ""
                      : uri.equals(XMLConstants.XML_NS_URI) ? "xml:" : prefixOf(uri, "") + ":";
              parameters.add(
                  Parameter.ofSchema(
                      prefix + one.local(),
                      types.of(one.type(), one.local(), seen.hasZones()),
                      one));
            });
    if (JavaTypes.isTyped(declared.text().type())) {
      parameters.add(
          Parameter.ofSchema(
              null,
              types.of(declared.text().type(), element.tag, element.text.hasZones()),
              declared.text()));
    }
    return parameters;
  }

  private String inHtml(Survey.Element element) {
    // TEI's and DocBook's tables have other rows, which a browser would push out of a table.
    boolean isOtherTable =
        element.tag.matches("table|thead|tbody")
            && survey.elements().stream().noneMatch(other -> other.tag.equals("tr"));
    return LIKE_HTML.contains(element.tag) && !isOtherTable
        ? element.tag
        : HTML.getOrDefault(element.tag, element.isInline() ? "span" : "div");
  }

  private String attributeName(String written) {
    String[] parts = written.split(":", -1);
    String uri = parts.length == 1 ? null : survey.uris().get(parts[0]);
    return uri == null ? written : prefixOf(uri, parts[0]) + ":" + parts[1];
  }

  /** The documents' own prefix if they have one, and otherwise a word from the URI. */
  private String prefixOf(String uri, String wanted) {
    Optional<String> known = keyOf(bound, uri);
    if (known.isPresent()) {
      return known.get();
    }
    String word =
        Pattern.compile("[a-z]{2,}")
            .matcher(uri.toLowerCase(Locale.ROOT))
            .results()
            .map(MatchResult::group)
            .filter(part -> !part.matches("https?|urn|www|org|com|net|ns|xml.*"))
            .reduce((first, last) -> last)
            .orElse("ns");
    String prefix =
        unique(
            wanted.isEmpty() ? keyOf(survey.uris(), uri).orElse(word) : wanted,
            new HashSet<>(bound.keySet()));
    bound.put(prefix, uri);
    return prefix;
  }

  private static Optional<String> keyOf(Map<String, String> map, String value) {
    return map.entrySet().stream()
        .filter(entry -> entry.getValue().equals(value))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}

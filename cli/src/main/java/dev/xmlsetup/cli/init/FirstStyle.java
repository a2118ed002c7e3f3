package dev.xmlsetup.cli.init;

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
import javax.lang.model.SourceVersion;

/**
 * The source of a style that turns each common element of a survey into HTML, and keeps all text.
 */
public final class FirstStyle {
  private static final int MOST_SETUPS = 40;
  private static final int MOST_ATTRIBUTES = 5;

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
      import java.util.Optional;

      /** A first style. An element without a setup passes its content on. */
      %sclass %s {
        @XmlSetup("/")
        void page(XmlNode document, MarkupOut out) {
          out.raw("<!DOCTYPE html>\\n").start("html").start("head");
          out.start("meta").att("charset", "utf-8").end();
          out.element("title", "%2$s");
          out.element("style", "body { max-width: 45rem; margin: 2rem auto; padding: 0 1rem; line-height: 1.5 }");
          out.end().element("body", document).end();
        }
      """;

  private final Survey survey;

  /** The prefixes that the style binds, with their URIs. */
  private final Map<String, String> bound = new LinkedHashMap<>();

  public FirstStyle(Survey survey) {
    this.survey = survey;
  }

  public String source(String className) {
    Set<Survey.Element> common =
        survey.elements().stream()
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
    String source =
        OPENING.formatted(
                bound.isEmpty()
                    ? ""
                    : "@XmlSetups(\n    namespaces = {\n" + namespaces + "\n    })\n",
                className)
            + setups
            + "}\n";
    return setups.contains("Optional<")
        ? source
        : source.replace("import java.util.Optional;\n", "");
  }

  private String setup(Survey.Element element, Set<String> methods) {
    Set<String> variables = new HashSet<>(Set.of("node", "out", "value"));
    Set<String> written = new HashSet<>();
    List<String> parameters = new ArrayList<>(List.of("XmlNode node"));
    boolean isParagraph = !element.isInline() && Set.of("p", "para").contains(element.tag);
    String start = isParagraph ? "startParagraph()" : "start(" + literal(inHtml(element)) + ")";
    List<String> lines =
        new ArrayList<>(List.of("out." + start + ".att(\"class\", " + literal(element.tag) + ");"));
    for (Survey.Attribute attribute :
        element.attributes.values().stream()
            .sorted(Comparator.comparingInt(one -> -one.count()))
            .limit(MOST_ATTRIBUTES)
            .toList()) {
      String local = attribute.name.replaceFirst(".*:", "");
      String variable = identifier(local, variables);
      String inHtml =
          literal(
              unique(
                  local.equals("id") ? "id" : "data-" + local.toLowerCase(Locale.ROOT), written));
      // Other documents may lack what all the samples have.
      String type =
          attribute.isNumber()
              ? "Optional<Integer>"
              : attribute.isTruth() ? "Optional<Boolean>" : "String";
      String name = attributeName(attribute.name);
      parameters.add(
          (name.equals(variable) ? "@Att " : "@Att(" + literal(name) + ") ")
              + type
              + " "
              + variable);
      lines.add(
          type.equals("String")
              ? "out.attIfNotEmpty(" + inHtml + ", " + variable + ");"
              : variable + ".ifPresent(value -> out.att(" + inHtml + ", value.toString()));");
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

  private static String identifier(String name, Set<String> taken) {
    String camel =
        Pattern.compile("[^\\p{L}\\d]+(\\p{L}?)")
            .matcher(name)
            .replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT));
    String lower =
        camel.equals(camel.toUpperCase(Locale.ROOT))
            ? camel.toLowerCase(Locale.ROOT)
            : camel.substring(0, 1).toLowerCase(Locale.ROOT) + camel.substring(1);
    return unique(
        !SourceVersion.isIdentifier(lower)
            ? "item"
            : SourceVersion.isKeyword(lower) || lower.equals("yield") ? lower + "Item" : lower,
        taken);
  }

  private static String unique(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free); number++) {
      free = name + number;
    }
    return free;
  }

  private static String literal(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}

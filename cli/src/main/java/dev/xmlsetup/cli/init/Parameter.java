package dev.xmlsetup.cli.init;

import static dev.xmlsetup.cli.init.JavaText.literal;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.processor.schema.ElementSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a setup in a first style, which the setup writes as an attribute.
 *
 * @param attribute its name in the style, or null for the element's text
 * @param type the type of one value, which is primitive if it can be
 */
record Parameter(
    @Nullable String attribute, String type, boolean isOptional, @Nullable String defaultValue) {
  private static final Map<String, String> BOXES =
      Map.of(
          "int", "Integer", "long", "Long", "float", "Float", "double", "Double", "boolean",
          "Boolean");

  /** Other documents may lack what all the samples have. */
  static Parameter ofSamples(String name, Survey.Attribute seen) {
    String type = seen.isNumber() ? "int" : seen.isTruth() ? "boolean" : "String";
    return new Parameter(name, type, !type.equals("String"), null);
  }

  /** An absent string is empty, so it needs no {@code Optional}. */
  static Parameter ofSchema(@Nullable String name, String type, ElementSummary.Value declared) {
    String given =
        declared.isRequired()
                || declared.defaultValue() == null
                || declared.defaultValue().isBlank()
            ? null
            : declared.defaultValue();
    return new Parameter(
        name, type, !declared.isRequired() && given == null && !type.equals("String"), given);
  }

  String localName() {
    return attribute == null ? "content" : attribute.replaceFirst(".*:", "");
  }

  String declaration(String variable) {
    List<String> values = new ArrayList<>();
    if (!variable.equals(attribute)) {
      values.add(
          (defaultValue != null ? "value = " : "") + literal(requireNonNullElse(attribute, ".")));
    }
    if (defaultValue != null) {
      values.add("defaultValue = " + literal(defaultValue));
    }
    return (attribute == null ? "@Select" : "@Att")
        + (values.isEmpty() ? "" : "(" + String.join(", ", values) + ")")
        + " "
        + (isOptional ? "Optional<" + BOXES.getOrDefault(type, type) + ">" : type)
        + " "
        + variable;
  }

  String statement(String variable, String nameInHtml) {
    return isOptional
        ? variable + ".ifPresent(value -> out.att(" + literal(nameInHtml) + ", value.toString()));"
        : type.equals("String")
            ? "out.attIfNotEmpty(" + literal(nameInHtml) + ", " + variable + ");"
            : "out.att(" + literal(nameInHtml) + ", String.valueOf(" + variable + "));";
  }
}

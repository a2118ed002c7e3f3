package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Name;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a schema says of all the elements that a name selects, for writing a style.
 *
 * @param uri null where a DTD does not tell
 * @param text the value of their content
 */
public record ElementSummary(
    @Nullable String uri, String local, List<Value> attributes, Value text) {
  /**
   * An attribute, or the text.
   *
   * @param uri "" for an attribute without a namespace, and null where a DTD does not tell
   * @param isRequired whether every valid element has it, and not blank
   */
  public record Value(
      @Nullable String uri,
      String local,
      ValueType type,
      boolean isRequired,
      @Nullable String defaultValue) {}

  /** One for each name, in the order of the schema. */
  public static List<ElementSummary> allOf(Schema schema) {
    return schema.elements.stream()
        .filter(element -> !element.shown.contains(":") || element.uri != null)
        .map(element -> Arrays.asList(element.uri, element.local))
        .distinct()
        .map(name -> of(schema, name.get(0), requireNonNull(name.get(1))).orElseThrow())
        .toList();
  }

  /** As in an lpath, a name without a namespace selects elements in any. */
  public static Optional<ElementSummary> of(Schema schema, @Nullable String uri, String local) {
    Name name = new Name(null, uri == null || uri.isEmpty() ? null : uri, local, new At(0));
    List<Declaration> elements =
        schema.elements.stream().filter(element -> element.mayBe(name)).toList();
    if (elements.isEmpty()) {
      return Optional.empty();
    }
    List<Value> attributes =
        elements.stream()
            .flatMap(element -> element.attributes.stream())
            .filter(attribute -> !attribute.shown().matches("xmlns(:.*)?"))
            .map(
                attribute ->
                    new Name(
                        attribute.uri() != null && attribute.uri().isEmpty() ? null : "p",
                        attribute.uri(),
                        attribute.local(),
                        new At(0)))
            .distinct()
            .map(attribute -> attribute(attribute, elements))
            .toList();
    ValueType text =
        ValueType.union(elements.stream().map(element -> element.value).distinct().toList());
    return Optional.of(
        new ElementSummary(
            uri,
            local,
            attributes,
            new Value(
                "",
                "",
                text,
                elements.stream().noneMatch(element -> element.isNillable) && !mayBeBlank(text),
                null)));
  }

  private static Value attribute(Name name, List<Declaration> elements) {
    List<Declaration.Attribute> declared =
        elements.stream().flatMap(element -> element.attributesNamed(name).stream()).toList();
    ValueType type =
        ValueType.union(declared.stream().map(Declaration.Attribute::type).distinct().toList());
    boolean isRequired =
        elements.stream()
            .allMatch(
                element ->
                    element.attributesNamed(name).stream()
                        .anyMatch(its -> its.use() == Declaration.Use.REQUIRED));
    boolean shareDefault =
        declared.size() >= elements.size()
            && declared.stream()
                    .map(its -> Optional.ofNullable(its.defaultValue()))
                    .distinct()
                    .count()
                == 1;
    return new Value(
        name.uri(),
        requireNonNull(name.local()),
        type,
        isRequired && !mayBeBlank(type),
        shareDefault ? declared.get(0).defaultValue() : null);
  }

  private static boolean mayBeBlank(ValueType type) {
    return type.samples().stream().anyMatch(String::isBlank);
  }
}

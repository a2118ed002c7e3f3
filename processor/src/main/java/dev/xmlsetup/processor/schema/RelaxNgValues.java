package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.XmlNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text that patterns of simple RELAX NG allow. Null stands for patterns without any, such
 * as attributes.
 */
final class RelaxNgValues {
  private static final String XSD_TYPES = "http://www.w3.org/2001/XMLSchema-datatypes";

  private RelaxNgValues() {}

  /** For patterns that follow each other. */
  static @Nullable ValueType of(List<XmlNode> patterns) {
    List<ValueType> parts =
        patterns.stream().map(RelaxNgValues::of).filter(Objects::nonNull).toList();
    return parts.isEmpty() ? null : parts.size() == 1 ? parts.get(0) : ValueType.TEXT;
  }

  private static @Nullable ValueType of(XmlNode pattern) {
    String xsdType = pattern.att("datatypeLibrary").equals(XSD_TYPES) ? pattern.att("type") : "";
    return switch (pattern.tag()) {
      case "attribute", "empty" -> null;
      case "value" -> SimpleTypes.value(xsdType, pattern.text());
      case "data" -> data(pattern, xsdType);
      case "list" ->
          ValueType.listOf(
              ValueType.union(
                  pattern.all("(data|value)[not ancestor::except]").stream()
                      .map(RelaxNgValues::of)
                      .filter(Objects::nonNull)
                      .toList()));
      case "group", "interleave" -> of(pattern.children());
      case "choice" -> either(pattern.children().stream().map(RelaxNgValues::of).toList());
      case "optional" -> either(Arrays.asList(of(pattern.children()), null));
      case "oneOrMore", "zeroOrMore" -> of(pattern.children()) == null ? null : ValueType.TEXT;
      default -> ValueType.TEXT;
    };
  }

  private static ValueType data(XmlNode data, String xsdType) {
    ValueType type =
        SimpleTypes.named(
            xsdType,
            data.all("/param").stream()
                .map(param -> Map.entry(param.att("name"), param.text()))
                .toList());
    ValueType excepted = of(data.all("/except/*"));
    // Nothing is left of the samples if more than a list of values is excepted.
    return excepted == null
        ? type
        : type.withSamples(
            type.samples().stream().filter(sample -> !excepted.allows(sample)).toList());
  }

  private static @Nullable ValueType either(List<@Nullable ValueType> options) {
    return options.stream().allMatch(Objects::isNull)
        ? null
        : ValueType.union(
            options.stream().map(option -> requireNonNullElse(option, ValueType.BLANK)).toList());
  }
}

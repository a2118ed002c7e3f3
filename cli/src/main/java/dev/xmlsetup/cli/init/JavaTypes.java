package dev.xmlsetup.cli.init;

import static java.util.stream.Collectors.toMap;

import dev.xmlsetup.processor.schema.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.datatype.Duration;
import javax.xml.datatype.XMLGregorianCalendar;

/**
 * Chooses the Java types for a schema's values, and gathers the imports and enums that they need.
 */
final class JavaTypes {
  private static final int MOST_CONSTANTS = 60;

  private static final Map<String, Class<?>> IMPORTED =
      Stream.of(
              BigDecimal.class,
              BigInteger.class,
              LocalDate.class,
              LocalDateTime.class,
              LocalTime.class,
              MonthDay.class,
              OffsetDateTime.class,
              Year.class,
              YearMonth.class,
              Duration.class,
              XMLGregorianCalendar.class,
              Optional.class)
          .collect(toMap(Class::getSimpleName, type -> type));

  private final Set<String> imports = new TreeSet<>();
  private final Map<List<String>, String> enums = new LinkedHashMap<>();

  /** An enum of such a name would hide a type that the style uses. */
  private final Set<String> taken =
      new HashSet<>(
          Set.of(
              "Att",
              "Boolean",
              "Double",
              "Float",
              "Integer",
              "Long",
              "MarkupOut",
              "Namespace",
              "Select",
              "String",
              "XmlNode",
              "XmlSetup",
              "XmlSetups"));

  JavaTypes(String className) {
    taken.add(className);
    taken.addAll(IMPORTED.keySet());
  }

  /** Whether a value gets another type than {@code String}. */
  static boolean isTyped(ValueType type) {
    return !type.javaType().equals("String") || isEnum(type);
  }

  /**
   * {@code name} is that of the attribute or element. {@code hasZones} says that each of its
   * samples has a time zone.
   */
  String of(ValueType type, String name, boolean hasZones) {
    if (isEnum(type)) {
      String word = JavaText.identifier(name, new HashSet<>());
      return enums.computeIfAbsent(
          type.constants(),
          constants ->
              JavaText.unique(
                  word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1), taken));
    }
    return use(
        hasZones && type.javaType().equals("LocalDateTime") ? "OffsetDateTime" : type.javaType());
  }

  /** Imports a type if it needs that, and returns its name. */
  String use(String simpleName) {
    Class<?> type = IMPORTED.get(simpleName);
    if (type != null) {
      imports.add("import " + type.getName() + ";\n");
    }
    return simpleName;
  }

  String imports() {
    return String.join("", imports);
  }

  String enums() {
    StringBuilder source = new StringBuilder();
    enums.forEach(
        (constants, name) ->
            source.append(
                "  enum " + name + " {\n    " + String.join(",\n    ", constants) + "\n  }\n\n"));
    return source.toString();
  }

  private static boolean isEnum(ValueType type) {
    return type.constants().size() > 1 && type.constants().size() <= MOST_CONSTANTS;
  }
}

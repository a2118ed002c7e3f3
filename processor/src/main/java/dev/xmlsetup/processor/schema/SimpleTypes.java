package dev.xmlsetup.processor.schema;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.apache.xerces.impl.dv.InvalidDatatypeFacetException;
import org.apache.xerces.impl.dv.InvalidDatatypeValueException;
import org.apache.xerces.impl.dv.SchemaDVFactory;
import org.apache.xerces.impl.dv.ValidatedInfo;
import org.apache.xerces.impl.dv.XSFacets;
import org.apache.xerces.impl.dv.XSSimpleType;
import org.apache.xerces.impl.dv.xs.SchemaDVFactoryImpl;
import org.apache.xerces.impl.validation.ValidationState;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/**
 * Turns XML Schema's simple types, which RELAX NG borrows, into {@link ValueType}s. Xerces tells
 * which samples their facets allow.
 */
final class SimpleTypes {
  private static final SchemaDVFactory FACTORY = new SchemaDVFactoryImpl();
  private static final List<String> NUMBERS =
      List.of("1", "2", "0", "12", "2026", "1.5", "0.5", "9.95");
  private static final List<String> WORDS =
      List.of(
          "abc", "ABC", "ab", "AB", "a", "A", "abcd", "ABCD", "A1", "A-1", "AB12", "AB-12",
          "AB123");

  /**
   * For each primitive type but strings and decimals, its Java type and its samples. Only the first
   * valid sample of a time is taken: who asks for an {@code Instant} knows that the documents give
   * a time zone.
   */
  private static final Map<String, List<String>> PRIMITIVES =
      Map.ofEntries(
          entry("boolean", List.of("boolean", "true", "false", "1", "0")),
          entry("float", List.of("float", "1", "1.5", "0.5")),
          entry("double", List.of("double", "1", "1.5", "0.5")),
          entry(
              "dateTime",
              List.of(
                  "LocalDateTime",
                  "2026-01-02T10:00:00Z",
                  "2026-01-02T10:00:00+01:00",
                  "2026-01-02T10:00:00")),
          entry("time", List.of("LocalTime", "10:00:00Z", "10:00:00+01:00", "10:00:00")),
          entry("date", List.of("LocalDate", "2026-01-02")),
          entry("gYear", List.of("Year", "2026")),
          entry("gYearMonth", List.of("YearMonth", "2026-01")),
          entry("gMonthDay", List.of("MonthDay", "--01-02")),
          entry("gMonth", List.of("XMLGregorianCalendar", "--01")),
          entry("gDay", List.of("XMLGregorianCalendar", "---02")),
          entry("duration", List.of("Duration", "P1D", "PT1H", "P1Y")),
          entry("QName", List.of("String", "abc", "true")));

  private SimpleTypes() {}

  static ValueType of(XSSimpleTypeDefinition type) {
    ValueType plain = withoutEnumeration(type);
    List<String> listed = XsdReader.items(type.getLexicalEnumeration(), String.class);
    return listed.isEmpty()
        ? plain
        : enumerated(plain.javaType(), listed, text -> isValid(text, type));
  }

  /** A built-in type with some facets. One that Xerces does not know or take counts as any text. */
  static ValueType named(String name, List<Map.Entry<String, String>> facets) {
    XSSimpleType type = FACTORY.getBuiltInType(name);
    try {
      for (int i = 0; type != null && i < facets.size(); i++) {
        type = restricted(type, facets.get(i).getKey(), facets.get(i).getValue());
      }
      return type == null ? ValueType.TEXT : of(type);
    } catch (InvalidDatatypeFacetException | IllegalArgumentException e) {
      return ValueType.TEXT;
    }
  }

  /** One value of a built-in type, in all its spellings. */
  static ValueType value(String typeName, String value) {
    XSSimpleType type = FACTORY.getBuiltInType(typeName);
    return type == null ? ValueType.ofWords(List.of(value.strip())) : value(type, value);
  }

  static ValueType value(XSSimpleTypeDefinition type, String value) {
    Optional<Object> meant = valueOf(value, type);
    return enumerated(
        withoutEnumeration(type).javaType(),
        List.of(value.strip()),
        text ->
            text.strip().equals(value.strip())
                || (meant.isPresent() && valueOf(text, type).equals(meant)));
  }

  private static ValueType enumerated(
      String javaType, List<String> values, Predicate<String> test) {
    return new ValueType(
        "an enumeration",
        javaType,
        values,
        true,
        text -> values.contains(text.strip()) || test.test(text));
  }

  private static ValueType withoutEnumeration(XSSimpleTypeDefinition type) {
    if (type.getVariety() == XSSimpleTypeDefinition.VARIETY_LIST) {
      return onlyValid(ValueType.listOf(of(type.getItemType())), type);
    }
    if (type.getVariety() == XSSimpleTypeDefinition.VARIETY_UNION) {
      return onlyValid(
          ValueType.union(
              XsdReader.items(type.getMemberTypes(), XSSimpleTypeDefinition.class).stream()
                  .map(SimpleTypes::of)
                  .toList()),
          type);
    }
    XSTypeDefinition builtIn = type;
    while (!XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(builtIn.getNamespace())
        || builtIn.getAnonymous()) {
      builtIn = builtIn.getBaseType();
    }
    String name = "an xs:" + builtIn.getName();
    String primitive = type.getPrimitiveType() == null ? "" : type.getPrimitiveType().getName();
    if (primitive.equals("decimal")) {
      return number(name, type, (XSSimpleTypeDefinition) builtIn);
    }
    List<String> known =
        PRIMITIVES.get(
            builtIn.getName().matches("(NC)?Name|ID(REF)?|ENTITY|language") ? "QName" : primitive);
    if (known == null) {
      return primitive.equals("string") ? string(name, type) : ValueType.TEXT;
    }
    List<String> samples = known.subList(1, known.size());
    List<String> valid = valid(samples.stream(), type);
    if (primitive.matches("date.*|time|g.*|duration")) {
      valid = List.of((valid.isEmpty() ? samples : valid).get(0));
    }
    return new ValueType(name, known.get(0), valid, true, null);
  }

  /**
   * A type without bounds says nothing of how large its numbers are, so an {@code int} may do for
   * it.
   */
  private static ValueType number(
      String name, XSSimpleTypeDefinition type, XSSimpleTypeDefinition builtIn) {
    List<BigDecimal> bounds =
        Stream.of(
                XSSimpleTypeDefinition.FACET_MININCLUSIVE,
                XSSimpleTypeDefinition.FACET_MINEXCLUSIVE,
                XSSimpleTypeDefinition.FACET_MAXINCLUSIVE,
                XSSimpleTypeDefinition.FACET_MAXEXCLUSIVE)
            .map(type::getLexicalFacetValue)
            .filter(Objects::nonNull)
            .map(BigDecimal::new)
            .toList();
    Stream<String> nearBounds =
        bounds.stream()
            .flatMap(
                bound ->
                    Stream.of("0", "1", "-1", "0.5", "-0.5")
                        .map(
                            step ->
                                bound
                                    .add(new BigDecimal(step))
                                    .stripTrailingZeros()
                                    .toPlainString()));
    String digits = type.getLexicalFacetValue(XSSimpleTypeDefinition.FACET_TOTALDIGITS);
    Stream<String> longest =
        Stream.ofNullable(digits).map(count -> "9".repeat(Math.min(20, Integer.parseInt(count))));
    List<String> samples =
        valid(Stream.of(NUMBERS.stream(), nearBounds, longest).flatMap(some -> some), type);
    int bits =
        samples.stream()
            .mapToInt(sample -> new BigDecimal(sample).toBigInteger().bitLength())
            .max()
            .orElse(0);
    String javaType =
        !"0".equals(type.getLexicalFacetValue(XSSimpleTypeDefinition.FACET_FRACTIONDIGITS))
            ? "BigDecimal"
            : bits >= Long.SIZE
                ? "BigInteger"
                : bits >= Integer.SIZE || !(type.getBounded() || digits != null) ? "long" : "int";
    return new ValueType(
        name,
        javaType,
        samples,
        type.getLexicalPattern().getLength() == builtIn.getLexicalPattern().getLength(),
        null);
  }

  /**
   * Only a pattern tells anything about a string, and only if it does not take both digits and
   * words.
   */
  private static ValueType string(String name, XSSimpleTypeDefinition type) {
    boolean isFree =
        type.getLexicalPattern().getLength() == 0
            || (isValid("1", type) && isValid("a", type))
            || (isValid("1234", type) && isValid("abcd", type));
    return isFree
        ? ValueType.TEXT
        : new ValueType(
            name + " with a pattern", "String", valid(WORDS.stream(), type), false, null);
  }

  private static ValueType onlyValid(ValueType wider, XSSimpleTypeDefinition type) {
    return wider.withSamples(valid(wider.samples().stream(), type));
  }

  private static List<String> valid(Stream<String> texts, XSSimpleTypeDefinition type) {
    return texts.distinct().filter(text -> isValid(text, type)).toList();
  }

  private static boolean isValid(String text, XSSimpleTypeDefinition type) {
    return valueOf(text, type).isPresent();
  }

  private static Optional<Object> valueOf(String text, XSSimpleTypeDefinition type) {
    ValidationState context = new ValidationState();
    // Whether an ID is unique, or an entity declared, is no matter of the type.
    context.setExtraChecking(false);
    try {
      return Optional.ofNullable(
          ((XSSimpleType) type).validate(text, context, new ValidatedInfo()));
    } catch (InvalidDatatypeValueException e) {
      return Optional.empty();
    }
  }

  private static XSSimpleType restricted(XSSimpleType base, String facet, String value)
      throws InvalidDatatypeFacetException {
    XSFacets facets = new XSFacets();
    facets.pattern =
        facets.minInclusive =
            facets.minExclusive = facets.maxInclusive = facets.maxExclusive = value;
    if (facet.matches(".*(ength|Digits)")) {
      facets.length =
          facets.minLength =
              facets.maxLength =
                  facets.totalDigits = facets.fractionDigits = Integer.parseInt(value.strip());
    }
    short given =
        switch (facet) {
          case "pattern" -> XSSimpleTypeDefinition.FACET_PATTERN;
          case "minInclusive" -> XSSimpleTypeDefinition.FACET_MININCLUSIVE;
          case "minExclusive" -> XSSimpleTypeDefinition.FACET_MINEXCLUSIVE;
          case "maxInclusive" -> XSSimpleTypeDefinition.FACET_MAXINCLUSIVE;
          case "maxExclusive" -> XSSimpleTypeDefinition.FACET_MAXEXCLUSIVE;
          case "length" -> XSSimpleTypeDefinition.FACET_LENGTH;
          case "minLength" -> XSSimpleTypeDefinition.FACET_MINLENGTH;
          case "maxLength" -> XSSimpleTypeDefinition.FACET_MAXLENGTH;
          case "totalDigits" -> XSSimpleTypeDefinition.FACET_TOTALDIGITS;
          case "fractionDigits" -> XSSimpleTypeDefinition.FACET_FRACTIONDIGITS;
          default -> throw new IllegalArgumentException("no facet is called " + facet);
        };
    XSSimpleType type = FACTORY.createTypeRestriction(null, null, (short) 0, base, null);
    type.applyFacets(facets, given, (short) 0, new ValidationState());
    return type;
  }
}

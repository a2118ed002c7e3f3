package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * The texts that a schema allows for an attribute, or in an element. A Java type is judged by
 * converting the samples, so that the check and the render cannot disagree.
 *
 * @param name what a message calls it, such as "an xs:decimal"
 * @param javaType the simple name of the Java type that suits it, unless it is an enumeration of
 *     words
 * @param samples valid texts, one of each form that a Java type might refuse
 * @param isClosed whether a Java type that takes none of the samples takes no valid text at all
 * @param enumeration tells whether a text is one of the samples, in any spelling; null unless those
 *     are all the values
 */
public record ValueType(
    String name,
    String javaType,
    List<String> samples,
    boolean isClosed,
    @Nullable Predicate<String> enumeration) {
  /** Text of which the schema says nothing. A DTD has no other type for numbers or dates. */
  static final ValueType TEXT = new ValueType("text", "String", List.of(), false, null);

  static final ValueType BLANK = ofWords(List.of(""));

  /** Each of these holds all the numbers of those before it. */
  private static final List<String> NUMBERS =
      List.of("int", "long", "BigInteger", "BigDecimal", "double");

  static ValueType ofWords(List<String> words) {
    return new ValueType(
        "an enumeration",
        "String",
        words,
        true,
        text -> words.contains(text) || words.contains(text.strip()));
  }

  static ValueType union(List<ValueType> members) {
    if (members.size() == 1) {
      return members.get(0);
    }
    boolean isEnumerated = members.stream().allMatch(ValueType::isEnumerated);
    return new ValueType(
        members.stream().map(ValueType::name).distinct().collect(joining(" or ")),
        members.stream()
            .filter(member -> !member.samples.equals(BLANK.samples))
            .map(ValueType::javaType)
            .reduce(ValueType::widest)
            .orElse("String"),
        members.stream().flatMap(member -> member.samples.stream()).distinct().toList(),
        members.stream().allMatch(ValueType::isClosed),
        isEnumerated ? text -> members.stream().anyMatch(member -> member.allows(text)) : null);
  }

  /** The type of words that white space separates. */
  static ValueType listOf(ValueType item) {
    List<String> items = item.samples.isEmpty() ? List.of("a") : item.samples;
    return new ValueType(
        "a list",
        "String",
        Stream.concat(items.stream(), Stream.of(items.get(0) + " " + items.get(items.size() - 1)))
            .toList(),
        item.isClosed,
        null);
  }

  /**
   * The name of the enum constant that stands for a value: {@code TO_DO} for {@code to-do}. It may
   * be no identifier.
   */
  public static String constantFor(String value) {
    String name =
        value.strip().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[-. ]", "_").toUpperCase(Locale.ROOT);
    return name.matches("\\d.*") ? "_" + name : name;
  }

  public boolean isEnumerated() {
    return enumeration != null;
  }

  /** The constants of an enum that takes every value, or none if no enum can. */
  public List<String> constants() {
    List<String> values = samples.stream().filter(value -> !value.isBlank()).toList();
    List<String> constants = values.stream().map(ValueType::constantFor).toList();
    boolean fit =
        isEnumerated()
            && javaType.equals("String")
            && Set.copyOf(constants).size() == values.size()
            && constants.stream().allMatch(SourceVersion::isName)
            && IntStream.range(0, values.size())
                .allMatch(i -> Conversions.ordinal(values.get(i), constants) == i);
    return fit ? constants : List.of();
  }

  /** False only for a text that an enumeration lacks. */
  boolean allows(String text) {
    return enumeration == null || enumeration.test(text);
  }

  ValueType withSamples(List<String> others) {
    return new ValueType(name, javaType, others, isClosed, enumeration);
  }

  private static String widest(String one, String other) {
    return one.equals(other)
        ? one
        : NUMBERS.contains(one) && NUMBERS.contains(other)
            ? NUMBERS.get(Math.max(NUMBERS.indexOf(one), NUMBERS.indexOf(other)))
            : "String";
  }
}

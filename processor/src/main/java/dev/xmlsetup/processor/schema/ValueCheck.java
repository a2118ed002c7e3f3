package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.processor.model.ParameterType;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Compares one {@code @Att} or {@code @Select} with what a schema says of its value: its type, and
 * how often it is there.
 */
final class ValueCheck {
  private static final int MOST_VALUES_SHOWN = 12;

  private final Schema schema;
  private final Set<String> introduced;
  private final ValuePath source;
  private final ParameterType wanted;
  private final Consumer<Finding> findings;

  private final Set<Declaration> starts;
  private final Guards guardsOfStarts;
  private final Set<Declaration> found;
  private final Guards guards;

  /** Those of the elements found that the schema declares. */
  private final List<Declaration> elements;

  ValueCheck(
      Schema schema,
      Set<String> introduced,
      ValuePath source,
      ParameterType wanted,
      Set<Declaration> starts,
      Guards guards,
      Consumer<Finding> findings) {
    this.schema = schema;
    this.introduced = introduced;
    this.source = source;
    this.wanted = wanted;
    this.findings = findings;
    this.starts = starts;
    this.guardsOfStarts = guards;
    this.guards = guards.after(source.steps());
    this.found =
        new SchemaWalker(schema, introduced, "", finding -> {})
            .select(new Query(source.steps(), Finalizer.ALL, 0), starts);
    this.elements = found.stream().filter(Declaration::isNamed).toList();
  }

  void check() {
    if (found.contains(schema.anywhere) || elements.isEmpty()) {
      return;
    }
    if (Conversions.areKnownFor(wanted)) {
      checkType();
    }
    // A wildcard, or a preparation, may bring any number of what is looked up.
    if (!wanted.shape().isMany()
        && found.stream().noneMatch(Declaration::isWildcard)
        && !introduced.contains("@" + source.attribute())) {
      checkNumber();
    }
  }

  private void checkType() {
    List<ValueType> types = new ArrayList<>();
    Set<String> misfits = new LinkedHashSet<>();
    boolean anyFits = found.stream().anyMatch(Declaration::isWildcard);
    for (Declaration element : elements) {
      for (ValueType type : typesIn(element)) {
        List<String> met =
            type.samples().stream()
                .filter(
                    sample ->
                        guards.letThrough(element, new Assumption(source.attribute(), sample)))
                .toList();
        List<String> refused =
            met.stream().filter(sample -> !Conversions.converts(sample, wanted)).toList();
        anyFits |= refused.size() < met.size() || !type.isClosed();
        misfits.addAll(refused);
        if (!met.isEmpty() || type.samples().isEmpty()) {
          types.add(type);
        }
      }
    }
    if (!misfits.isEmpty()) {
      reportMisfits(ValueType.union(types.stream().distinct().toList()), misfits, anyFits);
    }
  }

  private List<ValueType> typesIn(Declaration element) {
    Name attribute = source.attribute();
    return attribute == null
        ? List.of(element.value)
        : element.attributesNamed(attribute).stream().map(Declaration.Attribute::type).toList();
  }

  private void reportMisfits(ValueType type, Set<String> misfits, boolean anyFits) {
    Finding finding;
    if (wanted.scalar() == Scalar.ENUM) {
      List<String> missing =
          misfits.stream()
              .filter(
                  value ->
                      elements.stream()
                          .flatMap(element -> typesIn(element).stream())
                          .anyMatch(its -> its.isEnumerated() && its.samples().contains(value)))
              .toList();
      if (missing.isEmpty()) {
        return;
      }
      finding = incompleteEnum(missing);
      if (isListedOutright(missing)) {
        findings.accept(finding);
        return;
      }
    } else if (anyFits && wanted.shown(true).equals("Year")) {
      // Any integer type is taken to hold years, if that is what the style says.
      return;
    } else {
      String example = misfits.iterator().next();
      finding =
          Message.WRONG_TYPE.with(
              source.shown(elements), type.name(), example, wanted.shown(false), adviceFor(type));
    }
    if (!dependsOnVariant()) {
      findings.accept(anyFits ? finding.asWarning().ifStrict() : finding.asWarning());
    }
  }

  private Finding incompleteEnum(List<String> missing) {
    List<String> constants =
        missing.stream().limit(MOST_VALUES_SHOWN).map(ValueType::constantFor).toList();
    return Message.INCOMPLETE_ENUM.with(
        source.shown(elements),
        missing.stream()
            .limit(MOST_VALUES_SHOWN)
            .map(value -> "'" + value + "'")
            .collect(joining(" or ")),
        wanted.shown(true),
        constants.stream().allMatch(SourceVersion::isName)
            ? "Add " + String.join(", ", constants) + ", or take a String."
            : "Take a String.");
  }

  /**
   * Whether an attribute has a plain list of words, which no test narrows. Only then is a missing
   * constant an error.
   */
  private boolean isListedOutright(List<String> missing) {
    Name attribute = source.attribute();
    return attribute != null
        && !found.contains(schema.doubt)
        && found.stream().noneMatch(Declaration::isWildcard)
        && !guards.test(new Assumption(attribute, null))
        && elements.stream()
            .flatMap(element -> element.attributesNamed(attribute).stream())
            .anyMatch(
                its -> its.listsValues() && !Collections.disjoint(its.type().samples(), missing));
  }

  private static String adviceFor(ValueType type) {
    List<String> constants = type.constants();
    return !constants.isEmpty() && constants.size() <= MOST_VALUES_SHOWN
        ? "an enum with " + String.join(", ", constants) + ", or a String"
        : switch (type.javaType()) {
          case "LocalDateTime" -> "a LocalDateTime, or an OffsetDateTime if it has a time zone";
          case "Duration" -> "a Duration, or a Period if it has years or months";
          case "int", "XMLGregorianCalendar" -> "an " + type.javaType();
          default -> "a " + type.javaType();
        };
  }

  private void checkNumber() {
    if (dependsOnVariant()) {
      return;
    }
    boolean needsValue =
        !wanted.mayBeAbsent() && wanted.scalar() != Scalar.STRING && !source.hasFallback();
    Occurs occurs =
        guardsOfStarts.testElementsOf(source.steps())
                || starts.contains(schema.anywhere)
                || starts.stream()
                    .anyMatch(start -> start.hasVariants && guardsOfStarts.haveTests())
            ? Occurs.ONCE
            : starts.stream()
                .filter(
                    start ->
                        !start.equals(schema.doubt)
                            && guardsOfStarts.letThrough(start, Assumption.NOTHING))
                .map(start -> Occurrences.of(schema, source.steps(), start))
                .reduce(Occurs::or)
                .orElse(Occurs.ONCE);
    if (occurs.most() > 1 && source.first() != null) {
      findings.accept(
          Message.MAY_REPEAT.with(
              ValuePath.shownElements(elements), wanted.shown(true), '"' + source.first() + '"'));
    }
    Name attribute = source.attribute();
    if (!needsValue) {
      return;
    }
    if (occurs.least() == 0) {
      reportAbsent(ValuePath.shownElements(elements), "absent", null);
    } else if (attribute != null) {
      checkPresence(attribute);
    } else if (wanted.scalar() != null
        && elements.stream()
            .anyMatch(
                element ->
                    element.isNillable && guards.letThrough(element, new Assumption(null, "")))) {
      reportAbsent(source.shown(elements), "nil", null);
    }
  }

  private void checkPresence(Name attribute) {
    List<Declaration.Attribute> declared =
        elements.stream().flatMap(element -> element.attributesNamed(attribute).stream()).toList();
    boolean mayLack =
        elements.stream()
            .anyMatch(
                element ->
                    element.attributesNamed(attribute).stream()
                            .allMatch(its -> its.use() == Declaration.Use.OPTIONAL)
                        && guards.letThrough(element, new Assumption(attribute, null)));
    // If the setup selects only elements without this attribute, another check reports that.
    boolean mayHave =
        guards.own().isEmpty()
            || guards.own().stream().anyMatch(path -> !Assumption.excludes(path, attribute));
    if (!declared.isEmpty() && mayLack && mayHave) {
      reportAbsent(source.shown(elements), "absent", declared.get(0).defaultValue());
    }
  }

  private void reportAbsent(String subject, String state, @Nullable String schemaDefault) {
    String cure =
        schemaDefault != null
            ? "write defaultValue = \""
                + schemaDefault
                + "\", since the default in an XSD is not applied"
            : wanted.scalar() != null ? "give a defaultValue" : "test for it in the setup's path";
    findings.accept(Message.MAY_BE_ABSENT.with(subject, state, wanted.shown(true), cure));
  }

  /**
   * A test of one attribute may choose the variant of an element in which another is required, or
   * has another type.
   */
  private boolean dependsOnVariant() {
    return guards.haveTests() && elements.stream().anyMatch(element -> element.hasVariants);
  }
}

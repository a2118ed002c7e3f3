package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Checks that the constants which a path compares with are among the values that a schema lists.
 */
final class Enumerations {
  private static final int MOST_VALUES_SHOWN = 30;

  private final Schema schema;
  private final Attributes attributes;
  private final String path;
  private final Consumer<Finding> findings;

  Enumerations(Schema schema, Attributes attributes, String path, Consumer<Finding> findings) {
    this.schema = schema;
    this.attributes = attributes;
    this.path = path;
    this.findings = findings;
  }

  /**
   * Returns false if the test is not a comparison for equality. {@code needed} says that the path
   * matches only if the test holds.
   */
  boolean check(Expr test, Set<Declaration> elements, boolean needed) {
    Comparison comparison = Comparison.of(test);
    if (comparison == null || !comparison.operator().isEquality()) {
      return false;
    }
    Name name = comparison.attribute();
    if (name == null) {
      checkText(test, comparison, elements);
      return true;
    }
    // An absent attribute is unequal to everything, so != says nothing of which element has it.
    Set<Declaration> holders =
        needed && comparison.operator() == Expr.Operator.EQUAL
            ? elements
            : Schema.union(elements, Set.of(schema.anywhere));
    boolean isOfWords =
        test.operands().stream()
            .allMatch(operand -> operand instanceof Expr.Text || operand instanceof Expr.Attribute);
    List<Declaration.Attribute> declared =
        attributes.check(
            name, isOfWords ? holders : Schema.union(elements, Set.of(schema.anywhere)));
    if (!declared.isEmpty() && !attributes.isOpen(name, elements)) {
      boolean isError =
          isOfWords
              && !attributes.isBesideWildcard(elements)
              && declared.stream().allMatch(Declaration.Attribute::listsValues);
      List<Declaration.Attribute> own =
          elements.stream().flatMap(element -> element.attributesNamed(name).stream()).toList();
      ValueType anywhere = typeOf(declared);
      report(
          comparison,
          "@" + name,
          name.at().offset() + name.toString().length(),
          anywhere,
          finding -> finding.asWarningIf(!isError),
          constant -> true);
      if (!own.isEmpty() && !elements.contains(schema.anywhere)) {
        report(
            comparison,
            "@" + name,
            name.at().offset() + name.toString().length(),
            typeOf(own),
            Finding::asWarning,
            constant -> isAmong(constant, anywhere));
      }
    }
    return true;
  }

  private void checkText(Expr test, Comparison comparison, Set<Declaration> elements) {
    List<Declaration> known =
        elements.stream().filter(element -> !element.equals(schema.doubt)).toList();
    if (!known.isEmpty()) {
      At place = test instanceof Expr.Binary binary ? binary.at() : ((Expr.Call) test).at();
      report(
          comparison,
          known.get(0).shown,
          place.offset(),
          ValueType.union(known.stream().map(element -> element.value).distinct().toList()),
          Finding::asWarning,
          constant -> true);
    }
  }

  private static ValueType typeOf(List<Declaration.Attribute> declared) {
    return ValueType.union(declared.stream().map(Declaration.Attribute::type).distinct().toList());
  }

  private void report(
      Comparison comparison,
      String subject,
      int from,
      ValueType type,
      UnaryOperator<Finding> levelled,
      Predicate<Expr> isUnreported) {
    for (Expr constant : comparison.constants()) {
      if (!isAmong(constant, type) && isUnreported.test(constant)) {
        String written =
            constant instanceof Expr.Text text
                ? text.value()
                : XPathFunctions.string(((Expr.Numeral) constant).value());
        String values =
            type.samples().stream().limit(MOST_VALUES_SHOWN).collect(joining(", "))
                + (type.samples().size() > MOST_VALUES_SHOWN ? " and more" : "");
        int place = path.indexOf(written, from);
        findings.accept(
            levelled.apply(
                Message.UNKNOWN_VALUE.at(
                    path,
                    new At(place < 0 ? Math.max(0, path.indexOf(written)) : place),
                    subject,
                    written,
                    values,
                    Suggestions.didYouMean(written, type.samples(), ""))));
      }
    }
  }

  private static boolean isAmong(Expr constant, ValueType type) {
    if (constant instanceof Expr.Text text) {
      // Comparing with the empty string is a way to ask whether there is a value.
      return text.value().isEmpty() || type.allows(text.value());
    }
    double number = ((Expr.Numeral) constant).value();
    return type.allows(XPathFunctions.string(number))
        || type.samples().stream().anyMatch(value -> Functions.number(value) == number);
  }
}

package dev.xmlsetup.processor.schema;

import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.XMLConstants;

/** Checks the attributes and values in one lpath. */
final class Attributes {
  private final Schema schema;
  private final Set<String> introduced;
  private final String lpath;
  private final Consumer<Finding> findings;

  Attributes(Schema schema, Set<String> introduced, String lpath, Consumer<Finding> findings) {
    this.schema = schema;
    this.introduced = introduced;
    this.lpath = lpath;
    this.findings = findings;
  }

  /**
   * Checks that one of the elements may have the attribute, and returns the values that any of them
   * enumerates.
   */
  Set<String> values(Name name, Set<Declaration> elements) {
    Set<String> values = new LinkedHashSet<>();
    // Where the element is not known, neither is which of the values can occur.
    declared(name, elements).stream()
        .filter(attribute -> !elements.contains(schema.anywhere))
        .forEach(attribute -> values.addAll(attribute.values()));
    return values;
  }

  /**
   * Checks an attribute's comparison with constants, and returns false for any other expression.
   */
  boolean checkComparison(Expr expr, Set<Declaration> elements) {
    boolean compares =
        (expr instanceof Expr.Binary binary && binary.operator().isEquality())
            || (expr instanceof Expr.Call call && call.function() == Builtin.ONEOF);
    List<Expr> operands = expr.operands();
    List<Expr> others =
        operands.stream().filter(operand -> !(operand instanceof Expr.Text)).toList();
    if (!compares || others.size() != 1 || !(others.get(0) instanceof Expr.Attribute attribute)) {
      return false;
    }
    Name name = attribute.name();
    // An absent attribute is unequal to everything, so != says nothing of which element has it.
    boolean unequal =
        expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.UNEQUAL;
    Set<Declaration> where = unequal ? Schema.union(elements, Set.of(schema.anywhere)) : elements;
    List<Declaration.Attribute> declared = declared(name, where);
    if (declared.isEmpty()
        || isOpen(name, elements)
        || declared.stream().anyMatch(each -> each.values().isEmpty())) {
      return true;
    }
    List<String> values =
        declared.stream().flatMap(each -> each.values().stream()).distinct().toList();
    for (Expr operand : operands) {
      // Comparing with the empty string is a way to ask whether there is a value.
      if (operand instanceof Expr.Text text
          && !text.value().isEmpty()
          && !values.contains(text.value().strip())) {
        At place =
            new At(
                Math.max(
                    name.at().offset(),
                    lpath.indexOf(text.value(), name.at().offset() + name.toString().length())));
        findings.accept(
            Message.UNKNOWN_VALUE.at(
                lpath,
                place,
                name,
                text.value(),
                String.join(", ", values),
                Suggestions.didYouMean(text.value(), values, "")));
      }
    }
    return true;
  }

  private List<Declaration.Attribute> declared(Name name, Set<Declaration> elements) {
    Collection<Declaration> holders =
        elements.contains(schema.anywhere) ? schema.elements : elements;
    List<Declaration.Attribute> all =
        holders.stream().flatMap(element -> element.attributes.stream()).toList();
    List<Declaration.Attribute> found =
        all.stream().filter(attribute -> attribute.isNamed(name)).toList();
    String suggestion =
        found.isEmpty()
            ? Suggestions.didYouMean(
                name.toString(), all.stream().map(Declaration.Attribute::shown).toList(), "")
            : "";
    boolean excused =
        isOpen(name, elements)
            || (suggestion.isEmpty() && holders.stream().anyMatch(element -> element.anyAttribute));
    if (found.isEmpty() && !excused) {
      List<String> names =
          elements.stream()
              .filter(element -> !element.equals(schema.anywhere))
              .map(element -> element.shown)
              .distinct()
              .toList();

      findings.accept(
          Message.UNKNOWN_ATTRIBUTE.at(
              lpath,
              name.at(),
              names.isEmpty() || names.size() > 3
                  ? "what is selected here"
                  : String.join(" or ", names),
              name,
              suggestion));
    }
    return found;
  }

  private boolean isOpen(Name name, Set<Declaration> elements) {
    boolean ofSchemaInstance =
        XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(name.uri())
            || "xsi".equals(name.prefix());
    return ofSchemaInstance
        || introduced.contains("@" + name)
        || elements.stream().anyMatch(element -> element.anyAttribute);
  }
}

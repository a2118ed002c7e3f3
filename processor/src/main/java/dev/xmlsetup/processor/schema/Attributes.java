package dev.xmlsetup.processor.schema;

import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.XMLConstants;

/** Checks the names of the attributes in one path. */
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

  /** Checks that one of the elements may have the attribute, and returns its declarations. */
  List<Declaration.Attribute> check(Name name, Set<Declaration> elements) {
    Collection<Declaration> holders =
        elements.contains(schema.anywhere) ? schema.elements : elements;
    List<Declaration.Attribute> found =
        holders.stream().flatMap(element -> element.attributesNamed(name).stream()).toList();
    if (!found.isEmpty() || isOpen(name, elements)) {
      return found;
    }
    String suggestion =
        Suggestions.didYouMean(
            name.toString(),
            holders.stream()
                .flatMap(element -> element.attributes.stream())
                .map(Declaration.Attribute::shown)
                .distinct()
                .toList(),
            "");
    boolean isAdmittedSomewhere =
        holders.stream().anyMatch(element -> element.admitsAttribute(name));
    if (suggestion.isEmpty() && isAdmittedSomewhere) {
      return found;
    }
    List<String> names =
        elements.stream()
            .filter(element -> element.isNamed() || element.equals(schema.document))
            .map(element -> element.shown)
            .distinct()
            .toList();
    boolean mayBeRight =
        isBesideWildcard(elements)
            || (names.isEmpty() && (isAdmittedSomewhere || schema.hasWildcards))
            || (suggestion.isEmpty()
                && holders.stream().anyMatch(element -> element.otherAttributes != null));
    findings.accept(
        Message.UNKNOWN_ATTRIBUTE
            .at(
                lpath,
                name.at(),
                names.isEmpty() || names.size() > 3
                    ? "what is selected here"
                    : String.join(" or ", names),
                name,
                suggestion)
            .asWarningIf(mayBeRight));
    return found;
  }

  /** Whether the schema has no say on the attribute. */
  boolean isOpen(Name name, Set<Declaration> elements) {
    boolean ofSchemaInstance =
        XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(name.uri())
            || "xsi".equals(name.prefix());
    return ofSchemaInstance
        || introduced.contains("@" + name)
        || elements.stream().anyMatch(element -> element.admitsAttribute(name));
  }

  /** Whether a wildcard is so near that a mistake is only warned of. */
  boolean isBesideWildcard(Set<Declaration> elements) {
    return elements.contains(schema.doubt)
        || elements.stream().anyMatch(element -> element.otherAttributes != null);
  }
}

package dev.xmlsetup.processor.schema;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Suggestions;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.spi.Axis;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Takes the steps of one path from declarations to declarations, and reports the names that cannot
 * stand there.
 *
 * <p>What a wildcard could make right is never an error. It is still warned of where it looks like
 * a mistake, or else one {@code xs:any} would switch the check off for a whole schema.
 */
final class ElementSteps {
  private static final int MOST_PLACES_SHOWN = 12;

  private final Schema schema;
  private final Set<String> introduced;
  private final String lpath;
  private final Consumer<Finding> findings;

  ElementSteps(Schema schema, Set<String> introduced, String lpath, Consumer<Finding> findings) {
    this.schema = schema;
    this.introduced = introduced;
    this.lpath = lpath;
    this.findings = findings;
  }

  /**
   * What a step's axis and node test select. Text and the like count as a node that is not known.
   */
  Set<Declaration> take(Step step, Set<Declaration> from, boolean needed) {
    NameTest.Kind kind = step.names().kind();
    if (kind != NameTest.Kind.ELEMENT_OR_DOCUMENT && kind != NameTest.Kind.ELEMENT) {
      boolean meetsOnlyKnown =
          kind == NameTest.Kind.NODE
              && EnumSet.of(Axis.SELF, Axis.ROOT, Axis.PARENT, Axis.ANCESTOR, Axis.ANCESTOR_OR_SELF)
                  .contains(step.axis());
      if (!meetsOnlyKnown) {
        return Set.of(schema.anywhere);
      }
    }
    Set<Declaration> onAxis = schema.along(step.axis(), from);
    if (step.names().negated()) {
      return allBut(step, onAxis);
    }
    if (step.axis() == Axis.PARENT) {
      // Naming the holder of a wildcard shows that the node is meant as its content.
      onAxis =
          Schema.union(
              onAxis,
              from.stream()
                  .filter(Declaration::isNamed)
                  .flatMap(element -> schema.holdersAdmitting(element).stream())
                  .collect(Collectors.toCollection(LinkedHashSet::new)));
    }
    boolean isInDoubt = onAxis.contains(schema.doubt);
    Set<Declaration> found = new LinkedHashSet<>();
    boolean allKnown = true;
    for (Name name : step.names().names()) {
      allKnown &= addNamed(name, step, from, onAxis, found);
    }
    if (found.isEmpty() && allKnown && needed && !step.names().names().isEmpty()) {
      impossible(step.names().names().get(0), isInDoubt);
    }
    Set<Declaration> selected = found.isEmpty() || !allKnown ? Set.of(schema.anywhere) : found;
    return isInDoubt ? Schema.union(selected, Set.of(schema.doubt)) : selected;
  }

  /** Checks a name of which it is not known where it is looked up. */
  void checkAnywhere(Name name) {
    if (!schema.hasWildcards || !suggestion(name).isEmpty()) {
      isKnown(name, schema.hasWildcards);
    }
  }

  private Set<Declaration> allBut(Step step, Set<Declaration> onAxis) {
    if (onAxis.stream().noneMatch(Declaration::isWildcard)) {
      step.names()
          .names()
          .forEach(
              name ->
                  isKnown(
                      name,
                      onAxis.contains(schema.doubt)
                          || (schema.hasWildcards && onAxis.contains(schema.anywhere))));
    }
    Set<Declaration> rest =
        onAxis.stream()
            .filter(element -> step.names().names().stream().noneMatch(element::isSurely))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    // What preparing brings in may stand anywhere, and hold anything.
    boolean mayBeNew =
        introduced.stream().anyMatch(name -> !name.startsWith("@"))
            && step.axis() != Axis.ROOT
            && step.axis() != Axis.SELF;
    if (schema.hasWildcards && onAxis.contains(schema.anywhere)) {
      rest.add(schema.doubt);
    }
    return mayBeNew ? Schema.union(rest, Set.of(schema.anywhere)) : rest;
  }

  /** Adds what one name selects, and returns false if it has been reported as unknown. */
  private boolean addNamed(
      Name name,
      Step step,
      Set<Declaration> from,
      Set<Declaration> onAxis,
      Set<Declaration> found) {
    List<Declaration> declared =
        onAxis.stream().filter(element -> element.isNamed() && element.mayBe(name)).toList();
    found.addAll(declared);
    boolean isOnAxis =
        onAxis.stream().anyMatch(element -> element.isWildcard() && element.mayBe(name));
    boolean mayBeWild = isOnAxis || (from.contains(schema.anywhere) && schema.hasWildcards);
    if (isIntroduced(name) || (mayBeWild && (name.local() == null || isForeign(name)))) {
      found.add(schema.anything);
      return true;
    }
    if (!mayBeWild) {
      return isKnown(name, onAxis.contains(schema.doubt));
    }

    List<Declaration> wildcards =
        schema.wildcards.stream()
            .filter(
                wildcard ->
                    wildcard.mayBe(name)
                        && (onAxis.contains(wildcard) || from.contains(schema.anywhere)))
            .toList();
    List<Declaration> applying =
        wildcards.stream().filter(wildcard -> wildcard.appliesTo(name)).toList();
    boolean isNear = isOnAxis && isNear(step.axis(), from);
    if (isNear && (!applying.isEmpty() || from.stream().anyMatch(Declaration::isWildcard))) {
      found.add(schema.anything);
      return true;
    }
    if (!declared.isEmpty()) {
      boolean isValidated =
          declared.stream().anyMatch(schema::isGlobal)
              && applying.stream().allMatch(Declaration::validates);
      if (isNear || (!applying.isEmpty() && !isValidated)) {
        found.add(schema.doubt);
      }
      return true;
    }

    found.add(schema.anything);
    // An XPath that lacks only its xpathNamespace is not meant for a wildcard.
    boolean lacksNamespace =
        name.prefix() == null
            && !isDeclared(name)
            && isDeclared(new Name(null, null, name.local(), name.at()));
    // A wildcard that skips validation for the schema's own namespace is meant to be used, so it
    // counts at any distance.
    boolean isMeant =
        isNear
            || (!lacksNamespace && applying.stream().anyMatch(wildcard -> !wildcard.validates()));
    if (isMeant) {
      List<String> here =
          onAxis.stream().filter(Declaration::isNamed).map(element -> element.local).toList();
      String local = String.valueOf(name.local());
      String suggestion =
          isDeclared(name)
              ? ""
              : isNear
                  ? Suggestions.didYouMean(local, here, "")
                  : Suggestions.oneSlipFrom(local, here);
      if (!suggestion.isEmpty()) {
        findings.accept(Message.UNKNOWN_ELEMENT.at(lpath, name.at(), name, suggestion).asWarning());
      }
    } else if (!isDeclared(name) && !suggestion(name).isEmpty()) {

      return isKnown(
          name, !lacksNamespace && (!wildcards.isEmpty() || onAxis.contains(schema.doubt)));
    } else if (step.names().names().size() == 1 || !isDeclared(name)) {
      findings.accept(Message.WILDCARD_ONLY.at(lpath, name.at(), name));
    }
    return true;
  }

  /** Whether a wildcard on the axis is one that the path has led to, and not just any far below. */
  private boolean isNear(Axis axis, Set<Declaration> from) {
    boolean searches =
        axis == Axis.DESCENDANT
            || axis == Axis.DESCENDANT_OR_SELF
            || axis == Axis.FOLLOWING
            || axis == Axis.PRECEDING;
    return !searches || schema.along(Axis.CHILD, from).stream().anyMatch(Declaration::isWildcard);
  }

  private boolean isIntroduced(Name name) {
    return introduced.contains(name.toString())
        || introduced.contains(String.valueOf(name.local()));
  }

  private boolean isForeign(Name name) {
    return name.prefix() != null
        && name.uri() != null
        && schema.elements.stream().noneMatch(element -> name.uri().equals(element.uri));
  }

  private boolean isKnown(Name name, boolean isInDoubt) {
    boolean known = isIntroduced(name) || isDeclared(name);
    if (!known) {
      findings.accept(
          Message.UNKNOWN_ELEMENT
              .at(lpath, name.at(), name, suggestion(name))
              .asWarningIf(isInDoubt));
    }
    return known;
  }

  private boolean isDeclared(Name name) {
    return schema.elements.stream().anyMatch(element -> element.mayBe(name));
  }

  private String suggestion(Name name) {
    Optional<Declaration> namesake =
        schema.elements.stream().filter(element -> element.local.equals(name.local())).findFirst();
    if (namesake.isPresent()) {
      return " It has one of that name in "
          + ("".equals(namesake.get().uri)
              ? "no namespace."
              : "the namespace " + namesake.get().uri + ".")
          + (name.prefix() != null
              ? ""
              : "".equals(namesake.get().uri)
                  ? " Remove xpathNamespace, and bind a prefix for the other names."
                  : " Set xpathNamespace to that, or bind a prefix for it.");
    }
    return Suggestions.didYouMean(
        String.valueOf(name.local()),
        schema.elements.stream().map(element -> element.local).toList(),
        "");
  }

  private void impossible(Name name, boolean isInDoubt) {
    List<String> places =
        schema.elements.stream()
            .filter(element -> element.mayBe(name))
            .flatMap(element -> element.parents.stream())
            .filter(parent -> !parent.equals(schema.document))
            .map(parent -> parent.shown)
            .distinct()
            .sorted()
            .toList();
    String shown =
        places.stream().limit(MOST_PLACES_SHOWN).collect(joining(", "))
            + (places.size() > MOST_PLACES_SHOWN
                ? " and " + (places.size() - MOST_PLACES_SHOWN) + " more"
                : "");
    findings.accept(
        Message.IMPOSSIBLE_PATH
            .at(lpath, name.at(), name, places.isEmpty() ? "no element, only at the root" : shown)
            .asWarningIf(isInDoubt));
  }
}

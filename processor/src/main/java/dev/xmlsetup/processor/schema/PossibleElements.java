package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.spi.Axis;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The elements that a node can be under a schema. Without a schema, each answer is the cautious
 * one.
 */
public final class PossibleElements {
  public static final PossibleElements UNKNOWN = new PossibleElements(null, Set.of(), Set.of());

  private final @Nullable Schema schema;
  private final Set<String> introduced;
  private final Set<Declaration> elements;

  PossibleElements(@Nullable Schema schema, Set<String> introduced, Set<Declaration> elements) {
    this.schema = schema;
    this.introduced = introduced;
    this.elements = elements;
  }

  public PossibleElements after(Step step) {
    return schema == null
        ? this
        : new PossibleElements(
            schema,
            introduced,
            new ElementSteps(schema, introduced, "", finding -> {}).take(step, elements, false));
  }

  /** Whether a step along the descendants may find more than children. */
  public boolean mayBeDeeperThanChild(Step step) {
    return schema == null
        || !areKnown()
        || schema.along(Axis.DESCENDANT, schema.along(Axis.CHILD, elements)).stream()
            .anyMatch(
                deeper ->
                    step.names().negated()
                        || (!deeper.isWildcard()
                            && step.names().names().stream().anyMatch(deeper::mayBe)));
  }

  /**
   * Whether a step names an element that stands only at the top, so that a path from the root could
   * start with it.
   */
  public boolean mayBeRootElement(Step step) {
    return schema == null
        || step.names().negated()
        || schema.document.children.stream()
            .anyMatch(
                root ->
                    step.names().names().stream().anyMatch(root::mayBe)
                        && Set.of(schema.document, root).containsAll(root.parents));
  }

  /** Whether one of them may stand inside another. */
  public boolean mayNest() {
    return schema == null
        || !areKnown()
        || !Collections.disjoint(elements, schema.along(Axis.DESCENDANT, elements));
  }

  public boolean holdOnlyText() {
    return areKnown() && elements.stream().allMatch(element -> element.children.isEmpty());
  }

  public boolean alwaysHave(Name attribute) {
    return areKnown()
        && elements.stream()
            .filter(element -> !element.equals(requireNonNull(schema).doubt))
            .allMatch(
                element ->
                    element.attributesNamed(attribute).stream()
                        .anyMatch(its -> its.use() == Declaration.Use.REQUIRED));
  }

  private boolean areKnown() {
    return schema != null
        && !elements.contains(schema.anywhere)
        && elements.stream().noneMatch(Declaration::isWildcard);
  }
}

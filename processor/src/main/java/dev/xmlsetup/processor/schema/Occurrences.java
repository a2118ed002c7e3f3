package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Counts how often a path can match in a valid element. A test is trusted to find what it seeks,
 * and to find it only once in each place, as a key does.
 */
final class Occurrences {
  private final Schema schema;
  private final List<Step> steps;

  /** For each step, the matches of the rest of the path from each element. */
  private final List<Map<Declaration, Occurs>> known = new ArrayList<>();

  private Occurrences(Schema schema, List<Step> steps) {
    this.schema = schema;
    this.steps = steps;
    steps.forEach(step -> known.add(new HashMap<>()));
  }

  /** Once, if the path does more than go down. */
  static Occurs of(Schema schema, List<Step> steps, Declaration start) {
    if (!steps.stream()
        .allMatch(
            step ->
                EnumSet.of(Axis.SELF, Axis.ROOT, Axis.CHILD, Axis.DESCENDANT)
                    .contains(step.axis()))) {
      return Occurs.ONCE;
    }
    Occurs found = new Occurrences(schema, steps).count(0, start);
    // An lpath's position counts in all that the steps before it have found.
    boolean picksOne =
        steps.stream()
            .anyMatch(
                step -> !step.perNode() && step.allTests().stream().anyMatch(Analysis::needsList));
    // A path that never matches has been reported, or is for an element that is introduced.
    return found.most() == 0 ? Occurs.ONCE : picksOne ? new Occurs(found.least(), 1) : found;
  }

  static boolean passes(NameTest test, Declaration element) {
    return test.negated()
        ? test.names().stream().noneMatch(element::isSurely)
        : element.isNamed() && test.names().stream().anyMatch(element::mayBe);
  }

  private Occurs count(int index, Declaration from) {
    if (index == steps.size()) {
      return Occurs.ONCE;
    }
    Map<Declaration, Occurs> ofStep = known.get(index);
    if (!ofStep.containsKey(from)) {
      ofStep.put(from, take(index, from));
    }
    return requireNonNull(ofStep.get(from));
  }

  private Occurs take(int index, Declaration from) {
    Step step = steps.get(index);
    if (step.axis() == Axis.SELF || step.axis() == Axis.ROOT) {
      return ifPassing(index, step.axis() == Axis.ROOT ? schema.document : from);
    }
    Occurs found =
        step.axis() == Axis.CHILD
            ? from.content.count(child -> ifPassing(index, child))
            : below(index, from);
    List<Occurs> each =
        schema.along(step.axis(), Set.of(from)).stream()
            .map(element -> ifPassing(index, element))
            .filter(one -> one.most() > 0)
            .toList();
    // Many elements may be the root, and a style is written for the one that has what it asks for.
    int least =
        from.equals(schema.document)
            ? each.stream().mapToInt(Occurs::least).max().orElse(0)
            : found.least();
    return new Occurs(
        least,
        step.allTests().isEmpty()
            ? found.most()
            : each.stream().mapToInt(Occurs::most).max().orElse(0));
  }

  private Occurs ifPassing(int index, Declaration element) {
    return passes(steps.get(index).names(), element) ? count(index + 1, element) : Occurs.NEVER;
  }

  /**
   * Elements can contain each other, so the counts start from the best case and are recomputed
   * until they no longer change.
   */
  private Occurs below(int index, Declaration from) {
    Map<Declaration, Occurs> inside = new LinkedHashMap<>();
    schema
        .along(Axis.DESCENDANT_OR_SELF, Set.of(from))
        .forEach(element -> inside.put(element, new Occurs(Occurs.MANY, 0)));
    for (boolean hasChanged = true; hasChanged; ) {
      hasChanged = false;
      for (Map.Entry<Declaration, Occurs> element : inside.entrySet()) {
        Occurs now =
            element
                .getKey()
                .content
                .count(
                    child ->
                        ifPassing(index, child).plus(inside.getOrDefault(child, Occurs.NEVER)));
        hasChanged |= !now.equals(element.setValue(now));
      }
    }
    return requireNonNull(inside.get(from));
  }
}

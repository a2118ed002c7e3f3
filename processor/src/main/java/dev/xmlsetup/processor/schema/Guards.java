package dev.xmlsetup.processor.schema;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.Covering;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * The tests that keep some of what a schema allows away from a parameter. Where it is not clear
 * what they keep away, they are trusted.
 *
 * @param own the paths by which the element is selected
 * @param later the paths of the setups that win over this one
 * @param outer the paths that have led to where {@code own} starts
 */
record Guards(List<List<Step>> own, List<Query> later, List<List<Step>> outer) {
  static Guards of(SetupMethod setup, SetupClass model) {
    return new Guards(
        setup.paths().stream().map(path -> path.query().steps()).toList(),
        model.methods().stream()
            .dropWhile(method -> !method.equals(setup))
            .skip(1)
            .flatMap(method -> method.paths().stream())
            .map(ParsedPath::query)
            .filter(query -> !query.steps().isEmpty())
            .toList(),
        List.of());
  }

  /** The guards of what a path selects from here. */
  Guards after(List<Step> path) {
    return path.stream().allMatch(step -> step.axis() == Axis.SELF && step.allTests().isEmpty())
        ? this
        : new Guards(
            List.of(path),
            List.of(),
            Stream.of(own, outer, rivals()).flatMap(List::stream).toList());
  }

  /** Whether an element with the assumed value surely can get here. */
  boolean letThrough(Declaration element, Assumption assumed) {
    return outer.stream().noneMatch(assumed::isConcernedBy)
        && (own.isEmpty()
            || own.stream()
                .anyMatch(
                    path ->
                        path.isEmpty()
                            || (selects(path, element, assumed)
                                && later.stream()
                                    .noneMatch(rival -> takes(rival, path, element, assumed)))));
  }

  /** Whether the element's own path tests what is assumed. */
  boolean test(Assumption assumed) {
    return own.stream().anyMatch(assumed::isConcernedBy);
  }

  boolean haveTests() {
    return own.stream().flatMap(List::stream).anyMatch(step -> !step.allTests().isEmpty());
  }

  /**
   * Whether a test could be about an element that a path names, as {@code line[qty]} is for {@code
   * /qty}.
   */
  boolean testElementsOf(List<Step> path) {
    Set<@Nullable String> names =
        path.stream()
            .flatMap(step -> step.names().names().stream())
            .map(Name::local)
            .collect(Collectors.toSet());
    return Stream.of(own, outer, rivals())
        .flatMap(List::stream)
        .anyMatch(
            steps ->
                anyPart(
                    steps,
                    part ->
                        isOpaque(part)
                            || (part instanceof Expr.Call call
                                && call.function() == Builtin.CSS_EMPTY),
                    name -> name.local() == null || names.contains(name.local())));
  }

  /**
   * Whether a part of a test may ask about anything. So does {@code xsi:type}, which decides what
   * an element holds.
   */
  static boolean isOpaque(Expr part) {
    return part instanceof Expr.UserCall
        || (part instanceof Expr.Call call && call.function() == Builtin.ATTRIBUTE)
        || (part instanceof Expr.Attribute attribute
            && (XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(attribute.name().uri())
                || "xsi".equals(attribute.name().prefix())));
  }

  /** Whether the tests of some steps hold, at any depth, such a part or a path with such a name. */
  static boolean anyPart(List<Step> steps, Predicate<Expr> parts, Predicate<Name> names) {
    return Analysis.anyTest(
        steps,
        part ->
            parts.test(part)
                || (part instanceof Expr.OfFirst first && Analysis.any(first.value(), parts))
                || stepsOf(part).stream()
                    .anyMatch(
                        step ->
                            (step.names().isAny()
                                    && Analysis.isDownward(step.axis())
                                    && step.axis() != Axis.SELF
                                    && names.test(new Name(null, null, null, step.at())))
                                || step.names().names().stream().anyMatch(names))
                || anyPart(stepsOf(part), parts, names));
  }

  private static List<Step> stepsOf(Expr part) {
    return part instanceof Expr.Nested nested
        ? nested.steps()
        : part instanceof Expr.Path path ? path.steps() : List.of();
  }

  /** The later paths that may select what one of these does. */
  private List<List<Step>> rivals() {
    return later.stream()
        .map(Query::steps)
        .filter(
            rival ->
                own.stream()
                    .anyMatch(
                        path ->
                            !path.isEmpty() && mayMeet(last(path).names(), last(rival).names())))
        .toList();
  }

  private static boolean mayMeet(NameTest one, NameTest other) {
    return one.negated()
        || other.negated()
        || one.names().stream()
            .anyMatch(
                name ->
                    other.names().stream()
                        .anyMatch(
                            rival ->
                                name.local() == null
                                    || rival.local() == null
                                    || name.local().equals(rival.local())));
  }

  private static boolean selects(List<Step> path, Declaration element, Assumption assumed) {
    return Occurrences.passes(last(path).names(), element)
        && !assumed.isConcernedBy(path.subList(0, path.size() - 1))
        && assumed.answer(last(path).allTests()).compareTo(Assumption.Answer.EITHER) >= 0;
  }

  private static boolean takes(
      Query rival, List<Step> path, Declaration element, Assumption assumed) {
    Step last = last(rival.steps());
    Assumption.Answer answer = assumed.answer(last.allTests());
    if (!Occurrences.passes(last.names(), element)
        || answer == Assumption.Answer.NO
        || answer == Assumption.Answer.EITHER) {
      return false;
    }
    List<Step> untested = new ArrayList<>(rival.steps());
    untested.set(
        untested.size() - 1, new Step(last.axis(), last.names(), null, List.of(), last.at()));
    return Covering.covers(
            new Query(untested, rival.finalizer(), 0), new Query(path, Finalizer.ALL, 0))
        || (rival.finalizer().kind() == Finalizer.Kind.ALL && selectsEvery(untested, element));
  }

  /**
   * Whether a path such as {@code order/line} selects an element wherever the schema lets it stand.
   */
  private static boolean selectsEvery(List<Step> path, Declaration element) {
    Step step = last(path);
    if (!step.allTests().isEmpty() || !Occurrences.passes(step.names(), element)) {
      return false;
    }
    return path.size() == 1
        ? step.axis() == Axis.DESCENDANT
        : Analysis.isDownward(step.axis())
            && element.parents.stream().anyMatch(Declaration::isNamed)
            && element.parents.stream()
                .filter(Declaration::isNamed)
                .allMatch(parent -> selectsEvery(path.subList(0, path.size() - 1), parent));
  }

  private static Step last(List<Step> path) {
    return path.get(path.size() - 1);
  }
}

package dev.xmlsetup.processor.schema;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.At;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.spi.Axis;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out what the tests of a step say if an attribute, or the element's text, has a certain
 * value.
 *
 * @param attribute null for the text
 * @param value null if it is absent
 */
public record Assumption(@Nullable Name attribute, @Nullable String value) {
  /** No test is about an attribute without a name. */
  static final Assumption NOTHING = new Assumption(new Name(null, null, "", new At(0)), null);

  /** What a test says. */
  enum Answer {
    NO,
    /** The test is about the value, in a way that cannot be followed. */
    UNCLEAR,
    /** It depends on other things. */
    EITHER,
    YES;

    Answer not() {
      return this == YES ? NO : this == NO ? YES : this;
    }

    /** The constants stand in the order in which they decide a conjunction. */
    Answer and(Answer other) {
      return compareTo(other) < 0 ? this : other;
    }

    Answer or(Answer other) {
      return not().and(other.not()).not();
    }
  }

  /** Whether a path selects only elements that lack an attribute. */
  public static boolean excludes(List<Step> path, Name attribute) {
    return !path.isEmpty()
        && path.get(path.size() - 1).allTests().stream()
            .anyMatch(test -> deniesPresence(test, attribute));
  }

  private static boolean deniesPresence(Expr test, Name attribute) {
    if (test instanceof Expr.Binary both && both.operator() == Expr.Operator.AND) {
      return deniesPresence(both.left(), attribute) || deniesPresence(both.right(), attribute);
    }
    // With no comparison in it, a test says the same for every value.
    return !Analysis.any(test, part -> Comparison.of(part) != null)
        && new Assumption(attribute, "any").answer(test) == Answer.NO;
  }

  /** What all the tests say together. */
  Answer answer(List<Expr> tests) {
    return tests.stream().map(this::answer).reduce(Answer.YES, Answer::and);
  }

  /** Whether a test, at any depth, could be about this attribute or text. */
  boolean isConcernedBy(List<Step> steps) {
    return Guards.anyPart(
        steps,
        part -> isSubject(part) || Guards.isOpaque(part),
        name -> attribute != null && Objects.equals(name.local(), attribute.local()));
  }

  private Answer answer(Expr test) {
    if (test instanceof Expr.Not not) {
      return answer(not.operand()).not();
    }
    if (test instanceof Expr.Binary both && both.operator() == Expr.Operator.AND) {
      return answer(both.left()).and(answer(both.right()));
    }
    if (test instanceof Expr.Binary either && either.operator() == Expr.Operator.OR) {
      return answer(either.left()).or(answer(either.right()));
    }
    if (test instanceof Expr.Attribute named && isAttribute(named.name())) {
      return value != null ? Answer.YES : Answer.NO;
    }
    if (test instanceof Expr.Call call && call.function() == Builtin.UNDEFINED) {
      return answer(call.operands().get(0)).not();
    }
    Comparison comparison = Comparison.of(test);
    if (comparison != null
        && (comparison.attribute() == null
            ? attribute == null
            : isAttribute(comparison.attribute()))) {
      return comparison.holdsFor(value) ? Answer.YES : Answer.NO;
    }
    return isConcernedBy(List.of(Step.perNode(Axis.SELF, NameTest.ANY, List.of(test), new At(0))))
        ? Answer.UNCLEAR
        : Answer.EITHER;
  }

  private boolean isSubject(Expr part) {
    return attribute == null
        ? Comparison.isText(part)
        : part instanceof Expr.Attribute named
            && Objects.equals(named.name().local(), attribute.local());
  }

  private boolean isAttribute(Name name) {
    return attribute != null
        && Objects.equals(name.local(), attribute.local())
        && (name.uri() != null
            ? name.uri().equals(attribute.uri())
            : Objects.equals(name.prefix(), attribute.prefix()));
  }
}

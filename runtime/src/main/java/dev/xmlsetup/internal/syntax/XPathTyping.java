package dev.xmlsetup.internal.syntax;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.syntax.Expr.Operator;
import dev.xmlsetup.internal.syntax.NameTest.Kind;
import dev.xmlsetup.spi.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Makes XPath's conversions and comparisons explicit. Where it can, it uses the forms that an lpath
 * has, such as the test of an attribute, so that the same indexes and checks apply.
 */
final class XPathTyping {
  private static final At NOWHERE = new At(0);

  private final Cursor in;

  /** The kind of node that the surrounding test is about, or null outside any test. */
  private final @Nullable Kind tested;

  XPathTyping(Cursor in, @Nullable Kind tested) {
    this.in = in;
    this.tested = tested;
  }

  /** The one kind of node that an expression gives, or {@code NODE}. */
  static Kind kindOf(Expr nodes) {
    if (nodes instanceof Expr.Path path && !path.steps().isEmpty()) {
      return path.steps().get(path.steps().size() - 1).names().kind();
    }
    boolean onlyElements =
        nodes instanceof Expr.Call
            || (nodes instanceof Expr.Union union
                && union.operands().stream().allMatch(part -> kindOf(part) == Kind.ELEMENT));
    return onlyElements ? Kind.ELEMENT : Kind.NODE;
  }

  static Expr call(Builtin function, Expr... operands) {
    return new Expr.Call(function, List.of(operands), NOWHERE);
  }

  boolean isInTest() {
    return tested != null;
  }

  /** A whole test in brackets, where a number is a position. */
  Expr test(Expr test, At at) {
    Expr position = call(Builtin.POSITION);
    Expr wanted =
        test instanceof Expr.Binary binary
                && binary.operator() == Operator.EQUAL
                && binary.left().equals(position)
            ? binary.right()
            : test;
    if (wanted.type() != Type.NUMBER) {
      return condition(test);
    }
    if (wanted instanceof Expr.Numeral number) {
      if (number.value() >= 1 && number.value() == (int) number.value()) {
        return new Expr.Index((int) number.value());
      }
      in.warn(
          "bad-position",
          "No node has this position. Positions are whole numbers and start at 1; write last() for the last.",
          at);
      return new Expr.Truth(false);
    }
    return wanted.equals(call(Builtin.LAST))
        ? new Expr.Index(-1)
        : new Expr.Binary(Operator.EQUAL, position, wanted, at);
  }

  Expr as(Type type, Expr value, String function, At at) {
    return switch (type) {
      case BOOLEAN -> truth(value);
      case NUMBER -> number(value);
      case NODES -> nodes(value, function + "()", at);
      case STRING, BOUND -> string(value);
    };
  }

  /** Nothing converts to nodes. {@code user} is what needs them. */
  Expr nodes(Expr value, String user, At at) {
    if (value.type() != Type.NODES && value.type() != Type.BOUND) {
      throw in.error(
          "type-mismatch",
          user
              + " needs nodes, and this gives a "
              + value.type().name().toLowerCase(Locale.ROOT)
              + ". Write a path here"
              + (value instanceof Expr.Text ? ", without quotes." : "."),
          at);
    }
    return value;
  }

  /**
   * A value where the model takes a present attribute for true: as a test, or under "and", "or" and
   * "not".
   */
  Expr condition(Expr value) {
    return requireNonNullElse(ownAttribute(value), truth(value));
  }

  Expr truth(Expr value) {
    if (value.type() != Type.NODES) {
      return value.type() == Type.BOOLEAN ? value : call(Builtin.XPATH_IS_TRUE, value);
    }
    Expr own = ownAttribute(value);
    return own != null
        ? new Expr.Not(new Expr.Not(own))
        : once(call(Builtin.XPATH_EXISTS, onElements(value)));
  }

  Expr string(Expr value) {
    if (value.type() == Type.NODES) {
      return call(Builtin.XPATH_STRING, firstString(value));
    }
    return value.type() == Type.STRING ? value : call(Builtin.XPATH_STRING, value);
  }

  Expr number(Expr value) {
    return value.type() == Type.NUMBER
        ? value
        : call(Builtin.XPATH_NUMBER, value.type() == Type.NODES ? firstString(value) : value);
  }

  /** A string of the first node, such as its name. It is absent if there is no node. */
  Expr ofFirst(Expr nodes, Expr value) {
    return nodes instanceof Expr.Path path && path.isContextNode()
        ? value
        : once(new Expr.OfFirst(nodes, value));
  }

  /** The string-value of the first node. It is absent if there is no node. */
  Expr firstString(Expr nodes) {
    Expr own = ownAttribute(nodes);
    if (own != null) {
      return own;
    }
    Expr attribute = finalAttribute(nodes);
    if (attribute != null) {
      return ofFirst(onElements(nodes), attribute);
    }
    boolean isContextNode = nodes instanceof Expr.Path path && path.isContextNode();
    boolean isPlain =
        isContextNode ? tested == null || tested == Kind.ELEMENT : kindOf(nodes) == Kind.ELEMENT;
    return ofFirst(
        nodes,
        call(
            !isPlain
                ? Builtin.XPATH_STRING_VALUE
                : isInTest() ? Builtin.TEXT : Builtin.XPATH_READ));
  }

  /** Marks what searches the document in a test and yet is the same for every node under test. */
  Expr once(Expr expr) {
    return isInTest()
            && Analysis.isInvariant(expr)
            && Analysis.any(expr, part -> part.type() == Type.NODES)
        ? new Expr.Invariant(expr)
        : expr;
  }

  Expr binary(Operator operator, Expr left, Expr right, At at) {
    if (operator.isArithmetic()) {
      return operator == Operator.TIMES
              && left instanceof Expr.Numeral one
              && right instanceof Expr.Numeral other
          ? new Expr.Numeral(one.value() * other.value())
          : new Expr.Binary(operator, number(left), number(right), at);
    }
    if (left.type() != Type.NODES && right.type() != Type.NODES) {
      return compareValues(operator, left, right, at);
    }
    if (left.type() == Type.BOOLEAN || right.type() == Type.BOOLEAN) {
      return compareValues(operator, truth(left), truth(right), at);
    }
    return left.type() != Type.NODES || (ownAttribute(left) == null && ownAttribute(right) != null)
        ? compareNodes(operator.mirrored(), right, left, at)
        : compareNodes(operator, left, right, at);
  }

  private Expr compareValues(Operator operator, Expr left, Expr right, At at) {
    if (operator.isEquality() && (left.type() == Type.BOOLEAN || right.type() == Type.BOOLEAN)) {
      return new Expr.Binary(operator, truth(left), truth(right), at);
    }
    return operator.isEquality() && left.type() != Type.NUMBER && right.type() != Type.NUMBER
        ? new Expr.Binary(operator, left, right, at)
        : new Expr.Binary(operator, number(left), number(right), at);
  }

  /** Such a comparison holds if it does for any of the nodes. */
  private Expr compareNodes(Operator operator, Expr nodes, Expr other, At at) {
    Expr own = ownAttribute(nodes);
    if (other.type() == Type.NODES) {
      return once(new Expr.AnyPair(operator, own != null ? own : once(nodes), once(other)));
    }
    if (own != null) {
      return compareAttribute(operator, own, other, at);
    }
    if (nodes instanceof Expr.Path path && path.isContextNode()) {
      return compareValues(operator, firstString(nodes), other, at);
    }
    if (!(nodes instanceof Expr.Path path)
        || path.steps().isEmpty()
        || !Analysis.isInvariant(other)) {
      return once(new Expr.AnyPair(operator, once(nodes), other));
    }
    // price > 100 becomes price[. > 100], which stops at the first that passes.
    Expr attribute = finalAttribute(nodes);
    Expr value = new XPathTyping(in, kindOf(nodes)).firstString(new Expr.Path(null, List.of(), at));
    Expr same =
        other instanceof Expr.Invariant ? other : new XPathTyping(in, Kind.NODE).once(other);
    return once(
        call(
            Builtin.XPATH_EXISTS,
            attribute != null
                ? where(holders(path), compareAttribute(operator, attribute, same, at))
                : where(path, compareValues(operator, value, same, at))));
  }

  private Expr compareAttribute(Operator operator, Expr attribute, Expr other, At at) {
    Expr compared = compareValues(operator, attribute, other, at);
    // In the model, != is true for an absent value. In XPath it is false.
    return operator == Operator.UNEQUAL
        ? new Expr.Binary(Operator.AND, attribute, compared, at)
        : compared;
  }

  /** For {@code @name} in the test of an element, that attribute; otherwise null. */
  private @Nullable Expr ownAttribute(Expr nodes) {
    return tested == Kind.ELEMENT
            && nodes instanceof Expr.Path path
            && path.from() == null
            && path.steps().size() == 1
        ? finalAttribute(nodes)
        : null;
  }

  /** For a path that ends in {@code @name}, that attribute; otherwise null. */
  private static @Nullable Expr finalAttribute(Expr nodes) {
    if (kindOf(nodes) != Kind.ATTRIBUTE) {
      return null;
    }
    List<Step> steps = ((Expr.Path) nodes).steps();
    Step last = steps.get(steps.size() - 1);
    Name name =
        last.names().isAny() || !last.tests().isEmpty() ? null : last.names().names().get(0);
    if (name == null || name.local() == null) {
      return null;
    }
    return new Expr.Attribute(
        name.prefix() == null ? new Name(null, null, name.local(), name.at()) : name);
  }

  /** Turns {@code a/@name} into {@code a[@name]}, and leaves other nodes as they are. */
  private static Expr onElements(Expr nodes) {
    Expr attribute = finalAttribute(nodes);
    return attribute == null ? nodes : where(holders((Expr.Path) nodes), attribute);
  }

  /** The elements from which a path takes its last step, to their attributes. */
  private static Expr.Path holders(Expr.Path path) {
    List<Step> steps = new ArrayList<>(path.steps());
    Step last = steps.remove(steps.size() - 1);
    if (steps.isEmpty() || steps.get(steps.size() - 1).names().kind() != Kind.ELEMENT) {
      steps.add(Step.perNode(Axis.SELF, NameTest.any(Kind.ELEMENT), List.of(), last.at()));
    }
    return new Expr.Path(path.from(), List.copyOf(steps), path.at());
  }

  private static Expr.Path where(Expr.Path path, Expr test) {
    List<Step> steps = new ArrayList<>(path.steps());
    steps.add(steps.remove(steps.size() - 1).where(test));
    return new Expr.Path(path.from(), List.copyOf(steps), path.at());
  }
}

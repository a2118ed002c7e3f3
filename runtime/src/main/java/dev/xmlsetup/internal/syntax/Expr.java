package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Combinator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An XPath, or an expression in the test of an lpath. An absent string is null, and an absent
 * number is NaN.
 */
public sealed interface Expr {
  default Type type() {
    return Type.BOOLEAN;
  }

  /** The expressions directly inside, without the tests of a nested path. */
  default List<Expr> operands() {
    return List.of();
  }

  /** A whole test such as {@code [3]} or {@code [-1]}. */
  record Index(int position) implements Expr {}

  record Truth(boolean value) implements Expr {
    static final Truth TRUE = new Truth(true);
  }

  record Text(String value) implements Expr {
    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  record Numeral(double value) implements Expr {
    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  record Attribute(Name name) implements Expr {
    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  /** {@code $1} and so on. An XPath is parsed for the types of its values, and an lpath is not. */
  record Bound(int number, Type type, At at) implements Expr {}

  record Not(Expr operand) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  record Binary(Operator operator, Expr left, Expr right, At at) implements Expr {
    /**
     * Joins one or more conditions with "and" or "or", in a tree that stays shallow however many
     * they are.
     */
    static Expr of(Operator operator, List<Expr> parts, At at) {
      int half = (parts.size() + 1) / 2;
      return parts.size() == 1
          ? parts.get(0)
          : new Binary(
              operator,
              of(operator, parts.subList(0, half), at),
              of(operator, parts.subList(half, parts.size()), at),
              at);
    }

    @Override
    public Type type() {
      return operator.isArithmetic() ? Type.NUMBER : Type.BOOLEAN;
    }

    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  record Call(Builtin function, List<Expr> operands, At at) implements Expr {
    @Override
    public Type type() {
      return function.result();
    }
  }

  record UserCall(Signature function, List<Expr> operands, At at) implements Expr {
    @Override
    public Type type() {
      return function.result();
    }
  }

  /** Whether, or if {@code counted} how often, a path matches from the node. */
  record Nested(List<Step> steps, boolean counted, At at, boolean shallow, int climbingSteps)
      implements Expr {
    Nested(List<Step> steps, boolean counted, At at) {
      this(steps, counted, at, Analysis.isShallow(steps), Analysis.climbingSteps(steps));
    }

    public List<Step> afterClimbing() {
      return steps.subList(climbingSteps, steps.size());
    }

    @Override
    public Type type() {
      return counted ? Type.NUMBER : Type.BOOLEAN;
    }
  }

  /** A lone name, while the parser does not yet know whether it is a path or a string. */
  record Word(String text, Nested asPath) implements Expr {}

  /** A selector's name test. */
  record Named(NameTest names) implements Expr {}

  /** A selector's combinator: whether an element so related to the node passes the test. */
  record Related(Combinator combinator, Expr test, At at) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(test);
    }
  }

  /** The nodes that steps select from other nodes or, without those, from the node under test. */
  record Path(@Nullable Expr from, List<Step> steps, At at) implements Expr {
    @Override
    public Type type() {
      return Type.NODES;
    }

    @Override
    public List<Expr> operands() {
      return from == null ? List.of() : List.of(from);
    }

    /** Whether this is {@code .} and no more. */
    public boolean isContextNode() {
      return from == null && steps.isEmpty();
    }

    public boolean isAbsolute() {
      return from == null && !steps.isEmpty() && steps.get(0).axis() == Axis.ROOT;
    }
  }

  record Union(List<Expr> operands) implements Expr {
    @Override
    public Type type() {
      return Type.NODES;
    }
  }

  /** {@code current()} in a test: the node from which the whole XPath started. */
  record Current() implements Expr {
    @Override
    public Type type() {
      return Type.NODES;
    }
  }

  /** A string of the first of some nodes in document order. It is absent if there are none. */
  record OfFirst(Expr nodes, Expr value) implements Expr {
    @Override
    public Type type() {
      return Type.STRING;
    }

    @Override
    public List<Expr> operands() {
      return List.of(nodes);
    }
  }

  /** Whether any value of one side compares so with any of the other. A side may be nodes. */
  record AnyPair(Operator operator, Expr left, Expr right) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }
  }

  /** A part of a test that is the same for every node, and so is worked out only once. */
  record Invariant(Expr value) implements Expr {
    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public List<Expr> operands() {
      return List.of(value);
    }
  }

  /** The binary operators, each with its spelling in the printed form. */
  enum Operator {
    OR("or"),
    AND("and"),
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("div"),
    /** An lpath's, whose result has the divisor's sign. */
    MODULO("%"),
    /** An XPath's, whose result has the dividend's sign. */
    REMAINDER("mod");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    public boolean isArithmetic() {
      return compareTo(PLUS) >= 0;
    }

    public boolean isEquality() {
      return this == EQUAL || this == UNEQUAL;
    }

    /** The comparison that holds if the two sides change places. */
    public Operator mirrored() {
      return switch (this) {
        case LESS -> GREATER;
        case AT_MOST -> AT_LEAST;
        case GREATER -> LESS;
        case AT_LEAST -> AT_MOST;
        default -> this;
      };
    }

    /** Applies a comparison to two numbers. */
    public boolean holds(double left, double right) {
      return switch (this) {
        case LESS -> left < right;
        case AT_MOST -> left <= right;
        case GREATER -> left > right;
        case AT_LEAST -> left >= right;
        case UNEQUAL -> left != right;
        default -> left == right;
      };
    }
  }
}

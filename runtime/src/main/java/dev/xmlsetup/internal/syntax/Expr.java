package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.spi.Combinator;
import java.util.List;

/** An expression in a test. An absent string is null, and an absent number is NaN. */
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

  /** {@code $1} and so on. */
  record Bound(int number, At at) implements Expr {
    @Override
    public Type type() {
      return Type.BOUND;
    }
  }

  record Not(Expr operand) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }
  }

  record Binary(Operator operator, Expr left, Expr right, At at) implements Expr {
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
    MODULO("%");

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
  }
}

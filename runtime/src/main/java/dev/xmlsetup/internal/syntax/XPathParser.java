package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.internal.syntax.Expr.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Parses the expressions of XPath 1.0 by recursive descent, into the steps and tests that lpaths
 * have too.
 *
 * <pre>
 * expression = and {"or" and}
 * and        = equality {"and" equality}
 * equality   = relation {("=" | "!=") relation}
 * relation   = sum {("&lt;" | "&lt;=" | "&gt;" | "&gt;=") sum}
 * sum        = product {("+" | "-") product}
 * product    = unary {("*" | "div" | "mod") unary}
 * unary      = "-" unary | path {"|" path}
 * path       = location path | primary {"[" expression "]"} [("/" | "//") steps]
 * primary    = "$" digits | "(" expression ")" | string | number | call
 * </pre>
 */
public final class XPathParser {
  /** From loosest to tightest. A longer symbol comes before one that it starts with. */
  private static final List<List<Operator>> OPERATORS =
      List.of(
          List.of(Operator.OR),
          List.of(Operator.AND),
          List.of(Operator.EQUAL, Operator.UNEQUAL),
          List.of(Operator.AT_MOST, Operator.AT_LEAST, Operator.LESS, Operator.GREATER),
          List.of(Operator.PLUS, Operator.MINUS),
          List.of(Operator.TIMES, Operator.DIVIDE, Operator.REMAINDER));

  private final Cursor in;
  private final List<Type> valueTypes;
  private final XPathTyping typing;

  /**
   * {@code valueTypes} are those of {@code $1} and so on. {@link Type#BOUND} stands for one that is
   * not known.
   */
  public XPathParser(
      String text, Dialect dialect, List<Type> valueTypes, Consumer<LpathException> warnings) {
    this(new Cursor(text, Cursor.XPATH_SYNTAX, dialect, warnings), valueTypes, null);
  }

  /**
   * {@code tested} is the kind of node that the surrounding test is about, or null outside any
   * test.
   */
  private XPathParser(Cursor in, List<Type> valueTypes, NameTest.@Nullable Kind tested) {
    this.in = in;
    this.valueTypes = valueTypes;
    this.typing = new XPathTyping(in, tested);
  }

  /** Parses the whole text. */
  public Query query() {
    Expr xpath = expression();
    if (!in.atEnd()) {
      throw in.sees("]") || in.sees(")")
          ? in.error(
              Cursor.XPATH_SYNTAX, "Nothing opens this '" + in.peek() + "'. Remove it.", in.here())
          : in.expected("an operator, or '/' between steps,");
    }
    return new Query(List.of(), Finalizer.ALL, in.boundValues(), xpath);
  }

  /** What gives the string-value of the first of some nodes. It is absent if there are none. */
  public static Expr firstString(Expr nodes) {
    return new XPathParser("", Dialect.PLAIN, List.of(), warning -> {}).typing.firstString(nodes);
  }

  /** For the parser of patterns, which are made of {@linkplain #step steps}. */
  public Cursor cursor() {
    return in;
  }

  /** Parses one step with its tests. */
  public Step step() {
    return new XPathSteps(in, this).step();
  }

  /** Parses a value that is not a path, such as a call. */
  public Expr primary() {
    At at = in.here();
    if (in.accept("$")) {
      NewerXPath.refuseVariable(in, at);
      int number = in.boundNumber();
      return new Expr.Bound(
          number, number <= valueTypes.size() ? valueTypes.get(number - 1) : Type.BOUND, at);
    }
    if (in.accept("(")) {
      Expr inner = expression();
      in.close(")", at);
      return inner;
    }
    if (in.seesQuote()) {
      return new Expr.Text(in.string());
    }
    return seesNumber() ? number(at) : new XPathCalls(in, this, typing).call();
  }

  Expr expression() {
    return expression(false);
  }

  /** With {@code isArgument}, a comma may follow. */
  Expr expression(boolean isArgument) {
    int level = in.enter();
    Expr expr = binary(0);
    NewerXPath.refuseOperator(in, isArgument);
    in.leave(level);
    return expr;
  }

  /** Parses the tests in brackets that follow, which are about nodes of one kind. */
  List<Expr> tests(NameTest.Kind tested) {
    List<Expr> tests = new ArrayList<>();
    for (At opening = in.here(); in.accept("["); opening = in.here()) {
      in.enter();
      if (in.atEnd()) {
        in.close("]", opening);
      }
      XPathParser inside = new XPathParser(in, valueTypes, tested);
      At at = in.here();
      tests.add(inside.typing.test(inside.expression(), at));
      in.close("]", opening);
    }
    return List.copyOf(tests);
  }

  /** Parses operands with the operators between them that bind at least so tightly. */
  private Expr binary(int loosest) {
    int level = in.level();
    Expr left = unary();
    for (int tightness = OPERATORS.size() - 1; tightness >= loosest; tightness--) {
      At at = in.here();
      for (Operator operator = operator(tightness);
          operator != null;
          at = in.here(), operator = operator(tightness)) {
        in.enter();
        left =
            operator == Operator.OR || operator == Operator.AND
                ? conditions(operator, left, tightness, at)
                : typing.binary(operator, left, binary(tightness + 1), at);
      }
    }
    in.leave(level);
    return left;
  }

  /** However many conditions one operator joins, they count as one level of nesting. */
  private Expr conditions(Operator joiner, Expr first, int tightness, At at) {
    List<Expr> conditions = new ArrayList<>(List.of(typing.condition(first)));
    do {
      conditions.add(typing.condition(binary(tightness + 1)));
    } while (operator(tightness) != null);
    return Expr.Binary.of(joiner, conditions, at);
  }

  private @Nullable Operator operator(int tightness) {
    NewerXPath.refuseOperator(in, true);
    for (Operator operator : OPERATORS.get(tightness)) {
      String symbol = operator == Operator.EQUAL ? "=" : operator.symbol();
      if (XmlNames.isLocal(symbol) ? in.acceptWord(symbol) : in.accept(symbol)) {
        return operator;
      }
    }
    return null;
  }

  private Expr unary() {
    At at = in.here();
    int level = in.level();
    Expr result;
    if (in.accept("-")) {
      in.enter();
      // Subtracting from zero would lose the sign of a negative zero.
      result = typing.binary(Operator.TIMES, unary(), new Expr.Numeral(-1), at);
    } else {
      result = union();
    }
    in.leave(level);
    return result;
  }

  private Expr union() {
    At at = in.here();
    Expr first = path();
    if (!in.sees("|") || in.sees("||")) {
      return first;
    }
    List<Expr> parts = new ArrayList<>(List.of(typing.nodes(first, "'|'", at)));
    while (!in.sees("||") && in.accept("|")) {
      at = in.here();
      parts.add(typing.nodes(path(), "'|'", at));
    }
    return new Expr.Union(List.copyOf(parts));
  }

  private Expr path() {
    At at = in.here();
    NewerXPath.refuseExpression(in);
    XPathSteps steps = new XPathSteps(in, this);
    int level = in.level();
    Expr result;
    if (in.sees("$") || in.sees("(") || in.seesQuote() || seesNumber() || steps.seesCall()) {
      result = primary();
      if (in.sees("[") || in.sees("/")) {
        result = steps.after(typing.nodes(result, "'" + in.peek() + "'", at), at);
      }
    } else {
      result = steps.locationPath();
    }
    in.leave(level);
    return result;
  }

  private boolean seesNumber() {
    return isDigit(in.peek()) || (in.peek() == '.' && isDigit(in.ahead(1)));
  }

  private Expr number(At at) {
    skipDigits();
    if (in.ahead(0) == '.') {
      in.skip(1);
      skipDigits();
    }
    NewerXPath.refuseExponent(in);
    return new Expr.Numeral(Double.parseDouble(in.text.substring(at.offset(), in.offset())));
  }

  private void skipDigits() {
    while (isDigit(in.ahead(0))) {
      in.skip(1);
    }
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}

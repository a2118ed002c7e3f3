package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.internal.syntax.Expr.Operator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a test in brackets by recursive descent.
 *
 * <pre>
 * test       = "[" or "]"
 * or         = and {("or" | "|") and}
 * and        = not {("and" | "&amp;") not}
 * not        = "not" not | comparison
 * comparison = sum [("=" | "==" | "!=" | "~=" | "&lt;" | "&lt;=" | "&gt;" | "&gt;=") sum]
 * sum        = product {("+" | "-") product}
 * product    = operand {("*" | "div" | "%" | "mod") operand}
 * operand    = "-" operand | number | string | "@" name | "$" digits | "(" or ")" | call | path
 * </pre>
 */
final class TestParser {
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d+)?");
  private static final Pattern UNION_STEP = Pattern.compile("\\([^()\\[\\]@'\"]*\\)\\s*[/\\[]");

  private final Cursor in;
  private final Typing typing;

  TestParser(Cursor in) {
    this.in = in;
    this.typing = new Typing(in);
  }

  Expr test() {
    At opening = in.here();
    in.skip(1);
    if (in.sees("]")) {
      throw in.error(
          Cursor.SYNTAX,
          "This test is empty. Write a position or a condition in it, or remove it.",
          opening);
    }
    if (in.atEnd()) {
      in.close("]", opening);
    }
    At at = in.here();
    Expr test = or();
    if (Set.of("eq", "ne", "lt", "le", "gt", "ge").contains(in.peekName())) {
      throw in.error(
          "xpath-habit",
          "This operator is XPath, not lpath. Write ==, !=, <, <=, > or >=.",
          in.here());
    }
    in.close("]", opening);
    return typing.test(test, at);
  }

  Expr or() {
    return chain(
        this::and,
        () -> in.acceptWord("or") || in.accept("||") || in.accept("|") ? Operator.OR : null);
  }

  private Expr and() {
    return chain(
        this::not,
        () -> in.acceptWord("and") || in.accept("&&") || in.accept("&") ? Operator.AND : null);
  }

  private Expr not() {
    if (!in.acceptWord("not")) {
      return comparison();
    }
    int level = in.enter();
    At at = in.here();
    Expr operand = typing.condition(not(), at);
    in.leave(level);
    return new Expr.Not(operand);
  }

  private Expr comparison() {
    Expr left = sum();
    At at = in.here();
    Operator operator = comparator();
    return operator == null ? left : typing.binary(operator, left, sum(), at);
  }

  private @Nullable Operator comparator() {
    if (in.accept("==") || in.accept("=")) {
      return Operator.EQUAL;
    }
    if (in.accept("!=") || in.accept("~=")) {
      return Operator.UNEQUAL;
    }
    for (Operator operator :
        List.of(Operator.AT_MOST, Operator.AT_LEAST, Operator.LESS, Operator.GREATER)) {
      if (in.accept(operator.symbol())) {
        return operator;
      }
    }
    return null;
  }

  private Expr sum() {
    return chain(
        this::product,
        () -> in.accept("+") ? Operator.PLUS : in.accept("-") ? Operator.MINUS : null);
  }

  private Expr product() {
    return chain(this::operand, this::multiplier);
  }

  private @Nullable Operator multiplier() {
    if (in.accept("*")) {
      return Operator.TIMES;
    }
    if (in.acceptWord("div")) {
      return Operator.DIVIDE;
    }
    return in.accept("%") || in.acceptWord("mod") ? Operator.MODULO : null;
  }

  private interface OperatorReader {
    @Nullable Operator read();
  }

  private Expr chain(Supplier<Expr> operand, OperatorReader operators) {
    int level = in.enter();
    Expr left = operand.get();
    while (true) {
      At at = in.here();
      Operator operator = operators.read();
      if (operator == null) {
        in.leave(level);
        return left;
      }
      in.enter();
      left = typing.binary(operator, left, operand.get(), at);
    }
  }

  Expr operand() {
    At at = in.here();
    if (in.accept("-")) {
      in.enter();
      Expr operand = operand();
      return operand instanceof Expr.Numeral number
          ? new Expr.Numeral(0 - number.value())
          : typing.binary(Operator.MINUS, new Expr.Numeral(0), operand, at);
    }
    Matcher number = ahead(NUMBER);
    if (number.lookingAt()) {
      in.moveTo(number.end());
      double value = Double.parseDouble(number.group());
      if (Double.isInfinite(value)) {
        throw in.error(Cursor.SYNTAX, "This number is too large. Write a smaller one.", at);
      }
      return new Expr.Numeral(value);
    }
    if (in.seesQuote()) {
      return new Expr.Text(in.string());
    }
    if (in.accept("@")) {
      return attribute(at);
    }
    if (in.accept("$")) {
      return new Expr.Bound(in.boundNumber(), Type.BOUND, at);
    }
    if (in.sees("(") && !ahead(UNION_STEP).lookingAt()) {
      in.skip(1);
      Expr inner = or();
      in.close(")", at);
      return inner;
    }
    return in.seesNameThen("(") ? new CallParser(in).function() : path(at);
  }

  private Matcher ahead(Pattern pattern) {
    return pattern.matcher(in.text).region(in.offset(), in.end());
  }

  private Expr attribute(At at) {
    String first = in.name("the attribute's name");
    if (in.ahead(0) != ':') {
      return new Expr.Attribute(new Name(null, null, first, at));
    }
    in.skip(1);
    return new Expr.Attribute(in.bind(first, in.name("the attribute's name"), at));
  }

  private Expr path(At at) {
    if (in.peekName().isEmpty() && "*./^{(!".indexOf(in.peek()) < 0) {
      throw in.expected("a value, such as 'text', 3, @name or a function,");
    }
    Expr.Nested path = new Expr.Nested(PathParser.nested(in, true), false, at);
    String written = in.text.substring(at.offset(), in.offset()).strip();
    return XmlNames.isQualified(written) ? new Expr.Word(written, path) : path;
  }
}

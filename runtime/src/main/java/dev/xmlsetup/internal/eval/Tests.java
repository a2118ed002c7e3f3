package dev.xmlsetup.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Signature;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the expressions in tests. A value is a {@code Boolean}, a {@code Double}, a {@code
 * String}, or null if absent.
 */
final class Tests {
  private final Evaluator paths;
  private final Nodes nodes;
  private final UserFunctions functions;
  private final Object[] values;

  Tests(Evaluator paths, Nodes nodes, UserFunctions functions, Object[] values) {
    this.paths = paths;
    this.nodes = nodes;
    this.functions = functions;
    this.values = values;
  }

  boolean passes(Step step, int node, Selection list) {
    if (!passes(step.names(), node)) {
      return false;
    }
    List<Expr> tests = step.allTests();
    for (int i = 0; i < tests.size(); i++) {
      if (!truth(tests.get(i), node, list)) {
        return false;
      }
    }
    return true;
  }

  boolean passes(NameTest test, int node) {
    for (int i = 0; i < test.names().size() && node != Nodes.DOCUMENT; i++) {
      if (test.names()
          .get(i)
          .matchesElement(nodes.prefix(node), nodes.uri(node), nodes.tag(node))) {
        return !test.negated();
      }
    }
    return test.negated();
  }

  boolean truth(Expr expr, int node, Selection list) {
    Object value = value(expr, node, list);
    if (value instanceof Double number) {
      return expr instanceof Expr.Nested ? number > 0 : !number.isNaN();
    }
    return value instanceof Boolean truth ? truth : value != null;
  }

  Object literal(Expr expr) {
    if (expr instanceof Expr.Text text) {
      return text.value();
    }
    if (expr instanceof Expr.Numeral number) {
      return number.value();
    }
    if (expr instanceof Expr.Truth truth) {
      return truth.value();
    }
    int index = ((Expr.Bound) expr).number();
    Object value = values[index - 1];
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof CharSequence || value instanceof Character) {
      return value.toString();
    }
    if (value instanceof Boolean) {
      return value;
    }
    throw new IllegalArgumentException(
        "$"
            + index
            + " is "
            + (value == null ? "null" : "a " + value.getClass().getName())
            + ". Pass a string, a number or a boolean.");
  }

  static @Nullable String asString(@Nullable Object value) {
    return value instanceof Double number
        ? Functions.stringIfPresent(number)
        : value == null ? null : value.toString();
  }

  @Nullable Object callUser(
      String kind,
      Signature function,
      List<XmlNode> on,
      List<Expr> arguments,
      int node,
      Selection list) {
    List<Object> converted = new ArrayList<>();
    for (Expr argument : arguments) {
      Type type = function.parameter(converted.size());
      converted.add(
          type == Type.BOOLEAN
              ? truth(argument, node, list)
              : type == Type.NUMBER
                  ? (Object) asNumber(value(argument, node, list))
                  : Values.or(asString(value(argument, node, list)), ""));
    }
    Object result = functions.apply(kind + function.name(), on, converted);
    return result instanceof Number number ? (Object) number.doubleValue() : result;
  }

  private static double asNumber(@Nullable Object value) {
    return value instanceof Double number ? number : Functions.number(asString(value));
  }

  private @Nullable Object value(Expr expr, int node, Selection list) {
    if (expr instanceof Expr.Attribute attribute) {
      Name name = attribute.name();
      return name.uri() == null
          ? nodes.att(node, name.toString())
          : nodes.att(node, name.uri(), requireNonNull(name.local()));
    }
    if (expr instanceof Expr.Binary binary) {
      return binary(binary, node, list);
    }
    if (expr instanceof Expr.Not not) {
      return !truth(not.operand(), node, list);
    }
    if (expr instanceof Expr.Call call) {
      return call(call, node, list);
    }
    if (expr instanceof Expr.UserCall call) {
      return callUser("", call.function(), List.of(nodes.node(node)), call.operands(), node, list);
    }
    if (expr instanceof Expr.Named named) {
      return passes(named.names(), node);
    }
    if (expr instanceof Expr.Related related) {
      return related(related, node, list);
    }
    if (expr instanceof Expr.Nested path) {
      int count = count(path, node, list);
      return path.counted() ? (Object) (double) count : (Object) (count > 0);
    }
    return literal(expr);
  }

  private boolean related(Expr.Related related, int node, Selection list) {
    if (related.combinator().repeats()) {
      return list.related(
          related.at().offset(),
          related.combinator(),
          node,
          other -> truth(related.test(), other, list));
    }
    int other = related.combinator().from(nodes, node);
    return other != Nodes.NONE && truth(related.test(), other, list);
  }

  private int count(Expr.Nested path, int node, Selection list) {
    if (path.shallow()) {
      return paths.loop(path.steps(), node, path.counted() ? Evaluator.ALL : 1).size();
    }
    int from = node;
    for (int i = 0; i < path.climbingSteps() && from != Nodes.NONE; i++) {
      from = paths.first(path.steps().get(i).axis(), from);
    }
    return list.remembered(
        path.at().offset(),
        from,
        start -> paths.run(path.afterClimbing(), list.from(start)).size());
  }

  private Object binary(Expr.Binary binary, int node, Selection list) {
    if (binary.operator() == Expr.Operator.OR) {
      return truth(binary.left(), node, list) || truth(binary.right(), node, list);
    }
    if (binary.operator() == Expr.Operator.AND) {
      return truth(binary.left(), node, list) && truth(binary.right(), node, list);
    }
    Object left = value(binary.left(), node, list);
    Object right = value(binary.right(), node, list);
    return switch (binary.operator()) {
      case EQUAL -> equal(left, right);
      case UNEQUAL -> !equal(left, right);
      case LESS -> asNumber(left) < asNumber(right);
      case AT_MOST -> asNumber(left) <= asNumber(right);
      case GREATER -> asNumber(left) > asNumber(right);
      case AT_LEAST -> asNumber(left) >= asNumber(right);
      case PLUS -> asNumber(left) + asNumber(right);
      case MINUS -> asNumber(left) - asNumber(right);
      case TIMES -> asNumber(left) * asNumber(right);
      case DIVIDE -> asNumber(left) / asNumber(right);
      default -> Functions.modulo(asNumber(left), asNumber(right));
    };
  }

  private static boolean equal(@Nullable Object left, @Nullable Object right) {
    return (left instanceof Double || right instanceof Double)
        ? asNumber(left) == asNumber(right)
        : Objects.equals(asString(left), asString(right));
  }

  private @Nullable Object call(Expr.Call call, int node, Selection list) {
    @Nullable String[] words = new String[call.operands().size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = asString(value(call.operands().get(i), node, list));
    }
    String first = words.length == 0 ? "0" : words[0];
    return switch (call.function()) {
      case POSITION -> (double) list.position();
      case FIRST -> 1.0;
      case LAST -> (double) list.last();
      case MATCH -> (double) list.match();
      case QUIT -> list.quit();
      case ROOTPOSITION -> (double) list.rootPosition();
      case ELEMENT -> (double) nodes.element(node);
      case LASTELEMENT -> (double) nodes.lastElement(node);
      case INDEX -> (double) nodes.index(node);
      case LASTINDEX -> (double) nodes.lastIndex(node);
      case NAME -> nodes.qualifiedName(Functions.sibling(nodes, node, Functions.number(first)));
      case TAG -> nodes.tag(Functions.sibling(nodes, node, Functions.number(first)));
      case NAMESPACE -> nodes.prefix(node);
      case TEXT -> nodes.text(node);
      case ATTRIBUTE -> nodes.attribute(node, first);
      case ERROR -> Functions.error(nodes, node, first);
      case CONTAINS -> Functions.contains(first, words[1]);
      case FIND -> Functions.find(first, Functions.luaPattern(nodes, words[1]));
      case ONEOF -> Functions.oneOf(first, Arrays.copyOfRange(words, 1, words.length));
      case HASCLASS -> Functions.hasClass(first, Arrays.copyOfRange(words, 1, words.length));
      case UNDEFINED -> first == null;
      case UPPER -> Functions.upper(first);
      case LOWER -> Functions.lower(first);
      case NUMBER -> Functions.number(first);
      case BOOLEAN -> Functions.isTrue(first);
      case IDSTRING -> Functions.idString(first);
      case CSS_ATTRIBUTE ->
          Functions.cssAttribute(first, requireNonNull(words[1]), requireNonNull(words[2]));
      case CSS_NTH ->
          Functions.cssNth(
              Functions.number(first), Functions.number(words[1]), Functions.number(words[2]));
      case CSS_OF_TYPE -> (double) nodes.ofType(node);
      case CSS_LAST_OF_TYPE -> (double) nodes.lastOfType(node);
      case CSS_EMPTY -> nodes.isEmpty(node);
      case CSS_ROOT -> nodes.parent(node) == Nodes.DOCUMENT;
      case CSS_LANG -> Functions.cssLang(nodes, node, requireNonNull(first));
    };
  }
}

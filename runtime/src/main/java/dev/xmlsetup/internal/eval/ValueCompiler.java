package dev.xmlsetup.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.eval.Compiled.Any;
import dev.xmlsetup.internal.eval.Compiled.Condition;
import dev.xmlsetup.internal.eval.Compiled.Numeric;
import dev.xmlsetup.internal.eval.Compiled.Text;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.spi.Functions;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Compiles an expression that stands where a string or a number is needed. */
final class ValueCompiler {
  private ValueCompiler() {}

  static Text text(Expr expr) {
    if (expr instanceof Expr.Attribute attribute) {
      String uri = attribute.name().uri();
      String name = lookupName(attribute.name());
      return (run, node, list) -> Attributes.value(run.tree(), node, uri, name);
    }
    if (expr instanceof Expr.Text text) {
      return (run, node, list) -> text.value();
    }
    if (expr instanceof Expr.Call call && call.type() == Type.STRING) {
      return BuiltinCompiler.text(call);
    }
    if (expr instanceof Expr.OfFirst ofFirst) {
      return XPathCallCompiler.ofFirst(ofFirst);
    }
    Any value = any(expr);
    return (run, node, list) -> Evaluation.asText(value.of(run, node, list));
  }

  static Numeric number(Expr expr) {
    if (expr instanceof Expr.Numeral numeral) {
      double value = numeral.value();
      return (run, node, list) -> value;
    }
    if (expr instanceof Expr.Attribute attribute) {
      return number(attribute, Functions::number);
    }
    if (expr instanceof Expr.Nested path && path.counted()) {
      return new NestedPath(path)::count;
    }
    if (expr instanceof Expr.Call call && call.type() == Type.NUMBER) {
      return BuiltinCompiler.number(call);
    }
    if (expr instanceof Expr.Binary binary && binary.operator().isArithmetic()) {
      return arithmetic(binary);
    }
    if (expr instanceof Expr.Bound bound) {
      return (run, node, list) -> run.boundNumber(bound.number());
    }
    Any value = any(expr);
    return (run, node, list) -> Evaluation.asNumber(value.of(run, node, list));
  }

  static Numeric number(Expr.Attribute attribute, ToDoubleFunction<String> reader) {
    String uri = attribute.name().uri();
    String name = lookupName(attribute.name());
    return (run, node, list) -> Attributes.number(run.tree(), node, uri, name, reader);
  }

  /** The value in its own type. */
  static Any any(Expr expr) {
    if (expr instanceof Expr.Bound bound) {
      return (run, node, list) -> run.bound(bound.number());
    }
    if (expr instanceof Expr.Text text) {
      return (run, node, list) -> text.value();
    }
    if (expr instanceof Expr.Truth truth) {
      return (run, node, list) -> truth.value();
    }
    if (expr instanceof Expr.Invariant invariant) {
      Any value = any(invariant.value());
      return (run, node, list) -> run.once(value);
    }
    if (expr instanceof Expr.UserCall call) {
      UserCall function = new UserCall("", call.function(), call.operands());
      return (run, node, list) ->
          function.call(
              run, List.of(run.nodes().node(DataModel.holder(run.tree(), node))), node, list);
    }
    return as(expr.type(), expr);
  }

  /** The value as a {@code Boolean}, a {@code Double} or a {@code String}. */
  static Any as(Type type, Expr expr) {
    if (type == Type.BOOLEAN) {
      Condition condition = ConditionCompiler.condition(expr);
      return condition::holds;
    }
    return type == Type.NUMBER ? number(expr)::of : text(expr)::of;
  }

  /** The name under which a tree finds an attribute: the local one if the prefix is bound. */
  static String lookupName(Name attribute) {
    return (attribute.uri() == null ? attribute.toString() : requireNonNull(attribute.local()))
        .intern();
  }

  private static Numeric arithmetic(Expr.Binary binary) {
    Numeric left = number(binary.left());
    Numeric right = number(binary.right());
    Expr.Operator operator = binary.operator();
    return (run, node, list) -> {
      double a = left.of(run, node, list);
      double b = right.of(run, node, list);
      return switch (operator) {
        case PLUS -> a + b;
        case MINUS -> a - b;
        case TIMES -> a * b;
        case DIVIDE -> a / b;
        case REMAINDER -> a % b;
        default -> Functions.modulo(a, b);
      };
    };
  }
}

package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.eval.Compiled.Any;
import dev.xmlsetup.internal.eval.Compiled.Condition;
import dev.xmlsetup.internal.eval.Compiled.Numeric;
import dev.xmlsetup.internal.eval.Compiled.Text;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.tree.Attributes;
import dev.xmlsetup.spi.Combinator;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Compiles an expression that stands where true or false is needed. */
final class ConditionCompiler {
  private ConditionCompiler() {}

  static Condition condition(Expr expr) {
    if (expr instanceof Expr.Attribute attribute) {
      String uri = attribute.name().uri();
      String name = ValueCompiler.lookupName(attribute.name());
      return (run, node, list) ->
          Attributes.findInterned(run.tree(), node, uri, name) != Attributes.ABSENT;
    }
    if (expr instanceof Expr.Nested path) {
      return new NestedPath(path)::matches;
    }
    if (expr.type() == Type.STRING) {
      Text text = ValueCompiler.text(expr);
      return (run, node, list) -> text.of(run, node, list) != null;
    }
    if (expr.type() == Type.NUMBER) {
      Numeric number = ValueCompiler.number(expr);
      return (run, node, list) -> !Double.isNaN(number.of(run, node, list));
    }
    return ofBoolean(expr);
  }

  /** The conditions joined by "and". */
  static Condition allOf(List<Expr> conditions) {
    List<Expr> ordered = cheapestFirst(conditions);
    Condition[] all = ordered.stream().map(ConditionCompiler::condition).toArray(Condition[]::new);
    if (all.length == 1) {
      return all[0];
    }
    if (all.length == 2) {
      Condition first = all[0];
      Condition second = all[1];
      return (run, node, list) -> first.holds(run, node, list) && second.holds(run, node, list);
    }
    return (run, node, list) -> {
      for (Condition condition : all) {
        if (!condition.holds(run, node, list)) {
          return false;
        }
      }
      return true;
    };
  }

  /** The parts of a condition that "and" joins. */
  static List<Expr> conjuncts(Expr expr) {
    if (expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.AND) {
      List<Expr> parts = new ArrayList<>(conjuncts(binary.left()));
      parts.addAll(conjuncts(binary.right()));
      return parts;
    }
    return List.of(expr);
  }

  /** Whether skipping the expression could hide an {@code error()} or a {@code quit()}. */
  static boolean hasEffect(Expr expr) {
    if (expr instanceof Expr.Call call
        && (call.function() == Builtin.ERROR || call.function() == Builtin.QUIT)) {
      return true;
    }
    List<Expr> inside = new ArrayList<>(expr.operands());
    if (expr instanceof Expr.Nested path) {
      for (Step step : path.steps()) {
        inside.addAll(step.allTests());
      }
    }
    for (Expr part : inside) {
      if (hasEffect(part)) {
        return true;
      }
    }
    return false;
  }

  /** Tests on attributes go before those that look at other nodes or call the user's code. */
  private static List<Expr> cheapestFirst(List<Expr> conditions) {
    List<Expr> cheap = new ArrayList<>();
    List<Expr> others = new ArrayList<>();
    for (Expr condition : conditions) {
      if (hasEffect(condition)) {
        return conditions;
      }
      (isCheap(condition) ? cheap : others).add(condition);
    }
    cheap.addAll(others);
    return cheap;
  }

  private static boolean isCheap(Expr expr) {
    if (expr instanceof Expr.Not || expr instanceof Expr.Binary) {
      for (Expr operand : expr.operands()) {
        if (!isCheap(operand)) {
          return false;
        }
      }
      return true;
    }
    return expr.operands().isEmpty()
        && !(expr instanceof Expr.Nested
            || expr instanceof Expr.Call
            || expr instanceof Expr.UserCall);
  }

  private static Condition ofBoolean(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    }
    if (expr instanceof Expr.Not not) {
      Condition operand = condition(not.operand());
      return (run, node, list) -> !operand.holds(run, node, list);
    }
    if (expr instanceof Expr.Call call) {
      return BuiltinCompiler.condition(call);
    }
    if (expr instanceof Expr.AnyPair comparison) {
      return Comparands.anyPair(comparison);
    }
    if (expr instanceof Expr.Named named) {
      NameFilter names = new NameFilter(named.names());
      return (run, node, list) -> names.passes(run.tree(), node);
    }
    if (expr instanceof Expr.Related related) {
      return related(related);
    }
    Any value = ValueCompiler.any(expr);
    return (run, node, list) -> Evaluation.asTruth(value.of(run, node, list));
  }

  private static Condition related(Expr.Related related) {
    Condition test = condition(related.test());
    Combinator combinator = related.combinator();
    if (combinator.repeats()) {
      int question = related.at().offset();
      return (run, node, list) ->
          requireNonNull(list)
              .related(question, combinator, node, other -> test.holds(run, other, list));
    }
    return (run, node, list) -> {
      int other = combinator.from(run.nodes(), node);
      return other != NONE && test.holds(run, other, list);
    };
  }

  private static Condition binary(Expr.Binary binary) {
    return switch (binary.operator()) {
      case AND -> allOf(conjuncts(binary));
      case OR -> {
        Condition left = condition(binary.left());
        Condition right = condition(binary.right());
        yield (run, node, list) -> left.holds(run, node, list) || right.holds(run, node, list);
      }
      case EQUAL -> equal(binary.left(), binary.right());
      case UNEQUAL -> {
        Condition equal = equal(binary.left(), binary.right());
        yield (run, node, list) -> !equal.holds(run, node, list);
      }
      default -> compared(binary.operator(), binary.left(), binary.right());
    };
  }

  private static Condition compared(Expr.Operator operator, Expr leftExpr, Expr rightExpr) {
    boolean isOfXPath =
        leftExpr instanceof Expr.Call call && call.function() == Builtin.XPATH_NUMBER;
    // This is the most common test in data styles, so it takes only one call.
    if ((isOfXPath ? leftExpr.operands().get(0) : leftExpr) instanceof Expr.Attribute attribute
        && rightExpr instanceof Expr.Numeral numeral) {
      String uri = attribute.name().uri();
      String name = ValueCompiler.lookupName(attribute.name());
      ToDoubleFunction<String> reader = isOfXPath ? XPathFunctions::number : Functions::number;
      double wanted = numeral.value();
      return (run, node, list) ->
          operator.holds(Attributes.number(run.tree(), node, uri, name, reader), wanted);
    }
    Numeric left = ValueCompiler.number(leftExpr);
    Numeric right = ValueCompiler.number(rightExpr);
    return (run, node, list) -> operator.holds(left.of(run, node, list), right.of(run, node, list));
  }

  /** Two values are compared as numbers if one is a number, and otherwise as strings. */
  private static Condition equal(Expr left, Expr right) {
    if (left.type() == Type.NUMBER || right.type() == Type.NUMBER) {
      return compared(Expr.Operator.EQUAL, left, right);
    }
    Condition asTexts = equalTexts(left, ValueCompiler.text(right));
    if (left.type() != Type.BOUND && right.type() != Type.BOUND) {
      return asTexts;
    }
    Condition asNumbers = compared(Expr.Operator.EQUAL, left, right);
    return (run, node, list) ->
        (isBoundNumber(run, left) || isBoundNumber(run, right) ? asNumbers : asTexts)
            .holds(run, node, list);
  }

  private static boolean isBoundNumber(Evaluation run, Expr expr) {
    return expr instanceof Expr.Bound bound && run.isNumber(bound.number());
  }

  private static Condition equalTexts(Expr left, Text right) {
    if (!(left instanceof Expr.Attribute attribute)) {
      Text text = ValueCompiler.text(left);
      return (run, node, list) ->
          Objects.equals(text.of(run, node, list), right.of(run, node, list));
    }
    String uri = attribute.name().uri();
    String name = ValueCompiler.lookupName(attribute.name());
    return (run, node, list) -> {
      String wanted = right.of(run, node, list);
      return wanted == null
          ? Attributes.findInterned(run.tree(), node, uri, name) == Attributes.ABSENT
          : Attributes.hasValue(run.tree(), node, uri, name, wanted);
    };
  }
}

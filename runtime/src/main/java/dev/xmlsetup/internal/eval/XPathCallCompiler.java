package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.NONE;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.eval.Compiled.Condition;
import dev.xmlsetup.internal.eval.Compiled.NodeSet;
import dev.xmlsetup.internal.eval.Compiled.Numeric;
import dev.xmlsetup.internal.eval.Compiled.Text;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles XPath's conversions and functions, by the type that they give. */
final class XPathCallCompiler {
  private XPathCallCompiler() {}

  static Condition condition(Expr.Call call) {
    Expr first = call.operands().get(0);
    if (call.function() == Builtin.XPATH_EXISTS) {
      return NodeSetCompiler.nodes(first)::exists;
    }
    if (first.type() == Type.NUMBER) {
      Numeric number = ValueCompiler.number(first);
      return (run, node, list) -> XPathFunctions.isTrue(number.of(run, node, list));
    }
    Present[] texts = texts(call);
    return switch (call.function()) {
      case XPATH_IS_TRUE ->
          (run, node, list) -> XPathFunctions.isTrue(texts[0].of(run, node, list));
      case XPATH_STARTS_WITH ->
          (run, node, list) ->
              XPathFunctions.startsWith(texts[0].of(run, node, list), texts[1].of(run, node, list));
      case XPATH_LANG ->
          (run, node, list) ->
              XPathFunctions.lang(
                  run.nodes(), DataModel.holder(run.tree(), node), texts[0].of(run, node, list));
      default -> throw BuiltinCompiler.notCompiled(call);
    };
  }

  static Numeric number(Expr.Call call) {
    Expr first = call.operands().get(0);
    if (first.type() == Type.NODES) {
      NodeSet nodes = NodeSetCompiler.nodes(first);
      return call.function() == Builtin.XPATH_COUNT
          ? nodes::count
          : (run, node, list) -> sum(nodes.texts(run, node, list));
    }
    if (first.type() == Type.BOOLEAN) {
      Condition truth = ConditionCompiler.condition(first);
      return (run, node, list) -> XPathFunctions.number(truth.holds(run, node, list));
    }
    if (first instanceof Expr.Attribute attribute && call.function() == Builtin.XPATH_NUMBER) {
      return ValueCompiler.number(attribute, XPathFunctions::number);
    }
    if (first.type() == Type.STRING) {
      Text text = ValueCompiler.text(first);
      return call.function() == Builtin.XPATH_NUMBER
          ? (run, node, list) -> XPathFunctions.number(text.of(run, node, list))
          : (run, node, list) ->
              XPathFunctions.stringLength(requireNonNull(text.of(run, node, list)));
    }
    Numeric number = ValueCompiler.number(first);
    return switch (call.function()) {
      case XPATH_FLOOR -> (run, node, list) -> XPathFunctions.floor(number.of(run, node, list));
      case XPATH_CEILING -> (run, node, list) -> XPathFunctions.ceiling(number.of(run, node, list));
      case XPATH_ROUND -> (run, node, list) -> XPathFunctions.round(number.of(run, node, list));
      default -> throw BuiltinCompiler.notCompiled(call);
    };
  }

  static Text text(Expr.Call call) {
    if (call.function() == Builtin.XPATH_SUBSTRING) {
      return substring(call.operands());
    }
    Present[] texts = texts(call);
    return switch (call.function()) {
      case XPATH_STRING -> texts[0]::of;
      case XPATH_READ -> (run, node, list) -> run.nodes().read(node);
      case XPATH_STRING_VALUE -> (run, node, list) -> DataModel.read(run.nodes(), run.tree(), node);
      case XPATH_NAME -> (run, node, list) -> DataModel.name(run.tree(), node).qualified();
      case XPATH_LOCAL_NAME -> (run, node, list) -> DataModel.name(run.tree(), node).local();
      case XPATH_NAMESPACE_URI -> (run, node, list) -> DataModel.name(run.tree(), node).uri();
      case XPATH_CONCAT ->
          (run, node, list) ->
              XPathFunctions.concat(
                  Arrays.stream(texts)
                      .map(text -> text.of(run, node, list))
                      .toArray(String[]::new));
      case XPATH_SUBSTRING_BEFORE ->
          (run, node, list) ->
              XPathFunctions.substringBefore(
                  texts[0].of(run, node, list), texts[1].of(run, node, list));
      case XPATH_SUBSTRING_AFTER ->
          (run, node, list) ->
              XPathFunctions.substringAfter(
                  texts[0].of(run, node, list), texts[1].of(run, node, list));
      case XPATH_NORMALIZE_SPACE ->
          (run, node, list) -> XPathFunctions.normalizeSpace(texts[0].of(run, node, list));
      case XPATH_TRANSLATE ->
          (run, node, list) ->
              XPathFunctions.translate(
                  texts[0].of(run, node, list),
                  texts[1].of(run, node, list),
                  texts[2].of(run, node, list));
      default -> throw BuiltinCompiler.notCompiled(call);
    };
  }

  static Text ofFirst(Expr.OfFirst source) {
    NodeSet nodes = NodeSetCompiler.nodes(source.nodes());
    if (source.nodes() instanceof Expr.Bound
        && Analysis.reaches(source.value(), Builtin.Reach.CONTENT)) {
      // The nodes may be of another document.
      return (run, node, list) -> nodes.texts(run, node, list).stream().findFirst().orElse(null);
    }
    Text value = ValueCompiler.text(source.value());
    return (run, node, list) -> {
      int first = nodes.first(run, node, list);
      return first == NONE ? null : value.of(run, first, Compiled.NO_LIST);
    };
  }

  /** A string that is never absent. */
  private interface Present {
    String of(Evaluation run, int node, @Nullable Selection list);
  }

  private static Present[] texts(Expr.Call call) {
    return call.operands().stream().map(XPathCallCompiler::present).toArray(Present[]::new);
  }

  private static Present present(Expr value) {
    if (value.type() == Type.NUMBER) {
      Numeric number = ValueCompiler.number(value);
      return (run, node, list) -> XPathFunctions.string(number.of(run, node, list));
    }
    Text text = ValueCompiler.text(value);
    return (run, node, list) -> XPathFunctions.string(text.of(run, node, list));
  }

  private static Text substring(List<Expr> operands) {
    Present text = present(operands.get(0));
    Numeric start = ValueCompiler.number(operands.get(1));
    if (operands.size() == 2) {
      return (run, node, list) ->
          XPathFunctions.substring(text.of(run, node, list), start.of(run, node, list));
    }
    Numeric length = ValueCompiler.number(operands.get(2));
    return (run, node, list) ->
        XPathFunctions.substring(
            text.of(run, node, list), start.of(run, node, list), length.of(run, node, list));
  }

  /**
   * DoubleStream.sum compensates for rounding errors, so it could differ from XPath's plain
   * additions.
   */
  private static double sum(List<String> texts) {
    double sum = 0;
    for (String text : texts) {
      sum += XPathFunctions.number(text);
    }
    return sum;
  }
}

package dev.xmlsetup.internal.eval;

import static dev.xmlsetup.spi.Nodes.DOCUMENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.eval.Compiled.Condition;
import dev.xmlsetup.internal.eval.Compiled.Numeric;
import dev.xmlsetup.internal.eval.Compiled.Text;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.LuaPattern;
import dev.xmlsetup.internal.tree.Texts;
import dev.xmlsetup.internal.tree.XmlName;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Selection;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles the calls of built-in functions, by the type that they give. */
final class BuiltinCompiler {
  private BuiltinCompiler() {}

  static Condition condition(Expr.Call call) {
    if (call.function().isOfXPath()) {
      return XPathCallCompiler.condition(call);
    }
    if (call.function() == Builtin.CSS_NTH) {
      Numeric place = ValueCompiler.number(call.operands().get(0));
      double step = ((Expr.Numeral) call.operands().get(1)).value();
      double offset = ((Expr.Numeral) call.operands().get(2)).value();
      return (run, node, list) -> Functions.cssNth(place.of(run, node, list), step, offset);
    }
    if (call.function() == Builtin.QUIT) {
      Condition stops =
          ConditionCompiler.condition(
              call.operands().isEmpty() ? new Expr.Truth(true) : call.operands().get(0));
      return (run, node, list) -> requireNonNull(list).quit(stops.holds(run, node, list));
    }
    if (call.function() == Builtin.CONTAINS
        && call.operands().get(0) instanceof Expr.Call text
        && text.function() == Builtin.TEXT
        && call.operands().get(1) instanceof Expr.Text part
        && UTF_8.newEncoder().canEncode(part.value())) {
      byte[] bytes = part.value().getBytes(UTF_8);
      return (run, node, list) -> Texts.contains(run.tree(), node, part.value(), bytes);
    }
    Text[] words = words(call);
    return switch (call.function()) {
      case ERROR ->
          (run, node, list) -> Functions.error(run.nodes(), node, words[0].of(run, node, list));
      case CONTAINS ->
          (run, node, list) ->
              Functions.contains(words[0].of(run, node, list), words[1].of(run, node, list));
      case FIND -> find(words[0], call.operands().get(1));
      case ONEOF ->
          (run, node, list) ->
              Functions.oneOf(words[0].of(run, node, list), afterFirst(words, run, node, list));
      case HASCLASS ->
          (run, node, list) ->
              Functions.hasClass(words[0].of(run, node, list), afterFirst(words, run, node, list));
      case UNDEFINED -> (run, node, list) -> words[0].of(run, node, list) == null;
      case BOOLEAN -> (run, node, list) -> Functions.isTrue(words[0].of(run, node, list));
      case CSS_ATTRIBUTE ->
          (run, node, list) ->
              Functions.cssAttribute(
                  words[0].of(run, node, list), literal(call, 1), literal(call, 2));
      case CSS_EMPTY -> (run, node, list) -> run.tree().isEmpty(node);
      case CSS_ROOT -> (run, node, list) -> run.tree().parent(node) == DOCUMENT;
      case CSS_LANG -> (run, node, list) -> Functions.cssLang(run.nodes(), node, literal(call, 0));
      default -> throw notCompiled(call);
    };
  }

  static Numeric number(Expr.Call call) {
    if (call.function().isOfXPath()) {
      return XPathCallCompiler.number(call);
    }
    return switch (call.function()) {
      case POSITION -> (run, node, list) -> requireNonNull(list).position();
      case FIRST -> (run, node, list) -> 1;
      case LAST -> (run, node, list) -> requireNonNull(list).last();
      case MATCH -> (run, node, list) -> requireNonNull(list).match();
      case ROOTPOSITION -> (run, node, list) -> requireNonNull(list).rootPosition();
      case ELEMENT -> (run, node, list) -> run.nodes().element(node);
      case LASTELEMENT -> (run, node, list) -> run.nodes().lastElement(node);
      case INDEX -> (run, node, list) -> run.nodes().index(node);
      case LASTINDEX -> (run, node, list) -> run.nodes().lastIndex(node);
      case CSS_OF_TYPE -> (run, node, list) -> run.nodes().ofType(node);
      case CSS_LAST_OF_TYPE -> (run, node, list) -> run.nodes().lastOfType(node);
      case NUMBER -> ValueCompiler.number(call.operands().get(0));
      default -> throw notCompiled(call);
    };
  }

  static Text text(Expr.Call call) {
    if (call.function().isOfXPath()) {
      return XPathCallCompiler.text(call);
    }
    if (call.function() == Builtin.NAME || call.function() == Builtin.TAG) {
      return nameOfSibling(call);
    }
    Text[] words = words(call);
    return switch (call.function()) {
      case NAMESPACE -> (run, node, list) -> run.nodes().prefix(node);
      case TEXT -> (run, node, list) -> run.tree().text(node);
      case ATTRIBUTE ->
          (run, node, list) -> run.nodes().attribute(node, words[0].of(run, node, list));
      case UPPER -> (run, node, list) -> Functions.upper(words[0].of(run, node, list));
      case LOWER -> (run, node, list) -> Functions.lower(words[0].of(run, node, list));
      case IDSTRING -> (run, node, list) -> Functions.idString(words[0].of(run, node, list));
      default -> throw notCompiled(call);
    };
  }

  private static Text nameOfSibling(Expr.Call call) {
    Numeric distance =
        ValueCompiler.number(
            call.operands().isEmpty() ? new Expr.Numeral(0) : call.operands().get(0));
    boolean qualified = call.function() == Builtin.NAME;
    return (run, node, list) -> {
      XmlName name =
          run.tree().name(Functions.sibling(run.nodes(), node, distance.of(run, node, list)));
      return qualified ? name.qualified() : name.local();
    };
  }

  private static Condition find(Text text, Expr pattern) {
    if (pattern instanceof Expr.Text constant) {
      Pattern regex = Pattern.compile(LuaPattern.toRegex(constant.value()));
      return (run, node, list) -> Functions.find(text.of(run, node, list), regex);
    }
    Text given = ValueCompiler.text(pattern);
    return (run, node, list) ->
        Functions.find(
            text.of(run, node, list), Functions.luaPattern(run.nodes(), given.of(run, node, list)));
  }

  private static Text[] words(Expr.Call call) {
    Text[] words = new Text[call.operands().size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = ValueCompiler.text(call.operands().get(i));
    }
    return words;
  }

  private static @Nullable String[] afterFirst(
      Text[] words, Evaluation run, int node, @Nullable Selection list) {
    @Nullable String[] values = new String[words.length - 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = words[i + 1].of(run, node, list);
    }
    return values;
  }

  private static String literal(Expr.Call call, int index) {
    return ((Expr.Text) call.operands().get(index)).value();
  }

  static IllegalStateException notCompiled(Expr.Call call) {
    return new IllegalStateException(
        call.function() + " is missing among those that give a " + call.type());
  }
}

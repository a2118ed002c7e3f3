package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.spi.Finalizers;
import dev.xmlsetup.spi.Functions;
import java.util.List;

/** Compiles what a finalizer does to a selection. */
final class FinalizerWriter {
  private final TableMembers members;
  private final ExpressionWriter expressions;

  FinalizerWriter(TableMembers members, ExpressionWriter expressions) {
    this.members = members;
    this.expressions = expressions;
  }

  /** The selection that the finalizer gives, or works on. */
  Code nodes(Finalizer finalizer, Code list) {
    return switch (finalizer.kind()) {
      case REVERSE -> Code.atom("$L.reverse()", list);
      case FIRST -> Code.atom("$L.at(1)", list);
      case LAST -> Code.atom("$L.at(-1)", list);
      case POSITION, NAME, TAG, INDEX ->
          finalizer.arguments().isEmpty()
              ? list
              : Code.atom("$L.at($L)", list, position(finalizer, 0));
      case CONCATRANGE ->
          Code.atom("$L.range($L, $L)", list, position(finalizer, 0), position(finalizer, 1));
      case USER ->
          finalizer.givesNodes()
              ? call("selection", Code.atom("nodes"), user(finalizer, list))
              : list;
      default -> list;
    };
  }

  /** The text of a finalizer that gives a value; null at run time if that is absent. */
  Code text(Finalizer finalizer, Code selected) {
    Code list = nodes(finalizer, selected);
    String name = finalizer.signature().name();
    return switch (finalizer.kind()) {
      case COUNT -> Code.atom("$T.valueOf($L.size())", String.class, list);
      case INDEX, MATCH, DEPTH -> Code.atom("$T.valueOf($L)", String.class, call(name, list));
      case TEXT, CONTEXT -> call("text", list);
      case UPPER, LOWER -> Code.atom("$T.$L($L)", Functions.class, name, call("text", list));
      case STRIPPED, LETTERED, NAME, TAG, TAGS -> call(name, list);
      case ATTRIBUTE -> call("attribute", list, word(finalizer, 0), word(finalizer, 1));
      case CHAINATTRIBUTE -> call("chainAttribute", list, word(finalizer, 0), word(finalizer, 1));
      case CONCAT, CONCATRANGE ->
          call(
              "concat",
              list,
              word(finalizer, finalizer.separatorIndex(false)),
              word(finalizer, finalizer.separatorIndex(true)));
      case USER ->
          switch (requireNonNull(members.model.function(name, true).result())) {
            case STRING -> user(finalizer, list);
            case DOUBLE ->
                Code.atom("$T.stringIfPresent($L)", Functions.class, user(finalizer, list));
            default -> Code.atom("$T.valueOf($L)", String.class, user(finalizer, list));
          };
      case ALL, REVERSE, FIRST, LAST, POSITION, COMMAND ->
          throw new IllegalArgumentException(name + "() gives no value");
    };
  }

  private Code user(Finalizer finalizer, Code list) {
    return expressions.callUser(
        members.model.function(finalizer.signature().name(), true),
        call("handles", list),
        finalizer.arguments(),
        "node");
  }

  private Code word(Finalizer finalizer, int index) {
    return index < finalizer.arguments().size()
        ? expressions.string(finalizer.arguments().get(index), "node")
        : Code.atom("null");
  }

  private static int position(Finalizer finalizer, int index) {
    return (int) ((Expr.Numeral) finalizer.arguments().get(index)).value();
  }

  private static Code call(String method, Code... arguments) {
    return Code.atom(
        "$T.$L($L)", Finalizers.class, method, ExpressionWriter.join(List.of(arguments)));
  }
}

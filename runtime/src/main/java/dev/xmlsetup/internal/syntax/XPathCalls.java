package dev.xmlsetup.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Parses a call in an XPath: of the core library, of {@code current()}, or of a user's function.
 */
final class XPathCalls {
  /** The functions whose arguments are only converted to the types of their signatures. */
  private static final List<Builtin> PLAIN =
      List.of(
          Builtin.CONTAINS,
          Builtin.XPATH_COUNT,
          Builtin.XPATH_SUM,
          Builtin.XPATH_LANG,
          Builtin.XPATH_CONCAT,
          Builtin.XPATH_STARTS_WITH,
          Builtin.XPATH_SUBSTRING_BEFORE,
          Builtin.XPATH_SUBSTRING_AFTER,
          Builtin.XPATH_SUBSTRING,
          Builtin.XPATH_STRING_LENGTH,
          Builtin.XPATH_NORMALIZE_SPACE,
          Builtin.XPATH_TRANSLATE,
          Builtin.XPATH_FLOOR,
          Builtin.XPATH_CEILING,
          Builtin.XPATH_ROUND);

  /** The others, with the letters of their parameters. */
  private static final Map<String, String> SPECIAL =
      Map.ofEntries(
          Map.entry("true", ""),
          Map.entry("false", ""),
          Map.entry("position", ""),
          Map.entry("last", ""),
          Map.entry("current", ""),
          Map.entry("not", "B"),
          Map.entry("boolean", "B"),
          Map.entry("string", "s"),
          Map.entry("number", "n"),
          Map.entry("id", "S"),
          Map.entry("name", "l"),
          Map.entry("local-name", "l"),
          Map.entry("namespace-uri", "l"));

  private final Cursor in;
  private final XPathParser parser;
  private final XPathTyping typing;
  private final At at;
  private final List<Expr> arguments = new ArrayList<>();
  private final List<At> places = new ArrayList<>();

  XPathCalls(Cursor in, XPathParser parser, XPathTyping typing) {
    this.in = in;
    this.parser = parser;
    this.typing = typing;
    this.at = in.here();
  }

  /** A function of XPath keeps its meaning even if a user's has the same name. */
  Expr call() {
    String name = in.name("a function");
    if (in.accept(":")) {
      throw in.error(
          "unknown-function",
          "Functions have no prefix here. Remove it or, for an extension, write a Java method with @LpathFunction.",
          at);
    }
    String letters = SPECIAL.get(name);
    if (letters != null) {
      return special(readArguments(Signature.of(name, Type.BOUND, letters)));
    }
    Set<String> known = new HashSet<>(SPECIAL.keySet());
    for (Builtin function : PLAIN) {
      Signature signature = function.signature();
      if (signature.name().equals(name)) {
        readArguments(signature);
        Expr call = new Expr.Call(function, converted(signature), at);
        return signature.parameter(0) == Type.NODES ? typing.once(call) : call;
      }
      known.add(signature.name());
    }
    Signature own = in.dialect.functions().get(name);
    if (own == null) {
      NewerXPath.refuseFunction(in, name, at);
      known.addAll(in.dialect.functions().keySet());
      throw in.error(
          "unknown-function",
          "XPath has no function "
              + name
              + "()."
              + Suggestions.didYouMean(
                  name, known, " Write it as a Java method with @LpathFunction."),
          at);
    }
    Expr call = new Expr.UserCall(own, converted(readArguments(own)), at);
    // A method may return null, and XPath has no absent string.
    return own.result() == Type.STRING ? XPathTyping.call(Builtin.XPATH_STRING, call) : call;
  }

  private Expr special(Signature signature) {
    return switch (signature.name()) {
      case "true", "false" -> new Expr.Truth(signature.name().equals("true"));
      case "position" -> ofList(Builtin.POSITION);
      case "last" -> ofList(Builtin.LAST);
      case "current" -> typing.isInTest() ? new Expr.Current() : new Expr.Path(null, List.of(), at);
      case "not" -> new Expr.Not(typing.condition(arguments.get(0)));
      case "boolean", "string", "number" -> converted(signature).get(0);
      case "id" ->
          new Expr.Call(
              Builtin.XPATH_ID,
              arguments.get(0).type() == Type.NODES ? List.copyOf(arguments) : converted(signature),
              at);
      case "name" -> nameOf(Builtin.XPATH_NAME, signature);
      case "local-name" -> nameOf(Builtin.XPATH_LOCAL_NAME, signature);
      default -> nameOf(Builtin.XPATH_NAMESPACE_URI, signature);
    };
  }

  private Expr nameOf(Builtin part, Signature signature) {
    return XPathTyping.call(
        Builtin.XPATH_STRING, typing.ofFirst(converted(signature).get(0), XPathTyping.call(part)));
  }

  private Expr ofList(Builtin function) {
    if (typing.isInTest()) {
      return new Expr.Call(function, List.of(), at);
    }
    in.warn(
        "position-outside-test",
        "Outside a [test] there is only the one node, so this is always 1. Count in your Java loop, or write count(preceding-sibling::*) + 1.",
        at);
    return new Expr.Numeral(1);
  }

  private Signature readArguments(Signature signature) {
    At opening = in.here();
    in.skip(1);
    in.enter();
    if (!in.sees(")") && !in.atEnd()) {
      do {
        if (arguments.size() >= signature.parameters().size() && !signature.repeats()) {
          throw in.error(
              "wrong-arguments", "Too many arguments. Write " + signature + ".", in.here());
        }
        places.add(in.here());
        arguments.add(parser.expression(true));
      } while (in.accept(","));
    }
    in.close(")", opening);
    if (arguments.size() < signature.required()) {
      throw in.error("wrong-arguments", "Too few arguments. Write " + signature + ".", at);
    }
    // An only argument that may be left out stands for the context node.
    if (arguments.isEmpty() && !signature.parameters().isEmpty()) {
      places.add(at);
      arguments.add(new Expr.Path(null, List.of(), at));
    }
    return signature;
  }

  private List<Expr> converted(Signature signature) {
    List<Expr> converted = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      converted.add(
          typing.as(signature.parameter(i), arguments.get(i), signature.name(), places.get(i)));
    }
    return List.copyOf(converted);
  }
}

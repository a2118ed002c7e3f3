package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.LpathException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Parses calls, and checks them against their signatures.
 *
 * <pre>
 * call      = ("count" | "child") "(" (path | quoted path) ")" | name "(" [or {"," or}] ")"
 * finalizer = name "(" [literal {"," literal}] ")"
 * </pre>
 */
final class CallParser {
  private static final Map<String, String> FROM_XPATH =
      Map.ofEntries(
          Map.entry("starts-with", "find(s, '^start')"),
          Map.entry("ends-with", "find(s, 'end$')"),
          Map.entry("matches", "find(s, pattern)"),
          Map.entry("local-name", "tag()"),
          Map.entry("upper-case", "upper(s)"),
          Map.entry("lower-case", "lower(s)"),
          Map.entry("exists", "the path alone, as in a[b]"),
          Map.entry("empty", "not(path)"),
          Map.entry("string", "text()"),
          Map.entry("node", "* for elements; text is never selected"),
          Map.entry("id", "{#x}, or use XmlDocument.byId"),
          Map.entry("comment", "Java on XmlNode.contents(), as comments are never selected"));
  private static final Pattern LUA_PATTERN =
      Pattern.compile("^\\^.|.\\$$|%[acdlpsuwxADSW.\\-]|\\.[*+]|\\[\\^?\\w-\\w");

  private final Cursor in;
  private final Typing typing;

  CallParser(Cursor in) {
    this.in = in;
    this.typing = new Typing(in);
  }

  Expr function() {
    At at = in.here();
    String name = in.name("a function");
    if (name.equals("count") || name.equals("child")) {
      return new Expr.Nested(pathArgument(), name.equals("count"), at);
    }
    if (name.equals("true") || name.equals("false")) {
      arguments(Signature.of(name, Type.BOOLEAN, ""), false, at);
      return new Expr.Truth(name.equals("true"));
    }
    if (name.equals("not")) {
      throw in.error(
          Cursor.SYNTAX, "not binds looser than this operator. Write (not(...)) here.", at);
    }
    Signature own = in.dialect.functions().get(name);
    if (own != null) {
      return new Expr.UserCall(own, arguments(own, false, at), at);
    }
    Builtin builtin = Builtin.BY_NAME.get(name);
    if (builtin == null) {
      Set<String> known = new HashSet<>(List.of("count", "child", "not"));
      known.addAll(Builtin.BY_NAME.keySet());
      known.addAll(in.dialect.functions().keySet());
      throw unknown("function", name, known, "@LpathFunction", at);
    }
    return builtin(new Expr.Call(builtin, arguments(builtin.signature(), false, at), at));
  }

  Finalizer finalizer() {
    At at = in.here();
    String name = in.name("a finalizer");
    Finalizer.Kind kind =
        in.dialect.finalizers().containsKey(name)
            ? Finalizer.Kind.USER
            : Finalizer.builtins().getOrDefault(name, Finalizer.Kind.USER);
    Signature signature =
        kind == Finalizer.Kind.USER ? in.dialect.finalizers().get(name) : kind.signature();
    if (signature == null) {
      Set<String> known = new HashSet<>(Finalizer.builtins().keySet());
      known.addAll(in.dialect.finalizers().keySet());
      throw unknown("finalizer", name, known, "@LpathFinalizer", at);
    }
    List<Expr> arguments = arguments(signature, true, at);
    for (Expr argument : arguments) {
      if (kind != Finalizer.Kind.USER && argument instanceof Expr.Numeral number) {
        typing.position(number, at);
      }
    }
    return new Finalizer(kind, signature, arguments, at);
  }

  private List<Step> pathArgument() {
    At opening = in.here();
    in.skip(1);
    int level = in.enter();
    if (in.sees(")")) {
      throw in.expected("a path");
    }
    List<Step> steps = in.seesQuote() ? quotedPath() : PathParser.nested(in, false);
    in.leave(level);
    in.close(")", opening);
    return steps;
  }

  private List<Step> quotedPath() {
    int start = in.offset() + 1;
    int outerEnd = in.end();
    in.limitTo(start + in.string().length());
    in.moveTo(start);
    List<Step> steps = PathParser.nested(in, false);
    if (!in.atEnd()) {
      throw in.expected("'/' or the end of the quoted path");
    }
    in.limitTo(outerEnd);
    in.skip(1);
    return steps;
  }

  private List<Expr> arguments(Signature signature, boolean literals, At call) {
    At opening = in.here();
    in.skip(1);
    List<Expr> arguments = new ArrayList<>();
    if (!in.sees(")") && !in.atEnd()) {
      do {
        At at = in.here();
        if (arguments.size() >= signature.parameters().size() && !signature.repeats()) {
          throw in.error("wrong-arguments", "Too many arguments. Write " + signature + ".", at);
        }
        Expr argument = literals ? literal() : new TestParser(in).or();
        arguments.add(typing.argument(signature, arguments.size(), argument, literals, at));
      } while (in.accept(","));
    }
    in.close(")", opening);
    if (arguments.size() < signature.required()) {
      throw in.error("wrong-arguments", "Too few arguments. Write " + signature + ".", call);
    }
    return List.copyOf(arguments);
  }

  private Expr literal() {
    At at = in.here();
    if (!in.peekName().isEmpty()) {
      // Names of setups may hold any number of colons.
      while (XmlNames.isPart(in.ahead(0)) || in.ahead(0) == ':') {
        in.skip(1);
      }
      return new Expr.Word(
          in.text.substring(at.offset(), in.offset()), new Expr.Nested(List.of(), false, at));
    }
    Expr value = new TestParser(in).operand();
    if (value instanceof Expr.Text
        || value instanceof Expr.Numeral
        || value instanceof Expr.Bound) {
      return value;
    }
    throw in.error(
        "wrong-arguments",
        "A finalizer takes plain values. Write a word, a 'string', a number or $1.",
        at);
  }

  /**
   * {@code oneof} compares as {@code =} does, so a number among its values is not taken as text.
   */
  private static Expr oneOf(Expr.Call call) {
    Expr value = call.operands().get(0);
    List<Expr> texts = new ArrayList<>(List.of(value));
    List<Expr> alternatives = new ArrayList<>();
    for (Expr choice : call.operands().subList(1, call.operands().size())) {
      if (value.type() == Type.STRING && choice.type() == Type.STRING) {
        texts.add(choice);
      } else {
        alternatives.add(new Expr.Binary(Expr.Operator.EQUAL, value, choice, call.at()));
      }
    }
    if (texts.size() > 1) {
      alternatives.add(0, new Expr.Call(Builtin.ONEOF, List.copyOf(texts), call.at()));
    }
    return Expr.Binary.of(Expr.Operator.OR, alternatives, call.at());
  }

  private Expr builtin(Expr.Call call) {
    List<Expr> arguments = call.operands();
    if (call.function() == Builtin.ONEOF) {
      return oneOf(call);
    }
    if (arguments.isEmpty() || !(arguments.get(arguments.size() - 1) instanceof Expr.Text last)) {
      return call;
    }
    String text = last.value();
    At at =
        new At(
            Math.max(
                call.at().offset(), in.text.lastIndexOf(text, in.offset() - text.length() - 1)));
    if (call.function() == Builtin.ATTRIBUTE) {
      if (!XmlNames.isQualified(text)) {
        throw in.error(Cursor.SYNTAX, "This is no attribute's name. Write attribute('name').", at);
      }
      int colon = text.indexOf(':');
      return new Expr.Attribute(
          in.bind(colon < 0 ? null : text.substring(0, colon), text.substring(colon + 1), at));
    }
    if (call.function() == Builtin.CONTAINS && LUA_PATTERN.matcher(text).find()) {
      in.warn(
          "pattern-in-contains",
          "contains() looks for plain text, and this looks like a pattern. Write find() for a pattern.",
          at);
    }
    if (call.function() == Builtin.FIND) {
      try {
        LuaPattern.toRegex(text);
      } catch (IllegalArgumentException e) {
        throw in.error("bad-pattern", String.valueOf(e.getMessage()), at);
      }
    }
    return call;
  }

  private LpathException unknown(
      String what, String name, Set<String> known, String annotation, At at) {
    String instead = FROM_XPATH.get(name);
    if (instead != null) {
      return in.error("xpath-habit", name + "() is XPath, not lpath. Write " + instead + ".", at);
    }
    if (name.equals("list")) {
      return in.error(
          "unknown-" + what,
          "ConTeXt's list() is not supported. Leave it out: XmlNode.all gives the matches as a List, and a @LpathFinalizer method gets them all at once.",
          at);
    }
    String cure =
        " Write it as a Java method with "
            + annotation
            + (name.contains(".") ? "; Lua is never run." : ".");
    return in.error(
        "unknown-" + what,
        "There is no " + what + " " + name + "()." + Suggestions.didYouMean(name, known, cure),
        at);
  }
}

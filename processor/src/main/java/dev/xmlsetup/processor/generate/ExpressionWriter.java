package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Expr.Operator;
import dev.xmlsetup.internal.syntax.LuaPattern;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.model.UserFunction;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Combinator;
import dev.xmlsetup.spi.Functions;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import dev.xmlsetup.spi.Values;
import dev.xmlsetup.spi.XPathFunctions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/**
 * Compiles tests to Java. The code has {@code nodes} in scope and, if a test asks about the list,
 * {@code list}.
 */
final class ExpressionWriter {
  private final TableMembers members;
  private final PathWriter paths;

  ExpressionWriter(TableMembers members, PathWriter paths) {
    this.members = members;
    this.paths = paths;
  }

  Code passes(Step step, String node) {
    // Navigation leads only to elements, except upward and at the start.
    boolean mayBeOther =
        step.names().equals(NameTest.any(NameTest.Kind.ELEMENT))
            && step.axis() != Axis.CHILD
            && step.axis() != Axis.DESCENDANT;
    return (mayBeOther
            ? Code.comparison("nodes.kind($L) == $T.ELEMENT", node, XmlNode.Kind.class)
            : names(step.names(), node))
        .and(tests(step, node));
  }

  Code tests(Step step, String node) {
    return Code.all(step.allTests().stream().map(test -> truth(test, node)).toList());
  }

  Code names(NameTest test, String node) {
    Code listed = Code.any(test.names().stream().map(name -> name(name, node)).toList());
    return test.negated() ? listed.not() : listed;
  }

  Code namespace(Name name, String node) {
    if (name.uri() != null) {
      return Code.atom("nodes.uri($L).equals($L)", node, members.uri(name));
    }
    return name.prefix() == null
        ? Code.TRUE
        : Code.atom("nodes.prefix($L).equals($S)", node, name.prefix());
  }

  Code attribute(Name name, String node) {
    return callOnAttribute("att", name, node);
  }

  private Code callOnAttribute(String method, Name name, String node) {
    return name.uri() == null
        ? Code.atom("nodes.$L($L, $S)", method, node, name.toString())
        : Code.atom(
            "nodes.$L($L, $L, $S)", method, node, members.uri(name), requireNonNull(name.local()));
  }

  Code truth(Expr expr, String node) {
    if (expr instanceof Expr.Attribute attribute) {
      return callOnAttribute("hasAtt", attribute.name(), node);
    }
    Code value = value(expr, node);
    if (expr.type() == Type.NUMBER) {
      return expr instanceof Expr.Nested
          ? Code.comparison("$L > 0", value)
          : Code.atom("!$T.isNaN($L)", Double.class, value);
    }
    return expr.type() != Type.STRING
        ? value
        : expr instanceof Expr.Text ? Code.TRUE : Code.comparison("$L != null", value);
  }

  Code string(Expr expr, String node) {
    return expr.type() == Type.NUMBER
        ? function("stringIfPresent", value(expr, node))
        : value(expr, node);
  }

  /**
   * Calls a user's function or finalizer. {@code subject} is its first argument, if it takes one.
   */
  Code callUser(UserFunction function, Code subject, List<Expr> arguments, String node) {
    List<Code> passed = new ArrayList<>(function.takesNodes() ? List.of(subject) : List.of());
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      passed.add(
          switch (function.parameters().get(i)) {
            case BOOLEAN -> truth(argument, node);
            case STRING ->
                argument instanceof Expr.Text
                    ? value(argument, node)
                    : Code.atom("$T.or($L, \"\")", Values.class, string(argument, node));
            case DOUBLE -> asDouble(number(argument, node));
            default -> narrowed(function.parameters().get(i), number(argument, node));
          });
    }
    return Code.atom(
        "$L.$N($L)",
        receiver(function.element(), CodeBlock.of("(($T) nodes.setups())", members.setupsType())),
        function.element().getSimpleName(),
        join(passed));
  }

  /** Given a whole number, Java might choose another overload. */
  private static Code asDouble(Code number) {
    return number.form() == Code.Form.ATOM ? Code.atom("(double) $L", number) : number;
  }

  static Code narrowed(Scalar type, Code number) {
    return type == Scalar.DOUBLE
        ? number
        : Code.atom(
            "$T.$L($L)", Values.class, type == Scalar.INT ? "wholeInt" : "wholeLong", number);
  }

  CodeBlock receiver(ExecutableElement method, CodeBlock instance) {
    return method.getModifiers().contains(Modifier.STATIC)
        ? CodeBlock.of("$T", ClassName.get(members.model.type()))
        : instance;
  }

  static CodeBlock join(List<Code> arguments) {
    return CodeBlock.join(arguments.stream().map(Code::block).toList(), ",$W");
  }

  private Code name(Name name, String node) {
    Code local =
        name.local() != null
            ? Code.equality("nodes.name(" + node + ")", members.name(name.local()))
            : "".equals(name.uri())
                ? Code.comparison("$L > $T.DOCUMENT", node, Nodes.class)
                : Code.TRUE;
    return local.and(namespace(name, node));
  }

  private Code number(Expr expr, String node) {
    if (expr instanceof Expr.Attribute attribute && attribute.name().uri() == null) {
      return Code.of(
          Code.Form.DOUBLE, "nodes.attNumber($L, $S)", node, attribute.name().toString());
    }
    return expr.type() == Type.STRING ? toNumber(value(expr, node)) : value(expr, node);
  }

  private static Code toNumber(Code text) {
    return new Code(function("number", text).block(), Code.Form.DOUBLE);
  }

  Code value(Expr expr, String node) {
    if (expr instanceof Expr.Text text) {
      // JavaPoet writes a literal with a line end as a sum.
      return Code.atom(text.value().contains("\n") ? "($S)" : "$S", text.value());
    }
    if (expr instanceof Expr.Truth truth) {
      return truth.value() ? Code.TRUE : Code.FALSE;
    }
    if (expr instanceof Expr.Numeral number) {
      return Double.compare(number.value(), (int) number.value()) == 0
          ? Code.atom("$L", (int) number.value())
          : Code.of(Code.Form.DOUBLE, "$L", String.valueOf(number.value()));
    }
    if (expr instanceof Expr.Attribute attribute) {
      return attribute(attribute.name(), node);
    }
    if (expr instanceof Expr.Not not) {
      return truth(not.operand(), node).not();
    }
    if (expr instanceof Expr.Binary binary) {
      return binary(binary, node);
    }
    if (expr instanceof Expr.Call call) {
      return call(call, node);
    }
    if (expr instanceof Expr.Named named) {
      return names(named.names(), node);
    }
    if (expr instanceof Expr.Related related) {
      return related(related, node);
    }
    if (expr instanceof Expr.Nested nested) {
      return paths.nested(nested, node);
    }
    if (expr instanceof Expr.OfFirst first) {
      // If there is no such node, the function gives null or "".
      return value(
          first.value(), paths.first(((Expr.Path) first.nodes()).steps(), node).block().toString());
    }
    Expr.UserCall call = (Expr.UserCall) expr;
    UserFunction function = members.model.function(call.function().name(), false);
    Code result = callUser(function, Code.atom("nodes.node($L)", node), call.operands(), node);
    return function.result() == Scalar.DOUBLE ? new Code(result.block(), Code.Form.DOUBLE) : result;
  }

  private Code binary(Expr.Binary binary, String node) {
    Operator operator = binary.operator();
    Expr left = binary.left();
    Expr right = binary.right();
    if (operator == Operator.OR) {
      return Code.any(List.of(truth(left, node), truth(right, node)));
    }
    if (operator == Operator.AND) {
      return truth(left, node).and(truth(right, node));
    }
    if (operator.isArithmetic()) {
      return arithmetic(operator, number(left, node), number(right, node));
    }
    if (left.type() == Type.BOOLEAN) {
      return Code.comparison(
          "$L $L $L",
          truth(left, node).enclosed(),
          operator.symbol(),
          truth(right, node).enclosed());
    }
    if (!operator.isEquality() || left.type() == Type.NUMBER || right.type() == Type.NUMBER) {
      return Code.comparison(
          "$L $L $L", number(left, node), operator.symbol(), number(right, node));
    }
    Code equal = equalStrings(left, right, node);
    return operator == Operator.EQUAL ? equal : equal.not();
  }

  private Code equalStrings(Expr left, Expr right, String node) {
    if (!(right instanceof Expr.Text)) {
      return Code.atom("$T.equals($L, $L)", Objects.class, value(left, node), value(right, node));
    }
    return left instanceof Expr.Attribute attribute && attribute.name().uri() == null
        ? Code.atom(
            "nodes.attIs($L, $S, $L)", node, attribute.name().toString(), value(right, node))
        : Code.atom("$L.equals($L)", value(right, node), value(left, node));
  }

  private static Code arithmetic(Operator operator, Code left, Code right) {
    if (operator == Operator.MODULO) {
      return new Code(function("modulo", left, right).block(), Code.Form.DOUBLE);
    }
    // Whole numbers would overflow, and divide without a remainder.
    String cast =
        left.form() == Code.Form.ATOM && right.form() == Code.Form.ATOM ? "(double) " : "";
    return Code.of(
        Code.Form.ARITHMETIC,
        "$L$L $L $L",
        cast,
        left.enclosed(),
        operator == Operator.DIVIDE
            ? "/"
            : operator == Operator.REMAINDER ? "%" : operator.symbol(),
        right.enclosed());
  }

  private Code related(Expr.Related related, String node) {
    boolean needsList = Analysis.any(related.test(), Analysis::needsSelection);
    String test =
        members.helper(
            related.test(),
            "fits",
            "selector",
            method -> {
              method
                  .returns(boolean.class)
                  .addParameter(Nodes.class, "nodes")
                  .addParameter(int.class, "node");
              if (needsList) {
                method.addParameter(Selection.class, "list");
              }
              method.addStatement(
                  "return $L",
                  Code.comparison("node != $T.NONE", Nodes.class)
                      .and(truth(related.test(), "node"))
                      .block());
            });
    String list = needsList ? ", list" : "";
    return related.combinator().repeats()
        ? Code.atom(
            "list.related($L, $T.$L, $L, other -> $L(nodes, other$L))",
            members.question(),
            Combinator.class,
            related.combinator(),
            node,
            test,
            list)
        : Code.atom(
            "$L(nodes, $T.$L.from(nodes, $L)$L)",
            test,
            Combinator.class,
            related.combinator(),
            node,
            list);
  }

  private Code call(Expr.Call call, String node) {
    List<Expr> operands = call.operands();
    return switch (call.function()) {
      case FIRST -> Code.atom("1");
      case QUIT ->
          Code.atom("list.quit($L)", operands.isEmpty() ? "" : truth(operands.get(0), node));
      case POSITION, LAST, MATCH -> Code.atom("list.$L()", call.function().signature().name());
      case ROOTPOSITION -> Code.atom("list.rootPosition()");
      case ELEMENT, INDEX, TEXT ->
          Code.atom("nodes.$L($L)", call.function().signature().name(), node);
      case LASTELEMENT -> Code.atom("nodes.lastElement($L)", node);
      case LASTINDEX -> Code.atom("nodes.lastIndex($L)", node);
      case NAME, TAG ->
          Code.atom(
              "nodes.$L($L)",
              call.function() == Builtin.TAG ? "tag" : "qualifiedName",
              operands.isEmpty()
                  ? node
                  : function(
                      "sibling", Code.atom("nodes, $L", node), number(operands.get(0), node)));
      case NAMESPACE -> Code.atom("nodes.prefix($L)", node);
      case ATTRIBUTE -> Code.atom("nodes.attribute($L, $L)", node, strings(call, node));
      case ERROR -> function("error", Code.atom("nodes, $L", node), strings(call, node));
      case CONTAINS, UPPER, LOWER ->
          function(call.function().signature().name(), strings(call, node));
      case FIND -> function("find", string(operands.get(0), node), pattern(operands.get(1), node));
      case ONEOF -> function("oneOf", strings(call, node));
      case HASCLASS -> function("hasClass", strings(call, node));
      case UNDEFINED -> Code.comparison("$L == null", strings(call, node));
      case NUMBER -> toNumber(strings(call, node));
      case BOOLEAN -> function("isTrue", strings(call, node));
      case IDSTRING -> function("idString", strings(call, node));
      case CSS_ATTRIBUTE -> function("cssAttribute", strings(call, node));
      case CSS_NTH ->
          function(
              "cssNth",
              operands.stream().map(operand -> number(operand, node)).toArray(Code[]::new));
      case CSS_OF_TYPE -> Code.atom("nodes.ofType($L)", node);
      case CSS_LAST_OF_TYPE -> Code.atom("nodes.lastOfType($L)", node);
      case CSS_EMPTY -> Code.atom("nodes.isEmpty($L)", node);
      case CSS_ROOT -> Code.comparison("nodes.parent($L) == $T.DOCUMENT", node, Nodes.class);
      case CSS_LANG -> function("cssLang", Code.atom("nodes, $L", node), strings(call, node));
      default -> xpathCall(call, node);
    };
  }

  /**
   * Most of XPath's functions are the method of their name, which takes their arguments as they
   * are.
   */
  private Code xpathCall(Expr.Call call, String node) {
    List<Expr> operands = call.operands();
    if (call.function() == Builtin.XPATH_NUMBER
        && operands.get(0) instanceof Expr.Attribute attribute
        && attribute.name().uri() == null) {
      return Code.of(
          Code.Form.DOUBLE, "nodes.attXPathNumber($L, $S)", node, attribute.name().toString());
    }
    return switch (call.function()) {
      case XPATH_EXISTS ->
          Code.comparison(
              "$L != $T.NONE",
              paths.first(((Expr.Path) operands.get(0)).steps(), node),
              Nodes.class);
      case XPATH_COUNT ->
          Code.atom("$L.size()", paths.all(((Expr.Path) operands.get(0)).steps(), node));
      case XPATH_READ -> Code.atom("nodes.read($L)", node);
      case XPATH_NAME -> Code.atom("nodes.qualifiedName($L)", node);
      case XPATH_LOCAL_NAME -> Code.atom("nodes.tag($L)", node);
      case XPATH_NAMESPACE_URI -> Code.atom("nodes.uri($L)", node);
      case XPATH_LANG ->
          Code.atom(
              "$T.lang(nodes, $L, $L)", XPathFunctions.class, node, value(operands.get(0), node));
      default ->
          Code.of(
              call.type() == Type.NUMBER && call.function() != Builtin.XPATH_STRING_LENGTH
                  ? Code.Form.DOUBLE
                  : Code.Form.ATOM,
              "$T.$L($L)",
              XPathFunctions.class,
              Pattern.compile("-(.)")
                  .matcher(call.function().signature().name())
                  .replaceAll(part -> part.group(1).toUpperCase(Locale.ROOT)),
              join(operands.stream().map(operand -> value(operand, node)).toList()));
    };
  }

  private Code pattern(Expr pattern, String node) {
    return pattern instanceof Expr.Text text
        ? Code.atom("nodes.pattern($S)", LuaPattern.toRegex(text.value()))
        : function("luaPattern", Code.atom("nodes"), string(pattern, node));
  }

  private Code strings(Expr.Call call, String node) {
    return Code.atom(
        "$L", join(call.operands().stream().map(operand -> string(operand, node)).toList()));
  }

  private static Code function(String name, Code... arguments) {
    return Code.atom("$T.$L($L)", Functions.class, name, join(List.of(arguments)));
  }
}

package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.LpathException;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses what later versions of XPath, and XSLT, have added, and says how to do each in Java. */
final class NewerXPath {
  private static final Pattern BINDING = Pattern.compile("(for|let|some|every)\\s+\\$");
  private static final Pattern EXPONENT = Pattern.compile("[eE][+-]?\\d");

  private NewerXPath() {}

  static LpathException refusal(Cursor in, String what, String cure, At at) {
    return in.error("newer-xpath", what + " is not part of XPath 1.0. " + cure, at);
  }

  /** Where an operand starts. */
  static void refuseExpression(Cursor in) {
    At at = in.here();
    String word = in.peekName();
    if (word.equals("if") && in.seesNameThen("(")) {
      throw refusal(in, "if", "Write Java's if or ?: with xpath(...).isTrue().", at);
    }
    if (!word.isEmpty() && sees(in, BINDING)) {
      throw refusal(
          in,
          word,
          switch (word) {
            case "for" -> "Write a Java loop: for (XmlNode each : node.xpath(...)).";
            case "let" -> "Keep the value in a Java variable, and pass it as $1.";
            case "some" -> "Write path[test], or anyMatch on nodes().stream().";
            default -> "Write not(path[not(test)]), or allMatch on nodes().stream().";
          },
          at);
    }
    if (in.sees("(:")) {
      throw refusal(in, "A comment", "Write a Java comment beside the string.", at);
    }
    if (in.sees("()")) {
      throw refusal(
          in,
          "The empty sequence",
          "Write not(path) to test for nothing, or List.of() in Java.",
          at);
    }
  }

  /** Where an operator may follow. With {@code commaAllowed}, a comma is left to the caller. */
  static void refuseOperator(Cursor in, boolean commaAllowed) {
    At at = in.here();
    if (in.sees("==")) {
      throw in.error(Cursor.XPATH_SYNTAX, "XPath compares with one '='. Remove the other.", at);
    }
    if (in.sees("&gt;") || in.sees("&lt;")) {
      throw in.error(Cursor.XPATH_SYNTAX, "A Java string needs no XML escapes. Write < or >.", at);
    }
    if (in.sees(",") && !commaAllowed) {
      throw refusal(
          in,
          "A sequence",
          "Join paths with |, and write @a='x' or @a='y' for a choice of values. Or join the lists in Java.",
          at);
    }
    if (in.seesQuote() && in.text.charAt(at.offset() - 1) == in.peek()) {
      throw refusal(
          in, "A doubled quote", "Use the other kind of quote, or pass the string as $1.", at);
    }
    String operator = in.peekName();
    for (String symbol : List.of("||", "=>", "<<", ">>", "(:", "!")) {
      operator = in.sees(symbol) && !in.sees("!=") ? symbol : operator;
    }
    String cure =
        switch (operator) {
          case "eq", "ne", "lt", "le", "gt", "ge" ->
              "Write =, !=, <, <=, > or >=, or compare strings with compareTo in Java.";
          case "is" -> "Write count(a | b) = 1, or use XmlNode.equals.";
          case "<<", ">>" ->
              "Test with the following or preceding axis, or compare indexes in nodes().";
          case "to" -> "Write position() >= 1 and position() <= 3, or use subList on nodes().";
          case "idiv" -> "Write floor(a div b), or divide in Java.";
          case "union" -> "Write |.";
          case "intersect", "except" ->
              "Write a test such as *[not(self::title)], or filter nodes().stream().";
          case "instance", "cast", "castable", "treat" ->
              "Give a @Select parameter the Java type that you need.";
          case "||" -> "Write concat(a, b), or + in Java.";
          case "=>", "!" ->
              "Call the function with the value as its argument, or use map on nodes().stream().";
          case "(:" -> "Write a Java comment beside the string.";
          default -> null;
        };
    if (cure != null) {
      throw refusal(in, operator.equals("(:") ? "A comment" : "The operator " + operator, cure, at);
    }
  }

  /** Where a node test starts. */
  static void refuseStep(Cursor in, boolean isCall) {
    At at = in.here();
    if (in.sees("*:")) {
      throw refusal(
          in, "*:name", "Write *[local-name()='name'], or bind a prefix with @Namespace.", at);
    }
    if (in.sees("(")) {
      throw refusal(
          in, "An expression as a step", "Write a/b | a/c, or a/*[self::b or self::c].", at);
    }
    if (isCall) {
      refuseKindTest(in, in.peekName(), at);
      throw refusal(
          in,
          "A function as a step",
          "Put the path into the call, as in name(a). For a value of each node, use texts() or loop in Java.",
          at);
    }
  }

  /** After a {@code $}. */
  static void refuseVariable(Cursor in, At at) {
    if (XmlNames.isStart(in.ahead(0))) {
      throw in.error(
          "bound-values",
          "Variables have numbers here. Write $1, and pass the value after the XPath: node.xpath(\"item[@key=$1]\", key).",
          at);
    }
  }

  /** After the digits of a number. */
  static void refuseExponent(Cursor in) {
    if (sees(in, EXPONENT)) {
      throw refusal(
          in, "An exponent", "Write all the digits, or pass the number as $1.", in.here());
    }
  }

  /** For a function that neither XPath 1.0 nor the user has. */
  static void refuseFunction(Cursor in, String name, At at) {
    refuseKindTest(in, name, at);
    String java =
        switch (name) {
          case "exists" -> "Write the path alone, or call isTrue().";
          case "empty" -> "Write not(path).";
          case "root" -> "Write /.";
          case "data" -> "Write the path alone, and call texts().";
          case "head", "tail", "subsequence", "reverse", "index-of", "remove", "insert-before" ->
              "Use the methods of List on nodes() or texts().";
          case "string-join" -> "Write String.join(separator, node.xpath(path).texts()).";
          case "distinct-values" ->
              "Write node.xpath(path).texts().stream().distinct(), or @Select into a Set.";
          case "min", "max", "avg" ->
              "Use a stream of node.xpath(path).texts(), or @Select into a List of numbers.";
          case "key" -> "Write //item[@key=$1], which uses an index.";
          case "doc", "document" -> "Call XmlNode.load, and ask that document.";
          case "unparsed-text" -> "Read the file that XmlNode.file gives.";
          case "base-uri", "resolve-uri" -> "Call XmlNode.resolve.";
          case "generate-id" ->
              "Compare nodes with count(a | b) = 1 or XmlNode.equals, and keep ids of your own with setParam.";
          case "current-group", "current-grouping-key" -> "Group with NodeLists.groupBy.";
          case "format-number", "round-half-to-even", "abs" ->
              inJava("DecimalFormat, BigDecimal or Math");
          case "current-date",
              "current-dateTime",
              "current-time",
              "format-date",
              "format-dateTime",
              "format-time",
              "year-from-date",
              "month-from-date",
              "day-from-date" ->
              inJava("java.time");
          case "ends-with" -> inJava("String.endsWith");
          case "matches", "replace", "tokenize", "analyze-string" ->
              inJava("java.util.regex.Pattern");
          case "upper-case", "lower-case" -> inJava("String.toUpperCase or toLowerCase");
          case "compare",
              "codepoints-to-string",
              "string-to-codepoints",
              "normalize-unicode",
              "encode-for-uri",
              "contains-token" ->
              inJava("the JDK's methods for strings");
          default -> null;
        };
    if (java != null) {
      throw refusal(in, name + "()", java, at);
    }
  }

  private static void refuseKindTest(Cursor in, String name, At at) {
    if (name.equals("element") || name.equals("attribute") || name.equals("document-node")) {
      throw refusal(
          in,
          name + "()",
          "Write * for elements, @* for attributes, or / for the document node.",
          at);
    }
  }

  private static String inJava(String means) {
    return "Use "
        + means
        + " on the result, or in an @LpathFunction method, which an XPath can call.";
  }

  private static boolean sees(Cursor in, Pattern pattern) {
    return pattern.matcher(in.text).region(in.offset(), in.end()).lookingAt();
  }
}

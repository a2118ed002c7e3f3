package dev.xmlsetup.testing;

import dev.xmlsetup.Editor;
import dev.xmlsetup.XmlNode;
import java.util.List;
import java.util.Random;

/**
 * Seeded documents, edits, expressions and patterns, which use few names so that they often match.
 */
public final class RandomXPaths {
  public static final String PREFIX = "m";
  public static final String URI = "urn:m";
  public static final List<String> ELEMENTS = List.of("a", "a", "b", "b", "c", "m:a", "m:d");

  private static final List<String> VALUES =
      List.of("1", "2", "2", "02", " 3 ", "-1.5", "0", "x", "x", "y", "x y", "i2 i5", "é");
  private static final List<String> AXES =
      List.of(
          "self",
          "child",
          "parent",
          "descendant",
          "descendant-or-self",
          "ancestor",
          "ancestor-or-self",
          "following",
          "following-sibling",
          "preceding",
          "preceding-sibling");
  private static final List<String> COMPARISONS =
      List.of("=", "=", "=", "!=", "!=", "<", "<=", ">", ">=");

  private final Random random;
  private int ids;
  private boolean isPattern;

  public RandomXPaths(long seed) {
    random = new Random(seed);
  }

  /** With many children for the root, walks become long enough to use the indexes. */
  public String document(int children) {
    ids = 0;
    return pick("", "<!--x-->", "<?t y?>")
        + "<a xmlns:m='"
        + URI
        + "'>"
        + content(children, 3)
        + "</a>"
        + pick("", "", "<!--2-->");
  }

  /**
   * Among other things, this leaves texts side by side, and nodes whose numbers are out of order.
   */
  public void edit(XmlNode document) {
    List<XmlNode> elements = document.all("/*//*");
    if (elements.isEmpty()) {
      return;
    }
    XmlNode element = pick(elements);
    Editor.Place place = pick(Editor.Place.values());
    switch (random.nextInt(8)) {
      case 0 -> element.edit().delete();
      case 1 -> element.edit().unwrap();
      case 2 -> element.edit().insertText(place, pick(VALUES));
      case 3 -> element.edit().insertXml(place, "<b k='2'>x<c/></b>1");
      case 4 -> element.edit().setAtt(element.hasAtt("k") ? "k" : "z", pick(VALUES));
      case 5 -> element.edit().rename(pick("a", "b", "c"));
      case 6 -> element.edit().wrap("c");
      default -> {
        XmlNode target = pick(elements);
        if (!target.all("ancestor-or-self::*").contains(element)) {
          element.edit().move(place, target);
        }
      }
    }
  }

  public String expression() {
    return random.nextBoolean() ? nodes(2, false) : value(2, false);
  }

  /** An expression of the forms that the processor writes as Java. */
  public String plainExpression() {
    String path = plainPath(1);
    return pick(
        path,
        path,
        path + "/@k",
        "count(" + path + ") * 2",
        "name(" + path + ")",
        "concat(" + path + ", '-', @n)",
        plainTest(1),
        "-" + path + " mod 2",
        "round(@k div 2)");
  }

  /** The alternatives of a pattern. */
  public List<String> pattern() {
    isPattern = true;
    List<String> alternatives =
        random.nextInt(6) == 0 ? List.of(alternative(), alternative()) : List.of(alternative());
    isPattern = false;
    return alternatives;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String content(int children, int depth) {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < children; i++) {
      switch (random.nextInt(12)) {
        case 0, 1, 2 -> xml.append(pick(VALUES));
        case 3 -> xml.append(pick("<!--x-->", "<?t 1?>", "<?u k=\"2\"?>", "<![CDATA[y]]>"));
        default -> {
          String name = pick(ELEMENTS);
          // A DOM sorts attributes by name.
          xml.append('<')
              .append(name)
              .append(sometimes(3, " id='i" + ++ids + "'"))
              .append(sometimes(2, " k='" + pick(VALUES) + "'"))
              .append(sometimes(6, " m:k='x'"))
              .append(sometimes(3, " n='" + pick("", "1", "2", "x") + "'"))
              .append(sometimes(8, " xml:lang='" + pick("en", "EN-us", "eng") + "'"))
              .append('>')
              .append(content(depth == 0 ? 0 : random.nextInt(depth + 2), depth - 1))
              .append("</")
              .append(name)
              .append('>');
        }
      }
    }
    return xml.toString();
  }

  private String alternative() {
    StringBuilder pattern =
        new StringBuilder(pick("", "", "", "", "", "/", "//", "/a/", "id('i2 i3')/", "id('i1')//"));
    for (int left = random.nextInt(3); left >= 0; left--) {
      pattern
          .append(sometimes(8, "child::"))
          .append(left == 0 ? nodeTest() : pick("a", "b", "*", "*", "node()"))
          .append(sometimes(3, "[" + plainTest(1) + "]"))
          .append(tests(1))
          .append(left == 0 ? "" : pick("/", "/", "//"));
    }
    return random.nextInt(40) == 0 ? pick("/", "id('i1')") : pattern.toString();
  }

  private String plainPath(int depth) {
    String step =
        pick(
            "a",
            "b",
            "*",
            "*",
            "m:*",
            ".//b",
            ".//*",
            "..",
            "self::*",
            "ancestor::*",
            "parent::a",
            "ancestor-or-self::b");
    return step
        + (depth > 0 && !step.equals("..") ? sometimes(3, "[" + plainTest(depth - 1) + "]") : "")
        + sometimes(4, "/" + pick("a", "*"));
  }

  private String plainTest(int depth) {
    String side =
        pick("@k", "@k", "@n", "@m:k", ".", "name()", plainPath(depth), plainPath(depth) + "/@k");
    return pick(
        side,
        "not(" + side + ")",
        side + pick(COMPARISONS) + literal(),
        literal() + pick(COMPARISONS) + side,
        side + "=" + pick("true()", "false()"),
        "lang('en')",
        "starts-with(" + side + ", 'x')");
  }

  private String nodes(int depth, boolean inTest) {
    return switch (depth <= 0 ? 9 : random.nextInt(14)) {
      case 0 -> nodes(depth - 1, inTest) + " | " + nodes(depth - 1, inTest);
      case 1 ->
          "("
              + nodes(depth - 1, inTest)
              + ")["
              + test(depth - 1)
              + "]"
              + sometimes(2, pick("/", "//") + step(depth - 1));
      case 2 -> "(" + nodes(depth - 1, inTest) + ")" + pick("/", "//") + step(depth - 1);
      case 3 -> "id(" + pick("'i1 i3'", path(0)) + ")" + sometimes(2, "/" + step(0));
      case 4 -> isPattern ? "." : "current()" + sometimes(2, "/" + step(0));
      default -> path(depth);
    };
  }

  private String path(int depth) {
    StringBuilder path =
        new StringBuilder(pick("", "", "", "", ".//", "//", "//", "/*/")).append(step(depth));
    for (int left = pick(0, 0, 0, 1, 1, 2); left > 0; left--) {
      path.append(pick("/", "/", "/", "//")).append(step(depth));
    }
    return path.toString();
  }

  private String step(int depth) {
    return switch (random.nextInt(12)) {
      case 0 -> pick(".", "..");
      case 1, 2 ->
          pick("@k", "@k", "@n", "@*", "@m:k", "@m:*", "attribute::node()")
              + sometimes(3, tests(depth));
      case 3, 4, 5, 6, 7 -> pick(AXES) + "::" + nodeTest() + tests(depth);
      default -> nodeTest() + tests(depth);
    };
  }

  private String nodeTest() {
    return pick(
        "a",
        "a",
        "b",
        "b",
        "c",
        "*",
        "*",
        "*",
        "*",
        "m:a",
        "m:*",
        "node()",
        "node()",
        "node()",
        "text()",
        "text()",
        "comment()",
        "processing-instruction()",
        "processing-instruction('t')");
  }

  private String tests(int depth) {
    StringBuilder tests = new StringBuilder();
    for (int left = depth <= 0 ? 0 : pick(0, 0, 0, 1, 1, 2); left > 0; left--) {
      tests.append('[').append(test(depth - 1)).append(']');
    }
    return tests.toString();
  }

  private String test(int depth) {
    return switch (random.nextInt(8)) {
      case 0, 1 ->
          pick(
              "1",
              "1",
              "2",
              "last()",
              "last() - 1",
              "position() > 1",
              "position() mod 2 = 1",
              "position() = 1 + 1",
              "count(*)");
      case 2 -> nodes(depth, true);
      case 3 ->
          pick("@k", "@n")
              + pick(COMPARISONS)
              + pick(literal(), nodes(depth, true), isPattern ? "@n" : "current()/@k");
      case 4 -> plainTest(0);
      default -> truth(depth, true);
    };
  }

  private String value(int depth, boolean inTest) {
    return switch (random.nextInt(5)) {
      case 0 -> truth(depth, inTest);
      case 1 -> number(depth, inTest);
      case 2 -> string(depth, inTest);
      default -> nodes(depth, inTest);
    };
  }

  private String operand(int depth, boolean inTest) {
    return depth < 0
        ? pick(literal(), literal(), path(0), ".", "@k")
        : "(" + value(depth, inTest) + ")";
  }

  private String truth(int depth, boolean inTest) {
    String one = operand(depth - 1, inTest);
    String other = operand(depth - 1, inTest);
    return switch (random.nextInt(9)) {
      case 0 -> one + pick(" and ", " or ") + other;
      case 1 -> pick("not(", "boolean(") + one + ")";
      case 2 -> pick("contains(", "starts-with(") + one + ", " + other + ")";
      case 3 -> pick("true()", "false()", "lang('en')", "lang('en-US')");
      default -> one + pick(COMPARISONS) + other;
    };
  }

  private String number(int depth, boolean inTest) {
    String one = operand(depth - 1, inTest);
    return switch (random.nextInt(7)) {
      case 0, 1 -> pick("count(", "count(", "sum(") + nodes(depth - 1, inTest) + ")";
      case 2 -> pick("floor(", "ceiling(", "round(", "number(", "string-length(", "-(") + one + ")";
      case 3 -> inTest ? pick("position()", "last()") : pick("number()", "string-length()");
      default -> one + pick(" + ", " - ", " * ", " div ", " mod ") + operand(depth - 1, inTest);
    };
  }

  private String string(int depth, boolean inTest) {
    String one = operand(depth - 1, inTest);
    return switch (random.nextInt(7)) {
      case 0, 1 ->
          pick("name(", "local-name(", "namespace-uri(") + pick("", nodes(depth - 1, inTest)) + ")";
      case 2 -> pick("string(", "normalize-space(") + pick("", one, one) + ")";
      case 3 ->
          "substring("
              + one
              + ", "
              + pick("0", "1.5", "2", "-1", "@k")
              + sometimes(2, ", " + pick("1", "2.6", "1 div 0", "@n"))
              + ")";
      case 4 -> "translate(" + one + ", 'x12x', " + pick("'X'", "'é3'", "''") + ")";
      default ->
          pick("concat(", "substring-before(", "substring-after(")
              + one
              + ", "
              + operand(depth - 1, inTest)
              + ")";
    };
  }

  private String literal() {
    return pick(
        "'" + pick(VALUES) + "'", "'" + pick(VALUES) + "'", "''", "1", "2", "2", "0", ".5", "3.");
  }

  private String sometimes(int oneIn, String text) {
    return random.nextInt(oneIn) == 0 ? text : "";
  }
}

package dev.xmlsetup.testing;

import java.util.Random;

/** Makes random documents and lpaths over the same few names, so that the lpaths often match. */
public final class RandomLpaths {
  private static final String[] NAMES = {"a", "b", "c", "x:a", "x:d"};
  private static final String[] AXES = {
    "child",
    "descendant",
    "descendant-or-self",
    "parent",
    "self",
    "root",
    "ancestor",
    "ancestor-or-self",
    "reverse-sibling",
    "following-sibling",
    "preceding-sibling",
    "following",
    "preceding"
  };

  private final Random random;
  private int elements;

  public RandomLpaths(long seed) {
    random = new Random(seed);
  }

  public String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public String document() {
    elements = 1;
    return "<a n='1' xmlns:x='urn:x'>" + content(4, true) + content(4, true) + "</a>";
  }

  /**
   * A document without prefixes or white space, which HTML parsers' selectors read the same way.
   */
  public String plainDocument() {
    elements = 1;
    return "<a n='1'>" + content(4, false) + content(4, false) + "</a>";
  }

  private String content(int depth, boolean prefixed) {
    StringBuilder xml = new StringBuilder();
    for (int i = depth == 0 ? 0 : random.nextInt(5); i > 0; i--) {
      String name = prefixed ? pick(NAMES) : pick("a", "b", "c");
      xml.append(pick("", "", "t", "7", "<!--c-->"))
          .append('<')
          .append(name)
          .append(" n='")
          .append(++elements)
          .append("'")
          .append(pick("", " k='red'", " k='red wine'", " k=''", " k='red-ish'"))
          .append(pick("", " s='3'", " s='12'", " s='x'", " class='p q'", " id='i'"))
          .append('>')
          .append(content(depth - 1, prefixed))
          .append(pick("", "red", "12"))
          .append("</")
          .append(name)
          .append('>');
    }
    return xml.toString();
  }

  public String lpath() {
    return path(2) + pick("", "", "", "", "", "/first()", "/last()", "/reverse()", "/position(2)");
  }

  private String path(int nesting) {
    StringBuilder path = new StringBuilder(pick("", "", "/", "//")).append(step(nesting));
    for (int i = random.nextInt(3); i > 0; i--) {
      path.append(pick("/", "/", "//")).append(step(nesting));
    }
    return path.toString();
  }

  private String step(int nesting) {
    String step =
        switch (random.nextInt(10)) {
          case 0 -> pick(".", "..", "^", "^^", "**", "***");
          case 1, 2 -> pick(AXES) + "::" + names();
          case 3 -> "{" + selector() + "}";
          default -> names();
        };
    return step
        + (random.nextInt(3) == 0
            ? "[" + (random.nextInt(6) == 0 ? pick("1", "2", "-1") : test(nesting)) + "]"
            : "");
  }

  private String names() {
    return random.nextInt(3) > 0
        ? pick(NAMES)
        : pick("*", "x:*", "*:a", "!a", "!(a|b)", "(a|x:d)", "(b|x:*)");
  }

  private String test(int nesting) {
    return switch (random.nextInt(nesting == 0 ? 4 : 8)) {
      case 0 ->
          pick(
              "@k",
              "@s",
              "undefined(@k)",
              "number(@s)",
              "contains(@k,'ed')",
              "contains(text(),'1')",
              "hasclass(@k,'wine','x')",
              "oneof(@s,3,'x')",
              "find(text(),'^%d+$')",
              "find(text(),@k)",
              "boolean(@k)",
              "@k=red",
              "quit()");
      case 1, 2 -> number() + pick("==", "!=", "<", ">=", ">") + number();
      case 3 -> string() + pick("==", "!=") + string();
      case 4 -> "not(" + test(nesting - 1) + ")";
      case 5 -> "(" + test(nesting - 1) + pick(" and ", " or ") + test(nesting - 1) + ")";
      case 6 -> "child(" + path(nesting - 1) + ")";
      default -> "count(" + path(nesting - 1) + ")" + pick(">1", "==1", "");
    };
  }

  private String number() {
    String number =
        pick(
            "1",
            "2",
            "2.5",
            "position()",
            "last()",
            "match()",
            "element()",
            "lastelement()",
            "index()",
            "lastindex()",
            "rootposition()",
            "number(@s)",
            "first()");
    return random.nextInt(5) == 0
        ? number + pick(" + 1", " - @s", " * 2", " div 2", " % 2")
        : number;
  }

  private String string() {
    return pick(
        "@k",
        "@s",
        "'red'",
        "'a'",
        "''",
        "name()",
        "tag(-1)",
        "name(1)",
        "ns()",
        "text()",
        "upper(@k)",
        "lower(text())",
        "idstring(@k)");
  }

  public String selector() {
    StringBuilder selector = new StringBuilder(compound());
    for (int i = random.nextInt(3); i > 0; i--) {
      selector.append(pick(" ", " > ", " + ", " ~ ", ", ")).append(compound());
    }
    return selector.toString();
  }

  private String compound() {
    return pick("a", "b", "c", "*")
        + (random.nextBoolean()
            ? ""
            : pick(
                ".p",
                "#i",
                "[k]",
                "[k=red]",
                "[k^=red]",
                "[k$=\"wine\"]",
                "[k*=ed]",
                ":first-child",
                ":last-child",
                ":only-child",
                ":first-of-type",
                ":last-of-type",
                ":only-of-type",
                ":nth-child(2)",
                ":nth-child(odd)",
                ":nth-child(2n+2)",
                ":nth-child(-n+2)",
                ":nth-last-child(2)",
                ":nth-of-type(2)",
                ":nth-last-of-type(1)",
                ":empty",
                ":not(b)",
                ":not([s])"));
  }
}

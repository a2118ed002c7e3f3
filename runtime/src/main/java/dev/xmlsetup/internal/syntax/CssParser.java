package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.internal.syntax.Expr.Operator;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Combinator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Parses Selectors Level 3 into the expressions of tests.
 *
 * <pre>
 * group    = selector {"," selector}
 * selector = compound {(" " | "&gt;" | "+" | "~") compound}
 * compound = (type | simple) {simple}
 * type     = [(word | "*") "|"] (word | "*")
 * simple   = "#" word | "." word | "[" attribute "]" | ":" pseudo-class
 * </pre>
 */
final class CssParser {
  private final Cursor in;

  private CssParser(Cursor in) {
    this.in = in;
  }

  /** A compound selector: its type, and all else that it asks. */
  private record Compound(NameTest names, Expr rest) {}

  static Step step(Cursor in) {
    At opening = in.here();
    in.skip(1);
    CssParser parser = new CssParser(in);
    int level = in.enter();
    Compound group = parser.selector();
    while (in.accept(",")) {
      in.enter();
      group =
          new Compound(
              NameTest.ANY,
              new Expr.Binary(
                  Operator.OR, parser.whole(group), parser.whole(parser.selector()), opening));
    }
    in.leave(level);
    in.close("}", opening);
    return new Step(
        Axis.DESCENDANT,
        group.names,
        new Step.Css(in.text.substring(opening.offset(), in.offset()), group.rest),
        List.of(),
        opening);
  }

  private Compound selector() {
    int level = in.enter();
    Compound subject = compound();
    while (!in.atEnd() && in.peek() != ',' && in.peek() != '}') {
      in.enter();
      At at = in.here();
      Expr related = new Expr.Related(combinator(), whole(subject), at);
      Compound next = compound();
      subject = new Compound(next.names, and(next.rest, related));
    }
    in.leave(level);
    return subject;
  }

  private Combinator combinator() {
    if (in.accept(">")) {
      return Combinator.PARENT;
    }
    if (in.accept("+")) {
      return Combinator.PREVIOUS;
    }
    if (in.accept("~")) {
      return Combinator.EARLIER;
    }
    if (!XmlNames.isSpace(in.text.charAt(in.offset() - 1))) {
      throw in.expected("a combinator or '}'");
    }
    return Combinator.ANCESTOR;
  }

  private Compound compound() {
    int level = in.enter();
    NameTest names = "#.[:".indexOf(in.peek()) < 0 ? type() : NameTest.ANY;
    Expr rest = Expr.Truth.TRUE;
    while ("#.[:".indexOf(in.ahead(0)) >= 0) {
      in.enter();
      rest = and(rest, simple());
    }
    in.leave(level);
    return new Compound(names, rest);
  }

  private NameTest type() {
    At at = in.here();
    String first = in.peek() == '|' ? "" : wordOrStar();
    Name name = new Name(null, null, first, at);
    if (in.ahead(0) == '|') {
      in.skip(1);
      name =
          "".equals(first) ? new Name("", "", wordOrStar(), at) : in.bind(first, wordOrStar(), at);
    }
    return name.prefix() == null && name.local() == null
        ? NameTest.ANY
        : new NameTest(false, List.of(name));
  }

  private Expr simple() {
    At at = new At(in.offset());
    return switch (in.take()) {
      case '#' -> {
        String id = word();
        Expr plain = attributeTest(new Name(null, null, "id", at), "=", id, at);
        yield new Expr.Binary(
            Operator.OR, plain, attributeTest(in.bind("xml", "id", at), "=", id, at), at);
      }
      case '.' -> attributeTest(new Name(null, null, "class", at), "~=", word(), at);
      case '[' -> attribute(at);
      default -> pseudoClass(at);
    };
  }

  private Expr attribute(At opening) {
    At at = in.here();
    in.accept("|");
    String first = word();
    Name name = new Name(null, null, first, at);
    if (in.ahead(0) == '|' && in.ahead(1) != '=') {
      in.skip(1);
      name = in.bind(first, word(), at);
    }
    Expr test = new Expr.Attribute(name);
    for (String operator : List.of("=", "~=", "|=", "^=", "$=", "*=")) {
      if (in.accept(operator)) {
        test = attributeTest(name, operator, in.seesQuote() ? in.string() : word(), at);
        break;
      }
    }
    in.close("]", opening);
    return test;
  }

  private static Expr attributeTest(Name name, String operator, String value, At at) {
    Expr attribute = new Expr.Attribute(name);
    return operator.equals("=")
        ? new Expr.Binary(Operator.EQUAL, attribute, new Expr.Text(value), at)
        : new Expr.Call(
            Builtin.CSS_ATTRIBUTE,
            List.of(attribute, new Expr.Text(operator), new Expr.Text(value)),
            at);
  }

  private Expr pseudoClass(At at) {
    String name = in.ahead(0) == ':' ? ":" : word().toLowerCase(Locale.ROOT);
    if (!name.equals("not") && !name.equals("lang")) {
      return new PseudoClasses(in, at).structural(name);
    }
    At opening = in.here();
    if (!in.accept("(")) {
      throw in.expected("'('");
    }
    in.peek();
    Expr test =
        name.equals("not")
            ? new Expr.Not(whole(compound()))
            : new Expr.Call(Builtin.CSS_LANG, List.of(new Expr.Text(word())), at);
    in.close(")", opening);
    return test;
  }

  private @Nullable String wordOrStar() {
    return in.accept("*") ? null : word();
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    for (char c = in.ahead(0);
        c != '.' && (XmlNames.isPart(c) || (c == '\\' && in.ahead(1) != Cursor.END));
        c = in.ahead(0)) {
      in.skip(1);
      word.append(c == '\\' ? escaped() : String.valueOf(c));
    }
    if (word.length() == 0) {
      throw in.expected("a name");
    }
    return word.toString();
  }

  private String escaped() {
    int start = in.offset();
    while (in.offset() - start < 6 && HexFormat.isHexDigit(in.ahead(0))) {
      in.skip(1);
    }
    if (in.offset() == start) {
      return String.valueOf(in.take());
    }
    int code = Integer.parseInt(in.text, start, in.offset(), 16);
    in.skip(in.ahead(0) == ' ' ? 1 : 0);
    return Character.toString(Character.isValidCodePoint(code) ? code : 0xFFFD);
  }

  private Expr whole(Compound compound) {
    return compound.names.isAny()
        ? compound.rest
        : and(new Expr.Named(compound.names), compound.rest);
  }

  private Expr and(Expr left, Expr right) {
    if (left.equals(Expr.Truth.TRUE) || right.equals(Expr.Truth.TRUE)) {
      return left.equals(Expr.Truth.TRUE) ? right : left;
    }
    return new Expr.Binary(Operator.AND, left, right, new At(in.offset()));
  }
}

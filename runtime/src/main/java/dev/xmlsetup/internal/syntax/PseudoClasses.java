package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.internal.syntax.Expr.Operator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns CSS's structural pseudo-classes into tests of positions. */
final class PseudoClasses {
  private static final Pattern POSITIONAL =
      Pattern.compile("(first|last|only|nth|nth-last)-(child|of-type)");
  private static final Pattern FORMULA =
      Pattern.compile(
          "(?i)\\(\\s*(?:(odd)|(even)|([+-]?)(\\d{0,9})n(?:\\s*([+-])\\s*(\\d{1,9}))?|([+-]?\\d{1,9}))\\s*\\)");

  private final Cursor in;
  private final At at;

  PseudoClasses(Cursor in, At at) {
    this.in = in;
    this.at = at;
  }

  Expr structural(String name) {
    if (name.equals("empty") || name.equals("root")) {
      return call(name.equals("root") ? Builtin.CSS_ROOT : Builtin.CSS_EMPTY);
    }
    Matcher parts = POSITIONAL.matcher(name);
    if (!parts.matches()) {
      throw in.error(
          "unsupported-selector",
          "A document has no :"
              + name
              + ". Write a structural pseudo-class, such as :first-child, :nth-of-type(2), :empty or :not(p).",
          at);
    }
    boolean ofType = parts.group(2).equals("of-type");
    Expr place = call(ofType ? Builtin.CSS_OF_TYPE : Builtin.ELEMENT);
    Expr last = call(ofType ? Builtin.CSS_LAST_OF_TYPE : Builtin.LASTELEMENT);
    Expr one = new Expr.Numeral(1);
    return switch (parts.group(1)) {
      case "first" -> new Expr.Binary(Operator.EQUAL, place, one, at);
      case "last" -> new Expr.Binary(Operator.EQUAL, place, last, at);
      case "only" -> new Expr.Binary(Operator.EQUAL, last, one, at);
      case "nth" -> nth(place);
      default ->
          nth(
              new Expr.Binary(
                  Operator.PLUS, new Expr.Binary(Operator.MINUS, last, place, at), one, at));
    };
  }

  private Expr nth(Expr place) {
    Matcher formula = FORMULA.matcher(in.text).region(in.offset(), in.end());
    if (!formula.lookingAt()) {
      throw in.expected("a formula such as (2), (odd) or (3n+1)");
    }
    in.moveTo(formula.end());
    if (formula.group(7) != null) {
      return nth(place, 0, Integer.parseInt(formula.group(7)));
    }
    if (formula.group(3) == null) {
      return nth(place, 2, formula.group(1) != null ? 1 : 0);
    }
    int step =
        Integer.parseInt(formula.group(3) + (formula.group(4).isEmpty() ? "1" : formula.group(4)));
    return nth(
        place,
        step,
        formula.group(5) == null ? 0 : Integer.parseInt(formula.group(5) + formula.group(6)));
  }

  private Expr nth(Expr place, int step, int offset) {
    return call(Builtin.CSS_NTH, place, new Expr.Numeral(step), new Expr.Numeral(offset));
  }

  private Expr call(Builtin function, Expr... arguments) {
    return new Expr.Call(function, List.of(arguments), at);
  }
}

package dev.xmlsetup.internal.syntax;

import dev.xmlsetup.internal.syntax.Expr.Operator;
import dev.xmlsetup.spi.Functions;
import java.util.EnumSet;
import java.util.Set;

/** Settles what a bare word means where it stands, and refuses values that cannot work there. */
final class Typing {
  private static final String MISMATCH = "type-mismatch";

  private final Cursor in;

  Typing(Cursor in) {
    this.in = in;
  }

  /** A whole test, where a number is a position. */
  Expr test(Expr test, At at) {
    return test instanceof Expr.Numeral number
        ? new Expr.Index(position(number, at))
        : condition(test, at);
  }

  int position(Expr.Numeral number, At at) {
    int position = (int) number.value();
    if (position == 0 || position != number.value()) {
      throw in.error(
          "bad-position",
          "Positions are whole numbers and start at 1. Write 1 for the first, or -1 for the last.",
          at);
    }
    return position;
  }

  Expr condition(Expr value, At at) {
    if (value instanceof Expr.Word word) {
      return word.asPath();
    }
    if (value instanceof Expr.Call call
        && EnumSet.of(Builtin.TEXT, Builtin.NAME, Builtin.TAG, Builtin.NAMESPACE)
            .contains(call.function())) {
      in.warn(
          "always-true",
          "An empty string is true too, so this always holds. Compare it, as in text()!=''.",
          call.at());
    }
    boolean mayBeAbsent =
        value instanceof Expr.Nested
            || (value instanceof Expr.Call call && call.function() == Builtin.NUMBER);
    if (value.type() == Type.NUMBER && !mayBeAbsent) {
      throw in.error(
          MISMATCH,
          "A number is no condition. Compare it, as in [position()==last()], or write a position such as [-1].",
          at);
    }
    return value;
  }

  Expr binary(Operator operator, Expr left, Expr right, At at) {
    if (operator == Operator.OR || operator == Operator.AND) {
      return new Expr.Binary(operator, condition(left, at), condition(right, at), at);
    }
    if (operator.isEquality() && left.type() != Type.NUMBER && right.type() != Type.NUMBER) {
      return new Expr.Binary(
          operator, comparable(left, right, at), comparable(right, left, at), at);
    }
    return new Expr.Binary(operator, number(left, at), number(right, at), at);
  }

  /** {@code plain} says that a word is never a path here. */
  Expr argument(Signature signature, int index, Expr value, boolean plain, At at) {
    Type wanted = signature.parameter(index);
    if (wanted == Type.NUMBER) {
      return number(value, at) instanceof Expr.Text text
          ? new Expr.Numeral(Functions.number(text.value()))
          : value;
    }
    if (wanted == Type.BOOLEAN) {
      Expr truth = truth(value);
      if (plain && !(truth instanceof Expr.Truth || truth instanceof Expr.Bound)) {
        throw in.error(MISMATCH, "Write true or false here.", at);
      }
      return condition(truth, at);
    }
    if (value instanceof Expr.Word word
        && (plain || index > 0 || signature.name().equals("attribute"))) {
      return new Expr.Text(word.text());
    }
    refusePath(value, at);
    if (value.type() == Type.BOOLEAN) {
      throw in.error(MISMATCH, "This gives true or false. Write " + signature + ".", at);
    }
    return plain && value instanceof Expr.Numeral number
        ? new Expr.Text(Functions.string(number.value()))
        : value;
  }

  private Expr number(Expr value, At at) {
    String word =
        value instanceof Expr.Word bare
            ? bare.text()
            : value instanceof Expr.Text text && Double.isNaN(Functions.number(text.value()))
                ? text.value()
                : null;
    if (word != null) {
      throw in.error(
          MISMATCH,
          "A number is needed, and '"
              + word
              + "' is a word. Write a number, an @attribute or count(path).",
          at);
    }
    refusePath(value, at);
    if (value.type() == Type.BOOLEAN) {
      throw in.error(
          MISMATCH, "A number is needed, and this gives true or false. Write a number.", at);
    }
    return value;
  }

  private Expr comparable(Expr value, Expr other, At at) {
    boolean againstString = other.type() == Type.STRING && !(other instanceof Expr.Text);
    if (value instanceof Expr.Word word && againstString) {
      return new Expr.Text(word.text());
    }
    Expr settled = truth(value);
    if (other.type() == Type.BOOLEAN
        && !(truth(other) instanceof Expr.Word)
        && settled instanceof Expr.Nested) {
      return settled;
    }
    refusePath(settled, at);
    if (settled.type() == Type.BOOLEAN && other.type() == Type.STRING) {
      throw in.error(
          MISMATCH,
          "This compares true or false with a string. Write the condition alone, or not(condition).",
          at);
    }
    return settled;
  }

  private static Expr truth(Expr value) {
    return value instanceof Expr.Word word && Set.of("true", "false").contains(word.text())
        ? new Expr.Truth(word.text().equals("true"))
        : value;
  }

  private void refusePath(Expr value, At at) {
    if (value instanceof Expr.Word || (value instanceof Expr.Nested path && !path.counted())) {
      throw in.error(
          "xpath-habit",
          "A path tells only whether it matches, and has no text. Write text() for this element's text, or b[text()=='x'] for that of another.",
          at);
    }
  }
}

package dev.xmlsetup.processor.check;

import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.processor.schema.PossibleElements;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the tests of an lpath that would mean something else in XPath. */
final class LookalikeTests {
  private static final Pattern RIGHT_SIDE =
      Pattern.compile("!=\\s*('[^']*'|\"[^\"]*\"|[$@]?[\\w.:-]+)(?=\\s*(?:[\\])]|and\\b|or\\b))");
  private static final Pattern WORD_AFTER =
      Pattern.compile("!?=\\s*([\\p{L}_][\\p{L}\\w.:-]*+)(?!\\s*\\()");
  private static final Pattern WORD_BEFORE =
      Pattern.compile("(?<![@\\w.:'\"-])([\\p{L}_][\\p{L}\\w.:-]*)\\s*$");

  private final String lpath;
  private final Doubts doubts;
  private final BiConsumer<Expr.Nested, PossibleElements> paths;

  /** {@code paths} checks a path inside a test. */
  LookalikeTests(String lpath, Doubts doubts, BiConsumer<Expr.Nested, PossibleElements> paths) {
    this.lpath = lpath;
    this.doubts = doubts;
    this.paths = paths;
  }

  void check(List<Expr> tests, PossibleElements elements) {
    Set<Expr> present = new HashSet<>();
    tests.forEach(test -> present.addAll(parts(test, Expr.Operator.AND)));
    for (Expr test : tests) {
      if (test instanceof Expr.Nested path && path.counted()) {
        doubts
            .add(path.at().offset(), "A count alone asks whether there is any, and is no position.")
            .insert(path.at().offset(), "0<");
      }
      condition(test, elements, present);
    }
  }

  /** {@code present} has the attributes that the surrounding conditions have asked for. */
  private void condition(Expr test, PossibleElements elements, Set<Expr> present) {
    if (test instanceof Expr.Not not) {
      condition(not.operand(), elements, present);
    } else if (test instanceof Expr.Binary logic
        && (logic.operator() == Expr.Operator.AND || logic.operator() == Expr.Operator.OR)) {
      List<Expr> parts = parts(logic, logic.operator());
      Set<Expr> known = new HashSet<>(present);
      for (Expr part : parts) {
        if (logic.operator() == Expr.Operator.AND) {
          known.add(part);
        } else if (part instanceof Expr.Not not) {
          known.add(not.operand());
        }
      }
      parts.forEach(part -> condition(part, elements, known));
    } else if (!(test instanceof Expr.Call call && call.function() == Builtin.TEXT)) {
      // The parser has a warning of its own for text() as a condition.
      if (test instanceof Expr.Binary comparison && comparison.operator().isEquality()) {
        equality(comparison, elements, present);
      }
      value(test, elements);
    }
  }

  private void value(Expr expr, PossibleElements elements) {
    if (expr instanceof Expr.Nested path) {
      paths.accept(path, elements);
    } else if (expr instanceof Expr.Call call
        && call.function() == Builtin.TEXT
        && !elements.holdOnlyText()) {
      int at = call.at().offset();
      doubts
          .add(at, "text() is all the text inside, not the element's own text nodes.")
          .replace(at, at + "text".length(), "content");
    } else if (expr instanceof Expr.Call call
        && call.function() == Builtin.BOOLEAN
        && call.operands().get(0) instanceof Expr.Attribute attribute) {
      int at = call.at().offset();
      doubts
          .add(at, "boolean() holds only for the text true, not for any attribute that is present.")
          .replace(at, lpath.indexOf(')', at) + 1, "(@" + attribute.name() + "='true')");
    }
    expr.operands().forEach(operand -> value(operand, elements));
  }

  private void equality(Expr.Binary comparison, PossibleElements elements, Set<Expr> present) {
    int at = comparison.at().offset();
    List<Expr> mayBeAbsent =
        comparison.operands().stream()
            .filter(
                side ->
                    side instanceof Expr.Attribute attribute
                        && !present.contains(side)
                        && !elements.alwaysHave(attribute.name()))
            .toList();
    boolean isWord =
        quoteWord(comparison.right(), WORD_AFTER.matcher(lpath).region(at, lpath.length()), true)
            || quoteWord(comparison.left(), WORD_BEFORE.matcher(lpath).region(0, at), false);
    if (comparison.operator() == Expr.Operator.EQUAL && mayBeAbsent.size() == 2) {
      doubts.add(at, "Two absent attributes are equal.").insert(at, "=");
    } else if (comparison.operator() == Expr.Operator.UNEQUAL && !mayBeAbsent.isEmpty()) {
      doubts.add(at, "!= also holds where the attribute is absent.");
      Matcher right = RIGHT_SIDE.matcher(lpath).region(at, lpath.length());
      if (!isWord
          && comparison.left() instanceof Expr.Attribute left
          && lpath.startsWith("@", left.name().at().offset())
          && right.lookingAt()) {
        doubts
            .insert(left.name().at().offset(), "not(")
            .replace(at, at + 1, "")
            .insert(right.end(), ")");
      } else {
        doubts.replace(at, at + 1, "~");
      }
    }
  }

  private boolean quoteWord(Expr side, Matcher word, boolean atStart) {
    boolean isWord =
        side instanceof Expr.Text text
            && (atStart ? word.lookingAt() : word.find())
            && word.group(1).equals(text.value());
    if (isWord) {
      doubts
          .add(word.start(1), "A word without quotes is a string here, not a child element.")
          .insert(word.start(1), "'")
          .insert(word.end(1), "'");
    }
    return isWord;
  }

  private static List<Expr> parts(Expr expr, Expr.Operator joiner) {
    return expr instanceof Expr.Binary binary && binary.operator() == joiner
        ? binary.operands().stream().flatMap(side -> parts(side, joiner).stream()).toList()
        : List.of(expr);
  }
}

package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.spi.Nodes;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles the tests of a pattern's steps, each for a node that has passed the step's node test.
 */
final class PatternTests implements UpwardMatchWriter.Tests {
  private final ExpressionWriter expressions;
  private final List<Step> steps;
  private final List<String> texts;

  PatternTests(ExpressionWriter expressions, ParsedPath pattern) {
    this.expressions = expressions;
    this.steps = pattern.query().steps();
    this.texts = requireNonNull(pattern.stepTexts());
  }

  @Override
  public Code of(int index, String node) {
    Step step = steps.get(index);
    List<Expr> tests = withSiblingPositions(step);
    // An ancestor's content would be searched again for each of its descendants.
    boolean isCheap =
        index == steps.size() - 1 || tests.stream().noneMatch(PatternTests::looksAtContent);
    if (isCheap && Generatable.areAll(tests)) {
      return Code.all(tests.stream().map(test -> expressions.truth(test, node)).toList());
    }
    String text = texts.get(index);
    if (step.tests().stream()
        .anyMatch(test -> Analysis.anyAtAnyDepth(test, part -> part instanceof Expr.Invariant))) {
      // One run for the document works out what is the same for all nodes only once.
      return Code.atom("nodes.isSelected($S, $T.DOCUMENT, $L)", "//" + text, Nodes.class, node);
    }
    return step.tests().stream().anyMatch(Analysis::needsList)
        ? Code.atom("nodes.isSelected($1S, nodes.parent($2L), $2L)", text, node)
        : Code.atom("nodes.isSelected($1S, $2L, $2L)", "self::" + text, node);
  }

  private static boolean looksAtContent(Expr test) {
    return Analysis.anyAtAnyDepth(
        test,
        part ->
            Analysis.reaches(part, Builtin.Reach.CONTENT)
                || (part instanceof Expr.OfFirst first && looksAtContent(first.value()))
                || (part instanceof Expr.Path path && !Analysis.looksOnlyUp(path.steps())));
  }

  /** In the first test of {@code li} or {@code *}, a position is one that the tree knows. */
  private static List<Expr> withSiblingPositions(Step step) {
    NameTest names = step.names();
    if (step.tests().isEmpty()
        || names.kind() != NameTest.Kind.ELEMENT
        || (!names.isAny() && names.names().get(0).local() == null)) {
      return step.tests();
    }
    List<Expr> tests = new ArrayList<>(step.tests());
    tests.set(
        0,
        replace(
            tests.get(0),
            new Expr.Call(
                names.isAny() ? Builtin.ELEMENT : Builtin.CSS_OF_TYPE, List.of(), step.at()),
            new Expr.Call(
                names.isAny() ? Builtin.LASTELEMENT : Builtin.CSS_LAST_OF_TYPE,
                List.of(),
                step.at())));
    return tests;
  }

  private static Expr replace(Expr expr, Expr.Call position, Expr.Call last) {
    if (expr instanceof Expr.Index index) {
      return new Expr.Binary(
          Expr.Operator.EQUAL,
          position,
          index.position() < 0 ? last : new Expr.Numeral(index.position()),
          position.at());
    }
    if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(
          binary.operator(),
          replace(binary.left(), position, last),
          replace(binary.right(), position, last),
          binary.at());
    }
    if (expr instanceof Expr.Not not) {
      return new Expr.Not(replace(not.operand(), position, last));
    }
    if (expr instanceof Expr.Call call) {
      return call.function() == Builtin.POSITION
          ? position
          : call.function() == Builtin.LAST
              ? last
              : new Expr.Call(
                  call.function(),
                  call.operands().stream()
                      .map(operand -> replace(operand, position, last))
                      .toList(),
                  call.at());
    }
    return expr;
  }
}

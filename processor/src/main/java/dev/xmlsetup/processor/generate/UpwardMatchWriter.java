package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.ParsedPath;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Nodes;
import java.util.ArrayList;
import java.util.List;

/** Compiles a setup's lpath or pattern to a test that starts at the node and looks up. */
final class UpwardMatchWriter {
  private final TableMembers members;
  private final ExpressionWriter expressions;
  private final List<Step> steps;
  private final Tests tests;

  /** Compiles the tests in the brackets of a step, given by its index. */
  interface Tests {
    Code of(int step, String node);
  }

  UpwardMatchWriter(TableMembers members, ExpressionWriter expressions, ParsedPath path) {
    this.members = members;
    this.expressions = expressions;
    this.steps = path.query().steps();
    this.tests =
        path.isLpath()
            ? (step, node) -> expressions.tests(steps.get(step), node)
            : new PatternTests(expressions, path);
  }

  /**
   * Whether the element and its ancestors decide it, without work on an ancestor's content for each
   * element.
   */
  static boolean isPossible(Query query) {
    List<Step> steps = query.steps();
    return !steps.isEmpty()
        && query.finalizer().kind() == Finalizer.Kind.ALL
        && steps.stream()
            .allMatch(step -> step.axis() == Axis.CHILD || step.axis() == Axis.DESCENDANT)
        && !Analysis.anyTest(
            steps,
            expr ->
                Analysis.needsSelection(expr)
                    || (expr instanceof Expr.Call call && call.function() == Builtin.ERROR))
        && !Analysis.anyTest(
            steps.subList(0, steps.size() - 1),
            expr ->
                (expr instanceof Expr.Nested nested && !Analysis.looksOnlyUp(nested.steps()))
                    || Analysis.reaches(expr, Builtin.Reach.CONTENT));
  }

  /** The test for {@code node}, but for the last step's names. */
  Code rest() {
    int last = steps.size() - 1;
    int start = startOfRun(last);
    Code above =
        start == 0
            ? Code.TRUE
            : Code.atom("$L(nodes, $L)", ancestors(start), up("node", last + 1 - start));
    return run(start, last, up("node", 1)).and(above).and(tests.of(last, "node"));
  }

  /** The name test, which only elements may pass. */
  Code element(NameTest names, String node) {
    return switch (names.kind()) {
      case TEXT, COMMENT, INSTRUCTION, ATTRIBUTE -> Code.FALSE;
      default ->
          (names.negated() ? Code.comparison("$L > $T.DOCUMENT", node, Nodes.class) : Code.TRUE)
              .and(expressions.names(names, node));
    };
  }

  /** The node test for a text, a comment or an instruction. */
  static Code leaf(NameTest test) {
    if (test.kind() == NameTest.Kind.NODE) {
      return Code.TRUE;
    }
    return Code.comparison("nodes.kind(node) == $T.$L", XmlNode.Kind.class, test.kind())
        .and(
            test.isAny()
                ? Code.TRUE
                : Code.atom(
                    "nodes.tag(node).equals($S)", requireNonNull(test.names().get(0).local())));
  }

  /**
   * Tests the steps before {@code end}. Each run of steps is matched at the nearest ancestor that
   * fits. That leaves the most ancestors for the remaining steps, so no backtracking is needed.
   */
  private String ancestors(int end) {
    List<Step> upper = steps.subList(0, end);
    return members.helper(
        upper,
        "isIn",
        TableMembers.subject(upper),
        method -> {
          method
              .returns(boolean.class)
              .addParameter(Nodes.class, "nodes")
              .addParameter(int.class, "start")
              .addStatement("int node = start");
          for (int to = end, from; to > 0; to = from) {
            from = startOfRun(to - 1);
            method
                .beginControlFlow(
                    "while ($L)",
                    Code.comparison("node > $T.DOCUMENT", Nodes.class)
                        .and(run(from, to, "node").not())
                        .block())
                .addStatement("node = nodes.parent(node)")
                .endControlFlow();
            if (from > 0) {
              method.addStatement("node = $L", up("node", to - from));
            }
          }
          method.addStatement("return node > $T.DOCUMENT", Nodes.class);
        });
  }

  /**
   * Whether a node and its nearest ancestors pass the steps from one to before another, which
   * single slashes join.
   */
  private Code run(int from, int to, String node) {
    List<Code> parts = new ArrayList<>();
    for (int step = to - 1; step >= from; step--) {
      String ancestor = up(node, to - 1 - step);
      parts.add(element(steps.get(step).names(), ancestor).and(tests.of(step, ancestor)));
    }
    if (steps.get(from).axis() == Axis.CHILD) {
      parts.add(Code.comparison("$L == $T.DOCUMENT", up(node, to - from), Nodes.class));
    }
    return Code.all(parts);
  }

  /** The steps are cut into runs before each one along the descendants. */
  private int startOfRun(int step) {
    int start = step;
    while (start > 0 && steps.get(start).axis() != Axis.DESCENDANT) {
      start--;
    }
    return start;
  }

  private static String up(String node, int levels) {
    return "nodes.parent(".repeat(levels) + node + ")".repeat(levels);
  }
}

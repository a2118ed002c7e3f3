package dev.xmlsetup.processor.generate;

import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Builtin;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Finalizer;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Nodes;
import java.util.ArrayList;
import java.util.List;

/** Compiles a setup's lpath to a test that starts at the element and looks up. */
final class UpwardMatchWriter {
  private final TableMembers members;
  private final ExpressionWriter expressions;

  UpwardMatchWriter(TableMembers members, ExpressionWriter expressions) {
    this.members = members;
    this.expressions = expressions;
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
  Code rest(List<Step> steps) {
    List<List<Step>> runs = runs(steps);
    List<Step> own = runs.get(0);
    Code above =
        runs.size() == 1
            ? Code.TRUE
            : Code.atom(
                "$L(nodes, $L)",
                ancestors(steps, runs.subList(1, runs.size())),
                up("node", own.size()));
    return run(own.subList(0, own.size() - 1), up("node", 1), own.get(0).axis() == Axis.CHILD)
        .and(above)
        .and(expressions.tests(own.get(own.size() - 1), "node"));
  }

  /** The name test, which only elements may pass. */
  Code element(NameTest names, String node) {
    return (names.negated() ? Code.comparison("$L > $T.DOCUMENT", node, Nodes.class) : Code.TRUE)
        .and(expressions.names(names, node));
  }

  /**
   * The nearest place that fits a run leaves the most room for those above, so there is no need to
   * go back.
   */
  private String ancestors(List<Step> steps, List<List<Step>> runs) {
    List<Step> upper = steps.subList(0, runs.stream().mapToInt(List::size).sum());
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
          for (int i = 0; i < runs.size(); i++) {
            List<Step> run = runs.get(i);
            method
                .beginControlFlow(
                    "while ($L)",
                    Code.comparison("node > $T.DOCUMENT", Nodes.class)
                        .and(run(run, "node", run.get(0).axis() == Axis.CHILD).not())
                        .block())
                .addStatement("node = nodes.parent(node)")
                .endControlFlow();
            if (i < runs.size() - 1) {
              method.addStatement("node = $L", up("node", run.size()));
            }
          }
          method.addStatement("return node > $T.DOCUMENT", Nodes.class);
        });
  }

  /** Whether a node and its nearest ancestors pass steps that are joined by single slashes. */
  private Code run(List<Step> steps, String node, boolean startsAtDocument) {
    List<Code> parts = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(steps.size() - 1 - i);
      parts.add(element(step.names(), up(node, i)).and(expressions.tests(step, up(node, i))));
    }
    parts.add(
        startsAtDocument
            ? Code.comparison("$L == $T.DOCUMENT", up(node, steps.size()), Nodes.class)
            : Code.TRUE);
    return Code.all(parts);
  }

  /** The steps, cut before each one along the descendants; the last run comes first. */
  private static List<List<Step>> runs(List<Step> steps) {
    List<List<Step>> runs = new ArrayList<>();
    for (int i = steps.size() - 1, end = steps.size(); i >= 0; i--) {
      if (i == 0 || steps.get(i).axis() == Axis.DESCENDANT) {
        runs.add(steps.subList(i, end));
        end = i;
      }
    }
    return runs;
  }

  private static String up(String node, int levels) {
    return "nodes.parent(".repeat(levels) + node + ")".repeat(levels);
  }
}

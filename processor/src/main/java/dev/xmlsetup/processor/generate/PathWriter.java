package dev.xmlsetup.processor.generate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Name;
import dev.xmlsetup.internal.syntax.NameTest;
import dev.xmlsetup.internal.syntax.Step;
import dev.xmlsetup.processor.model.LpathPrinter;
import dev.xmlsetup.spi.Axis;
import dev.xmlsetup.spi.Nodes;
import dev.xmlsetup.spi.Selection;
import java.util.List;
import java.util.function.Consumer;

/**
 * Compiles steps that run forward: to nested loops where those do, and otherwise to the steps of a
 * {@link Selection}.
 */
final class PathWriter {
  /** Merging the groups of more names would cost more than a walk. */
  private static final int MOST_SOUGHT_NAMES = 16;

  final ExpressionWriter expressions;
  private final TableMembers members;

  PathWriter(TableMembers members) {
    this.members = members;
    this.expressions = new ExpressionWriter(members, this);
  }

  /** The first node selected from a node, or none. */
  Code first(List<Step> steps, String node) {
    if (steps.stream()
        .allMatch(
            step ->
                step.axis() == Axis.SELF
                    && step.names().equals(NameTest.ANY)
                    && step.tests().isEmpty())) {
      return Code.atom("$L", node);
    }
    if (!Analysis.isLoops(steps)) {
      return Code.atom("$L.get(0)", all(steps, node));
    }
    return Code.atom(
        "$L(nodes, $L)",
        helper(
            steps,
            "first",
            int.class,
            method -> {
              boolean mayFail = loops(method, steps, false, "return $L");
              if (mayFail) {
                method.addStatement("return $T.NONE", Nodes.class);
              }
            }),
        node);
  }

  /** A selection of all the nodes. */
  Code all(List<Step> steps, String node) {
    if (steps.isEmpty() || !Analysis.isLoops(steps)) {
      return run(steps, Code.atom("$T.of(nodes, $L)", Selection.class, node));
    }
    return Code.atom(
        "$L(nodes, $L)",
        helper(
            steps,
            "all",
            Selection.class,
            method -> {
              method.addStatement("$T found = $T.empty(nodes)", Selection.class, Selection.class);
              loops(method, steps, true, "found.add($L)");
              method.addStatement("return found");
            }),
        node);
  }

  /** Takes a selection through the steps. */
  Code run(List<Step> steps, Code start) {
    if (steps.isEmpty()) {
      return start;
    }
    return Code.atom(
        "$L(nodes, $L)",
        members.helper(
            steps,
            "select",
            TableMembers.subject(steps),
            method -> {
              method
                  .returns(Selection.class)
                  .addParameter(Nodes.class, "nodes")
                  .addParameter(Selection.class, "list");
              for (Step step : steps) {
                method.addComment("$L", TableMembers.comment(LpathPrinter.step(step)));
                method.addStatement("$L", step(step));
                for (Expr test : step.allTests()) {
                  if (test instanceof Expr.Index index) {
                    method.addStatement("list.at($L)", index.position());
                  } else {
                    method.addStatement(
                        "list.keep(node -> $L)", expressions.truth(test, "node").block());
                  }
                }
              }
              method.addStatement("return list");
            }),
        start);
  }

  /** Whether, or how often, a path in a test matches. */
  Code nested(Expr.Nested path, String node) {
    if (path.shallow()) {
      return path.counted()
          ? Code.atom("$L.size()", all(path.steps(), node))
          : Code.comparison("$L != $T.NONE", first(path.steps(), node), Nodes.class);
    }
    Code from = first(path.steps().subList(0, path.climbingSteps()), node);
    Code count =
        Code.atom(
            "list.remembered($L, $L,$Wstart -> $L.size())",
            members.question(),
            from,
            run(path.afterClimbing(), Code.atom("list.from(start)")));
    return path.counted() ? count : Code.comparison("$L > 0", count);
  }

  private CodeBlock step(Step step) {
    return isNamedDescent(step)
            && step.names().names().size() > 1
            && step.enough() == Integer.MAX_VALUE
        ? CodeBlock.of(
            "list.below(node -> $L,$W$L)",
            expressions.names(step.names(), "node").block(),
            numbersOf(step))
        : CodeBlock.of("list.step($T.$L$L)", Axis.class, step.axis(), nameArguments(step));
  }

  /** Whether the index of names can find a step's nodes. */
  private static boolean isNamedDescent(Step step) {
    return step.axis() == Axis.DESCENDANT
        && !step.names().negated()
        && step.names().names().size() <= MOST_SOUGHT_NAMES
        && !step.names().names().isEmpty()
        && step.names().names().stream().allMatch(name -> name.local() != null);
  }

  private CodeBlock numbersOf(Step step) {
    return step.names().names().stream()
        .map(name -> members.name(requireNonNull(name.local())))
        .distinct()
        .map(CodeBlock::of)
        .collect(CodeBlock.joining(",$W"));
  }

  /** The common name tests need no lambda, of which a class can hold only so many. */
  private CodeBlock nameArguments(Step step) {
    List<Name> names = step.names().names();
    if (step.enough() != Integer.MAX_VALUE) {
      return CodeBlock.of(
          ", node -> $L, $L", expressions.names(step.names(), "node").block(), step.enough());
    }
    if (step.names().isAny()) {
      return CodeBlock.of("");
    }
    boolean isPlain = !step.names().negated() && names.size() == 1 && names.get(0).prefix() == null;
    return isPlain
        ? CodeBlock.of(", $L", members.name(requireNonNull(names.get(0).local())))
        : CodeBlock.of(", node -> $L", expressions.names(step.names(), "node").block());
  }

  private String helper(
      List<Step> steps, String verb, Class<?> result, Consumer<MethodSpec.Builder> body) {
    return members.helper(
        steps,
        verb,
        TableMembers.subject(steps),
        method -> {
          method.returns(result).addParameter(Nodes.class, "nodes").addParameter(int.class, "node");
          method.addComment(
              "$L",
              TableMembers.comment(steps.stream().map(LpathPrinter::step).collect(joining("/"))));
          body.accept(method);
        });
  }

  /** Returns whether the code after the loops can be reached. */
  private boolean loops(
      MethodSpec.Builder method, List<Step> steps, boolean toTheEnd, String action) {
    String from = "node";
    int blocks = 0;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      String node = step.axis() == Axis.SELF ? from : "n" + (i + 1);
      Code test = expressions.passes(step, node);
      switch (step.axis()) {
        case SELF -> {}
        case ROOT -> method.addStatement("int $L = $T.DOCUMENT", node, Nodes.class);
        case PARENT -> {
          method.addStatement("int $L = nodes.parent($L)", node, from);
          test = Code.comparison("$L != $T.NONE", node, Nodes.class).and(test);
        }
        default -> {
          beginLoop(method, step, node, from, toTheEnd);
          blocks++;
        }
      }
      if (!test.equals(Code.TRUE)) {
        method.beginControlFlow("if ($L)", test.block());
        blocks++;
      }
      from = node;
    }
    method.addStatement(action, from);
    for (int i = 0; i < blocks; i++) {
      method.endControlFlow();
    }
    return blocks > 0;
  }

  private void beginLoop(
      MethodSpec.Builder method, Step step, String node, String from, boolean toTheEnd) {
    if (toTheEnd && isNamedDescent(step)) {
      method.beginControlFlow("for (int $L : nodes.below($L, $L))", node, from, numbersOf(step));
      return;
    }
    String first =
        step.axis() == Axis.CHILD
            ? "nodes.firstChild(" + from + ")"
            : step.axis() == Axis.ANCESTOR_OR_SELF ? from : next(step.axis(), from, from);
    method.beginControlFlow(
        "for (int $1L = $2L; $1L != $3T.NONE; $1L = $4L)",
        node,
        first,
        Nodes.class,
        next(step.axis(), node, from));
  }

  private static String next(Axis axis, String node, String from) {
    return switch (axis) {
      case DESCENDANT -> "nodes.nextBelow(" + node + ", " + from + ")";
      case ANCESTOR, ANCESTOR_OR_SELF -> "nodes.parent(" + node + ")";
      case REVERSE_SIBLING -> "nodes.previous(" + node + ")";
      default -> "nodes.next(" + node + ")";
    };
  }
}

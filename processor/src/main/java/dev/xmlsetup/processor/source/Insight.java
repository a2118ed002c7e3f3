package dev.xmlsetup.processor.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What the flow of a method knows of the code that it calls, and of its conditions. It looks only
 * into the same top-level class. The source of any other is at hand only if that is compiled at the
 * same time, and later.
 *
 * @param bodies those of the methods in the top-level class
 * @param isThorough false to know only what the releases knew
 */
record Insight(Expressions expressions, Map<Element, TreePath> bodies, boolean isThorough) {
  private static final Set<Tree.Kind> JUMPS =
      Set.of(Tree.Kind.RETURN, Tree.Kind.BREAK, Tree.Kind.CONTINUE);

  /** Finds the bodies once, as javac would search the whole class for each. */
  static Insight into(TreePath topLevelClass, Expressions expressions) {
    Map<Element, TreePath> bodies = new HashMap<>();
    Expressions.any(
        topLevelClass,
        part -> {
          if (part.getLeaf() instanceof MethodTree method && method.getBody() != null) {
            bodies.put(expressions.trees().getElement(part), new TreePath(part, method.getBody()));
          }
          return false;
        });
    return new Insight(expressions, bodies, true);
  }

  Insight plain() {
    return new Insight(expressions, bodies, false);
  }

  /** The value of a condition that is a constant, or null. */
  @Nullable Boolean truthOf(TreePath condition) {
    Tree tree = condition.getLeaf();
    if (expressions.constant(condition) instanceof Boolean value) {
      return value;
    }
    if (!isThorough) {
      return null;
    }
    if (tree instanceof ParenthesizedTree inner) {
      return truthOf(new TreePath(condition, inner.getExpression()));
    }
    if (tree instanceof UnaryTree not && tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      Boolean operand = truthOf(new TreePath(condition, not.getExpression()));
      return operand == null ? null : !operand;
    }
    return tree instanceof BinaryTree operation
        ? truthOf(
            operation.getKind(),
            new TreePath(condition, operation.getLeftOperand()),
            new TreePath(condition, operation.getRightOperand()))
        : null;
  }

  private @Nullable Boolean truthOf(Tree.Kind operator, TreePath left, TreePath right) {
    if (operator == Tree.Kind.CONDITIONAL_AND || operator == Tree.Kind.CONDITIONAL_OR) {
      Boolean decisive = operator == Tree.Kind.CONDITIONAL_OR;
      Boolean first = truthOf(left);
      Boolean second = truthOf(right);
      return (decisive.equals(first) || decisive.equals(second))
          ? decisive
          : first == null ? null : second;
    }
    Object one = expressions.constant(left);
    Object other = expressions.constant(right);
    if (one == null
        || other == null
        || !(one instanceof Boolean || (one instanceof Number && other instanceof Number))) {
      return null;
    }
    int order =
        one instanceof Number number
            ? Double.compare(number.doubleValue(), ((Number) other).doubleValue())
            : one.equals(other) ? 0 : 1;
    return switch (operator) {
      case EQUAL_TO -> order == 0;
      case NOT_EQUAL_TO -> order != 0;
      case LESS_THAN -> order < 0;
      case LESS_THAN_EQUAL -> order <= 0;
      case GREATER_THAN -> order > 0;
      case GREATER_THAN_EQUAL -> order >= 0;
      default -> null;
    };
  }

  boolean alwaysThrows(ExecutableElement method) {
    TreePath body = bodies.get(method);
    List<? extends StatementTree> statements =
        body == null ? List.of() : ((BlockTree) body.getLeaf()).getStatements();
    return body != null
        && !statements.isEmpty()
        && (isThorough || statements.size() == 1)
        && !Expressions.any(body, part -> part.getLeaf() instanceof ReturnTree)
        && endsInThrow(body, new HashSet<>(Set.of(method)));
  }

  private boolean endsInThrow(TreePath statement, Set<ExecutableElement> seen) {
    Tree tree = statement.getLeaf();
    if (tree instanceof BlockTree block) {
      return !block.getStatements().isEmpty()
          && endsInThrow(
              new TreePath(statement, block.getStatements().get(block.getStatements().size() - 1)),
              seen);
    }
    if (isThorough && tree instanceof IfTree choice && choice.getElseStatement() != null) {
      return endsInThrow(new TreePath(statement, choice.getThenStatement()), seen)
          && endsInThrow(new TreePath(statement, choice.getElseStatement()), seen);
    }
    ExecutableElement next =
        isThorough && tree instanceof ExpressionStatementTree plain
            ? expressions.callee(new TreePath(statement, plain.getExpression()))
            : null;
    TreePath body = next != null && seen.add(next) ? bodies.get(next) : null;
    return tree instanceof ThrowTree
        || (body != null
            && !Expressions.any(body, part -> part.getLeaf() instanceof ReturnTree)
            && endsInThrow(body, seen));
  }

  /**
   * Whether a call stands where one that always throws would, as in {@code if (isBad) {
   * Checks.fail(node); return; }}, and its code cannot be seen.
   */
  boolean mayBeForThrowing(ExecutableElement method, TreePath call) {
    if (Expressions.ownerOf(method).matches("javax?\\..*|dev\\.xmlsetup\\.[A-Z].*")
        || bodies.get(method) != null) {
      return false;
    }
    TreePath statement = call.getParentPath();
    TreePath around = statement.getParentPath();
    List<? extends StatementTree> siblings =
        around.getLeaf() instanceof BlockTree block
            ? block.getStatements()
            : around.getLeaf() instanceof CaseTree option && option.getStatements() != null
                ? option.getStatements()
                : List.of();
    int next = siblings.indexOf(statement.getLeaf()) + 1;
    if (!(statement.getLeaf() instanceof ExpressionStatementTree)) {
      return statement.getLeaf() instanceof ReturnTree;
    }
    if (next < siblings.size()) {
      return JUMPS.contains(siblings.get(next).getKind());
    }
    TreePath decision = around.getLeaf() instanceof BlockTree ? around.getParentPath() : around;
    decision =
        decision.getLeaf() instanceof CaseTree || decision.getLeaf() instanceof CatchTree
            ? decision.getParentPath()
            : decision;
    while (decision.getParentPath().getLeaf() instanceof IfTree) {
      decision = decision.getParentPath();
    }
    return !(decision.getLeaf() instanceof MethodTree
            || decision.getLeaf() instanceof LambdaExpressionTree)
        && new Effects(expressions).isStructural(decision);
  }

  /** The body of a private helper, or null. */
  @Nullable TreePath privateBodyOf(ExecutableElement method) {

    return isThorough && method.getModifiers().contains(Modifier.PRIVATE)
        ? bodies.get(method)
        : null;
  }
}

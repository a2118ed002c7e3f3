package dev.xmlsetup.processor.source;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.util.TreePath;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import java.util.function.BiConsumer;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Finds a setup that applies its own node whatever happens, and so calls itself without end. */
final class SelfApplication {
  private SelfApplication() {}

  static void check(
      TreePath body,
      Expressions expressions,
      @Nullable SetupClass owner,
      BiConsumer<TreePath, Finding> findings) {
    if (owner == null) {
      return;
    }
    for (StatementTree tree : ((BlockTree) body.getLeaf()).getStatements()) {
      TreePath statement = new TreePath(body, tree);
      // After a return, or an edit such as bind(), the call may be right.
      if (Expressions.any(
          statement, part -> part.getLeaf() instanceof ReturnTree || isEdit(part, expressions))) {
        return;
      }
      TreePath call =
          tree instanceof ExpressionStatementTree plain
              ? new TreePath(statement, plain.getExpression())
              : null;
      for (; call != null; call = Expressions.receiverOf(call)) {
        ExecutableElement method = expressions.callee(call);
        if (method != null
            && Expressions.isOfOut(method)
            && method.getSimpleName().contentEquals("apply")) {
          NodeOrigin origin =
              new NodeTracker(expressions, owner).originOf(Expressions.argument(call, 0));
          if (origin != null && origin.paths().isEmpty() && !origin.setup().paths().isEmpty()) {
            findings.accept(call, Message.APPLIES_ITSELF.with());
          }
        }
      }
    }
  }

  private static boolean isEdit(TreePath part, Expressions expressions) {
    ExecutableElement method = expressions.callee(part);
    return method != null
        && Expressions.isOfApi(method)
        && method.getSimpleName().contentEquals("edit");
  }
}

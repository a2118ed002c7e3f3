package dev.xmlsetup.processor.source;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.xmlsetup.annotations.Lpath;
import dev.xmlsetup.processor.check.Checks;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.read.ClassReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constants that are passed to parameters marked {@code @Lpath}, and has them checked.
 */
final class BodyScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final ClassReader reader;
  private final Checks checks;
  private final Map<TypeElement, SetupClass> models = new HashMap<>();

  BodyScanner(Trees trees, ClassReader reader, Checks checks) {
    this.trees = trees;
    this.reader = reader;
    this.checks = checks;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    checkCall(
        trees.getElement(new TreePath(getCurrentPath(), call.getMethodSelect())),
        call.getArguments());
    return super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
    checkCall(trees.getElement(getCurrentPath()), call.getArguments());
    return super.visitNewClass(call, null);
  }

  private void checkCall(@Nullable Element callee, List<? extends ExpressionTree> arguments) {
    if (!(callee instanceof ExecutableElement method)) {
      return;
    }
    int count = method.getParameters().size();
    for (int i = 0; i < arguments.size() && count > 0; i++) {
      Lpath marker = method.getParameters().get(Math.min(i, count - 1)).getAnnotation(Lpath.class);
      if (marker != null) {
        int values =
            method.isVarArgs() && i == count - 2
                ? countValues(arguments.subList(i + 1, arguments.size()))
                : -1;
        check(new TreePath(getCurrentPath(), arguments.get(i)), marker.nodesOnly(), values);
      }
    }
  }

  private int countValues(List<? extends ExpressionTree> values) {
    TypeMirror only =
        values.size() == 1
            ? trees.getTypeMirror(new TreePath(getCurrentPath(), values.get(0)))
            : null;
    return only != null && only.getKind() == TypeKind.ARRAY ? -1 : values.size();
  }

  private void check(TreePath argument, boolean nodesOnly, int values) {
    if (argument.getLeaf() instanceof ConditionalExpressionTree choice) {
      check(new TreePath(argument, choice.getTrueExpression()), nodesOnly, values);
      check(new TreePath(argument, choice.getFalseExpression()), nodesOnly, values);
    } else if (constant(argument) instanceof String lpath) {
      checks.checkInBody(
          lpath,
          nodesOnly,
          values,
          owner(),
          finding -> {
            if (declarations().stream().noneMatch(finding::isSuppressedAt)) {
              trees.printMessage(
                  finding.kind(),
                  finding.text(),
                  argument.getLeaf(),
                  argument.getCompilationUnit());
            }
          });
    }
  }

  private @Nullable Object constant(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    }
    if (tree instanceof ParenthesizedTree inner) {
      return constant(new TreePath(path, inner.getExpression()));
    }
    if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      Object left = constant(new TreePath(path, sum.getLeftOperand()));
      Object right = constant(new TreePath(path, sum.getRightOperand()));
      return left != null && right != null && (left instanceof String || right instanceof String)
          ? left + right.toString()
          : null;
    }
    return trees.getElement(path) instanceof VariableElement variable
        ? variable.getConstantValue()
        : null;
  }

  /** The nearest setup class around the call, or null. */
  private @Nullable SetupClass owner() {
    for (Element declaration : declarations()) {
      TypeElement setups =
          declaration instanceof TypeElement
              ? ClassReader.nearestSetupClass(declaration.asType())
              : null;
      if (setups != null) {
        return models.computeIfAbsent(setups, reader::read);
      }
    }
    return null;
  }

  private List<Element> declarations() {
    List<Element> around = new ArrayList<>();
    for (TreePath path = getCurrentPath(); path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      Element element =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree
              ? trees.getElement(path)
              : null;
      if (element != null) {
        around.add(element);
      }
    }
    return around;
  }
}

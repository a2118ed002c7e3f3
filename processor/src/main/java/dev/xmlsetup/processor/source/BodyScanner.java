package dev.xmlsetup.processor.source;

import static java.util.Objects.requireNonNull;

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
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.processor.check.Checks;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.processor.read.ClassReader;
import dev.xmlsetup.processor.report.Finding;
import dev.xmlsetup.processor.report.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the constants that are passed to parameters marked {@code @Lpath}, and has them checked. It
 * also meets the setups that only a body shows.
 */
final class BodyScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Trees trees;
  private final ClassReader reader;
  private final Checks checks;
  private final Map<TypeElement, SetupClass> models = new HashMap<>();
  private @Nullable Dialect helpersDialect;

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

  /** No processor is shown the classes within a method, so their setups would never run. */
  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    if (trees.getElement(getCurrentPath()) instanceof ExecutableElement element
        && ClassReader.isAnnotated(element)
        && declarations().stream().anyMatch(BodyScanner::isLocalClass)) {
      Finding finding =
          Message.BAD_CLASS.with(
              "A local or anonymous class gets no renderer, so nothing would call this method. Make the class a member or a top-level one.");
      trees.printMessage(
          finding.kind(), finding.text(), method, getCurrentPath().getCompilationUnit());
    }
    return super.visitMethod(method, null);
  }

  private static boolean isLocalClass(Element element) {
    return element instanceof TypeElement type
        && (type.getNestingKind() == NestingKind.LOCAL
            || type.getNestingKind() == NestingKind.ANONYMOUS);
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
            i == count - 2 && takesValues(method)
                ? countValues(arguments.subList(i + 1, arguments.size()))
                : -1;
        check(new TreePath(getCurrentPath(), arguments.get(i)), marker.nodesOnly(), values);
      }
    }
  }

  private static boolean takesValues(ExecutableElement method) {
    TypeMirror last = method.getParameters().get(method.getParameters().size() - 1).asType();
    return method.isVarArgs()
        && TypeNames.of(((ArrayType) last).getComponentType()).equals(Object.class.getName());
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
      SetupClass owner = owner();
      checks.checkInBody(
          lpath,
          nodesOnly,
          values,
          owner != null ? owner.dialect() : helpersDialect(),
          owner,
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

  /** A helper may be handed a node of any setup class in its package. */
  private Dialect helpersDialect() {
    if (helpersDialect == null) {
      helpersDialect =
          reader.dialectIn(
              requireNonNull(
                  trees.getElement(new TreePath(getCurrentPath().getCompilationUnit()))));
    }
    return helpersDialect;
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

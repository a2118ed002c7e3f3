package dev.xmlsetup.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.processor.model.TypeNames;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Questions about the expressions of a class that javac has attributed. */
record Expressions(Trees trees) {
  private static final Set<String> OUTS =
      Set.of(Out.class.getName(), MarkupOut.class.getName(), TexOut.class.getName());

  static boolean isOut(@Nullable TypeMirror type) {
    if (type instanceof TypeVariable variable && type.getKind() == TypeKind.TYPEVAR) {
      return isOut(variable.getUpperBound());
    }
    return type != null && OUTS.contains(TypeNames.of(type));
  }

  /** Whether {@code Out} or one of its kinds declares the method. */
  static boolean isOfOut(ExecutableElement method) {
    return isOut(requireNonNull(method.getEnclosingElement()).asType());
  }

  /** Whether a top-level type of the package {@code dev.xmlsetup} declares the method. */
  static boolean isOfApi(ExecutableElement method) {
    return ownerOf(method).matches("dev\\.xmlsetup\\.\\w+");
  }

  /** The qualified name of the class that declares a member. */
  static String ownerOf(Element member) {
    return TypeNames.of(requireNonNull(member.getEnclosingElement()).asType());
  }

  /** What a call is made on, or null if it names nothing. */
  static @Nullable TreePath receiverOf(TreePath call) {
    return call.getLeaf() instanceof MethodInvocationTree invocation
            && invocation.getMethodSelect() instanceof MemberSelectTree select
        ? new TreePath(new TreePath(call, select), select.getExpression())
        : null;
  }

  static TreePath argument(TreePath call, int index) {
    return new TreePath(call, ((MethodInvocationTree) call.getLeaf()).getArguments().get(index));
  }

  static TreePath topLevelClassOf(TreePath place) {
    return place.getParentPath().getParentPath() == null
        ? place
        : topLevelClassOf(place.getParentPath());
  }

  /** Whether a tree, or any in it, passes a test. */
  static boolean any(TreePath root, Predicate<TreePath> test) {
    return test.test(root)
        || Boolean.TRUE.equals(
            new TreePathScanner<Boolean, @Nullable Void>() {
              @Override
              public Boolean scan(@Nullable Tree tree, @Nullable Void unused) {
                return tree != null
                    && (test.test(new TreePath(getCurrentPath(), tree))
                        || Boolean.TRUE.equals(super.scan(tree, null)));
              }

              @Override
              public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
                return Boolean.TRUE.equals(one) || Boolean.TRUE.equals(other);
              }
            }.scan(root, null));
  }

  /** Null if it is not a call, or javac could not resolve it. */
  @Nullable ExecutableElement callee(TreePath path) {
    return path.getLeaf() instanceof MethodInvocationTree call
            && trees.getElement(new TreePath(path, call.getMethodSelect()))
                instanceof ExecutableElement method
        ? method
        : null;
  }

  /** Whether an expression is {@code document.root()}, or a local variable that starts as that. */
  boolean isDocumentNode(@Nullable TreePath expression) {
    if (expression == null) {
      return false;
    }
    ExecutableElement method = callee(expression);
    if (method != null) {
      return method.getSimpleName().contentEquals("root") && isOfApi(method);
    }
    TreePath declaration =
        trees.getElement(expression) instanceof VariableElement variable
                && variable.getKind() == ElementKind.LOCAL_VARIABLE
            ? trees.getPath(variable)
            : null;
    return declaration != null
        && declaration.getLeaf() instanceof VariableTree variable
        && variable.getInitializer() instanceof MethodInvocationTree call
        && isDocumentNode(new TreePath(declaration, call));
  }

  /**
   * The constants that an expression can be, through {@code ?:}, by the places where they stand.
   */
  Map<TreePath, String> constants(TreePath expression) {
    Map<TreePath, String> found = new LinkedHashMap<>();
    if (expression.getLeaf() instanceof ConditionalExpressionTree choice) {
      found.putAll(constants(new TreePath(expression, choice.getTrueExpression())));
      found.putAll(constants(new TreePath(expression, choice.getFalseExpression())));
    } else if (constant(expression) instanceof String text) {
      found.put(expression, text);
    }
    return found;
  }

  boolean mentionsOut(TreePath root) {
    return any(
        root, path -> path.getLeaf() instanceof ExpressionTree && isOut(trees.getTypeMirror(path)));
  }

  @Nullable Object constant(TreePath path) {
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
}

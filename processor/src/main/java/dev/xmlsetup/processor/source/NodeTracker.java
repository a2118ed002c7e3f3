package dev.xmlsetup.processor.source;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.XPathParser;
import dev.xmlsetup.processor.model.Argument;
import dev.xmlsetup.processor.model.NodeOrigin;
import dev.xmlsetup.processor.model.SetupClass;
import dev.xmlsetup.processor.model.SetupMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Follows a node back to a parameter of its setup: through locals, loops, lambdas, lists, optionals
 * and lpaths.
 */
final class NodeTracker {
  /** The JDK's methods that give some of the nodes that their list, stream or optional holds. */
  private static final Set<String> PASSES_ON =
      Set.of(
          "get",
          "getFirst",
          "getLast",
          "orElseThrow",
          "stream",
          "toList",
          "filter",
          "sorted",
          "distinct",
          "limit",
          "skip",
          "findFirst",
          "findAny",
          "subList",
          "reversed");

  /** Those that hand each of them to a lambda. */
  private static final Set<String> HANDS_OUT =
      Set.of(
          "forEach",
          "forEachOrdered",
          "ifPresent",
          "ifPresentOrElse",
          "map",
          "mapToInt",
          "flatMap",
          "filter",
          "anyMatch",
          "allMatch",
          "noneMatch");

  private final Expressions expressions;
  private final Trees trees;
  private final SetupClass owner;

  NodeTracker(Expressions expressions, SetupClass owner) {
    this.expressions = expressions;
    this.trees = expressions.trees();
    this.owner = owner;
  }

  /** The origin of a node, or of those in a list, stream or optional. Null if it is not certain. */
  @Nullable NodeOrigin originOf(@Nullable TreePath expression) {
    if (expression == null) {
      return null;
    }
    Tree tree = expression.getLeaf();
    if (tree instanceof ParenthesizedTree inner) {
      return originOf(new TreePath(expression, inner.getExpression()));
    }
    if (tree instanceof IdentifierTree
        && trees.getElement(expression) instanceof VariableElement variable) {
      return variable.getKind().isField() ? null : ofVariable(variable, expression);
    }
    ExecutableElement method = expressions.callee(expression);
    return method == null ? null : ofCall(method, expression);
  }

  private @Nullable NodeOrigin ofCall(ExecutableElement method, TreePath call) {
    String name = method.getSimpleName().toString();
    if (!Expressions.ownerOf(method).equals(XmlNode.class.getName())) {
      boolean passesOn =
          isOfJdk(method)
              ? PASSES_ON.contains(name)
              : name.equals("nodes") && Expressions.isOfApi(method);
      return passesOn ? originOf(Expressions.receiverOf(call)) : null;
    }
    Object lpath =
        switch (name) {
          case "all", "first", "xpath" -> expressions.constant(Expressions.argument(call, 0));
          case "children" -> "/*";
          default -> null;
        };
    NodeOrigin from = lpath instanceof String ? originOf(Expressions.receiverOf(call)) : null;
    try {
      return from == null
          ? null
          : from.then(
              name.equals("xpath")
                  ? new XPathParser(
                          String.valueOf(lpath), owner.dialect(), List.of(), warning -> {})
                      .query()
                  : owner.dialect().parse(String.valueOf(lpath)));
    } catch (LpathException reportedWithTheCall) {
      return null;
    }
  }

  private @Nullable NodeOrigin ofVariable(VariableElement variable, TreePath use) {
    TreePath method = use;
    while (method != null && !(method.getLeaf() instanceof MethodTree)) {
      method = method.getParentPath();
    }
    if (method == null
        || Expressions.any(
            method,
            path ->
                path.getLeaf() instanceof AssignmentTree change
                    && variable.equals(
                        trees.getElement(new TreePath(path, change.getVariable()))))) {
      return null;
    }
    List<TreePath> found = new ArrayList<>();
    Expressions.any(
        method,
        path ->
            path.getLeaf() instanceof VariableTree
                && variable.equals(trees.getElement(path))
                && found.add(path));
    return found.isEmpty() ? null : ofDeclaration(found.get(0));
  }

  private @Nullable NodeOrigin ofDeclaration(TreePath declaration) {
    VariableTree variable = (VariableTree) declaration.getLeaf();
    TreePath around = declaration.getParentPath();
    if (around.getLeaf() instanceof MethodTree method) {
      return ofParameter(around, method.getParameters().indexOf(variable));
    }
    if (around.getLeaf() instanceof EnhancedForLoopTree loop
        && loop.getVariable().equals(variable)) {
      return originOf(new TreePath(around, loop.getExpression()));
    }
    if (around.getLeaf() instanceof LambdaExpressionTree lambda) {
      ExecutableElement taker = expressions.callee(around.getParentPath());
      return taker != null
              && isOfJdk(taker)
              && HANDS_OUT.contains(taker.getSimpleName().toString())
              && lambda.getParameters().size() == 1
          ? originOf(Expressions.receiverOf(around.getParentPath()))
          : null;
    }
    return variable.getInitializer() == null
        ? null
        : originOf(new TreePath(declaration, variable.getInitializer()));
  }

  private @Nullable NodeOrigin ofParameter(TreePath method, int index) {
    Element element = trees.getElement(method);
    SetupMethod setup =
        owner.methods().stream()
            .filter(one -> one.element().equals(element))
            .findFirst()
            .orElse(null);
    if (setup == null
        || setup.arguments().size() != setup.element().getParameters().size()
        || index < 0
        || isAlsoAHelper(setup, method)) {
      return null;
    }
    Argument argument = setup.arguments().get(index);
    if (argument instanceof Argument.Selected selected
        && selected.wanted().scalar() == null
        && selected.wanted().type() == null) {
      return NodeOrigin.of(setup).then(selected.path().query());
    }
    return argument instanceof Argument.TheNode ? NodeOrigin.of(setup) : null;
  }

  /** Other code of the class may call it with any node. */
  private boolean isAlsoAHelper(SetupMethod setup, TreePath method) {
    return Expressions.any(
        method.getParentPath(),
        path ->
            (path.getLeaf() instanceof MethodInvocationTree
                    || path.getLeaf() instanceof MemberReferenceTree)
                && setup.element().equals(trees.getElement(path)));
  }

  private static boolean isOfJdk(ExecutableElement method) {
    return Expressions.ownerOf(method).startsWith("java.");
  }
}

package dev.xmlsetup.processor.source;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** What a piece of code may do to the open elements, judged without following its flow. */
record Effects(Expressions expressions) {
  /** The methods whose lambda writes to a separate output, and so must end what it starts. */
  private static final Set<String> WRITES_APART = Set.of("capture", "document", "call", "bind");

  private static final Set<Tree.Kind> JUMPS =
      Set.of(Tree.Kind.RETURN, Tree.Kind.THROW, Tree.Kind.BREAK, Tree.Kind.CONTINUE);

  /** Whether anything in the code may start or end an element, or jump. */
  boolean isStructural(TreePath code) {
    return Expressions.any(
        code, path -> startsOrEnds(path) || JUMPS.contains(path.getLeaf().getKind()));
  }

  /** Whether this very tree is a call that may start or end an element. */
  boolean startsOrEnds(TreePath path) {
    ExecutableElement method = expressions.callee(path);
    return method != null && startsOrEnds(method, path);
  }

  /** {@code call} is null for a method reference. */
  boolean startsOrEnds(ExecutableElement method, @Nullable TreePath call) {
    return Expressions.isOfOut(method)
        ? OutCalls.startsOrEnds(method.getSimpleName().toString())
        : Helpers.mayWrite(method, call, expressions);
  }

  /** Whether a lambda or method reference is passed to a method that gives it a separate output. */
  boolean writesApart(TreePath function) {
    ExecutableElement taker = expressions.callee(function.getParentPath());
    return taker != null
        && Expressions.isOfApi(taker)
        && WRITES_APART.contains(taker.getSimpleName().toString());
  }
}

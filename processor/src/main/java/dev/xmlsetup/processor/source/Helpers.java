package dev.xmlsetup.processor.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.xmlsetup.processor.model.TypeNames;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What a call of a method other than those of {@code Out} may do to the output. */
final class Helpers {
  private Helpers() {}

  /**
   * Whether it is handed an {@code Out}, gives one, or may find one in a field. {@code call} is
   * null for a reference.
   */
  static boolean mayWrite(
      ExecutableElement method, @Nullable TreePath call, Expressions expressions) {
    if (Expressions.isOut(method.getReturnType())
        || method.getParameters().stream()
            .anyMatch(parameter -> Expressions.isOut(parameter.asType()))) {
      return true;
    }
    for (int i = 0;
        call != null && i < ((MethodInvocationTree) call.getLeaf()).getArguments().size();
        i++) {
      if (Expressions.isOut(expressions.trees().getTypeMirror(Expressions.argument(call, i)))) {
        return true;
      }
    }
    return method.getEnclosingElement() instanceof TypeElement owner
        && holdsOut(owner, new HashSet<>());
  }

  private static boolean holdsOut(TypeElement type, Set<TypeElement> seen) {
    if (type.getQualifiedName().toString().matches("java\\..*|dev\\.xmlsetup\\.[A-Z].*")
        || !seen.add(type)) {
      return false;
    }
    Stream<TypeMirror> reached =
        Stream.concat(
            ElementFilter.fieldsIn(type.getEnclosedElements()).stream().map(Element::asType),
            Stream.of(type.getSuperclass(), requireNonNull(type.getEnclosingElement()).asType()));
    return reached.anyMatch(
        part ->
            Expressions.isOut(part)
                || (part.getKind() == TypeKind.DECLARED
                    && holdsOut(TypeNames.element(part), seen)));
  }
}

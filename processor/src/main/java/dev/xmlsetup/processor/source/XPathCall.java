package dev.xmlsetup.processor.source;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.processor.model.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A call of {@code XmlNode.xpath} in a body, and what the code around it tells. */
record XPathCall(Expressions expressions, TreePath call) {
  private static final Set<String> NUMBERS =
      Set.of(
          "byte",
          "short",
          "int",
          "long",
          "float",
          "double",
          "Byte",
          "Short",
          "Integer",
          "Long",
          "Float",
          "Double",
          "BigDecimal",
          "BigInteger");

  static boolean isOf(ExecutableElement method) {
    return method.getSimpleName().contentEquals("xpath")
        && Expressions.ownerOf(method).equals(XmlNode.class.getName());
  }

  /** The types of the bound values, or null if they come as an array. */
  @Nullable List<Type> valueTypes() {
    int count = ((MethodInvocationTree) call.getLeaf()).getArguments().size();
    List<Type> types = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      TypeMirror type = expressions.trees().getTypeMirror(Expressions.argument(call, i));
      if (count == 2 && type != null && type.getKind() == TypeKind.ARRAY) {
        return null;
      }
      types.add(type == null ? Type.BOUND : typeOf(TypeNames.of(type)));
    }
    return types;
  }

  /** The values whose very types no XPath takes. */
  List<TreePath> unfitValues() {
    return IntStream.range(1, ((MethodInvocationTree) call.getLeaf()).getArguments().size())
        .mapToObj(i -> Expressions.argument(call, i))
        .filter(
            value ->
                String.valueOf(expressions.trees().getTypeMirror(value))
                    .matches(
                        "java\\.util\\.Optional\\b.*|dev\\.xmlsetup\\.XmlDocument|java\\.util\\.(List|Set)<java\\.lang\\.(String|Integer|Long|Double)>"))
        .toList();
  }

  /**
   * Whether it is plainly asked of a second document, to which the class's schema and records need
   * not apply.
   */
  boolean isOnLoadedDocument() {
    TreePath receiver = Expressions.receiverOf(call);
    return receiver != null
        && Expressions.any(
            receiver,
            part -> {
              ExecutableElement method = expressions.callee(part);
              return method != null
                  && method.getSimpleName().contentEquals("load")
                  && Expressions.isOfApi(method);
            });
  }

  /** Whether the result is asked for its nodes at once. */
  boolean needsNodes() {
    return call.getParentPath().getLeaf() instanceof EnhancedForLoopTree
        || (call.getParentPath().getLeaf() instanceof MemberSelectTree member
            && Set.of("nodes", "iterator", "forEach", "spliterator")
                .contains(member.getIdentifier().toString()));
  }

  private static Type typeOf(String name) {
    String simple = name.replaceFirst("^java\\.(lang|math)\\.", "");
    if (NUMBERS.contains(simple)) {
      return Type.NUMBER;
    }
    return switch (simple) {
      case "String", "char", "Character" -> Type.STRING;
      case "boolean", "Boolean" -> Type.BOOLEAN;
      case "dev.xmlsetup.XmlNode", "java.util.List", "java.util.Set" -> Type.NODES;
      default -> Type.BOUND;
    };
  }
}

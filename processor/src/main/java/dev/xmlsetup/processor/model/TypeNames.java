package dev.xmlsetup.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Names types the same way under every compiler. */
public final class TypeNames {
  private TypeNames() {}

  /** The qualified name, without type arguments and annotations. */
  public static String of(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? element(type).getQualifiedName().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  public static TypeElement element(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  /** The simple name of a class's renderer; for a nested class, {@code Outer_InnerRenderer}. */
  public static String renderer(TypeElement type) {
    return generated(type, "Renderer");
  }

  public static String generated(TypeElement type, String suffix) {
    StringBuilder name = new StringBuilder(type.getSimpleName()).append(suffix);
    for (Element outer = type.getEnclosingElement();
        outer instanceof TypeElement;
        outer = outer.getEnclosingElement()) {
      name.insert(0, outer.getSimpleName() + "_");
    }
    return name.toString();
  }

  public static String packageOf(Element element) {
    Element outer = element;
    while (outer.getKind() != ElementKind.PACKAGE) {
      outer = requireNonNull(outer.getEnclosingElement());
    }
    return ((PackageElement) outer).getQualifiedName().toString();
  }

  public static boolean throwsChecked(ExecutableElement method) {
    return !method.getThrownTypes().stream().allMatch(TypeNames::isUnchecked);
  }

  private static boolean isUnchecked(TypeMirror thrown) {
    if (thrown.getKind() == TypeKind.TYPEVAR) {
      return isUnchecked(((TypeVariable) thrown).getUpperBound());
    }
    return thrown.getKind() == TypeKind.DECLARED
        && (of(thrown).equals(RuntimeException.class.getName())
            || of(thrown).equals(Error.class.getName())
            || isUnchecked(element(thrown).getSuperclass()));
  }

  /** Whether code in a package can name the element and all around it. */
  public static boolean isVisible(Element element, String fromPackage) {
    for (Element e = element;
        e != null && e.getKind() != ElementKind.PACKAGE;
        e = e.getEnclosingElement()) {
      if (e.getModifiers().contains(Modifier.PRIVATE)
          || (!e.getModifiers().contains(Modifier.PUBLIC) && !packageOf(e).equals(fromPackage))) {
        return false;
      }
    }
    return true;
  }
}

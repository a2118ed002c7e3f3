package dev.xmlsetup.processor.read;

import dev.xmlsetup.processor.model.Site;
import dev.xmlsetup.processor.model.TypeNames;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An annotation as it was written, with the place of each value. */
record AnnotationValues(Element element, AnnotationMirror mirror) {
  static @Nullable AnnotationValues of(Element element, Class<? extends Annotation> type) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (TypeNames.of(mirror.getAnnotationType()).equals(type.getName())) {
        return new AnnotationValues(element, mirror);
      }
    }
    return null;
  }

  @Nullable AnnotationValue value(String name) {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> entry :
        mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(name)) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** The items of an array. A compiler may give a lone item without its array. */
  List<AnnotationValue> values(String name) {
    AnnotationValue value = value(name);
    if (value != null && value.getValue() instanceof List<?> items) {
      return items.stream().map(AnnotationValue.class::cast).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  /** A string, a boolean or the name of an enum constant, as text. */
  String text(String name, String fallback) {
    AnnotationValue value = value(name);
    return value == null
        ? fallback
        : value.getValue() instanceof VariableElement constant
            ? constant.getSimpleName().toString()
            : value.getValue().toString();
  }

  Site site(String name) {
    return site(value(name));
  }

  Site site(@Nullable AnnotationValue value) {
    return new Site(element, mirror, value);
  }

  /**
   * Whether every value is known; javac gives a placeholder for a constant or class that is not
   * there yet.
   */
  static boolean isResolved(Object value) {
    if (value instanceof AnnotationMirror mirror) {
      return mirror.getElementValues().values().stream().allMatch(AnnotationValues::isResolved);
    }
    if (value instanceof AnnotationValue wrapped) {
      return isResolved(wrapped.getValue());
    }
    if (value instanceof List<?> items) {
      return items.stream().allMatch(AnnotationValues::isResolved);
    }
    return value instanceof TypeMirror type
        ? type.getKind() != TypeKind.ERROR
        : !"<error>".equals(value);
  }
}

package dev.xmlsetup.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter wants made of text or nodes. Without a scalar, {@code type} is a record or, if
 * null, the node itself is wanted. {@code box} is set if it is one {@code Integer} or the like, and
 * {@code factory} is the method that parses the type.
 */
public record ParameterType(
    Shape shape,
    @Nullable Scalar scalar,
    @Nullable Class<?> box,
    @Nullable TypeElement type,
    @Nullable String factory,
    @Nullable String defaultValue) {
  /** How many values. */
  public enum Shape {
    ONE,
    OPTIONAL,
    LIST,
    SET;

    public boolean isMany() {
      return this == LIST || this == SET;
    }
  }

  public boolean isNode() {
    return scalar == null && type == null;
  }

  public boolean mayBeAbsent() {
    return shape == Shape.OPTIONAL || defaultValue != null;
  }

  public List<String> enumConstants() {
    return requireNonNull(type).getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(member -> member.getSimpleName().toString())
        .toList();
  }
}

package dev.xmlsetup.processor.model;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.spi.Values;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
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

  /** The type of one value as it is declared, or as a type argument if {@code boxed}. */
  public String shown(boolean boxed) {
    if (type != null || scalar == null) {
      return type != null ? type.getSimpleName().toString() : "XmlNode";
    }
    Class<?> wrapper = scalar.box();
    return wrapper == null
        ? (scalar == Scalar.STRING ? "String" : "BigDecimal")
        : boxed || box != null || shape != Shape.ONE
            ? wrapper.getSimpleName()
            : scalar.name().toLowerCase(Locale.ROOT);
  }

  /** Throws what a render would throw for a text. {@code what} is the subject of the message. */
  public void convert(@Nullable String text, String what) {
    switch (requireNonNull(scalar)) {
      case INT -> Values.toInt(text, what);
      case LONG -> Values.toLong(text, what);
      case FLOAT -> Values.toFloat(text, what);
      case DOUBLE -> Values.toDouble(text, what);
      case BOOLEAN -> Values.toBoolean(text, what);
      case BIG_DECIMAL -> Values.toBigDecimal(text, what);
      case ENUM -> Values.toOrdinal(text, what, enumConstants());
      case PARSED -> parseIfOfJdk(requireNonNull(type), requireNonNull(factory), text, what);
      case STRING -> {}
    }
  }

  /** The user's own code cannot run in the compiler. */
  private static void parseIfOfJdk(
      TypeElement type, String factory, @Nullable String text, String what) {
    Method ofSchema = SchemaTypes.factoryOf(type);
    if (ofSchema == null
        && (!TypeNames.packageOf(type).startsWith("java.") || type.getNestingKind().isNested())) {
      return;
    }
    Values.toParsed(
        text,
        what,
        type.getSimpleName().toString(),
        given -> {
          if (ofSchema != null) {
            return ofSchema.invoke(null, given);
          }
          Class<?> loaded = Class.forName(type.getQualifiedName().toString());
          try {
            return loaded.getMethod(factory, String.class).invoke(null, given);
          } catch (NoSuchMethodException e) {
            return loaded.getMethod(factory, CharSequence.class).invoke(null, given);
          }
        });
  }
}

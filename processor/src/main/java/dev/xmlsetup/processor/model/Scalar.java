package dev.xmlsetup.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types that text converts to. */
public enum Scalar {
  STRING,
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  BOOLEAN,
  BIG_DECIMAL,
  ENUM,
  /** A type with a static method that makes it from text. */
  PARSED;

  private static final Map<String, Scalar> BY_TYPE =
      Map.ofEntries(
          Map.entry("java.lang.String", STRING),
          Map.entry("int", INT),
          Map.entry("java.lang.Integer", INT),
          Map.entry("long", LONG),
          Map.entry("java.lang.Long", LONG),
          Map.entry("float", FLOAT),
          Map.entry("java.lang.Float", FLOAT),
          Map.entry("double", DOUBLE),
          Map.entry("java.lang.Double", DOUBLE),
          Map.entry("boolean", BOOLEAN),
          Map.entry("java.lang.Boolean", BOOLEAN),
          Map.entry("java.math.BigDecimal", BIG_DECIMAL));

  /** The scalar for the name of a type that is not an enum, or null. */
  public static @Nullable Scalar of(String type) {
    return BY_TYPE.get(type);
  }

  /** The class that boxes it, or null if it is not a primitive. */
  public @Nullable Class<?> box() {
    return switch (this) {
      case INT -> Integer.class;
      case LONG -> Long.class;
      case FLOAT -> Float.class;
      case DOUBLE -> Double.class;
      case BOOLEAN -> Boolean.class;
      case STRING, BIG_DECIMAL, ENUM, PARSED -> null;
    };
  }

  /** Its letter in a signature of an lpath function. */
  public char letter() {
    return this == STRING ? 'S' : this == BOOLEAN ? 'B' : 'N';
  }
}

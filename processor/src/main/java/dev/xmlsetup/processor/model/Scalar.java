package dev.xmlsetup.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types that text converts to. */
public enum Scalar {
  STRING,
  INT,
  LONG,
  DOUBLE,
  BOOLEAN,
  BIG_DECIMAL,
  ENUM;

  private static final Map<String, Scalar> BY_TYPE =
      Map.of(
          "java.lang.String",
          STRING,
          "int",
          INT,
          "java.lang.Integer",
          INT,
          "long",
          LONG,
          "java.lang.Long",
          LONG,
          "double",
          DOUBLE,
          "java.lang.Double",
          DOUBLE,
          "boolean",
          BOOLEAN,
          "java.lang.Boolean",
          BOOLEAN,
          "java.math.BigDecimal",
          BIG_DECIMAL);

  /** The scalar for the name of a type that is no enum, or null. */
  public static @Nullable Scalar of(String type) {
    return BY_TYPE.get(type);
  }

  /** The class that boxes it, or null if it is no primitive. */
  public @Nullable Class<?> box() {
    return switch (this) {
      case INT -> Integer.class;
      case LONG -> Long.class;
      case DOUBLE -> Double.class;
      case BOOLEAN -> Boolean.class;
      case STRING, BIG_DECIMAL, ENUM -> null;
    };
  }

  /** Its letter in a signature of an lpath function. */
  public char letter() {
    return this == STRING ? 'S' : this == BOOLEAN ? 'B' : 'N';
  }
}

package dev.xmlsetup.processor.schema;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.processor.model.ParameterType;
import dev.xmlsetup.processor.model.Scalar;
import dev.xmlsetup.processor.model.SchemaTypes;
import dev.xmlsetup.processor.model.TypeNames;
import dev.xmlsetup.spi.Values;
import java.util.List;

/** Converts a text in the compiler as a render would. */
final class Conversions {
  private Conversions() {}

  /**
   * Whether it can be told here what a type takes. The user's own code cannot run in the compiler.
   */
  static boolean areKnownFor(ParameterType wanted) {
    return wanted.scalar() != null
        && wanted.scalar() != Scalar.STRING
        && (wanted.scalar() != Scalar.PARSED
            || SchemaTypes.factoryOf(requireNonNull(wanted.type())) != null
            || TypeNames.of(wanted.type().asType()).matches("java\\.lang\\.(Short|Byte)"));
  }

  static boolean converts(String text, ParameterType wanted) {
    if (text.isBlank()) {
      return wanted.mayBeAbsent() || wanted.shape().isMany();
    }
    try {
      wanted.convert(text, "");
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** The index of the constant that a text converts to, or -1. */
  static int ordinal(String text, List<String> constants) {
    try {
      return Values.toOrdinal(text, "", constants);
    } catch (IllegalArgumentException e) {
      return -1;
    }
  }
}

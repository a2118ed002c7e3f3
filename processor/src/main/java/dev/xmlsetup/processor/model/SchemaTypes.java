package dev.xmlsetup.processor.model;

import dev.xmlsetup.spi.SchemaValues;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The JDK's types that {@link SchemaValues} reads in XML Schema's spellings. */
public final class SchemaTypes {
  private SchemaTypes() {}

  /** The method of {@link SchemaValues} that makes a type, or null. */
  public static @Nullable Method factoryOf(TypeElement type) {
    return Arrays.stream(SchemaValues.class.getDeclaredMethods())
        .filter(
            method ->
                Modifier.isPublic(method.getModifiers())
                    && type.getQualifiedName().contentEquals(method.getReturnType().getName()))
        .findFirst()
        .orElse(null);
  }
}

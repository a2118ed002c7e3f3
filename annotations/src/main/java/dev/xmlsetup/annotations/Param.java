package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes a parameter of the render, as {@code Renderer.withParam} gave it. It is named and
 * converted as with {@link Att}, and reaches included classes and modes too.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface Param {
  /** The name of the render's parameter; by default that of the Java parameter. */
  String value() default "";

  /** One value that stands in when the render has no such parameter. */
  String[] defaultValue() default {};
}

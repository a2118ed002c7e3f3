package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes an attribute of the element as a {@code String}, {@code int}, {@code long}, {@code float},
 * {@code double}, {@code boolean}, {@code BigDecimal}, an enum or any type with a static {@code
 * parse}, {@code valueOf} or {@code fromString}, or as an {@code Optional} of one.
 *
 * <p>An absent {@code String} is empty. Any other required value that is absent, and any value that
 * does not convert, fails the render.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface Att {
  /** The attribute's name; by default the parameter's. */
  String value() default "";

  /** One value that stands in for an absent attribute. The compiler checks that it converts. */
  String[] defaultValue() default {};
}

package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a finalizer in its class's lpaths.
 *
 * <p>The first parameter is the {@code List<XmlNode>} that was selected. Further arguments are as
 * for an {@link LpathFunction}, and so is the result, which may also be a {@code List<XmlNode>}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface LpathFinalizer {
  /** The name in lpaths; by default the method's. */
  String value() default "";
}

package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a function in the tests of its class's lpaths.
 *
 * <p>Arguments and result are {@code String}, {@code int}, {@code long}, {@code double} or {@code
 * boolean}. A first parameter of type {@code XmlNode} gets the node under test. An absent string
 * arrives empty. The method is called as often as matching needs, so it should only compute.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface LpathFunction {
  /** The name in lpaths; by default the method's. */
  String value() default "";
}

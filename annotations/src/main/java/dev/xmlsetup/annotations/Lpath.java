package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code String} parameter that takes an lpath, so that the compiler checks each constant
 * passed to it. If the next parameter is {@code Object...}, it gives {@code $1}, {@code $2} and so
 * on.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Lpath {
  /** Whether the lpath must give nodes, which rules out finalizers such as {@code count()}. */
  boolean nodesOnly() default false;
}

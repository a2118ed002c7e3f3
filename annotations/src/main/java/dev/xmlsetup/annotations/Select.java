package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes what an lpath, or an XPath, selects from the element.
 *
 * <p>The types of {@link Att} take the text of the first match, or the finalizer's value. An {@code
 * XmlNode} is the first match itself, and a record is filled from it through the annotations on its
 * components. An {@code Optional} allows no match, and a {@code List} or {@code Set} takes them
 * all, or with {@code attribute(name)} the attribute of each.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface Select {
  /** The lpath. Give either this or {@link #xpath}. */
  String value() default "";

  /**
   * An XPath 1.0 expression with the element as its context, such as {@code "title"}, {@code
   * "line/@code"} or {@code "sum(line/price)"}. Nodes convert as those of an lpath do, and a
   * string, number or boolean as text does.
   */
  String xpath() default "";

  /** One value that stands in when nothing matches. The compiler checks that it converts. */
  String[] defaultValue() default {};
}

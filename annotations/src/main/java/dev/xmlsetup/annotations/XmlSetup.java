package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method the setup of the elements that its lpaths select from the document node. Where
 * several setups select an element, the last one declared wins.
 *
 * <p>The method returns nothing and may throw anything. Its parameters, in any order, are the
 * {@code XmlNode}, an {@code Out}, and values marked {@link Att} or {@link Select}. For a class
 * {@code X} the processor writes {@code XRenderer}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface XmlSetup {
  /** The lpaths. {@code "/"} is the document node, whose setup replaces the first flush. */
  String[] value() default {};

  /**
   * Match patterns of XSLT 1.0, such as {@code "sec/title | book/title"} or {@code "li[last()]"}.
   * They may also select text, comments and instructions, but not attributes. They have no
   * priorities: the last setup wins, as among lpaths.
   */
  String[] xpath() default {};

  /** The name by which {@code Out.call}, {@code command()} and directives find this setup. */
  String name() default "";
}

package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method the setup of some elements: it is called to write each of them.
 *
 * <pre>{@code
 * class Links {
 *   @XmlSetup("link[@href]")
 *   void link(XmlNode link, @Att String href, MarkupOut out) {
 *     out.start("a").att("href", href).flush(link).end();
 *   }
 * }
 * }</pre>
 *
 * <p>Where several setups select an element, the last one declared wins. An element that none
 * selects has its content flushed, unless {@link XmlSetups#unmatched} says otherwise.
 *
 * <p>The method returns nothing and may throw anything. Its parameters, in any order, are the
 * {@code XmlNode}, an {@code Out}, and values marked {@link Att}, {@link Select} or {@link Param}.
 * For a class {@code X} the processor generates {@code XRenderer}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface XmlSetup {
  /**
   * The lpaths, which start at the document node: {@code "title"} is every title, {@code
   * "sec/title"} each title of a section, and {@code "b|strong"} both kinds of element. {@code "/"}
   * is the document node itself, whose setup writes the whole output.
   */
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

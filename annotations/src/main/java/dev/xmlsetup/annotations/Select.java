package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes what an lpath, or an XPath, selects from the element.
 *
 * <pre>{@code
 * class Orders {
 *   @XmlSetup("order")
 *   void order(
 *       @Select("/customer") String customer,
 *       @Select("/note") Optional<XmlNode> note,
 *       @Select(xpath = "sum(line/@price)") double total,
 *       Out out) {
 *     out.text(customer).text(": ").text(total);
 *     note.ifPresent(out::flush);
 *   }
 * }
 * }</pre>
 *
 * <p>The types that {@link Att} allows are converted from the text of the first match, or from the
 * value of a path such as {@code "line/count()"}. An {@code XmlNode} is the first match itself, and
 * a record is filled from it through the annotations on its components. A {@code List} or {@code
 * Set} takes all matches.
 *
 * <p>When nothing matches, a {@code String}, {@code Optional}, {@code List} or {@code Set} is
 * empty. Any other type fails the render, unless there is a {@link #defaultValue}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
public @interface Select {
  /**
   * The lpath: {@code "/title"} for a child, {@code "title"} for a descendant at any depth, or
   * {@code "/line/attribute(code)"} for an attribute. Give either this or {@link #xpath}.
   */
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

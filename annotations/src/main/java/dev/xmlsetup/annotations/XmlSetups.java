package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Settings for a class of setups. A subclass inherits each one that it does not give. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface XmlSetups {
  /** What the setups write. */
  Format format() default Format.HTML;

  /**
   * The spaces by which each level of XML is indented, or 0 for none. An element that has text of
   * its own stays as written.
   */
  int indent() default 0;

  /** Prefixes that match by URI in this class's paths, beside those of its superclass. */
  Namespace[] namespaces() default {};

  /**
   * The namespace of element names without a prefix in this class's XPaths. By default they are in
   * no namespace.
   */
  String xpathNamespace() default "";

  /** What happens to an element that has no setup. */
  Unmatched unmatched() default Unmatched.FLUSH;

  /**
   * Setup classes that take part, each through its constructor without arguments. Their setups come
   * after the superclass's and before this class's own.
   */
  Class<?>[] include() default {};

  /**
   * The name of the record element in a document larger than memory, or several as in {@code
   * "book|thesis"}. Each record is loaded, flushed and dropped in turn.
   */
  String record() default "";

  /**
   * A DTD, XSD or RELAX NG schema against which the lpaths are checked: a resource, or a file under
   * the folder that the processor option {@code xmlsetup.schemas} gives.
   */
  String schema() default "";

  /**
   * Names that are meant although the schema lacks them, as those that {@link XmlPrepare} brings
   * in: {@code "element"} or {@code "@attribute"}.
   */
  String[] introduces() default {};

  /** Whether the compiler lists the elements of the schema that no setup handles. */
  boolean listUnhandled() default false;
}

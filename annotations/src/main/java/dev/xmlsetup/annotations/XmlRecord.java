package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a Java record the form of some elements in a document of any size. Its components are
 * filled through {@link Att} and {@link Select}. For a record {@code X} the processor writes {@code
 * XReader}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface XmlRecord {
  /** The element's name, or several as in {@code "book|thesis"}. */
  String value();

  /** Prefixes that match by URI in the name and in the components' paths. */
  Namespace[] namespaces() default {};

  /** The namespace of element names without a prefix in the components' XPaths. */
  String xpathNamespace() default "";

  /** A schema against which the lpaths are checked, as in {@link XmlSetups#schema}. */
  String schema() default "";

  /** Names that are meant although the schema lacks them, as in {@link XmlSetups#introduces}. */
  String[] introduces() default {};
}

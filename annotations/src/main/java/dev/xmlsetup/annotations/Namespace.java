package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Binds a prefix, which then matches by URI whatever the document calls that namespace. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Namespace {
  /**
   * The prefix as the lpaths write it. In a class that writes XML, "" gives the default namespace
   * of the output, which means nothing to any path.
   */
  String prefix();

  /** The namespace's URI. */
  String uri();
}

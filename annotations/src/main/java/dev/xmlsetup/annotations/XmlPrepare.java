package dev.xmlsetup.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that runs on the document node before setups are bound, to change the tree or to
 * collect from it. Such methods run in the order of setups. They take an {@code XmlNode}, an {@code
 * XmlDocument} and {@link Select} values.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface XmlPrepare {}

package dev.xmlsetup.spi;

import dev.xmlsetup.Out;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.internal.style.ClassDescription;

/**
 * What a generated table tells the runtime about its class, once. Setups and preparations share one
 * numbering from 0, in the order of the calls; so do functions and finalizers.
 */
public sealed interface Description permits ClassDescription {
  /** The class's qualified name, and the narrowest kind of {@code Out} that its setups take. */
  void type(String name, Class<? extends Out> out);

  /** The name and the settings at once, as the first processor wrote them. */
  void type(String name, Format format, Unmatched unmatched, Class<? extends Out> out);

  /** The format, if the class itself gives one. Like each setting, it is otherwise inherited. */
  void format(Format format);

  /** What happens to elements without a setup, if the class itself says so. */
  void unmatched(Unmatched unmatched);

  /** The indentation of the output, if the class itself gives one. */
  void indent(int spaces);

  /** The table of the nearest superclass that has one. */
  void superclass(SetupTable<?> table);

  /** The table of an included class. */
  void include(SetupTable<?> table);

  /** A superclass's method that this class overrides and annotates anew. */
  void replaces(String type, String method);

  /** The record element, as an lpath would write it. */
  void record(String name);

  /** A bound prefix. The empty one is the default namespace of the output, and of no path. */
  void namespace(String prefix, String uri);

  /** The namespace of element names without a prefix in XPaths, if the class itself gives one. */
  void xpathNamespace(String uri);

  /**
   * Says that an XPath in an annotation names an element, so that a document's namespace matters.
   */
  void namesElementsInXPath(boolean withoutPrefix);

  /** More of the local names that {@link Nodes#name} numbers. */
  void names(String... names);

  /**
   * A setup: its method with the parameter types, its name or "", and its lpaths, which serve only
   * to show.
   */
  void setup(String method, String name, String... lpaths);

  /** Says that {@link SetupTable#matchAnyName} has something to match. */
  void matchesAnyName();

  /**
   * The same for a setup such as {@code *[@id]}, which only elements with that attribute can match.
   */
  void matchesAnyNameWith(String attribute);

  /** The same for a setup such as {@code m:*}, which only elements of one namespace can match. */
  void matchesAnyNameIn(String uri);

  /** Says that {@link SetupTable#matchAnyName} can match the document node, and nothing else. */
  void matchesDocument();

  /** Says that {@link SetupTable#matchLeaf} has something to match. */
  void matchesLeaves();

  /** A method that prepares. */
  void preparation(String method);

  /** A function. Types are letters: S for string, N for number and B for boolean. */
  void function(String name, char result, String parameters);

  /** A finalizer, whose result may also be L for a list of nodes. */
  void finalizer(String name, char result, String parameters);
}

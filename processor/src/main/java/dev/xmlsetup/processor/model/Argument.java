package dev.xmlsetup.processor.model;

import dev.xmlsetup.Out;
import dev.xmlsetup.internal.syntax.Name;

/** What is passed for a parameter or a record's component. */
public sealed interface Argument {
  record TheNode() implements Argument {}

  record TheDocument() implements Argument {}

  record TheOut(Class<? extends Out> type) implements Argument {}

  record Attribute(Name name, ParameterType wanted, Site site) implements Argument {}

  record Parameter(String name, ParameterType wanted) implements Argument {}

  record Selected(ParsedPath path, ParameterType wanted) implements Argument {}
}

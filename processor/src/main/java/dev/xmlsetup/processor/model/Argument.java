package dev.xmlsetup.processor.model;

import dev.xmlsetup.Out;
import dev.xmlsetup.internal.syntax.Name;

/** What is passed for a parameter or a record's component. */
public sealed interface Argument {
  record TheNode() implements Argument {}

  record TheDocument() implements Argument {}

  record TheOut(Class<? extends Out> type) implements Argument {}

  record Attribute(Name name, Wanted wanted, Site site) implements Argument {}

  record Selected(ParsedPath path, Wanted wanted) implements Argument {}
}

package dev.xmlsetup.processor.schema;

import java.util.List;
import java.util.function.Function;

/** The children that an element may have, as far as it takes to count them. */
interface ContentModel {
  ContentModel EMPTY = inChild -> Occurs.NEVER;

  /** How often something occurs in the element, given how often it does in each child. */
  Occurs count(Function<Declaration, Occurs> inChild);

  static ContentModel of(Declaration child) {
    return inChild -> inChild.apply(child);
  }

  static ContentModel sequence(List<ContentModel> parts) {
    return inChild ->
        parts.stream().map(part -> part.count(inChild)).reduce(Occurs.NEVER, Occurs::plus);
  }

  static ContentModel choice(List<ContentModel> parts) {
    return inChild ->
        parts.stream().map(part -> part.count(inChild)).reduce(Occurs::or).orElse(Occurs.NEVER);
  }

  default ContentModel repeated(int least, int most) {
    return inChild -> count(inChild).times(new Occurs(least, most));
  }
}

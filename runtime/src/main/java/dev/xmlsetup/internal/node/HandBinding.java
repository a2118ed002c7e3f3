package dev.xmlsetup.internal.node;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Setup;

/** A setup that {@link Editor#bind} gave to a node. */
public sealed interface HandBinding {
  record Named(String name) implements HandBinding {}

  /** {@code vocabulary} is that of the code which bound it. */
  record Lambda(Setup setup, Vocabulary vocabulary) implements HandBinding {}
}

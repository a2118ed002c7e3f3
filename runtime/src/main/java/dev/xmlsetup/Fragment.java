package dev.xmlsetup;

import dev.xmlsetup.internal.output.Captured;

/** Output that {@link Out#capture} kept for later. Its {@code toString()} is that output. */
public sealed interface Fragment permits Captured {
  /** Whether nothing was written. */
  boolean isEmpty();
}

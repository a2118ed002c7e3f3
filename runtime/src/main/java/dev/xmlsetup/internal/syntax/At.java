package dev.xmlsetup.internal.syntax;

import org.jspecify.annotations.Nullable;

/** A place in an lpath's text. All places are equal, so that trees compare by meaning alone. */
public record At(int offset) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof At;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}

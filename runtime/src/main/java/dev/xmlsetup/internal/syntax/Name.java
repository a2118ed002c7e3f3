package dev.xmlsetup.internal.syntax;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A name in a path. A null prefix or local part was not given. Without a URI, the prefix matches as
 * it is written, and no prefix matches every namespace.
 */
public record Name(@Nullable String prefix, @Nullable String uri, @Nullable String local, At at) {
  public boolean matchesElement(String elementPrefix, String elementUri, String elementLocal) {
    return (local == null || local.equals(elementLocal))
        && (uri != null ? uri.equals(elementUri) : prefix == null || prefix.equals(elementPrefix));
  }

  @Override
  public String toString() {
    return (prefix == null ? "" : prefix + ":") + requireNonNullElse(local, "*");
  }
}

package dev.xmlsetup.internal.syntax;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A name in an lpath. A null prefix or local part was not given; a null URI means that nothing
 * binds the prefix.
 */
public record Name(@Nullable String prefix, @Nullable String uri, @Nullable String local, At at) {
  public boolean matchesElement(String elementPrefix, String elementUri, String elementLocal) {
    return (local == null || local.equals(elementLocal))
        && (prefix == null
            || (uri == null ? prefix.equals(elementPrefix) : uri.equals(elementUri)));
  }

  @Override
  public String toString() {
    return (prefix == null ? "" : prefix + ":") + requireNonNullElse(local, "*");
  }
}

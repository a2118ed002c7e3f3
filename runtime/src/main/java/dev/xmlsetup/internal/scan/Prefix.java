package dev.xmlsetup.internal.scan;

import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** A namespace prefix, and what it is bound to at the scanner's place. */
final class Prefix {
  final String name;
  private @Nullable String uri;

  Prefix(String name) {
    this.name = name;
    this.uri = name.isEmpty() ? "" : name.equals("xml") ? XMLConstants.XML_NS_URI : null;
  }

  /** Null if it is undeclared. URIs are interned, so they can be compared by identity. */
  @Nullable String uri() {
    return uri;
  }

  void bind(@Nullable String other) {
    uri = other;
  }
}

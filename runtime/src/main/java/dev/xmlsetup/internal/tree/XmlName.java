package dev.xmlsetup.internal.tree;

import javax.xml.XMLConstants;

/** A name in a document. Prefix and URI are empty if there is none. */
public record XmlName(String prefix, String local, String uri, String qualified) {
  static final XmlName NAMELESS = of("", "", "");

  public static XmlName of(String prefix, String local, String uri) {
    return new XmlName(prefix, local, uri, prefix.isEmpty() ? local : prefix + ":" + local);
  }

  /** Namespace declarations are kept among the attributes. */
  public boolean isDeclaration() {
    return uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
  }

  /** The prefix that a declaration declares. */
  public String declaredPrefix() {
    return prefix.isEmpty() ? "" : local;
  }
}

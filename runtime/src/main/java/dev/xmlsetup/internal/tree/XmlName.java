package dev.xmlsetup.internal.tree;

import dev.xmlsetup.internal.syntax.Name;
import java.util.List;
import javax.xml.XMLConstants;

/**
 * A name in a document. Prefix and URI are empty if there is none. {@code expanded} is the same for
 * all names that differ only in their prefix, and {@code bit} is {@link #bitOf} the local name.
 */
public record XmlName(
    String prefix, String local, String uri, String qualified, String expanded, long bit) {
  static final XmlName NAMELESS = of("", "", "");
  static final long ALL_BITS = -1;

  public static XmlName of(String prefix, String local, String uri) {
    return new XmlName(
        prefix,
        local,
        uri,
        prefix.isEmpty() ? local : prefix + ":" + local,
        uri.isEmpty() ? local : uri + " " + local,
        bitOf(local));
  }

  /** The name of the attribute that declares a prefix. The default namespace has the prefix "". */
  public static XmlName declaring(String prefix) {
    return of(
        prefix.isEmpty() ? "" : "xmlns",
        prefix.isEmpty() ? "xmlns" : prefix,
        XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
  }

  XmlName interned() {
    return new XmlName(
        prefix.intern(), local.intern(), uri.intern(), qualified.intern(), expanded, bit);
  }

  /** One of 64 bits. A name test rules out most names by their bit, without comparing strings. */
  public static long bitOf(String local) {
    return 1L << ((local.hashCode() * 0x9E3779B9) >>> 26);
  }

  /** Whether an element with this name passes one of some name tests. */
  public boolean isAmong(List<Name> tests) {
    for (Name test : tests) {
      if (test.matchesElement(prefix, uri, local)) {
        return true;
      }
    }
    return false;
  }

  /** Namespace declarations are kept among the attributes. */
  public boolean isDeclaration() {
    return uri.length() == XMLConstants.XMLNS_ATTRIBUTE_NS_URI.length()
        && uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
  }

  /** The prefix that a declaration declares. */
  public String declaredPrefix() {
    return prefix.isEmpty() ? "" : local;
  }
}

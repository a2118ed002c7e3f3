package dev.xmlsetup;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A document type declaration. Each part that it lacks is "".
 *
 * @param name the root element's name
 * @param publicId the public identifier
 * @param systemId the address of the external DTD, as it is written
 * @param internalSubset the declarations between the brackets
 */
public record Doctype(String name, String publicId, String systemId, String internalSubset) {
  /**
   * Checks that the parts can be written. The internal subset is taken as it is, like raw markup.
   */
  public Doctype {
    // A DOM returns null for a part that is missing.
    publicId = requireNonNullElse(publicId, "");
    systemId = requireNonNullElse(systemId, "");
    internalSubset = requireNonNullElse(internalSubset, "");
    if (!isName(name)) {
      throw new IllegalArgumentException("\"" + name + "\" is not a name for a DOCTYPE");
    }
    if (publicId.contains("\"") || (systemId.contains("\"") && systemId.contains("'"))) {
      throw new IllegalArgumentException("no quotes can hold the identifiers of this DOCTYPE");
    }
  }

  /** A declaration without an internal subset. An identifier that it lacks is "" or null. */
  @SuppressWarnings("exports") // the annotations are not needed to compile against this
  public Doctype(String name, @Nullable String publicId, @Nullable String systemId) {
    this(name, requireNonNullElse(publicId, ""), requireNonNullElse(systemId, ""), "");
  }

  /**
   * The declaration as XML. XML needs a system identifier after a public one, so a missing one is
   * written as "".
   */
  @Override
  public String toString() {
    String address = systemId.contains("\"") ? "'" + systemId + "'" : '"' + systemId + '"';
    String id =
        !publicId.isEmpty()
            ? " PUBLIC \"" + publicId + "\" " + address
            : systemId.isEmpty() ? "" : " SYSTEM " + address;
    return "<!DOCTYPE "
        + name
        + id
        + (internalSubset.isEmpty() ? "" : " [" + internalSubset + "]")
        + ">";
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) <= ' ' || "<>[]'\"&".indexOf(name.charAt(i)) >= 0) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}

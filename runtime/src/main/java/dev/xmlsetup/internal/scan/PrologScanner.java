package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The XML declaration, and a DOCTYPE without an internal subset. Neither adds to the tree. */
final class PrologScanner {
  private static final String PUBLIC_ID_PUNCTUATION = " -'()+,./:=?;!*#@$_%";

  private static final Set<String> LIKE_ASCII =
      Set.of("ASCII", "US-ASCII", "ISO-8859-1", "WINDOWS-1252");

  private final Window window;
  private final WrittenNames names;

  /** The place in the token that is being read, or {@code NO_MATCH} once it has failed. */
  private int at;

  private @Nullable String publicId;
  private @Nullable String systemId;
  private String rootName = "";

  PrologScanner(Window window, WrittenNames names) {
    this.window = window;
    this.names = names;
  }

  /**
   * {@code '<?xml' S 'version' Eq "1.0" (S 'encoding' Eq EncName)? (S 'standalone' Eq ("yes" |
   * "no"))? S? '?>'}
   */
  int declaration(int from) {
    at = from + "<?xml".length();
    String version = pseudoAttribute("version", "");
    String encoding = pseudoAttribute("encoding", "UTF-8").toUpperCase(Locale.ROOT);
    if (!version.equals("1.0")
        || !(encoding.equals("UTF-8")
            || (LIKE_ASCII.contains(encoding) && window.takeOnlyAscii()))) {
      return NO_MATCH;
    }
    String standalone = pseudoAttribute("standalone", "no");
    skipSpace();
    return (standalone.equals("no") || standalone.equals("yes")) && take("?>") ? at : NO_MATCH;
  }

  /**
   * {@code '<!DOCTYPE' S QName (S ('SYSTEM' | 'PUBLIC' S PubidLiteral) S SystemLiteral)? S? '>'}
   */
  int doctype(int from) {
    at = from + "<!DOCTYPE".length();
    WrittenName root = skipSpace() ? names.at(window.bytes(), at) : null;
    if (root == null) {
      return NO_MATCH;
    }
    rootName = window.string(at, at + root.length);
    at += root.length;
    window.skipColumns(root.extraBytes);
    publicId = null;
    systemId = null;
    if (skipSpace()) {
      publicId = take("PUBLIC") ? spaceAndLiteral() : null;
      systemId = publicId != null || take("SYSTEM") ? spaceAndLiteral() : null;
      skipSpace();
    }
    return (publicId == null || isPublicId(publicId)) && !"".equals(systemId) && take(">")
        ? at
        : NO_MATCH;
  }

  Doctype lastDoctype() {
    return new Doctype(
        rootName,
        String.join(" ", XmlNames.words(requireNonNullElse(publicId, ""))),
        requireNonNullElse(systemId, ""));
  }

  @Nullable String publicId() {
    return publicId;
  }

  @Nullable String systemId() {
    return systemId;
  }

  private String pseudoAttribute(String name, String ifAbsent) {
    skipSpace();
    if (at == NO_MATCH || !XmlNames.isSpace(window.bytes()[at - 1]) || !take(name)) {
      return ifAbsent;
    }
    skipSpace();
    at = take("=") ? at : NO_MATCH;
    skipSpace();
    return literal();
  }

  private String spaceAndLiteral() {
    at = skipSpace() ? at : NO_MATCH;
    return literal();
  }

  /** Takes printable ASCII in quotes. */
  private String literal() {
    byte[] in = window.bytes();
    if (at != NO_MATCH && (in[at] == '"' || in[at] == '\'')) {
      int start = at + 1;
      for (int end = start; in[end] >= ' '; end++) {
        if (in[end] == in[at]) {
          at = end + 1;
          return window.string(start, end);
        }
      }
    }
    at = NO_MATCH;
    return "";
  }

  private boolean skipSpace() {
    int before = at;
    at = at == NO_MATCH ? at : window.skipSpace(at);
    return at > before;
  }

  private boolean take(String word) {
    boolean isThere = at != NO_MATCH && window.startsWith(at, word);
    at += isThere ? word.length() : 0;
    return isThere;
  }

  private static boolean isPublicId(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (!Character.isLetterOrDigit(ascii.charAt(i))
          && PUBLIC_ID_PUNCTUATION.indexOf(ascii.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}

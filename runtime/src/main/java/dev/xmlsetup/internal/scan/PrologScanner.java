package dev.xmlsetup.internal.scan;

import static dev.xmlsetup.internal.scan.Window.NO_MATCH;
import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.internal.syntax.XmlNames;
import dev.xmlsetup.internal.util.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The XML declaration and the DOCTYPE. Neither adds to the tree. Of an internal subset, it finds
 * only the end.
 */
final class PrologScanner {
  private static final String PUBLIC_ID_PUNCTUATION = " -'()+,./:=?;!*#@$_%";

  private static final String ENCODING_PUNCTUATION = "._-";
  private static final int LONGEST_ENCODING = 40;

  private final Window window;
  private final WrittenNames names;
  private final CharacterScanner characters;

  /** The place in the token that is being read, or {@code NO_MATCH} once it has failed. */
  private int at;

  private @Nullable String publicId;
  private @Nullable String systemId;
  private String rootName = "";
  private boolean hasSubset;
  private boolean isStandalone;

  PrologScanner(Window window, WrittenNames names, CharacterScanner characters) {
    this.characters = characters;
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
    // The input is UTF-8 by now, whatever it declares.
    String encoding = pseudoAttribute("encoding", "UTF-8");
    if (!version.equals("1.0")
        || encoding.isEmpty()
        || !Character.isLetter(encoding.charAt(0))
        || encoding.length() > LONGEST_ENCODING
        || !hasOnly(ENCODING_PUNCTUATION, encoding)) {
      return NO_MATCH;
    }
    String standalone = pseudoAttribute("standalone", "no");
    skipSpace();
    isStandalone = standalone.equals("yes");
    return (isStandalone || standalone.equals("no")) && take("?>") ? at : NO_MATCH;
  }

  /**
   * {@code '<!DOCTYPE' S QName (S ('SYSTEM' | 'PUBLIC' S PubidLiteral) S SystemLiteral)? S? ('['
   * intSubset ']' S?)? '>'}
   */
  int doctype(int from) {
    at = from + "<!DOCTYPE".length();
    int start = skipSpace() ? at : NO_MATCH;
    while (start != NO_MATCH && "\0\t\n\r [>".indexOf(window.bytes()[at]) < 0) {
      at++;
    }
    rootName = start == NO_MATCH ? "" : window.string(start, at);
    WrittenName root = names.of(rootName);
    if (root == null) {
      return NO_MATCH;
    }
    window.skipColumns(root.extraBytes);
    publicId = null;
    systemId = null;
    if (skipSpace()) {
      publicId = take("PUBLIC") ? spaceAndLiteral() : null;
      systemId = publicId != null || take("SYSTEM") ? spaceAndLiteral() : null;
      skipSpace();
    }
    hasSubset = take("[");
    if (hasSubset) {
      skipSubset();
      skipSpace();
    }
    return (publicId == null || hasOnly(PUBLIC_ID_PUNCTUATION, publicId))
            && !"".equals(systemId)
            && take(">")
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

  boolean hasSubset() {
    return hasSubset;
  }

  boolean isStandalone() {
    return isStandalone;
  }

  /** Goes past the first bracket that is in no literal, comment or instruction. */
  private void skipSubset() {
    Bytes ignored = new Bytes(64);
    while (at != NO_MATCH && !take("]")) {
      String end =
          take("<!--") ? "-->" : take("<?") ? "?>" : take("'") ? "'" : take("\"") ? "\"" : "";
      ignored.clear();
      at = end.isEmpty() ? characters.character(at, ignored) : characters.until(end, at, ignored);
      take(end);
    }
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

  private static boolean hasOnly(String punctuation, String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      if (!Character.isLetterOrDigit(ascii.charAt(i)) && punctuation.indexOf(ascii.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}

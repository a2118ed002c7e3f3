package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNull;

import dev.xmlsetup.internal.syntax.XmlNames;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The start of a file, up to the address of its DTD. It is mended where Woodstox is stricter than
 * people are, and examined when the file turns out not to be XML.
 */
public final class Prolog {
  /** How many characters after leading blanks are always looked at. */
  private static final int LEAST_LENGTH = 400;

  private static final String DECLARATION = "<?xml";
  private static final String LITERAL = "(\"[^\"]*+\"|'[^']*+')";
  private static final Pattern VERSION_1_1 =
      Pattern.compile("\uFEFF?\\s*+<\\?xml\\s+version\\s*=\\s*[\"']1\\.1");
  private static final Pattern EXTERNAL_ID =
      Pattern.compile(
          "<!DOCTYPE\\s++[^\\s\\[>]++\\s++(?:SYSTEM\\s*+|PUBLIC\\s++"
              + LITERAL
              + "\\s++)"
              + LITERAL);

  private final String text;
  private @Nullable String publicId;
  private @Nullable String systemId;

  /** Gives more characters, or null at the end. */
  interface Chunks {
    @Nullable CharSequence next() throws IOException;
  }

  Prolog(Chunks source, long mostCharacters) throws IOException {
    StringBuilder head = new StringBuilder();
    Matcher externalId = null;
    for (boolean ended = false, enough = false; !enough; ) {
      // Doubling keeps the repeated search linear.
      for (long wanted = Math.max(LEAST_LENGTH, 2L * head.length());
          !ended && head.length() < wanted; ) {
        CharSequence chunk = source.next();
        ended = chunk == null;
        head.append(chunk == null ? "" : chunk);
      }
      if (head.length() > 0 && head.charAt(0) == '\uFEFF') {
        head.deleteCharAt(0);
      }
      externalId =
          EXTERNAL_ID.matcher(head).region(skipCommentsAndInstructions(head), head.length());
      enough =
          ended || head.length() > mostCharacters || externalId.lookingAt() || !externalId.hitEnd();
    }
    if (requireNonNull(externalId).lookingAt()) {
      takeExternalId(head, externalId);
    }
    moveDeclarationToStart(head);
    text = head.toString();
  }

  /** The characters that were read, as Woodstox is to get them. Lines and columns stay the same. */
  String text() {
    return text;
  }

  public @Nullable String publicId() {
    return publicId;
  }

  /** The address of the external DTD, or null. */
  public @Nullable String systemId() {
    return systemId;
  }

  public boolean isVersion11() {
    return declaresVersion11(text);
  }

  public static boolean declaresVersion11(String start) {
    return VERSION_1_1.matcher(start).lookingAt();
  }

  /** What the start says about why the file is not well-formed, or null. */
  static @Nullable String diagnosis(String head) {
    String start = head.stripLeading();
    if (start.isEmpty()) {
      return "the file is empty";
    }
    if (start
        .substring(0, Math.min(start.length(), LEAST_LENGTH))
        .matches("(?is)(<[?!][^>]*>\\s*){0,5}(<!doctype\\s+html|<(html|head|body)[\\s>]).*")) {
      return "this is an HTML page, not XML; perhaps a download failed";
    }
    return start.startsWith("<") ? null : "this is not XML, which starts with '<'";
  }

  private static int skipCommentsAndInstructions(StringBuilder head) {
    int at = skipSpace(head, 0);
    while (true) {
      String start = head.substring(at, Math.min(head.length(), at + 4));
      String closing = start.equals("<!--") ? "-->" : start.startsWith("<?") ? "?>" : null;
      if (closing == null) {
        return "<!--".startsWith(start) ? head.length() : at;
      }
      int end = head.indexOf(closing, at + (closing.equals("-->") ? 4 : 2));
      if (end < 0) {
        return head.length();
      }
      at = skipSpace(head, end + closing.length());
    }
  }

  /**
   * Woodstox rejects a system identifier with a space before it asks for the DTD, so it gets a
   * placeholder.
   */
  private void takeExternalId(StringBuilder head, Matcher id) {
    String literal = id.group(2);
    // A character that XML forbids must still reach the parser, which reports it.
    if (literal.length() == 2 || literal.codePoints().anyMatch(Prolog::isForbidden)) {
      return;
    }
    publicId = id.group(1) == null ? null : id.group(1).substring(1, id.group(1).length() - 1);
    systemId = literal.substring(1, literal.length() - 1);
    head.replace(id.start(2), id.end(2), "'x'" + literal.substring(3).replaceAll("[^\r\n]", " "));
  }

  /** Blank lines before the declaration move into it, where they still count as lines. */
  private static void moveDeclarationToStart(StringBuilder head) {
    int start = skipSpace(head, 0);
    int after = start + DECLARATION.length();
    // Woodstox does not count a line end that directly follows the declaration's name.
    boolean lineEnds =
        after < head.length() && (head.charAt(after) == '\n' || head.charAt(after) == '\r');
    if ((start > 0 || lineEnds)
        && after < head.length()
        && head.substring(start, after).equals(DECLARATION)
        && XmlNames.isSpace(head.charAt(after))) {
      head.delete(start, after).insert(0, DECLARATION + " ");
    }
  }

  private static int skipSpace(StringBuilder head, int from) {
    int at = from;
    while (at < head.length() && XmlNames.isSpace(head.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isForbidden(int code) {
    return Character.getType(code) == Character.SURROGATE || FileCharacters.isForbidden(code);
  }
}

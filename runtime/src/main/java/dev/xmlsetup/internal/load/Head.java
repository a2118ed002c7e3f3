package dev.xmlsetup.internal.load;

import dev.xmlsetup.internal.syntax.XmlNames;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The start of a file, mended where Woodstox is stricter than people are, and examined when the
 * file is not XML.
 */
final class Head {
  /** How many characters after leading blanks are looked at. */
  static final int LENGTH = 400;

  private static final String DECLARATION = "<?xml";
  private static final char HIDDEN_COLON = '\uF03A';
  private static final Pattern VERSION_1_1 =
      Pattern.compile("<\\?xml\\s+version\\s*=\\s*[\"']1\\.1");
  private static final Pattern SYSTEM_ID =
      Pattern.compile(
          "(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+<!DOCTYPE\\s+\\S+\\s+(?:SYSTEM|PUBLIC\\s+(?:\"[^\"]*\"|'[^']*'))\\s+(\"[^\"]*|'[^']*)");

  private Head() {}

  /** {@code start} is the first character that is not blank. */
  static String mended(StringBuilder head, int start) {
    int after = start + DECLARATION.length();
    if (start > 0
        && after < head.length()
        && head.indexOf(DECLARATION, start) == start
        && XmlNames.isSpace(head.charAt(after))) {
      // Blank lines may stand inside the declaration, where they still count as lines.
      head.delete(start, after).insert(0, DECLARATION + " ");
    }
    // Woodstox refuses a DTD's URL with a space in it before it asks for that DTD. Without a colon
    // it is no URL.
    Matcher systemId = head.indexOf("<!DOCTYPE") < 0 ? null : SYSTEM_ID.matcher(head);
    if (systemId != null && systemId.lookingAt()) {
      head.replace(
          systemId.start(1), systemId.end(1), systemId.group(1).replace(':', HIDDEN_COLON));
    }
    return head.toString();
  }

  static String restored(String systemId) {
    return systemId.replace(HIDDEN_COLON, ':');
  }

  static boolean isVersion11(String head) {
    return head.startsWith(DECLARATION) && VERSION_1_1.matcher(head).lookingAt();
  }

  /** What the head says about why the file is not well-formed, or null. */
  static @Nullable String diagnosis(String head) {
    if (head.isBlank()) {
      return "the file is empty";
    }
    if (head.matches(
        "(?is)\\s*(<[?!][^>]*>\\s*){0,5}(<!doctype\\s+html|<(html|head|body)[\\s>]).*")) {
      return "this is an HTML page, not XML; perhaps a download failed";
    }
    return head.stripLeading().startsWith("<") ? null : "this is not XML, which starts with '<'";
  }
}

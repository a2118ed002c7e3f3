package dev.xmlsetup.internal.load;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a file into its markup and the text between. A parser has checked the file, so this only
 * looks for where markup starts and ends.
 */
final class MarkupCursor {
  private static final Pattern DECLARATION = Pattern.compile("\uFEFF?(\\s*+<\\?xml\\s[^>]*+>)?");

  final String declaration;
  private final String file;
  private final boolean keepsComments;
  private int at;

  MarkupCursor(String file, boolean keepsComments) {
    this.file = file;
    this.keepsComments = keepsComments;
    Matcher start = DECLARATION.matcher(file);
    this.declaration = start.lookingAt() ? start.group() : "";
    this.at = declaration.length();
  }

  boolean isVersion11() {
    return Prolog.declaresVersion11(declaration);
  }

  boolean isAscii() {
    return file.chars().allMatch(c -> c < 0x80);
  }

  /** The line end that most lines have. */
  String lineEnd() {
    int lead = 0;
    for (int i = file.indexOf('\n'); i >= 0; i = file.indexOf('\n', i + 1)) {
      lead += file.startsWith("\r", i - 1) ? 1 : -1;
    }
    return lead > 0 ? "\r\n" : "\n";
  }

  boolean isAtDoctype() {
    return file.startsWith("<!DOCTYPE", at);
  }

  /** Takes all up to the next markup. Text that a dropped comment divides has no spelling. */
  String text() {
    String text = "";
    int pieces = 0;
    for (boolean more = true; more; ) {
      int from = at;
      at = file.indexOf('<', at);
      while (at >= 0 && file.startsWith("<![CDATA[", at)) {
        at = file.indexOf('<', after("]]>", at));
      }
      at = at < 0 ? file.length() : at;
      if (at > from) {
        text = pieces++ == 0 ? file.substring(from, at) : "";
      }
      more = !keepsComments && file.startsWith("<!--", at);
      at = more ? endOfMarkup(at) : at;
    }
    return text;
  }

  /** Takes a tag, a comment, an instruction or the DOCTYPE. */
  String markup() {
    int start = at;
    at = endOfMarkup(start);
    return file.substring(start, at);
  }

  /** In a DOCTYPE, markup nests. */
  private int endOfMarkup(int start) {
    if (file.startsWith("<!--", start)) {
      return after("-->", start + "<!--".length());
    }
    if (file.startsWith("<?", start)) {
      return after("?>", start);
    }
    int end = start + 1;
    for (char c = file.charAt(end); c != '>'; c = file.charAt(end)) {
      end =
          c == '"' || c == '\''
              ? file.indexOf(c, end + 1) + 1
              : c == '<' ? endOfMarkup(end) : end + 1;
    }
    return end + 1;
  }

  private int after(String end, int from) {
    return file.indexOf(end, from) + end.length();
  }
}

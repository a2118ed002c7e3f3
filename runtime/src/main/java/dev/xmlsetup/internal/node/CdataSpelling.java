package dev.xmlsetup.internal.node;

import dev.xmlsetup.internal.tree.Spelling;
import dev.xmlsetup.internal.tree.WrittenSource;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells text as CDATA if it takes the place of CDATA. */
final class CdataSpelling {
  private static final String START = "<![CDATA[";
  private static final String END = "]]>";
  private static final Pattern SPACE_AROUND =
      Pattern.compile("(?s)([ \t\n]*+)<!\\[CDATA\\[.*]]>([ \t\n]*)");

  private CdataSpelling() {}

  static boolean isIn(String markup) {
    return markup.contains(START);
  }

  /** White space that stood around the old section stays outside, if the new text has it too. */
  static Spelling of(String text, String oldMarkup, WrittenSource file) {
    // Control characters are left to the output, which refuses them or writes references.
    if (text.chars().anyMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r')) {
      return Spelling.NONE;
    }
    Matcher old = SPACE_AROUND.matcher(oldMarkup.replace("\r\n", "\n"));
    boolean keepsSpace =
        old.matches()
            && text.length() > old.group(1).length() + old.group(2).length()
            && text.startsWith(old.group(1))
            && text.endsWith(old.group(2));
    String before = keepsSpace ? old.group(1) : "";
    String after = keepsSpace ? old.group(2) : "";
    String inner = text.substring(before.length(), text.length() - after.length());
    return Spelling.NONE
        .withMarkup(before + sections(inner, file) + after)
        .withLineEnds(file.lineEnd());
  }

  /** A character that needs a reference stands between two sections. */
  private static String sections(String text, WrittenSource file) {
    StringBuilder markup = new StringBuilder();
    int start = 0;
    for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
      c = text.codePointAt(i);
      if (c == '\r'
          || (c >= 0x80 && file.isOnlyAscii())
          || (file.isVersion11() && ((c >= 0x7F && c <= 0x9F) || c == 0x2028))) {
        markup.append(section(text.substring(start, i))).append("&#x%X;".formatted(c));
        start = i + Character.charCount(c);
      }
    }
    return markup.append(section(text.substring(start))).toString();
  }

  private static String section(String text) {
    return text.isEmpty() ? "" : START + text.replace(END, "]]" + END + START + ">") + END;
  }
}

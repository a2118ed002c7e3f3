package dev.xmlsetup.internal.output;

import dev.xmlsetup.internal.util.Bytes;
import dev.xmlsetup.internal.util.Urls;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How text is spelt for ConTeXt in each place where it can stand. */
public final class TexText {
  /**
   * ConTeXt makes a bookmark by expanding a title and then dropping what looks like a command, so
   * there the escapes must expand, and an invisible word joiner must follow a backslash.
   */
  public static final String PROLOGUE =
      """
      \\definefontfeature[default][default][trep=no]
      \\appendtoks
        \\let\\#\\letterhash \\let\\$\\letterdollar \\let\\%\\letterpercent \\def\\&{\\Uchar38 }
        \\let\\_\\letterunderscore \\let\\{\\letterleftbrace \\let\\}\\letterrightbrace
        \\def\\textbackslash#1{\\Uchar92\\Uchar8288 }\\def\\textbar#1{\\letterbar}\\def\\textplus#1{+}
        \\def\\textasciitilde#1{\\lettertilde}\\def\\textasciicircum#1{\\letterhat}\\let\\-\\empty
      \\to\\everysimplifycommands
      """;

  /** Labels that ConTeXt may take for its own actions, such as nextpage and CloseDocument. */
  private static final Pattern ACTION = Pattern.compile("[A-Z][A-Za-z]+|[a-z]+(page|ward)");

  private TexText() {}

  /**
   * What stands for a character of running text, or null if it stands for itself. None of these
   * expands: ConTeXt expands an index entry and reads the result as TeX again.
   */
  static @Nullable String escape(int c) {
    if (c < ' ') {
      throw Bytes.notACharacter(c);
    }
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '|' -> "\\textbar{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '+' -> "\\textplus{}"; // it would start the next level of an index entry
      case 0x7F, 0xFFFD -> "\\char" + c + "{}"; // LuaTeX takes these for broken input
      default -> null;
    };
  }

  /**
   * Whether TeX's fonts would join two characters into another, as they make a dash of two hyphens.
   */
  static boolean formsLigature(int first, int second) {
    return (first == second && "-`',<>".indexOf(first) >= 0)
        || (second == '`' && (first == '!' || first == '?'));
  }

  /** Whether a keyword can stand in brackets as it is. */
  public static boolean isPlainKeyword(String keyword) {
    return !keyword.isEmpty()
        && !keyword.contains("--")
        && keyword
            .chars()
            .allMatch(c -> c < 0x80 && (Character.isLetterOrDigit(c) || ".:*-".indexOf(c) >= 0));
  }

  /**
   * A label with only safe characters. The others become their code between plus signs, so no two
   * ids meet.
   */
  public static String label(String id) {
    StringBuilder label = new StringBuilder();
    id.codePoints()
        .forEach(
            c ->
                label.append(
                    c < 0x80
                            && (Character.isLetterOrDigit(c)
                                || c == '.'
                                || (c == '-' && label.length() > 0))
                        ? Character.toString(c)
                        : "x+" + Integer.toHexString(c) + "+"));
    return id.isEmpty() ? "x++" : label + (ACTION.matcher(id).matches() ? "+" : "");
  }

  /** The reference to a URL. Brackets and commas would end it, and two colons would name a file. */
  public static String url(String url) {
    String encoded = Urls.percentEncoded(Urls.harmless(url.strip(), false), "\"<>^`{|}[]\\(),");
    return "url(" + name(encoded.replace("::", "%3A%3A")) + ")";
  }

  /** The name of a file or URL, which ConTeXt expands once and does not typeset. */
  public static String name(String name) {
    StringBuilder tex = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c <= ' ' || "#$%\\^{|}~[],=".indexOf(c) >= 0) {
        tex.append("\\Uchar").append((int) c).append(' ');
      } else {
        tex.append(c);
      }
    }
    return tex.toString();
  }

  static void requireName(String name) {
    if (name.isEmpty() || !name.chars().allMatch(c -> c < 0x80 && Character.isLetter(c))) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" is not the name of a command. Write letters only, without the backslash.");
    }
  }

  static void requireKey(String key) {
    if (!key.chars().allMatch(c -> c < 0x80 && (Character.isLetterOrDigit(c) || c == ':'))) {
      throw new IllegalArgumentException("\"" + key + "\" is not the key of an option");
    }
  }
}

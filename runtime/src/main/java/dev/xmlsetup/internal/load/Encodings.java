package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xmlsetup.internal.syntax.XmlNames;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a document's encoding from its first bytes. */
public final class Encodings {
  /** How many bytes to look at. */
  static final int HEAD = 1024;

  private static final String MARKED = "which its byte order mark announces";
  private static final List<String> COMMON = List.of("UTF-8", "US-ASCII", "ISO-8859-1");
  private static final Choice ASSUMED =
      new Choice(UTF_8, "which is assumed as it declares no encoding");

  private Encodings() {}

  /** A charset, and why it was chosen. */
  record Choice(Charset charset, String reason) {
    boolean isMarked() {
      return reason.equals(MARKED);
    }
  }

  static Choice choose(byte[] bytes, int length, @Nullable Charset named) {
    String head = new String(bytes, 0, Math.min(length, HEAD), ISO_8859_1);
    String marked = byMark(head);
    if (marked != null) {
      return new Choice(Charset.forName(marked), MARKED);
    }
    if (named != null) {
      return new Choice(named, "which was named for it");
    }
    String wide = head.length() < 4 ? null : byZeros(head);
    if (wide != null) {
      return new Choice(Charset.forName(wide), "which its first bytes suggest");
    }
    boolean ebcdic = head.startsWith("Lo\u00A7\u0094");
    String declared =
        declaredIn(ebcdic ? new String(bytes, 0, head.length(), charset("IBM037")) : head);
    if (declared == null) {
      return ASSUMED;
    }
    // If the declaration was readable as single bytes, the file cannot be in the UTF-16 or UTF-32
    // that it declares.
    if (isWide(declared)) {
      return new Choice(
          UTF_8, "which is assumed as it is not in the wider encoding that it declares");
    }
    return new Choice(charset(declared), "which it declares");
  }

  /** The encoding in an XML declaration, or null. Each document comes here, so it has no regex. */
  private static @Nullable String declaredIn(String head) {
    int start = afterSpace(head, 0);
    int after = start + "<?xml".length();
    if (!head.startsWith("<?xml", start) || afterSpace(head, after) == after) {
      return null;
    }
    int end = head.indexOf('>', after);
    String declaration = head.substring(after, end < 0 ? head.length() : end).replace('\'', '"');
    int name = declaration.indexOf("encoding");
    int equals = afterSpace(declaration, name + "encoding".length());
    int quote = afterSpace(declaration, equals + 1);
    int close = declaration.indexOf('"', quote + 1);
    return name >= 0
            && declaration.startsWith("=", equals)
            && declaration.startsWith("\"", quote)
            && close >= 0
        ? declaration.substring(quote + 1, close)
        : null;
  }

  /** Most documents declare a name that the first test settles, without a regular expression. */
  private static boolean isWide(String declared) {
    return !COMMON.contains(declared.toUpperCase(Locale.ROOT))
        && declared.matches("(?is)(utf-?(16|32)|unicode|(iso-10646-)?ucs-?[24]).*");
  }

  private static int afterSpace(String text, int from) {
    int at = from;
    while (at < text.length() && XmlNames.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static @Nullable String byMark(String head) {
    if (head.startsWith("\u00EF\u00BB\u00BF")) {
      return "UTF-8";
    }
    if (head.startsWith("\u00FF\u00FE")) {
      return head.startsWith("\0\0", 2) ? "UTF-32LE" : "UTF-16LE";
    }
    return head.startsWith("\u00FE\u00FF")
        ? "UTF-16BE"
        : head.startsWith("\0\0\u00FE\u00FF") ? "UTF-32BE" : null;
  }

  private static @Nullable String byZeros(String head) {
    if (head.charAt(0) == 0) {
      return head.charAt(1) == 0 ? "UTF-32BE" : "UTF-16BE";
    }
    return head.charAt(1) != 0 ? null : head.charAt(2) == 0 ? "UTF-32LE" : "UTF-16LE";
  }

  public static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          "the document declares the encoding \""
              + name
              + "\", which Java does not know. Name the right one with Input.withEncoding.");
    }
  }
}

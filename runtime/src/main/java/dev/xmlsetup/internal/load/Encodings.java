package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a document's encoding from its first bytes. */
public final class Encodings {
  /** How many bytes to look at. */
  static final int HEAD = 1024;

  private static final String MARKED = "which its byte order mark announces";
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)[\"']");
  private static final Pattern WIDE =
      Pattern.compile("(?i)utf-?(16|32)|unicode|(iso-10646-)?ucs-?[24]");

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
    Matcher declaration =
        DECLARED.matcher(ebcdic ? new String(bytes, 0, head.length(), charset("IBM037")) : head);
    if (!declaration.lookingAt()) {
      return new Choice(UTF_8, "which is assumed as it declares no encoding");
    }
    // A declaration that could be read a byte at a time is not in the wide encoding that it claims.
    if (WIDE.matcher(declaration.group(1)).lookingAt()) {
      return new Choice(
          UTF_8, "which is assumed as it is not in the wider encoding that it declares");
    }
    return new Choice(charset(declaration.group(1)), "which it declares");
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

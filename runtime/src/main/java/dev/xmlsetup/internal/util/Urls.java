package dev.xmlsetup.internal.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Locale;

/** Encodes URLs, and disarms those that would run code. */
public final class Urls {
  private Urls() {}

  /** Encodes spaces, controls, all outside ASCII, and the given characters. */
  public static String percentEncoded(String url, String also) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : url.getBytes(UTF_8)) {
      if (b > ' ' && b < 0x7F && also.indexOf(b) < 0) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  /**
   * The URL or, if it would run code, a dead one that still shows it. {@code image} allows embedded
   * pictures.
   */
  public static String harmless(String url, boolean image) {
    int colon = url.indexOf(':');
    if (colon < 0 || url.startsWith("http")) {
      return url;
    }
    // Browsers ignore blanks before a scheme, and tabs and line ends inside it.
    StringBuilder scheme = new StringBuilder(colon);
    for (int i = 0; i < colon; i++) {
      if (url.charAt(i) > ' ') {
        scheme.append(url.charAt(i));
      }
    }
    boolean runs =
        switch (scheme.toString().toLowerCase(Locale.ROOT)) {
          case "javascript", "vbscript", "livescript", "mocha" -> true;
          case "data" -> !(image && url.regionMatches(true, colon + 1, "image/", 0, 6));
          default -> false;
        };
    return runs ? "about:invalid#" + percentEncoded(url, ":#%\"<>^`{|}[]\\") : url;
  }
}

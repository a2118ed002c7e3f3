package dev.xmlsetup.example.jats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the addresses that articles hold into URLs that a browser can follow. */
final class Urls {
  private static final Pattern DOI = Pattern.compile("(?:info:doi/|doi:)?(10\\.\\d{4,}/.+)");
  private static final Pattern UNSAFE =
      Pattern.compile("[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})");

  /** The characters of ASCII that never need an escape. */
  private static final boolean[] IS_PLAIN = new boolean[0x80];

  static {
    for (char c = 0; c < IS_PLAIN.length; c++) {
      IS_PLAIN[c] = !UNSAFE.matcher(String.valueOf(c)).matches();
    }
  }

  private Urls() {}

  static String of(String address) {
    String url = address.strip();
    boolean mayGetHost = !url.startsWith("#") && !url.startsWith("http");
    return escaped(mayGetHost ? withHost(url) : url);
  }

  private static String withHost(String url) {
    Matcher doi = DOI.matcher(url);
    if (doi.matches()) {
      return "https://doi.org/" + doi.group(1).replace("#", "%23").replace("?", "%3F");
    }
    return url.startsWith("www.") ? "https://" + url : url;
  }

  private static String escaped(String url) {
    return isPlain(url)
        ? url
        : UNSAFE
            .matcher(url)
            .replaceAll(unsafe -> URLEncoder.encode(unsafe.group(), UTF_8).replace("+", "%20"));
  }

  private static boolean isPlain(String url) {
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c >= IS_PLAIN.length || !IS_PLAIN[c]) {
        return false;
      }
    }
    return true;
  }
}

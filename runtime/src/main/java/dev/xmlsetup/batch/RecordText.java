package dev.xmlsetup.batch;

import java.io.IOException;
import java.io.StringReader;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;

/**
 * Spells a job record as a properties file in ASCII. {@link Properties#store} would load the JDK's
 * time zones and locales, only to add the date.
 */
final class RecordText {
  private final Map<String, String> entries = new LinkedHashMap<>();

  /** A key may come again, as for a class that two modes include. */
  RecordText add(String key, String value) {
    entries.put(key, value);
    return this;
  }

  /** The text, whose last entry counts the entries. That reveals a truncated record. */
  String finish() {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      text.append(escaped(entry.getKey()))
          .append('=')
          .append(escaped(entry.getValue()))
          .append('\n');
    }
    return text.append("entries=").append(entries.size() + 1).append('\n').toString();
  }

  /** The entries of a finished text, or none if that is damaged. */
  static Properties parse(String text) {
    Properties entries = load(text);
    String count = String.valueOf(entries.size());
    return count.equals(entries.remove("entries")) ? entries : new Properties();
  }

  /** The text without control characters or anything outside ASCII. */
  static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isPlain(c)) {
        escaped.append(text, copied, i).append('\\');
        escaped.append(c < ' ' || c > '~' ? "u" + HexFormat.of().toHexDigits(c) : c);
        copied = i + 1;
      }
    }
    return copied == 0 ? text : escaped.append(text.substring(copied)).toString();
  }

  static String unescaped(String text) {
    return load("text=" + text).getProperty("text", "");
  }

  private static boolean isPlain(char c) {
    return c > ' ' && c <= '~' && c != ':' && c != '=' && c != '\\';
  }

  private static Properties load(String text) {
    Properties entries = new Properties();
    try {
      entries.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException damaged) {
      entries.clear();
    }
    return entries;
  }
}

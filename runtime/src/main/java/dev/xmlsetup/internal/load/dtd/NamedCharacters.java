package dev.xmlsetup.internal.load.dtd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The W3C's names for characters, which are read when a document first uses one. */
public final class NamedCharacters {
  private static final Map<String, String> TEXTS = read();

  private NamedCharacters() {}

  public static @Nullable String get(String name) {
    return TEXTS.get(name);
  }

  /** Each line has code points in hexadecimal, joined by commas, and then their names. */
  private static Map<String, String> read() {
    Map<String, String> texts = new HashMap<>(4096);
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                requireNonNull(NamedCharacters.class.getResourceAsStream("characters.txt")),
                UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("#")) {
          continue;
        }
        String[] words = line.split(" ", -1);
        StringBuilder text = new StringBuilder();
        for (String code : words[0].split(",", -1)) {
          text.appendCodePoint(Integer.parseInt(code, 16));
        }
        for (int i = 1; i < words.length; i++) {
          texts.put(words[i], text.toString());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }
}

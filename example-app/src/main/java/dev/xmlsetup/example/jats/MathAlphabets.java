package dev.xmlsetup.example.jats;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Unicode's mathematical alphabets, which stand in for {@code mathvariant}. They are found by name:
 * a bold LATIN SMALL LETTER A is MATHEMATICAL BOLD SMALL A.
 */
final class MathAlphabets {
  private static final Pattern NOISE =
      Pattern.compile("MATHEMATICAL |LATIN |GREEK |LUNATE |(?<= )LETTER ");
  private static final Map<String, Integer> BY_NAME = index();

  /** Formulas use few characters, and use them often. */
  private static final Map<Integer, String> NAMES = new ConcurrentHashMap<>();

  private MathAlphabets() {}

  /** The text in a variant such as {@code bold-italic}. A character that has none stays. */
  static String restyle(String text, String variant) {
    String style =
        variant
            .toUpperCase(Locale.ROOT)
            .replace("BOLD-SANS-SERIF", "SANS-SERIF-BOLD")
            .replace('-', ' ');
    // No digit is italic, so a bold italic one is bold.
    String upright = style.replace(" ITALIC", "");
    StringBuilder styled = new StringBuilder();
    for (int plain : text.codePoints().toArray()) {
      String name = " " + NAMES.computeIfAbsent(plain, MathAlphabets::name);
      styled.appendCodePoint(
          BY_NAME.getOrDefault(style + name, BY_NAME.getOrDefault(upright + name, plain)));
    }
    return styled.toString();
  }

  private static Map<String, Integer> index() {
    Map<String, Integer> index = new HashMap<>(Map.of("ITALIC SMALL H", (int) 'ℎ'));
    // The alphabets have holes where Letterlike Symbols had the letter first.
    IntStream.concat(IntStream.rangeClosed(0x2102, 0x2134), IntStream.rangeClosed(0x1D400, 0x1D7FF))
        .forEach(letter -> index.put(name(letter), letter));
    return Map.copyOf(index);
  }

  private static String name(int character) {
    String name = requireNonNullElse(Character.getName(character), "");
    return NOISE.matcher(name).replaceAll("").replace("BLACK-LETTER", "FRAKTUR").replace('-', ' ');
  }
}

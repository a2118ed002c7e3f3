package dev.xmlsetup.cli.init;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Names and literals in the source of a style. */
final class JavaText {
  private JavaText() {}

  static String identifier(String name, Set<String> taken) {
    String camel =
        Pattern.compile("[^\\p{L}\\d]+(\\p{L}?)")
            .matcher(name)
            .replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT));
    String lower =
        camel.equals(camel.toUpperCase(Locale.ROOT))
            ? camel.toLowerCase(Locale.ROOT)
            : camel.substring(0, 1).toLowerCase(Locale.ROOT) + camel.substring(1);
    return unique(
        !SourceVersion.isIdentifier(lower)
            ? "item"
            : SourceVersion.isKeyword(lower) || lower.equals("yield") ? lower + "Item" : lower,
        taken);
  }

  static String unique(String name, Set<String> taken) {
    String free = name;
    for (int number = 2; !taken.add(free); number++) {
      free = name + number;
    }
    return free;
  }

  static String literal(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }
}

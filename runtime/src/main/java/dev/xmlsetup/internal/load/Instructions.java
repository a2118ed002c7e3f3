package dev.xmlsetup.internal.load;

import static java.util.Objects.requireNonNullElse;

import dev.xmlsetup.internal.tree.TreeBuilder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stores a processing instruction. ConTeXt's directives get their words as attributes, so that a
 * setup takes them with {@code @Att}.
 */
public final class Instructions {
  private static final Pattern DIRECTIVE = Pattern.compile("context-(?:(.+)-)?directive");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Instructions() {}

  static void add(TreeBuilder builder, String target, String data, int line, int column) {
    builder.commentOrInstruction(target, data, line, column);
    if (!target.startsWith("context-")) {
      return;
    }
    Matcher directive = DIRECTIVE.matcher(target);
    if (directive.matches()) {
      String[] words =
          SPACES.split((requireNonNullElse(directive.group(1), "") + " " + data).strip(), 3);
      List<String> names = List.of("class", "key", "value");

      for (int i = 0; i < words.length; i++) {
        builder.attribute(builder.nameId("", names.get(i), ""), words[i]);
      }
    }
  }
}

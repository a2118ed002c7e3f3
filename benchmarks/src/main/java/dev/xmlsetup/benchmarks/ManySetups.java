package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.xmlsetup.Renderer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import javax.tools.ToolProvider;

/**
 * Compiles {@link JatsRules} again with more setups that never fire, so that the output stays the
 * same.
 */
final class ManySetups {
  private static final List<String> FREQUENT =
      List.of(
          "p", "italic", "td", "xref", "name", "title", "label", "sub", "sup", "bold", "ref",
          "source", "year", "volume", "tr", "sec", "mi", "mo", "mrow", "fpage");

  private ManySetups() {}

  static Renderer compile(int total) throws IOException, ReflectiveOperationException {
    String rules;
    try (InputStream source =
        requireNonNull(ManySetups.class.getResourceAsStream("JatsRules.java"))) {
      rules = new String(source.readAllBytes(), UTF_8);
    }
    StringBuilder more = new StringBuilder();
    for (int i = 0; i < total - (rules.split("@XmlSetup\\(", -1).length - 1); i++) {
      // Each frequent element gets one more candidate to test; the other setups are for other
      // names.
      String lpath = i < FREQUENT.size() ? "other" + i + "/" + FREQUENT.get(i) : "other" + i;
      more.append("@XmlSetup(\"")
          .append(lpath)
          .append("\") void other")
          .append(i)
          .append("(XmlNode node, MarkupOut out) { out.element(\"span\", node); }\n");
    }
    Path folder =
        Files.createDirectories(
            Path.of(ManySetups.class.getProtectionDomain().getCodeSource().getLocation().getPath())
                .resolveSibling("many-setups"));
    Path file =
        Files.writeString(
            folder.resolve("ManyRules.java"),
            rules
                .replace("class JatsRules {", "class ManyRules {\n")
                .replaceFirst("}\\s*$", Matcher.quoteReplacement(more + "}")));
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-processor",
                "dev.xmlsetup.processor.XmlSetupProcessor",
                "-d",
                folder.toString(),
                file.toString());
    if (status != 0) {
      throw new IllegalStateException("the rules do not compile");
    }
    ClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, ManySetups.class.getClassLoader());
    return (Renderer)
        loader
            .loadClass("dev.xmlsetup.benchmarks.ManyRulesRenderer")
            .getMethod("create")
            .invoke(null);
  }
}

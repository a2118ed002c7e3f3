package dev.xmlsetup.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Compiles the examples in the Javadoc of the types that a newcomer meets first. */
class JavadocExamplesTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)<pre>\\{@code\\n(.*?)\\n *\\* }</pre>");
  private static final String RUNTIME = "../runtime/src/main/java/dev/xmlsetup/";
  private static final String ANNOTATIONS =
      "../annotations/src/main/java/dev/xmlsetup/annotations/";
  private static final List<String> FILES =
      List.of(
          RUNTIME + "package-info",
          ANNOTATIONS + "XmlSetup",
          ANNOTATIONS + "Select",
          RUNTIME + "XmlNode",
          RUNTIME + "Out",
          RUNTIME + "Renderer",
          RUNTIME + "Loader",
          RUNTIME + "batch/Batch");

  @Test
  void eachTypeOpensWithAnExampleAndAllCompileInTheStrictMode() {
    List<String> sources = new ArrayList<>();
    for (String file : FILES) {
      String source = Documents.read(Path.of(file + ".java"));
      assertThat(source.substring(0, source.indexOf("*/"))).as(file).containsPattern(EXAMPLE);
      for (MatchResult example : EXAMPLE.matcher(source).results().toList()) {
        sources.add(asSource(example.group(1).replaceAll("(?m)^ *\\* ?", ""), sources.size()));
      }
    }
    Javac compiled =
        Javac.compile(List.of("-Axmlsetup.strict=true"), List.of(), sources.toArray(String[]::new));
    assertThat(compiled.errors()).isEmpty();
    assertThat(compiled.warnings()).isEmpty();
  }

  private static String asSource(String code, int number) {
    String imports = Javac.IMPORTS + "import dev.xmlsetup.batch.*; import java.nio.file.*; ";
    return code.startsWith("class ")
        ? imports + code
        : imports
            + "class Snippet"
            + number
            + " { void run(XmlNode node, Out out, String key) {\n"
            + code
            + "\n}}";
  }
}

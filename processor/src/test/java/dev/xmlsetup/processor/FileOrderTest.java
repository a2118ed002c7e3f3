package dev.xmlsetup.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A verdict is the same in whatever order the files are compiled, and whichever of them are
 * compiled together.
 */
class FileOrderTest {
  @TempDir Path folder;

  @Test
  void forAHelperThatThrows() throws IOException {
    assertThat(
            verdicts(
                "class Other { static void fail(XmlNode node) { throw new IllegalStateException(); } }",
                """
            class Style {
              @XmlSetup("a") void a(XmlNode a, MarkupOut out) { out.start("p"); if (a.isEmpty()) { Other.fail(a); return; } out.end(); }
              @XmlSetup("b") void b(XmlNode b, MarkupOut out) { out.start("p"); if (b.isEmpty()) Other.fail(b); else out.end(); }
              @XmlSetup("c") void c(XmlNode c, MarkupOut out) { out.start("p"); if (c.isEmpty()) Other.fail(c); }
            }"""))
        .containsOnly(List.of("unended"));
  }

  @Test
  void forWhatARecordSuppresses() throws IOException {
    assertThat(
            verdicts(
                "record Other(@SuppressWarnings(\"xmlsetup:unknown-attribute\") @Att String odd, @Att String kynd) {}",
                "@XmlSetups(schema = \"schemas/book.dtd\") class Style { @XmlSetup(\"sec\") void m(@Select(\"/note\") List<Other> notes) {} }"))
        .containsOnly(List.of("unknown-attribute"));
  }

  @Test
  void aClassMayNameItsOwnRenderer() {
    assertThat(
            Javac.compile(
                    "@Uses(StyleRenderer.class) class Style extends Base<StyleRenderer> { @XmlSetup(\"a\") void m(Out out) { out.text(\"x\"); } }",
                    "class Base<T> {}",
                    "@interface Uses { Class<?> value(); }")
                .render("<a/>"))
        .isEqualTo("x");
  }

  /** The tags for both orders, and for the style with the other class compiled before. */
  private List<List<String>> verdicts(String otherSource, String styleSource) throws IOException {
    Path other = Documents.write(folder, "Other.java", Javac.withImports(otherSource));
    Path style = Documents.write(folder, "Style.java", Javac.withImports(styleSource));
    assertThat(compile("apart", other)).isEmpty();
    return List.of(
        compile("first", other, style), compile("second", style, other), compile("apart", style));
  }

  private List<String> compile(String output, Path... sources) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(output));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Stream<String> options =
        Stream.of(
            "-Axmlsetup.strict=true",
            "-processor",
            XmlSetupProcessor.class.getName() + "," + OptionsProcessor.class.getName(),
            "-d",
            classes.toString(),
            "-cp",
            classes + File.pathSeparator + System.getProperty("java.class.path"));
    ToolProvider.getSystemJavaCompiler()
        .run(
            null,
            null,
            messages,
            Stream.concat(options, Stream.of(sources).map(Path::toString)).toArray(String[]::new));
    return Pattern.compile("(?:error|warning): (?:\\[xmlsetup:([a-z-]+))?")
        .matcher(messages.toString(UTF_8))
        .results()
        .map(match -> String.valueOf(match.group(1)))
        .toList();
  }
}

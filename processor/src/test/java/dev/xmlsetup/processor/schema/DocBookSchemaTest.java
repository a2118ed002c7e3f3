package dev.xmlsetup.processor.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.testing.StrictCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example style against the RELAX NG schema of DocBook 5.0, as Debian installs it. */
class DocBookSchemaTest {
  private static final Path SOURCES =
      Path.of("../example-app/src/main/java/dev/xmlsetup/example/docbook");
  private static final Path SCHEMA = Path.of("/usr/share/xml/docbook/schema/rng/5.0/docbook.rng");

  @TempDir Path folder;

  @BeforeEach
  void needsTheSchema() {
    assumeTrue(Files.exists(SCHEMA), "needs Debian's docbook5-xml");
  }

  private static List<Path> sources() throws IOException {
    return Stream.concat(
            StrictCompiler.sources(SOURCES).stream(),
            StrictCompiler.sources(SOURCES.resolveSibling("common")).stream())
        .toList();
  }

  @Test
  void everyLpathFitsTheSchema() throws IOException {
    assertThat(StrictCompiler.findings(sources(), SCHEMA, folder)).isEmpty();
  }

  @Test
  void aMisspeltAttributeInABodyIsCaught() throws IOException {
    Path original = SOURCES.resolve("Inlines.java");
    Path misspelt =
        Files.writeString(
            folder.resolve("Inlines.java"),
            Files.readString(original).replace("\"action\")", "\"actoin\")"));
    List<Path> sources =
        sources().stream().map(source -> source.equals(original) ? misspelt : source).toList();
    assertThat(StrictCompiler.findings(sources, SCHEMA, folder))
        .singleElement()
        .asString()
        .contains("actoin", "action");
  }
}

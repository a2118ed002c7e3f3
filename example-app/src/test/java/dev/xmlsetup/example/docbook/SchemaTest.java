package dev.xmlsetup.example.docbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.example.common.StrictCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The style against the RELAX NG schema of DocBook 5.0, as Debian installs it. */
class SchemaTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/xmlsetup/example/docbook");
  private static final Path SCHEMA = Path.of("/usr/share/xml/docbook/schema/rng/5.0/docbook.rng");

  @TempDir Path folder;

  @BeforeEach
  void needsTheSchema() {
    assumeTrue(Files.exists(SCHEMA), "needs Debian's docbook5-xml");
  }

  /** The schema leaves the inside of a formula open. */
  private static List<Path> sources() throws IOException {
    return StrictCompiler.sources(SOURCES).stream()
        .filter(source -> !source.getFileName().toString().startsWith("Math"))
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

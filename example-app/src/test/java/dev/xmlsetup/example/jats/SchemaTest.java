package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.StrictCompiler;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The style and the sample against the schemas of JATS 1.0. */
class SchemaTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/xmlsetup/example/jats");
  private static final String DTD = "JATS-journalpublishing1.dtd";
  private static final String XSD = "xsd/JATS-journalpublishing1.xsd";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {DTD, XSD})
  void everyLpathFitsTheSchema(String schema) throws IOException {
    assertThat(compile(StrictCompiler.sources(SOURCES), schema)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {DTD, XSD})
  void misspeltNameIsCaught(String schema) throws IOException {
    Path original = SOURCES.resolve("Blocks.java");
    String misspelt = Files.readString(original).replace("\"disp-quote\"", "\"disp-qoute\"");
    List<Path> sources = new ArrayList<>(StrictCompiler.sources(SOURCES));
    sources.set(
        sources.indexOf(original), Files.writeString(folder.resolve("Blocks.java"), misspelt));
    assertThat(compile(sources, schema))
        .singleElement()
        .asString()
        .contains("disp-qoute", "disp-quote");
  }

  @Test
  void sampleIsValid() throws Exception {
    String sample = Files.readString(Pages.SAMPLE);
    assertThat(validate(sample)).isEmpty();
    assertThat(validate(sample.replace("<issn>0000-0000</issn>", ""))).isNotEmpty();
  }

  private static Path schemas() {
    return Pages.corpus().resolve("schemas/jats-1.0");
  }

  private List<String> compile(List<Path> sources, String schema) throws IOException {
    return StrictCompiler.findings(sources, schemas().resolve(schema), folder);
  }

  private static List<String> validate(String article) throws Exception {
    InputSource source = new InputSource(new StringReader(article));
    source.setSystemId(schemas().resolve("article.xml").toUri().toString());
    List<String> errors = new ArrayList<>();
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setValidating(true);
    factory
        .newSAXParser()
        .parse(
            source,
            new DefaultHandler() {
              @Override
              public void error(SAXParseException e) {
                errors.add(e.getLineNumber() + ": " + e.getMessage());
              }
            });
    return errors;
  }
}

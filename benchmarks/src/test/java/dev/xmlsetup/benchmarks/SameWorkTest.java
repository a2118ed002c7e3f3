package dev.xmlsetup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** The engines are compared only on work that is the same. */
class SameWorkTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"xmlsetup", "xmlsetup-500", "saxon-woodstox", "xsltc-jdk", "xsltc-woodstox"})
  void theOutputEqualsSaxonsOnceBothAreParsed(String name) throws Exception {
    assumeTrue(System.getProperty("corpus") != null, "needs -Dcorpus=FOLDER");
    Engine saxon = Engine.named("saxon-jdk");
    Engine other = Engine.named(name);
    assertThat(Corpus.files()).hasSize(62);
    for (Path file : Corpus.files()) {
      Document expected = parsed(saxon, Files.readAllBytes(file));
      assertThat(expected.getElementsByTagName("p").getLength()).isPositive();
      assertThat(parsed(other, Files.readAllBytes(file)).isEqualNode(expected))
          .as("%s", file)
          .isTrue();
    }
  }

  private static Document parsed(Engine engine, byte[] document) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    engine.render(document, out);
    return parsed(out.toByteArray());
  }

  private static Document parsed(byte[] output) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(output));
  }

  @Test
  void theGeneratedDocumentsGiveSaxonsOutputToo() throws Exception {
    Engine saxon = Engine.named("saxon-woodstox");
    byte[] small = Generated.smallArticles().get(7);
    assertThat(small.length).isBetween(900, 1100);
    assertThat(parsed(Engine.named("xmlsetup"), small).isEqualNode(parsed(saxon, small))).isTrue();
    byte[] records = Generated.references();
    assertThat(
            parsed(Engine.named("xmlsetup-records"), records).isEqualNode(parsed(saxon, records)))
        .isTrue();
  }

  @Test
  void allReadersGetTheSameFromTheDump() throws Exception {
    Set<String> results = new HashSet<>();
    for (String reader : List.of("xmlsetup", "jackson", "jaxb")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      DumpReaders.named(reader).render(Dump.generate(50), out);
      results.add(out.toString(UTF_8));
    }
    assertThat(results).singleElement().asString().startsWith("50 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"catalog-lpath", "catalog-xpath"})
  void theDataStyleGivesSaxonsOutput(String name) throws Exception {
    byte[] catalog = Catalog.generate(300);
    Document expected = parsed(Engine.named("catalog-saxon"), catalog);
    for (String optional : List.of("edition", "old", "link")) {
      assertThat(expected.getElementsByTagName(optional).getLength())
          .as(optional)
          .isBetween(1, 299);
    }
    assertThat(parsed(Engine.named(name), catalog).isEqualNode(expected)).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfInputGivesTheSameOutput(InputKind kind, @TempDir Path folder) throws Exception {
    assumeTrue(System.getProperty("corpus") != null, "needs -Dcorpus=FOLDER");
    Renderer renderer = kind.renderer(folder);
    for (byte[] article : Corpus.articles()) {
      assertThat(renderer.renderToString(kind.of(article, folder).get()))
          .isEqualTo(JatsRulesRenderer.create().renderToString(Input.of(article)));
    }
  }

  @Test
  void xsltprocGivesTheSameOutput(@TempDir Path out) throws Exception {
    assumeTrue(System.getProperty("corpus") != null, "needs -Dcorpus=FOLDER");
    for (Path file : Corpus.files()) {
      ProcessBuilder xsltproc = WholeProcesses.xsltproc(List.of(file), out).get(0);
      assertThat(xsltproc.start().waitFor()).isZero();
      Document theirs = parsed(Files.readAllBytes(xsltproc.redirectOutput().file().toPath()));
      assertThat(parsed(Engine.named("xmlsetup"), Files.readAllBytes(file)).isEqualNode(theirs))
          .as("%s", file)
          .isTrue();
    }
  }
}

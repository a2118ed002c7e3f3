package dev.xmlsetup.processor.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelaxNgTest {
  private static final Path DOCBOOK = Path.of("/usr/share/xml/docbook/schema/rng/5.0");

  private static Javac compile(Path folder, String schema, String members) {
    return Javac.compile(
        List.of("-Axmlsetup.schemas=" + folder, "-Axmlsetup.strict=true"),
        List.of(),
        "@XmlSetups(schema = \""
            + schema
            + "\", namespaces = @Namespace(prefix = \"l\", uri = \"http://www.w3.org/1999/xlink\")) class Style {"
            + members
            + "}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"docbook.rng", "docbook.rnc"})
  void docBookIsReadInBothSyntaxes(String schema) {
    assumeTrue(Files.isDirectory(DOCBOOK), "needs Debian's docbook5-xml");
    assertThat(
            compile(
                    DOCBOOK,
                    schema,
                    """
        @XmlSetup("chapter/section/title") void right(XmlNode title, @Att("xml:id") String id, @Att("l:href") String href) {}
        @XmlSetup("chapter/titel") void name() {}
        @XmlSetup("emphasis/chapter") void place() {}
        @XmlSetup("orderedlist[@numeration='roman']") void value() {}
        @XmlSetup("xref") void attribute(XmlNode xref) { xref.att("linkedn"); }""")
                .tags())
        .containsExactly(
            "unknown-element", "impossible-path", "unknown-value", "unknown-attribute");
  }

  @Test
  void modulesNameClassesAndWildcardsAreUnderstood(@TempDir Path folder) throws IOException {
    Documents.write(
        folder,
        "main.rnc",
        "namespace o = 'urn:o' include 'sub/part.rnc' { item = element (a | b) { attribute k { 'x' | 'y' } } }");
    Documents.write(
        folder,
        "sub/part.rnc",
        "start = element r { item*, element any { element * { text }* } } item = element old { empty }");
    assertThat(
            compile(
                    folder,
                    "main.rnc",
                    "@XmlSetup(\"r/b[@k='y']\") void m() {} @XmlSetup(\"any/thing\") void n() {}")
                .tags())
        .isEmpty();
    assertThat(compile(folder, "main.rnc", "@XmlSetup(\"r/old\") void m() {}").tags())
        .containsExactly("unknown-element");
  }

  @Test
  void aBrokenOrRemoteModuleIsNamed(@TempDir Path folder) throws IOException {
    Documents.write(folder, "broken.rnc", "start = \n element r { missing }");
    Documents.write(
        folder,
        "remote.rng",
        "<grammar xmlns='http://relaxng.org/ns/structure/1.0'><include href='https://example.invalid/far.rng'/></grammar>");
    assertThat(compile(folder, "broken.rnc", "").errors())
        .singleElement()
        .asString()
        .contains("broken.rnc:2", "missing");
    assertThat(compile(folder, "remote.rng", "").errors())
        .singleElement()
        .asString()
        .contains("far.rng", "no connection");
  }
}

package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands with a style that is given as source or as a class. */
class OwnStyleTest {
  private static final String IMPORTS =
      "import dev.xmlsetup.*; import dev.xmlsetup.annotations.*;\n";
  private static final String STYLE =
      IMPORTS
          + "class Play { @XmlSetup(\"p\") void p(XmlNode p, @Param String kind, MarkupOut out) { p.warn(\"odd\"); out.start(\"p\").att(\"class\", kind).flush(p).end(); } }";

  @TempDir Path folder;

  private Run run(String line) {
    return Run.in(folder, line);
  }

  private Set<Path> compiledStyles() throws IOException {
    try (Stream<Path> styles = Files.list(Cache.styles())) {
      return styles.collect(Collectors.toSet());
    }
  }

  @Test
  void aSourceFileIsCompiledOnceAndAgainWhenItChanges() throws IOException {
    Documents.write(folder, "Play.java", STYLE);
    Documents.write(folder, "in/a.xml", "<p>a</p>");
    Documents.write(folder, "in/b.xml", "<p>b</p>");
    String line = "render --style ~/Play.java ~/in --out ~/out --param kind=x=y";
    assertThat(run(line).err()).containsOnlyOnce("warning: odd").contains("2 rendered");
    assertThat(folder.resolve("out/a.html")).hasContent("<p class=\"x=y\">a</p>");
    Set<Path> compiled = compiledStyles();
    assertThat(run(line + " --skip-up-to-date").err()).contains("0 rendered, 2 up to date");
    assertThat(compiledStyles()).isEqualTo(compiled);
    Documents.write(folder, "Play.java", STYLE.replace("class\"", "title\""));
    assertThat(run(line + " --skip-up-to-date").err()).contains("2 rendered");
    assertThat(run("explain ~/in/a.xml p --style ~/Play.java").out())
        .contains("wins   Play.p  p  Play.java:2");
  }

  @Test
  void aNewcomersSlipsGetShortAdvice() throws IOException {
    Documents.write(
        folder,
        "Play.java",
        STYLE.replace("@Param String", "@Param int").replace("\", kind", "\", (long) kind"));
    Documents.write(folder, "Part.java", IMPORTS + "class Part extends Play {}");
    Documents.write(folder, "a.xml", "<p>a</p>");
    Documents.write(folder, "bad.xml", "<p>AT&T and</p>");
    assertThat(run("render ~/a.xml").err().lines())
        .hasSize(2)
        .last()
        .asString()
        .endsWith("render --help");
    assertThat(run("render --style ~/Play.java ~/a.xml").err())
        .contains("kind is absent", "--param NAME=VALUE");
    assertThat(run("render --style ~/Part.java ~/a.xml").err()).contains("name their folder");
    assertThat(run("query ~/a.xml tei:p").err()).contains("warning: ", "--namespace");
    assertThat(run("query ~/bad.xml p").err()).contains("write & as &amp;");
    assertThat(
            run("render --style ~/Play.java ~/a.xml --param kind=1 --out ~/out --skip-up-to-date --report -")
                .out())
        .contains("without the documents that were up to date");
  }

  @Test
  void aCompileErrorIsShownAsJavacGivesIt() throws IOException {
    Documents.write(folder, "Play.java", STYLE.replace("(\"p\") void", "(\"p[\") void"));
    Run failed = run("render --style ~/Play.java");
    assertThat(failed.exit()).isOne();
    assertThat(failed.err()).startsWith("~/Play.java:2: error: [xmlsetup:lpath-syntax]");
  }

  @Test
  void inAFolderTheStyleIsTheClassThatNoOtherUses() throws IOException {
    Documents.write(folder, "style/my/Part.java", "package my;" + STYLE.replace("Play", "Part"));
    Documents.write(
        folder,
        "style/my/Whole.java",
        "package my;"
            + IMPORTS
            + "@XmlSetups(format = Format.XML, include = Part.class) class Whole {}");
    Documents.write(folder, "a.xml", "<p/>");
    assertThat(run("render --style ~/style ~/a.xml").out()).isEqualTo("<p class=\"\"/>");
    assertThat(run("render --style ~/style ~ --out ~/out").exit()).isZero();
    assertThat(run("render --style ~/style ~ --out ~/out").err()).contains("1 rendered");
    Documents.write(folder, "style/Play.java", STYLE);
    assertThat(run("render --style ~/style ~/a.xml").err()).contains("--class: Play, my.Whole");
    assertThat(run("render --style ~/style --class Play ~/a.xml").out())
        .isEqualTo("<p class=\"\"></p>");
  }

  @Test
  void aCompiledStyleIsFoundOnTheClassPath() throws IOException {
    Path source = Documents.write(folder, "Play.java", "package my;" + STYLE);
    Documents.write(folder, "a.xml", "<p/>");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-processor",
                    "dev.xmlsetup.processor.XmlSetupProcessor",
                    "-d",
                    folder.resolve("classes").toString(),
                    source.toString()))
        .isZero();
    assertThat(run("render --style my.Play --classpath ~/classes ~/a.xml").out())
        .isEqualTo("<p class=\"\"></p>");
    assertThat(run("render --style my.Play ~/a.xml").exit()).isEqualTo(2);
  }

  @Test
  void initWritesAStyleThatLosesNoTextWhateverTheNames() throws IOException {
    Documents.write(
        folder,
        "in/a.xml",
        "<class xmlns='urn:plays' xmlns:x='urn:x'><p n='1' x:n='a' N='true' out='' xml:id='i' id='j'>a <not.so>b</not.so></p><page/><wait><_/></wait><名前 for=''>c</名前></class>");
    Documents.write(
        folder,
        "in/b.xml",
        "<text><p n='x'>d</p><script>e</script><br>f</br><child/><x:p xmlns:x='urn:other' x:k=''>g</x:p></text>");
    assertThat(run("init ~/in --out ~/First.java").err()).startsWith("Wrote");
    assertThat(folder.resolve("First.java"))
        .content(UTF_8)
        .contains(
            "@Att Optional<Integer> n", "@Namespace(prefix = \"plays\", uri = \"urn:plays\")");
    assertThat(run("render --strict --style ~/First.java ~/in --out ~/out").err())
        .startsWith("2 rendered");
    assertThat(
            Stream.of("a", "b")
                .map(
                    name ->
                        Documents.read(folder.resolve("out/" + name + ".html"))
                            .replaceAll("(?s).*<body>|<.*?>", "")))
        .containsExactly("a bc", "defg");
    Documents.write(folder, "First.java", "mine");
    assertThat(run("init ~/in --out ~/First.java").exit()).isOne();
    assertThat(folder.resolve("First.java")).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders.xsd", "orders.rnc"})
  void initTakesTheTypesOfASchema(String name) throws IOException {
    Documents.write(
        folder,
        "schemas/" + name,
        Documents.read(Path.of("../processor/src/test/resources/schemas", name)));
    Documents.write(
        folder,
        "a.xml",
        """
        <order id="o" at="2026-01-02T10:00:00Z"><status>open</status><shipped>2026-01-03</shipped>
        <line kind="work" count="2" limit="none" sizes="1 2" serial="7" percent="5" code="ABC" remark=""><price>9.95</price></line></order>""");
    assertThat(run("init ~/a.xml --schema ~/schemas/" + name + " --out ~/style").exit()).isZero();
    assertThat(run("init --schema ~/schemas/" + name + " --out ~/Bare.java").exit()).isZero();

    assertThat(folder.resolve("style/Style.java"))
        .content(UTF_8)
        .contains(
            "schema = \"../schemas/" + name + "\"",
            "@Att OffsetDateTime at",
            "@Att Kind kind",
            "@Att Optional<Long> count",
            "@Att int percent",
            "@Select(\".\") BigDecimal content",
            "PAID_IN_FULL");
    for (String style : List.of("style/Style.java", "Bare.java")) {
      Run rendered = run("render --strict --style ~/" + style + " ~/a.xml");
      assertThat(rendered.err()).isEmpty();
      assertThat(rendered.out()).contains("data-kind=\"WORK\"", ">9.95<");
    }
    assertThat(run("init --schema ~/none.xsd --out ~").err()).contains("there is no file");
    assertThat(run("init --out ~").exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rng/5.0/docbook.rng", "xsd/5.0/docbook.xsd", "dtd/5.0/docbook.dtd"})
  void initWithDocBookGivesNoWarning(String name) {
    Path schema = Path.of("/usr/share/xml/docbook/schema", name);
    assumeTrue(Files.exists(schema), "needs Debian's docbook5-xml");
    Path book =
        Documents.corpus().resolve("docbook/qpid-broker-book/Apache-Qpid-Broker-J-Book.xml");
    assertThat(run("init " + book + " --schema " + schema + " --out ~").exit()).isZero();
    assertThat(run("render --strict --style ~/Style.java " + book + " --out ~/out").err())
        .startsWith("1 rendered");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tei", "jats"})
  void initWorksOnTheCorpus(String kind) {
    Path samples = Documents.corpus().resolve(kind);
    assertThat(run("init " + samples + " --out ~").exit()).isZero();
    Run rendered = run("render --style ~/Style.java " + samples + " --out ~/out --report -");
    assertThat(rendered.exit()).isZero();
    assertThat(rendered.out()).contains(">0 kinds of unused text");
  }
}

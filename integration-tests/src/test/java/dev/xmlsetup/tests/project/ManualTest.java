package dev.xmlsetup.tests.project;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.processor.report.Message;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the examples in the README and the manual. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\\n(.*?)\\n```");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final String IMPORTS =
      Javac.IMPORTS
          + "import dev.xmlsetup.batch.*; import dev.xmlsetup.trace.*; import java.nio.file.*; "
          + "import static org.assertj.core.api.Assertions.assertThat; ";
  private static final List<String> SCHEMAS =
      List.of("-Axmlsetup.schemas=../processor/src/test/resources/schemas");

  private static final List<String> STRICT = List.of(SCHEMAS.get(0), "-Axmlsetup.strict=true");

  private record Block(String language, String code) {
    boolean isClass() {
      return language.equals("java") && code.matches("(?s)(import .*\\n|@XmlSetups.*\\n)?class .*");
    }
  }

  private static String page(String name) {
    return Documents.read(Path.of("..", name));
  }

  private static List<Block> blocks(String name) {
    return BLOCK
        .matcher(page(name))
        .results()
        .map(block -> new Block(block.group(1), block.group(2)))
        .toList();
  }

  /** The cells of the rows in all tables that have a column, by the names of the columns. */
  private static List<Map<String, String>> rows(String name, String column) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (String table : page(name).split("\n\n", -1)) {
      List<List<String>> lines =
          table
              .lines()
              .filter(line -> line.startsWith("|"))
              .map(
                  line ->
                      Arrays.stream(line.split("(?<!\\\\)\\|", -1))
                          .map(cell -> cell.strip().replace("\\|", "|"))
                          .toList())
              .toList();
      for (int i = 2; i < lines.size() && lines.get(0).contains(column); i++) {
        Map<String, String> row = new HashMap<>();
        for (int cell = 0; cell < lines.get(0).size(); cell++) {
          row.put(lines.get(0).get(cell), lines.get(i).get(cell));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  private static List<String> code(String cell) {
    return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/guide.md",
        "docs/context.md",
        "docs/input.md",
        "docs/large-jobs.md",
        "docs/schemas.md",
        "docs/xpath.md"
      })
  void theCodeCompilesAndGivesTheOutputShown(String name) {
    List<Block> blocks = blocks(name);
    List<String> sources = new ArrayList<>();
    for (Block block : blocks) {
      if (block.language.equals("java")) {
        sources.add(
            IMPORTS
                + (block.isClass()
                    ? block.code
                    : "class Snippet"
                        + sources.size()
                        + " { void run() throws Exception {\n"
                        + block.code
                        + "\n}}"));
      }
    }
    assertThat(sources).isNotEmpty();
    Javac compiled = Javac.compile(STRICT, List.of(), sources.toArray(String[]::new));
    assertThat(compiled.errors()).isEmpty();
    assertThat(compiled.warnings()).isEmpty();
    for (int i = 0; i + 2 < blocks.size(); i++) {
      if (blocks.get(i).isClass() && blocks.get(i + 1).language.equals("xml")) {
        assertThat(
                compiled
                    .renderer(Javac.nameOf(blocks.get(i).code))
                    .renderToString(Input.text(blocks.get(i + 1).code)))
            .isEqualTo(blocks.get(i + 2).code);
      }
    }
  }

  @Test
  void eachEverydayCallHasTheSignatureShown() {
    assertThat(rows("docs/guide.md", "signature"))
        .hasSizeGreaterThan(20)
        .allSatisfy(
            row ->
                assertThat(
                        Documents.read(
                                Path.of(
                                    "../runtime/src/main/java/dev/xmlsetup",
                                    code(row.get("on")).get(0) + ".java"))
                            .replaceAll("@Lpath(\\(.*?\\))? ", ""))
                    .contains(code(row.get("signature")).get(0) + ";"));
  }

  @Test
  void theReadmesCompileErrorIsReal() {
    List<Block> blocks = blocks("README.md");
    Javac compiled = Javac.compile(blocks.get(0).code.replace("contains", "contians"));
    assertThat(
            "Article.java:"
                + compiled.compilation.errors().get(0).getLineNumber()
                + ": error: "
                + compiled.errors().get(0))
        .isEqualTo(blocks.get(2).code);
  }

  @Test
  void eachLpathGivesTheResultShown() {
    XmlNode root = Documents.parse(blocks("docs/lpath.md").get(0).code);
    assertThat(rows("docs/lpath.md", "result"))
        .hasSizeGreaterThan(70)
        .allSatisfy(
            row -> {
              String lpath = code(row.get("lpath")).get(0);
              String result =
                  row.get("result").startsWith("\"")
                      ? '"' + root.text(lpath) + '"'
                      : root.all(lpath).stream().map(node -> node.att("id")).collect(joining(" "));
              assertThat(result).as(lpath).isEqualTo(row.get("result"));
            });
  }

  @Test
  void eachXPathGivesTheResultShown() {
    XmlNode order = Documents.parse(blocks("docs/xpath.md").get(1).code).children().get(0);
    assertThat(rows("docs/xpath.md", "result"))
        .hasSize(4)
        .allSatisfy(
            row ->
                assertThat(
                        XPathValue.class
                            .getMethod(code(row.get("method")).get(0))
                            .invoke(order.xpath(code(row.get("expression")).get(0))))
                    .hasToString(row.get("result")));
  }

  @Test
  void eachExampleGivesItsTagAndEveryTagIsListed() throws IOException {
    Set<String> listed = new HashSet<>();
    boolean withSchema = false;
    for (Map<String, String> row : rows("docs/diagnostics.md", "tag")) {
      String tag = code(row.get("tag")).get(0);
      listed.add(tag);
      withSchema |= tag.equals("schema-unreadable");
      for (String example : code(row.get("example"))) {
        String source =
            example.contains(" Rules ")
                ? example
                : (withSchema ? "@XmlSetups(schema = \"book.dtd\") " : "")
                    + "class Rules { "
                    + example
                    + " }";
        Javac compiled =
            Javac.compile(
                Set.of(
                            "bare-name",
                            "looks-like-xpath",
                            "any-namespace",
                            "may-be-absent",
                            "may-repeat")
                        .contains(tag)
                    ? STRICT
                    : SCHEMAS,
                List.of(),
                source);
        assertThat(compiled.tags()).as(example).containsExactly(tag);
        if (compiled.errors().isEmpty() || row.get("fix").contains("Suppressible,")) {
          assertThat(
                  Javac.compile(
                          SCHEMAS,
                          List.of(),
                          "@SuppressWarnings(\"xmlsetup:" + tag + "\") " + source)
                      .tags())
              .as(example)
              .isEmpty();
        }
      }
    }
    assertThat(
            Javac.compile("class A { @XmlSetup(\"a\") void m() {} }", "class ARenderer {}").tags())
        .containsExactly("cannot-write");
    assertThat(listed).containsAll(Arrays.stream(Message.values()).map(Message::tag).toList());
    try (Stream<Path> parser =
        Files.list(Path.of("../runtime/src/main/java/dev/xmlsetup/internal/syntax"))) {
      Pattern tags = Pattern.compile("(?:error|warn|LpathException)\\(\\s*\"([a-z]+-[a-z-]+)\",");
      assertThat(
              parser
                  .flatMap(file -> tags.matcher(Documents.read(file)).results())
                  .map(match -> match.group(1)))
          .isNotEmpty()
          .isSubsetOf(listed);
    }
  }

  @Test
  void theJavaFormOfEachConTeXtCommandCompiles() {
    String calls =
        rows("docs/context.md", "Java").stream()
            .flatMap(row -> code(row.get("Java")).stream())
            .collect(joining(";\n"));
    assertThat(
            Javac.compile(
                    IMPORTS
                        + """
        class Forms {
          @XmlSetup(name = "other") void other() {}
          void all(XmlNode node, Out out, String p, String name, String xml, String uri, int n, Path path, Loader loader, Renderer renderer, Input input,
              XmlDocument document, List<XmlNode> nodes, ValueMap<String> values, SetupList list, Directives directives) {
        """
                        + calls
                        + ";}}")
                .errors())
        .isEmpty();
    assertThat(calls.lines()).hasSizeGreaterThan(90);
  }

  /** CI builds and runs those projects. */
  @Test
  void eachExampleForAnotherBuildIsPartOfAConsumerProject() throws IOException {
    StringBuilder projects = new StringBuilder();
    for (String folder : List.of("src/it", "src/gradle")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files
            .filter(Files::isRegularFile)
            .forEach(file -> projects.append(Documents.read(file).replaceAll("\\s", "")));
      }
    }
    assertThat(blocks("docs/builds.md"))
        .hasSizeGreaterThan(5)
        .allMatch(block -> projects.indexOf(block.code.replaceAll("\\s", "")) >= 0);
  }

  @Test
  void everyLinkHasATarget() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      for (Path file :
          Stream.concat(docs, Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")))
              .filter(each -> each.toString().endsWith(".md"))
              .toList()) {
        Pattern.compile("]\\(([\\w./-]+\\.\\w+)(?:#([\\w-]+))?\\)")
            .matcher(Documents.read(file))
            .results()
            .forEach(
                link -> {
                  assertThat(file.resolveSibling(link.group(1))).exists();
                  if (link.group(2) != null) {
                    assertThat(Documents.read(file.resolveSibling(link.group(1))))
                        .containsPattern("(?i)# " + link.group(2).replace("-", "\\W+"));
                  }
                });
      }
    }
  }

  @Test
  void theConsumerProjectIsTheReadmes() {
    List<Block> blocks = blocks("README.md");
    assertThat(Documents.read(Path.of("src/it/readme/src/main/java/Article.java")))
        .contains(blocks.get(0).code);
    assertThat(Documents.read(Path.of("../cli/samples/Article.java"))).contains(blocks.get(0).code);
    assertThat(Documents.read(Path.of("src/it/readme/pom.xml")))
        .containsIgnoringWhitespaces(
            blocks.stream()
                .filter(block -> block.language.equals("xml"))
                .findFirst()
                .orElseThrow()
                .code);
  }
}

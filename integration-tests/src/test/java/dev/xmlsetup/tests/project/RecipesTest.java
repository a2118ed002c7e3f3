package dev.xmlsetup.tests.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.testing.Programs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each section of the recipes: its class, on its document, by its program if it has one. */
class RecipesTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\\n(.*?)\\n```");
  private static final String IMPORTS =
      Javac.IMPORTS
          + "import java.io.*; import java.nio.file.*; import java.text.*; import java.time.*; import java.util.stream.*; import javax.xml.transform.sax.*; import org.apache.fop.apps.*; import org.apache.commons.csv.*; import com.fasterxml.jackson.databind.ObjectMapper; import dev.xmlsetup.annotations.Format; ";

  @TempDir Path folder;

  private static List<String> blocks(String title) {
    String page = Documents.read(Path.of("../docs/recipes.md"));
    String section = page.substring(page.indexOf("## " + title)).split("\n## ", 2)[0];
    return BLOCK.matcher(section).results().map(block -> block.group(2)).toList();
  }

  static Stream<String> titlesWithOutput() {
    return Arrays.stream(Documents.read(Path.of("../docs/recipes.md")).split("\n## ", -1))
        .filter(section -> section.contains("```text"))
        .map(section -> section.lines().findFirst().orElseThrow());
  }

  /** What the recipe prints. */
  private String run(List<String> blocks) throws ReflectiveOperationException {
    String program =
        blocks.get(2).endsWith(";") || blocks.get(2).endsWith("}")
            ? blocks.get(2)
            : "System.out.println("
                + Javac.nameOf(blocks.get(0))
                + "Renderer.create().renderToString(input));";
    Javac compiled =
        Javac.compile(
            List.of("-Axmlsetup.strict=true"),
            List.of(),
            IMPORTS + blocks.get(0),
            IMPORTS
                + "public class Main { public static void run(Input input, Path folder, PrintStream out) throws Exception {"
                + program.replace("System.out", "out")
                + "}}");
    assertThat(compiled.tags()).isEmpty();
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    compiled
        .load("Main")
        .getMethod("run", Input.class, Path.class, PrintStream.class)
        .invoke(null, Input.text(blocks.get(1)), folder, new PrintStream(printed, true, UTF_8));
    return printed.toString(UTF_8).strip();
  }

  @ParameterizedTest
  @MethodSource("titlesWithOutput")
  void aRecipePrintsWhatIsShown(String title) throws ReflectiveOperationException {
    List<String> blocks = blocks(title);
    assertThat(run(blocks)).isEqualToNormalizingNewlines(blocks.get(blocks.size() - 1));
  }

  @Test
  void theStylesheetAndItsJavaHaveTheSamePathsAndTheSameOutput() throws Exception {
    List<String> blocks = blocks("A stylesheet and its Java");
    Transformer xslt =
        TransformerFactory.newDefaultInstance()
            .newTransformer(new StreamSource(new StringReader(blocks.get(0))));
    xslt.setOutputProperty("omit-xml-declaration", "yes");
    StringWriter result = new StringWriter();
    xslt.transform(new StreamSource(new StringReader(blocks.get(2))), new StreamResult(result));
    assertThat(run(blocks.subList(1, 4))).isEqualTo(result.toString()).isEqualTo(blocks.get(3));
    assertThat(Documents.parse(blocks.get(0)).xpath("//@match | //@select").texts())
        .hasSize(7)
        .allMatch(path -> blocks.get(1).contains('"' + path + '"'));
  }

  @Test
  void fopMakesAPdfOfTheEvents() throws Exception {
    run(blocks("DOM, SAX and StAX"));
    assertThat(new Programs(folder, "pdftotext").run("pdftotext", "letter.pdf", "-"))
        .contains("High water at noon.");
  }

  @Test
  void everyLinkInThePlaysLeadsSomewhere() throws IOException {
    Renderer renderer = Javac.compile(blocks("A page for each act").get(0)).renderer("Play");
    try (Stream<Path> plays = Files.list(Documents.corpus().resolve("tei"))) {
      assertThat(plays)
          .hasSize(3)
          .allSatisfy(
              play -> {
                Path index = folder.resolve(play.getFileName()).resolve("index.html");
                renderer.render(Input.of(play), index);
                XmlNode source = Documents.load(play);
                Map<Path, Document> pages = new HashMap<>();
                try (Stream<Path> files = Files.walk(index.getParent())) {
                  files
                      .filter(Files::isRegularFile)
                      .forEach(file -> pages.put(file, Jsoup.parse(Documents.read(file))));
                }
                assertThat(pages).hasSize(1 + source.count("body/div[@type='act']"));
                assertThat(pages.values().stream().mapToInt(page -> page.select("p").size()).sum())
                    .isEqualTo(source.count("body/div[@type='act']//sp"));
                pages.forEach(
                    (file, page) ->
                        page.select("a")
                            .forEach(
                                link -> {
                                  String[] parts =
                                      URLDecoder.decode(link.attr("href"), UTF_8).split("#", -1);
                                  Document target =
                                      pages.get(file.resolveSibling(parts[0]).normalize());
                                  assertThat(
                                          parts.length == 1
                                              ? target
                                              : target.getElementById(parts[1]))
                                      .as("%s", link)
                                      .isNotNull();
                                }));
              });
    }
  }
}

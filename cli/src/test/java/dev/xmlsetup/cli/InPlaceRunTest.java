package dev.xmlsetup.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InPlaceRunTest {
  private static final String IMPORTS =
      "import dev.xmlsetup.*; import dev.xmlsetup.annotations.*;\n";

  @TempDir Path folder;

  @BeforeEach
  void writeStyle() throws IOException {
    Documents.write(
        folder,
        "Count.java",
        IMPORTS
            + """
        @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
        class Count {
          @XmlSetup("n") void n(XmlNode n, @Select(".") int value, MarkupOut out) { out.startCopy(n).text(value + 1).end(); }
          @XmlSetup("unwrap") void unwrap(XmlNode element, Out out) { out.flush(element); }
        }""");
    Files.createDirectory(folder.resolve("in"));
  }

  private Run run(String options) {
    return Run.in(folder, "render --style ~/Count.java " + options);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("in"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, false",
    "UTF-8, UTF-8, true",
    "windows-1252, windows-1252, false",
    "UTF-16LE, UTF-16, true",
    "UTF-16BE, UTF-16, true"
  })
  void onlyTheEditShowsInAFileOfAnyEncoding(String charset, String declared, boolean hasMark)
      throws IOException {
    String xml =
        (hasMark ? "\uFEFF" : "")
            + "<?xml version='1.0' encoding='"
            + declared
            + "'?>\r\n<!-- é € -->\r\n<a  k = 'v'>\r\n\t<n>%d</n>&#x4E2D;</a>\r\n";
    Path file =
        Files.writeString(folder.resolve("in/a.xml"), xml.formatted(1), Charset.forName(charset));
    assertThat(run("--in-place ~/in"))
        .isEqualTo(
            new Run(0, file + "\n", "1 changed, 0 unchanged, 0 failed" + System.lineSeparator()));
    assertThat(file).hasBinaryContent(xml.formatted(2).getBytes(Charset.forName(charset)));
  }

  @Test
  void bytesThatJavaWouldWriteInAnotherWayChangeOnlyOnRequest() throws IOException {
    // Both EE EF and FA 40 are a small Roman one in windows-31j, and Java writes the second.
    String xml = "<?xml version='1.0' encoding='windows-31j'?><a>%s</a>";
    Path same =
        Files.writeString(folder.resolve("in/same.xml"), xml.formatted("\u00EE\u00EF"), ISO_8859_1);
    Path edited =
        Files.writeString(
            folder.resolve("in/edited.xml"), xml.formatted("\u00EE\u00EF<n>1</n>"), ISO_8859_1);
    assertThat(run("--in-place ~/in").err())
        .contains(
            "~/in/edited.xml stays as it was",
            "--output-encoding windows-31j",
            "0 changed, 1 unchanged, 1 failed");
    assertThat(same).content(ISO_8859_1).isEqualTo(xml.formatted("\u00EE\u00EF"));
    assertThat(edited).content(ISO_8859_1).isEqualTo(xml.formatted("\u00EE\u00EF<n>1</n>"));

    assertThat(run("--in-place --output-encoding windows-31j ~/in/edited.xml").exit()).isZero();
    assertThat(edited).content(ISO_8859_1).isEqualTo(xml.formatted("\u00FA@<n>2</n>"));
  }

  @Test
  void aFileThatFailsOrWouldNotChangeIsNotTouched() throws IOException {
    Map<String, String> left =
        Map.of(
            "same.xml",
            "<a> </a>",
            "broken.xml",
            "<a><n>1</n>",
            "throws.xml",
            "<a><n>1</n><n>x</n></a>",
            "two-roots.xml",
            "<unwrap><a/><a/></unwrap>");
    for (Map.Entry<String, String> file : left.entrySet()) {
      Files.setLastModifiedTime(
          Documents.write(folder, "in/" + file.getKey(), file.getValue()), FileTime.fromMillis(0));
    }
    byte[] packed = Documents.gzip("<n>1</n>".getBytes(UTF_8));
    Files.write(folder.resolve("in/packed.xml.gz"), packed);
    Documents.write(folder, "in/good.xml", "<n>1</n>");
    Run run = run("--in-place ~/in ~/missing.xml");
    assertThat(run.exit()).isOne();
    assertThat(run.err())
        .contains(
            "~/in/broken.xml:1:",
            "~/in/throws.xml:1:",
            "~/in/two-roots.xml stays as it was",
            "is compressed",
            "~/missing.xml",
            "1 changed, 1 unchanged, 5 failed");
    assertThat(left)
        .allSatisfy(
            (name, xml) -> {
              assertThat(folder.resolve("in/" + name)).hasContent(xml);
              assertThat(folder.resolve("in/" + name).toFile().lastModified()).isZero();
            });
    assertThat(folder.resolve("in/packed.xml.gz")).hasBinaryContent(packed);
    assertThat(files()).hasSize(6);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void modesAndLinksStayAndEachFileChangesOnce() throws IOException {
    Path script =
        Files.setPosixFilePermissions(
            Documents.write(folder, "elsewhere/a.xml", "<n>9</n>"),
            PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(folder.resolve("in/link.xml"), script);
    Files.createSymbolicLink(folder.resolve("in/second.xml"), script);
    Path original = Documents.write(folder, "in/original.xml", "<n>-10</n>");
    Path twin = Files.createLink(folder.resolve("in/twin.xml"), original);
    assertThat(run("--in-place ~/in ~/in/twin.xml").err()).startsWith("2 changed");
    assertThat(link).isSymbolicLink();
    assertThat(script).hasContent("<n>10</n>");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(script)))
        .isEqualTo("rwxr-x---");
    assertThat(twin).hasContent("<n>-9</n>");
    assertThat(Files.isSameFile(original, twin)).isTrue();
    assertThat(files()).hasSize(4);
  }

  @Test
  void aFileThatSomethingElseHasChangedIsNotReplaced() throws IOException {
    Path file = Documents.write(folder, "in/a.xml", "<newer/>");
    assertThatThrownBy(
            () ->
                FileReplacement.replace(file, "<old/>".getBytes(UTF_8), "<ours/>".getBytes(UTF_8)))
        .hasMessageContaining("meanwhile");
    assertThat(file).hasContent("<newer/>");
    assertThat(files()).containsExactly("a.xml");
  }

  @Test
  void aCheckListsWhatWouldChangeAndWritesNothing() throws IOException {
    Documents.write(folder, "in/same.xml", "<a/>");
    assertThat(run("--check ~/in").exit()).isZero();
    Path file = Documents.write(folder, "in/a.xml", "<n>1</n>");
    assertThat(run("--in-place --check ~/in"))
        .isEqualTo(
            new Run(
                1, file + "\n", "1 would change, 1 unchanged, 0 failed" + System.lineSeparator()));
    assertThat(file).hasContent("<n>1</n>");
  }

  @Test
  void indentationAndEncodingApplyToEveryKindOfOutput() throws IOException {
    Path file = Documents.write(folder, "in/a.xml", "<a><b>€</b></a>");
    String options = " --indent 1 --output-encoding US-ASCII";
    String expected = "(?s).*<a>\n <b>&#(8364|x20AC);</b>\n</a>\\s*";
    assertThat(run("~/in/a.xml" + options).out()).matches(expected);
    run("~/in --out ~/out" + options);
    assertThat(Files.readString(folder.resolve("out/a.xml"))).matches(expected);
    run("~/in --in-place" + options);
    assertThat(Files.readString(file)).matches(expected);
    assertThat(run("~/in --check" + options).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "--in-place, take files",
    "--in-place ~/in --out ~/out, neither --out",
    "--check ~/in --skip-up-to-date, nor --skip-up-to-date",
    "~/in/a.xml --indent -1, -1",
    "~/in/a.xml --output-encoding none, none"
  })
  void optionsThatDoNotFitAreRefused(String options, String message) {
    Run run = run(options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aStyleThatWritesNoXmlMayNotReplaceFiles() throws IOException {
    Documents.write(folder, "Page.java", IMPORTS + "@XmlSetups class Page {}");
    Path file = Documents.write(folder, "in/a.xml", "<a>x</a>");
    assertThat(Run.in(folder, "render --style ~/Page.java --in-place ~/in").err())
        .contains("this one writes HTML");
    assertThat(file).hasContent("<a>x</a>");
  }
}

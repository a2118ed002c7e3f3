package dev.xmlsetup.example.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.cli.Streams;
import dev.xmlsetup.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String ARTICLE =
      "<article><body>\n<sec><title>Tides é</title><p>Ebb</p></sec></body></article>";

  @TempDir Path folder;

  private record Run(int exit, String out, String err) {}

  private Run run(String in, boolean terminal, String line) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] arguments =
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    int exit =
        Main.run(
            new Streams(
                new ByteArrayInputStream(in.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                terminal),
            arguments);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8).replace(folder.toString(), "~"));
  }

  private Run run(String line) {
    return run("", false, line);
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
    Files.setLastModifiedTime(folder.resolve(name), java.nio.file.attribute.FileTime.fromMillis(0));
  }

  @Test
  void rendersAFolderKeepsSubfoldersAndResumes() throws IOException {
    write("in/a.xml", ARTICLE);
    write("in/sub/b.v2.XML", ARTICLE);
    write("in/bad.xml", "<article>");
    write("in/notes.txt", "");
    Run first = run("render --style jats ~/in --out ~/out --jobs 2");
    assertThat(first.exit).isEqualTo(1);
    assertThat(first.err)
        .contains("error: ~/in/bad.xml:1:", "2 rendered, 1 failed")
        .doesNotContain("\r");
    assertThat(folder.resolve("out/sub/b.v2.html")).content(UTF_8).contains("Tides é");
    assertThat(folder.resolve("out/bad.html")).doesNotExist();
    write("in/bad.xml", ARTICLE);
    Run second = run("", true, "render --style jats ~/in --out ~/out --skip-up-to-date");
    assertThat(second.exit).isZero();
    assertThat(second.err)
        .contains("\r[##########--------------------] 1/3", "1 rendered, 2 up to date, 0 failed");
  }

  @Test
  void usesTheStandardStreams() {
    assertThat(run(ARTICLE, false, "render --style jats").out)
        .startsWith("<!DOCTYPE html>")
        .contains("Tides é");
    Run failed = run("<a>", false, "render --style jats -");
    assertThat(List.of(failed.exit, failed.out)).containsExactly(1, "");
    assertThat(failed.err).contains("<stdin>:1:");
  }

  @Test
  void aReportMayFillAnEmptyFile() throws IOException {
    write("x/a.xml", ARTICLE);
    write("made-by-mktemp", "");
    assertThat(run("render --style jats ~/x --out ~/out --report ~/made-by-mktemp").exit).isZero();
    assertThat(folder.resolve("made-by-mktemp")).content().contains("Coverage of the jats style");
  }

  @Test
  void refusesClashesAndWrongCommandLines() throws IOException {
    write("x/a.xml", ARTICLE);
    write("y/a.xml", ARTICLE);
    Files.createDirectory(folder.resolve("empty"));
    assertThat(run("render --style jats ~/x ~/y --out ~/out").err)
        .contains("would both be written");
    assertThat(run("render --style jats ~/x --out ~/out --report ~/x/a.xml").err)
        .contains("would overwrite");
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(run("render --style jats ~/empty --out ~/out").exit).isEqualTo(1);
    assertThat(run("render --style jats ~/none.xml --out ~/out").err).contains("no such file");
    assertThat(
            Stream.of(
                    "render --style nope",
                    "render --style jats ~/x",
                    "render --style jats --jobs 0",
                    "frobnicate")
                .map(line -> run(line).exit))
        .containsOnly(2);
    assertThat(run("render --help").out).contains("--skip-up-to-date");
    assertThat(run("--version").out).startsWith("XmlSetup ");
  }

  @Test
  void aRefusalNamesTheFlagThatLiftsIt() throws IOException {
    write("doc/near.xml", "<p>near</p>");
    write("far.xml", "<p>far</p>");
    write(
        "doc/a.xml",
        "<!DOCTYPE a [<!ENTITY n SYSTEM 'near.xml'><!ENTITY f SYSTEM '../far.xml'>]><a>&n;&f;&own;</a>");
    assertThat(run("query ~/doc/a.xml a").err).contains("&f;", "--allow");
    assertThat(run("query ~/doc/a.xml a --allow ~").err).contains("--entity");
    assertThat(run("query ~/doc/a.xml a --allow ~ --entity own=! --limit DEPTH=1").err)
        .contains("--limit DEPTH=N");
    assertThat(run("query ~/doc/a.xml a/text() --allow ~ --entity own=!").out)
        .isEqualTo("nearfar!\n");
    Files.write(folder.resolve("latin.xml"), ARTICLE.getBytes(ISO_8859_1));
    assertThat(run("render --style jats ~/latin.xml --out ~/out").err).contains("--encoding");
    assertThat(run("render --style jats ~/latin.xml --out ~/out --encoding latin1").exit).isZero();
  }

  @Test
  void queriesAndExplains() {
    assertThat(run(ARTICLE, false, "query - sec/title").out)
        .isEqualTo("<stdin>:2:6: /article/body[1]/sec[1]/title[1]  Tides é\n");
    assertThat(run(ARTICLE, false, "query - p/count()").out).isEqualTo("1\n");
    assertThat(run(ARTICLE, false, "query - p[").err)
        .contains("[xmlsetup:lpath-syntax]", "^ column 2");
    assertThat(run(ARTICLE, false, "explain - sec/title --style jats").out)
        .containsPattern("title\\[1].*\n  wins   \\w+\\.\\w+  .*  \\w+\\.java:\\d+\n");
  }

  @Test
  void queriesByXPath() {
    assertThat(run(ARTICLE, false, "query - --xpath /article/body[1]/sec[1]/title[1]").out)
        .isEqualTo(run(ARTICLE, false, "query - sec/title").out);
    String feed = "<feed xmlns='urn:a'><entry k='1'/><entry k='2'/></feed>";
    assertThat(run(feed, false, "query - --xpath //entry/@k --namespace =urn:a").out)
        .isEqualTo("1\n2\n");
    assertThat(run(feed, false, "query - --xpath sum(//a:entry/@k) --namespace a=urn:a").out)
        .isEqualTo("3\n");
    assertThat(run(feed, false, "query - --xpath //entry").err)
        .contains("Add --namespace =urn:a", "0 matches");
    assertThat(run(ARTICLE, false, "explain - --xpath //title|//title/text() --style jats").out)
        .containsPattern("(?s)title\\[1] .*wins.*text\\(\\)\\[1].*no setup");
  }

  @Test
  void theReportIsOnePageThatNeedsNothingElse() throws IOException {
    write(
        "a.xml",
        "<article><front><article-meta><title-group><alt-title>&lt;b>key</alt-title></title-group></article-meta></front><body><odd>x</odd></body></article>");
    assertThat(run("render --style jats ~/a.xml --out ~/out --report ~/report.html").exit).isZero();
    Document report = Jsoup.parse(folder.resolve("report.html"));
    assertThat(report.select("#unused + p + div").text())
        .contains("title-group/alt-title", "<b>key");
    assertThat(report.select("#unmatched + p + div").text()).contains("odd");
    assertThat(report.select(".bar div").eachAttr("style")).contains("width:100%");
    assertThat(report.select("link, script, img, b")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"part.xml", "code.c", "link"})
  void theReportReplacesNoIncludedFile(String name) throws IOException {
    write("part.xml", "<para>Kept</para>");
    write("code.c", "Kept");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("part.xml"));
    write(
        "book.xml",
        "<book xmlns:xi='http://www.w3.org/2001/XInclude'><xi:include href='part.xml'/><xi:include href='code.c' parse='text'/></book>");
    Run refused = run("render --style docbook ~/book.xml --out ~/out --report ~/" + name);
    assertThat(refused.exit).isOne();
    assertThat(refused.err).contains("would overwrite");
    assertThat(folder.resolve(name)).content().contains("Kept");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"out/stdin.html", "link/out/stdin.html", "out"})
  void theReportTakesNoPlaceThatAPageNeeds(String name) throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), folder);
    Run refused = run(ARTICLE, false, "render --style jats --out ~/out --report ~/" + name);
    assertThat(refused.exit).isOne();
    assertThat(refused.err).contains("would overwrite ~/out/stdin.html");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void theReportReplacesAnEarlierOneOrGoesToStandardOutput() throws IOException {
    write("a.xml", ARTICLE);
    write("b.xml", ARTICLE);
    run("render --style jats ~/a.xml --out ~/out --report ~/r.html");
    assertThat(folder.resolve("r.html")).content().contains("1 document.");
    run("render --style jats ~/a.xml ~/b.xml --out ~/out --report ~/r.html");
    assertThat(folder.resolve("r.html")).content().contains("2 documents.");
    assertThat(run(ARTICLE, false, "render --style jats --out ~/out --report -").out)
        .contains("Coverage of the jats style");
    assertThat(folder.resolve("out/stdin.html")).content(UTF_8).contains("Tides é");
    assertThat(Path.of("-")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "query ~/a.xml p[, lpath-syntax",
    "query ~/a.xml --xpath m:p, --namespace PREFIX=URI",
    "query ~/a.xml p[contians(@a)], unknown-function",
    "query ~/a.xml p/command(x), command()",
    "explain ~/a.xml p[ --style jats, lpath-syntax",
    "explain ~/a.xml p/count() --style jats, finalizer-misplaced",
    "query ~/a.xml p --limit DEPTH=0, must be positive",
    "query ~/a.xml p --entity &x;=y, entity's name",
    "query ~/a.xml p --allow ~/none, no folder ~/none",
    "explain ~/a.xml p --style jats --allow ~/a.xml, no folder ~/a.xml",
    "render ~/a.xml --style jats --catalog ~/none, no file ~/none",
    "render ~/a.xml --style jats --out ~/a.xml, not a folder",
    "render ~/a.xml --style jats --report -, cannot both"
  })
  void aWrongCommandLineExitsWithTwo(String line, String message) throws IOException {
    write("a.xml", ARTICLE);
    Run wrong = run(line);
    assertThat(List.of(wrong.exit, wrong.out)).containsExactly(2, "");
    assertThat(wrong.err).contains(message);
  }

  @Test
  void aLoopOfLinksStopsNothing() throws IOException {
    write("in/a.xml", ARTICLE);
    write("in/sub/b.xml", ARTICLE);
    write("elsewhere/c.xml", ARTICLE);
    Files.createSymbolicLink(folder.resolve("in/sub/up"), folder.resolve("in"));
    Files.createSymbolicLink(folder.resolve("in/linked"), folder.resolve("elsewhere"));
    Run whole = run("render --style jats ~/in --out ~/out");
    assertThat(whole.exit).isZero();
    assertThat(whole.err).startsWith("3 rendered, 0 failed");
    assertThat(folder.resolve("out/linked/c.html")).exists();
    Files.createSymbolicLink(folder.resolve("in/self.xml"), folder.resolve("in/self.xml"));
    assertThat(run("render --style jats ~/in --out ~/out").err)
        .contains("error: ~/in/self.xml", "3 rendered, 1 failed");
  }

  @Test
  void aFolderThatCannotBeReadFailsAlone() throws IOException, InterruptedException {
    write("in/a.xml", ARTICLE);
    Path shut = Files.createDirectory(folder.resolve("in/shut"));
    assumeTrue(shut.toFile().setReadable(false), "needs a disk with permissions");
    List<String> command = new ArrayList<>();
    if (Files.isReadable(shut)) {
      // Root may read anything, until it gives up that right.
      command.add(Programs.find("setpriv").toString());
      command.addAll(List.of("--inh-caps=-all", "--bounding-set=-dac_override,-dac_read_search"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dxmlsetup.cache=" + folder.resolve("cache"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("render", "--style", "jats", "in", "--out", "out"));
    Process partial =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    assertThat(new String(partial.getInputStream().readAllBytes(), UTF_8))
        .contains("cannot read the folder in/shut", "1 rendered");
    assertThat(partial.waitFor()).isOne();
  }

  @Test
  void skippingNoticesAnotherEdition() throws IOException {
    write("a.xml", ARTICLE);
    run("render --style jats ~/a.xml --out ~/out");
    assertThat(run("render --style jats ~/a.xml --out ~/out --skip-up-to-date --select x").err)
        .startsWith("1 rendered");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("a.html");
  }
}

package dev.xmlsetup.tests.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Out;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Result;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.trace.Coverage;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FurtherFilesTest {
  @TempDir Path folder;

  @XmlSetups(format = Format.TEXT)
  static class Pages {
    private final List<Fragment> notes = new ArrayList<>();

    @XmlPrepare
    void plan(XmlNode root) {
      root.all("page").forEach(page -> page.setPage(page.att("path")));
    }

    @XmlSetup("page")
    void page(XmlNode page, Out out) {
      out.document(page.page(), () -> out.flush(page));
    }

    @XmlSetup("link")
    void link(XmlNode link, Out out) {
      out.text("[" + out.linkTo(link.refs("to").get(0)) + "]");
    }

    @XmlSetup("note")
    void note(XmlNode note, Out out) {
      Fragment inner = out.capture(() -> out.flush(note));
      notes.add(out.capture(() -> out.write(inner)));
    }

    @XmlSetup("notes")
    void notes(Out out) {
      notes.forEach(out::write);
    }

    @XmlSetup("try")
    void attempt(XmlNode node, Out out) {
      try {
        out.flush(node);
      } catch (RenderException e) {
        out.text("caught");
      }
    }

    @XmlSetup("fail")
    void fail() {
      throw new IllegalStateException("no");
    }

    @XmlSetup("hide")
    void hide() {}
  }

  private static final Renderer RENDERER =
      FurtherFilesTest_PagesRenderer.create().withLoader(Loader.standard().allowFilesBesideInput());

  private static Map<String, String> inMemory(Renderer renderer, String xml) {
    Map<String, String> files = new TreeMap<>();
    renderer.render(Input.text(xml), Destination.memory(files, "index"));
    return files;
  }

  @Test
  void aFragmentGoesOnlyWhereItsLinksStillHold() {
    String book =
        "<r><page path='ch/a'><note><link to='b'/></note></page><page id='b' path='ch/b'/>%s</r>";
    assertThat(inMemory(RENDERER, book.formatted("<page path='ch/notes'><notes/></page>")))
        .containsEntry("ch/notes", "[b]");
    assertThatThrownBy(() -> inMemory(RENDERER, book.formatted("<notes/>")))
        .isInstanceOf(RenderException.class)
        .hasMessageContaining("the link b, which was made for ch/a and leads astray in index");
  }

  private static Map<String, String> filesUnder(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .collect(Collectors.toMap(file -> root.relativize(file).toString(), Documents::read));
    }
  }

  @Test
  void aFolderAZipAndMemoryGetTheSameFilesWithLinksBothWays() throws IOException {
    String xml =
        "<r id='r'><link to='#z'/><page path='a/1' id='p'><link to='z'/><link to='r'/><page path='a/b c/2'><link to='p'/><x id='z'><link to='z'/></x></page></page></r>";
    Map<String, String> expected =
        Map.of("index", "[a/b%20c/2#z]", "a/1", "[b%20c/2#z][../index]", "a/b c/2", "[../1][#z]");
    assertThat(inMemory(RENDERER, xml)).isEqualTo(expected);
    assertThat(inMemory(RENDERER.withTrace(new Coverage()), xml)).isEqualTo(expected);
    RENDERER.render(Loader.standard().load(Input.text(xml)), folder.resolve("site/index"));
    assertThat(filesUnder(folder.resolve("site"))).isEqualTo(expected);
    RENDERER.render(Input.text(xml), Destination.zip(folder.resolve("zips/a.zip"), "index"));
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("zips/a.zip"))) {
      assertThat(filesUnder(zip.getPath("/"))).isEqualTo(expected);
      RENDERER.render(Input.text(xml), zip.getPath("/again/index"));
      assertThat(filesUnder(zip.getPath("/again"))).isEqualTo(expected);
    }
    assertThat(folder.resolve("zips").toFile().list()).containsExactly("a.zip");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <page path='../x'/>                       | outside
      <page path='/x'/>                         | outside
      <page path='a\\x'/>                       | backslash
      <page path='away/x'/>                     | symbolic link
      <page path='a/'/>                         | names no file
      <page path='./old'/>                      | written twice
      <page path='index'/>                      | written twice
      <page path='new'/>                        | both as a file and as a folder
      <page path='in.xml'/>                     | overwrite its input
      <page path='part.xml'/><xi:include href='part.xml'/> | overwrite its input
      <fail/>                                   | no
      <link to='h'/><hide><page id='h' path='h'/></hide> | no setup wrote
      """)
  void aFailedRenderLeavesTheFolderAsItWas(String content, String message, @TempDir Path elsewhere)
      throws IOException {
    Path input =
        Documents.write(
            folder,
            "in.xml",
            "<r xmlns:xi='http://www.w3.org/2001/XInclude'><page path='old'>new</page><page path='new/1'/>"
                + content
                + "</r>");
    Documents.write(folder, "part.xml", "<p/>");
    Documents.write(folder, "old", "earlier");
    Files.createSymbolicLink(folder.resolve("away"), elsewhere);
    Map<String, String> before = filesUnder(folder);
    assertThatThrownBy(() -> RENDERER.render(Input.of(input), folder.resolve("index")))
        .isInstanceOf(XmlSetupException.class)
        .hasMessageContaining(message);
    assertThat(filesUnder(folder)).isEqualTo(before);
    assertThat(folder.resolve("new")).doesNotExist();
    assertThat(elsewhere).isEmptyDirectory();
  }

  @Test
  void aFileWhoseFailureIsCaughtIsDropped() {
    assertThat(inMemory(RENDERER, "<try><page path='a'>x<fail/></page></try>"))
        .isEqualTo(Map.of("index", "caught"));
  }

  @Test
  void aStringHasNoRoomForFurtherFiles() {
    assertThatThrownBy(() -> RENDERER.renderToString(Input.text("<page path='a'/>")))
        .hasMessageContaining("Render to a Path or a Destination");
  }

  @Test
  void recordsMayEachHaveAFile() throws IOException {
    Renderer renderer =
        Javac.compile(
                "@XmlSetups(record = \"a|b\") class Style { @XmlSetup(\"a|b\") void m(XmlNode n, @Param String kind, Out out) { out.document(n.att(\"n\") + kind, () -> out.flush(n)); } }")
            .renderer("Style");
    String records =
        IntStream.range(0, 1500)
            .mapToObj(i -> "<a n='a" + i + "'>" + i + "</a><b n='b" + i + "'/>")
            .collect(Collectors.joining());
    renderer
        .withParam("kind", ".txt")
        .render(Input.text("<r>" + records + "</r>"), folder.resolve("index"));
    assertThat(filesUnder(folder)).hasSize(3001).containsEntry("a7.txt", "7");
  }

  private Job job(String name, String xml) throws IOException {
    return new Job(
        Documents.write(folder, "in/" + name + ".xml", xml), folder.resolve("out/" + name));
  }

  private static List<Result.Status> run(Batch batch, Job... jobs) {
    Map<Job, Result.Status> ends = new HashMap<>();
    batch
        .withThreads(1)
        .run(List.of(jobs), (result, progress) -> ends.put(result.job(), result.status()));
    return Stream.of(jobs).map(ends::get).toList();
  }

  @Test
  void aBatchKeepsTheFilesOfItsJobsApart() throws IOException {
    Job first = job("a", "<page path='shared'>a</page>");
    Job second = job("b", "<page path='shared'>b</page>");
    assertThat(
            run(Batch.of(RENDERER), first, second, job("c", "<page path='d'/>"), job("d", "<d/>")))
        .containsExactly(
            Result.Status.RENDERED,
            Result.Status.FAILED,
            Result.Status.FAILED,
            Result.Status.RENDERED);
    assertThat(run(Batch.of(RENDERER).skippingUpToDate(), second, first))
        .containsExactly(Result.Status.FAILED, Result.Status.UP_TO_DATE);
    assertThat(folder.resolve("out/shared")).hasContent("a");
  }

  @Test
  void aBatchResumesUnlessAnythingThatCountsHasChanged() throws IOException {
    Documents.write(folder, "in/a.dtd", "<!ENTITY e 'one'>");
    Job job =
        job(
            "a",
            "<!DOCTYPE page SYSTEM 'a.dtd'><page path='p' xmlns:xi='http://www.w3.org/2001/XInclude'>&e;<xi:include href='t.txt' parse='text'><xi:fallback/></xi:include></page>");
    Files.setLastModifiedTime(job.input(), FileTime.fromMillis(1000));
    Batch batch = Batch.of(RENDERER).skippingUpToDate();
    List<Callable<?>> changes =
        List.of(
            () -> "the first run",
            () -> Documents.write(folder, "in/a.dtd", "<!ENTITY e 'other'>"),
            () -> Documents.write(folder, "in/t.txt", "!"),
            () -> Files.deleteIfExists(folder.resolve("out/p")),
            () -> Documents.write(folder, "out/.a.xmlsetup", "version=2"));
    assertThat(changes)
        .allSatisfy(
            change -> {
              change.call();
              assertThat(run(batch, job)).containsExactly(Result.Status.RENDERED);
              assertThat(run(batch, job)).containsExactly(Result.Status.UP_TO_DATE);
            });
    assertThat(folder.resolve("out/p")).hasContent("other!");
    for (Batch other :
        List.of(
            Batch.of(RENDERER.withParam("a", "1")),
            Batch.of(RENDERER.withParam("a", "2")),
            Batch.of(RENDERER).dependingOn("x"),
            Batch.of(RENDERER))) {
      assertThat(run(other.skippingUpToDate(), job)).containsExactly(Result.Status.RENDERED);
    }
  }
}

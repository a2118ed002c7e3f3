package dev.xmlsetup.tests.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.batch.Progress;
import dev.xmlsetup.batch.Result;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Fork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path folder;

  @XmlSetups
  static class Counting {
    private int seen;

    @XmlSetup("p")
    void paragraph(XmlNode p, MarkupOut out) {
      out.start("p").att("n", ++seen).flush(p).text(p.count("preceding-sibling::p")).end();
    }

    @XmlSetup("fail")
    void fail(MarkupOut out) {
      out.start("b").text("x".repeat(100_000));
      throw new IllegalStateException("no");
    }

    @XmlSetup("hang")
    void hang(Out out) throws InterruptedException {
      out.text("x".repeat(100_000));
      System.out.println("hanging");
      Thread.sleep(Long.MAX_VALUE);
    }

    @XmlSetup("long")
    void longText(Out out) {
      out.text("x".repeat(1_000_000));
    }
  }

  private static final Renderer RENDERER = BatchTest_CountingRenderer.create();

  /** Renders one file to another or, without arguments, runs a million jobs that have no files. */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) {
      if (arguments.length == 2) {
        Batch.of(RENDERER)
            .run(
                List.of(new Job(Path.of(arguments[0]), Path.of(arguments[1]))),
                (result, progress) ->
                    System.out.println(result.failure().orElseThrow().getMessage()));
        return;
      }
      Iterable<Job> jobs =
          () ->
              IntStream.range(0, 1_000_000)
                  .mapToObj(
                      i ->
                          new Job(
                              Path.of(arguments[0], i + ".xml"),
                              Path.of(arguments[0], i + ".html")))
                  .iterator();
      AtomicLong done = new AtomicLong();
      System.out.println(
          Batch.of(RENDERER)
              .cancelledWhen(() -> done.get() >= 2000)
              .run(jobs, (result, progress) -> done.incrementAndGet())
              .total());
    }
  }

  private Job job(String name, String xml) throws IOException {
    return new Job(
        Documents.write(folder, name + ".xml", xml), folder.resolve("out/" + name + ".html"));
  }

  private List<String> outputs() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void oneBadDocumentFailsAloneAndLeavesItsEarlierOutput() throws IOException {
    List<Job> jobs =
        List.of(job("a", "<p/>"), job("b", "<fail/>"), job("c", "<p"), job("d", "<p/>"));
    Documents.write(folder, "out/b.html", "earlier");
    List<Long> done = new ArrayList<>();
    Map<Job, Result.Status> statuses = new HashMap<>();
    Progress end =
        Batch.of(RENDERER)
            .run(
                jobs,
                (result, progress) -> {
                  done.add(progress.done());
                  statuses.put(result.job(), result.status());
                });
    assertThat(end).isEqualTo(new Progress(4, 2, 0, 2));
    assertThat(done).containsExactly(1L, 2L, 3L, 4L);
    assertThat(jobs.stream().map(statuses::get))
        .containsExactly(
            Result.Status.RENDERED,
            Result.Status.FAILED,
            Result.Status.FAILED,
            Result.Status.RENDERED);
    assertThat(outputs()).containsExactly("a.html", "b.html", "d.html");
    assertThat(folder.resolve("out/b.html")).hasContent("earlier");
  }

  @Test
  void clashesAreRefusedBeforeAnythingIsWritten() throws IOException {
    Job first = job("a", "<p/>");
    Job second = job("b", "<p/>");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    assertThatThrownBy(
            () ->
                Batch.of(RENDERER)
                    .run(
                        List.of(first, new Job(second.input(), link.resolve("out/./a.html"))),
                        (result, progress) -> {}))
        .hasMessageContainingAll("a.xml", "b.xml", "both");
    assertThatThrownBy(
            () ->
                Batch.of(RENDERER)
                    .run(
                        List.of(first, new Job(second.input(), link.resolve("a.xml"))),
                        (result, progress) -> {}))
        .hasMessageContaining("would overwrite the input");
    assertThatThrownBy(() -> RENDERER.render(Input.of(first.input()), first.input()))
        .hasMessageContaining("would overwrite its input");
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(first.input()).hasContent("<p/>");
  }

  @Test
  void skipsWhatIsUpToDate() throws IOException {
    List<Job> jobs = List.of(job("a", "<p/>"), job("b", "<p/>"));
    Files.setLastModifiedTime(
        Documents.write(folder, "out/a.html", "kept"),
        FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    Files.setLastModifiedTime(
        Documents.write(folder, "out/b.html", "stale"), FileTime.fromMillis(0));
    assertThat(Batch.of(RENDERER).skippingUpToDate().run(jobs, (result, progress) -> {}))
        .isEqualTo(new Progress(2, 1, 1, 0));
    assertThat(List.of(Documents.read(jobs.get(0).output()), Documents.read(jobs.get(1).output())))
        .containsExactly("kept", "<p n=\"1\">0</p>");
  }

  @Test
  void runsOnTheCallersExecutorUntilCancelledOrInterrupted() throws IOException {
    List<Job> jobs = List.of(job("a", "<p/>"), job("b", "<p/>"), job("c", "<p/>"));
    AtomicInteger submitted = new AtomicInteger();
    Batch batch =
        Batch.of(RENDERER)
            .withThreads(1)
            .withExecutor(
                work -> {
                  submitted.incrementAndGet();
                  work.run();
                });
    assertThat(batch.cancelledWhen(() -> submitted.get() == 2).run(jobs, (result, progress) -> {}))
        .isEqualTo(new Progress(3, 2, 0, 0));
    assertThat(batch.run(jobs, (result, progress) -> Thread.currentThread().interrupt()).done())
        .isEqualTo(1);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aKilledProcessLeavesTheEarlierOutputAndTheNextRunCleansUp() throws Exception {
    Job job = job("a", "<hang/>");
    Documents.write(folder, "out/a.html", "earlier");
    Process process =
        Fork.of("64m", Child.class, job.input().toString(), job.output().toString()).start();
    assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("hanging");
    process.destroyForcibly().waitFor();
    assertThat(job.output()).hasContent("earlier");
    assertThat(outputs()).hasSize(2);
    assertThat(
            Batch.of(RENDERER).run(List.of(job("a", "<p/>")), (result, progress) -> {}).rendered())
        .isEqualTo(1);
    assertThat(outputs()).containsExactly("a.html");
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void aWriteThatFailsHalfwayLeavesTheEarlierOutput() throws Exception {
    Job job = job("a", "<long/>");
    Documents.write(folder, "out/a.html", "earlier");
    // A limit on file size makes writing fail as a full disk does.
    ProcessBuilder child =
        Fork.of("64m", Child.class, job.input().toString(), job.output().toString());
    child.command().addAll(0, List.of("sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"));
    assertThat(Fork.run(child)).contains("the output cannot be written");
    assertThat(job.output()).hasContent("earlier");
    assertThat(outputs()).containsExactly("a.html");
  }

  @Test
  void aMillionJobsFitASmallHeap() throws Exception {
    assertThat(Fork.run(Fork.of("48m", Child.class, folder.toString())).strip())
        .isEqualTo("1000000");
  }

  @Test
  void sixteenThreadsGiveTheBytesOfOneAlsoAfterFailures() throws Exception {
    List<String> documents =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    "<d"
                        + i
                        + ">"
                        + ("<p k='" + i + "'>é&amp;" + i + "</p>").repeat(i * 10)
                        + (i % 5 == 0 ? "<fail/>" : i % 7 == 0 ? "<open>" : "")
                        + "</d"
                        + i
                        + ">")
            .toList();
    XmlDocument shared = Documents.parse(documents.get(9)).document();
    Callable<List<String>> all =
        () ->
            Stream.concat(
                    documents.stream().map(BatchTest::outcome),
                    Stream.of(RENDERER.renderToString(shared)))
                .toList();
    List<String> alone = all.call();
    assertThat(alone.get(1)).startsWith("<p n=\"1\">é&amp;10</p>");
    ExecutorService threads = Executors.newFixedThreadPool(16);
    try {
      for (Future<List<String>> together : threads.invokeAll(Collections.nCopies(32, all))) {
        assertThat(together.get()).isEqualTo(alone);
      }
    } finally {
      threads.shutdown();
    }
  }

  private static String outcome(String xml) {
    try {
      return RENDERER.renderToString(Input.text(xml));
    } catch (XmlSetupException e) {
      return e.getMessage();
    }
  }
}

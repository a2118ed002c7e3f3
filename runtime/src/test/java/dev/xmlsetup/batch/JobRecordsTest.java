package dev.xmlsetup.batch;

import static dev.xmlsetup.batch.Result.Status.RENDERED;
import static dev.xmlsetup.batch.Result.Status.UP_TO_DATE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobRecordsTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);
  private static final String CATALOG =
      "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>%s</catalog>";

  /** As the release with version 1 wrote it, for an input's path, size and date. */
  private static final String VERSION_1 =
      """
      #What XmlSetup made an output from
      #Thu Dec 24 18:04:07 UTC 2026
      read\\ %s=%d %s
      fingerprint=a7aaa1c6-eb6f-3851-9c4b-bd13b47aa8fd
      version=1
      wrote\\ pages/1=
      """;

  @TempDir Path folder;
  private Job job;

  @BeforeEach
  void writeInput() throws IOException {
    Path input = writeOld("in.xml", "<r><page path='pages/1'>x</page></r>");
    job = new Job(input, folder.resolve("out/index"));
  }

  /** All get one date, so that only the content shows a change. */
  private Path writeOld(String name, String content) throws IOException {
    return Files.setLastModifiedTime(Documents.write(folder, name, content), LONG_AGO);
  }

  private Batch skipping(Renderer renderer, boolean apart) {
    Batch batch = Batch.of(renderer).skippingUpToDate();
    return apart ? batch.keepingStateIn(folder.resolve("state")) : batch;
  }

  /** Writes the text, and changes something during its first render. */
  private static Renderer meddling(Callable<?> change) {
    AtomicBoolean first = new AtomicBoolean(true);
    return Pages.of(
        (root, out) -> {
          out.text(root.text());
          if (first.getAndSet(false)) {
            change.call();
          }
        });
  }

  private Result.Status run(Batch batch) {
    List<Result> results = new ArrayList<>();
    batch.run(List.of(job), (result, progress) -> results.add(result));
    assertThat(results.get(0).failure()).isEmpty();
    return results.get(0).status();
  }

  private void assertRendersOnce(Batch batch, String expected) {
    assertThat(List.of(run(batch), run(batch))).containsExactly(RENDERED, UP_TO_DATE);
    assertThat(job.output()).hasContent(expected);
  }

  @Test
  void aRecordHoldsAnyName() throws IOException {
    job =
        new Job(
            writeOld("a b=c:d\\e#\t\n!.xml", "<r><page path='p q=r#s'>x</page></r>"), job.output());
    assertRendersOnce(skipping(Pages.RENDERER.withParam("edition", "1"), true), "1x");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatSomethingElseHasWrittenIsOutOfDate(boolean apart) throws IOException {
    Batch release = skipping(Pages.RENDERER.withParam("edition", "FINAL"), apart);
    Renderer draft = Pages.RENDERER.withParam("edition", "DRAFT");
    assertRendersOnce(release, "FINALx");
    run(Batch.of(draft));
    assertRendersOnce(release, "FINALx");
    draft.render(Input.of(job.input()), job.output());
    assertRendersOnce(release, "FINALx");
    for (Path file : List.of(job.output(), folder.resolve("out/pages/1"))) {
      FileTime date = Files.getLastModifiedTime(file);
      Files.setLastModifiedTime(Files.writeString(file, "DRAFTx"), date);
      assertRendersOnce(release, "FINALx");
      assertThat(file).hasContent("FINALx");
    }
  }

  @Test
  void anInputOfTheSameSizeAndDateMayHaveChanged() throws IOException {
    Batch batch = skipping(Pages.RENDERER, false);
    assertRendersOnce(batch, "x");
    writeOld("in.xml", "<r><page path='pages/1'>y</page></r>");
    assertRendersOnce(batch, "y");
  }

  @Test
  void theChecksumOfAnInputIsThatOfWhatWasRendered() throws IOException {
    Renderer meddling = meddling(() -> writeOld("in.xml", "<r><page path='pages/1'>y</page></r>"));
    assertThat(run(skipping(meddling, true))).isEqualTo(RENDERED);
    assertRendersOnce(skipping(meddling, true), "y");
  }

  @Test
  void aPackedInputIsSummedAsItStandsOnDisk() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(job.input()))) {
      out.write("<r>z</r>".getBytes(UTF_8));
    }
    Files.setLastModifiedTime(job.input(), LONG_AGO);
    assertRendersOnce(skipping(Pages.RENDERER, true), "z");
  }

  @Test
  void jobsThatCanBeIteratedOnlyOnceAreRefused() {
    Iterator<Job> once = List.of(job).iterator();
    assertThatThrownBy(() -> Batch.of(Pages.RENDERER).run(() -> once, (result, progress) -> {}))
        .hasMessageContaining("the jobs changed from 1 to 0");
    assertThat(job.output()).doesNotExist();
  }

  @Test
  void aFileThatChangesOrGoesDuringTheRenderIsNotNotedAsRead() throws IOException {
    writeOld("in.xml", "<!DOCTYPE r SYSTEM 'a.dtd' [<!ENTITY e 'e'>]><r>&e;</r>");
    Path dtd = writeOld("a.dtd", "<!-- one -->");
    List<Callable<?>> changes =
        List.of(() -> Files.writeString(dtd, "<!-- two -->"), () -> Files.deleteIfExists(dtd));
    for (Callable<?> change : changes) {
      Batch batch =
          skipping(meddling(change).withLoader(Loader.standard().allowFilesBesideInput()), false);
      Files.deleteIfExists(job.output());
      assertThat(run(batch)).isEqualTo(RENDERED);
      assertRendersOnce(batch, "e");
    }
  }

  @Test
  void aKeptRendererFollowsItsCatalogs() throws IOException {
    writeOld("in.xml", "<!DOCTYPE r PUBLIC '-//D//EN' 'x.dtd'><r>&v;</r>");
    writeOld("dtd/d.dtd", "<!ENTITY % m PUBLIC '-//M//EN' 'none.ent'>%m;<!ENTITY v 'none'>");
    writeOld("dtd/1.ent", "<!ENTITY v 'one'>");
    writeOld("dtd/2.ent", "<!ENTITY v 'two'>");
    Path catalog =
        writeOld(
            "cat.xml",
            CATALOG.formatted(
                "<public publicId='-//D//EN' uri='dtd/d.dtd'/><nextCatalog catalog='next.xml'/>"));
    Batch batch =
        skipping(Pages.RENDERER.withLoader(Loader.standard().withCatalog(catalog)), false);
    assertRendersOnce(batch, "none");
    String next = CATALOG.formatted("<public publicId='-//M//EN' uri='dtd/%s.ent'/>");
    Documents.write(folder, "next.xml", next.formatted(1));
    assertRendersOnce(batch, "one");
    Documents.write(folder, "next.xml", next.formatted(2));
    assertRendersOnce(batch, "two");
  }

  @Test
  void anOutputFromAKeptDtdIsNotTakenForOneFromItsFile() throws IOException {
    writeOld("in.xml", "<!DOCTYPE r SYSTEM 'a.dtd'><r>&v;</r>");
    writeOld("a.dtd", "<!ENTITY v 'one'>");
    Renderer kept = Pages.RENDERER.withLoader(Loader.standard().allowFilesBesideInput());
    kept.renderToString(Input.of(job.input()));
    writeOld("a.dtd", "<!ENTITY v 'two'>");
    run(skipping(kept, false));
    assertRendersOnce(
        skipping(kept.withLoader(Loader.standard().allowFilesBesideInput()), false), "two");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRecordOfVersion1IsOutOfDate(boolean apart) throws IOException {
    Documents.write(folder, "out/index", "left by a killed run");
    Documents.write(folder, "out/pages/1", "left by a killed run");
    String name = UUID.nameUUIDFromBytes(job.output().toRealPath().toString().getBytes(UTF_8)) + "";
    Path record =
        Documents.write(
            folder,
            apart ? "state/" + name + ".xmlsetup" : "out/.index.xmlsetup",
            VERSION_1.formatted(
                job.input().toString().replace("\\", "\\\\"), Files.size(job.input()), LONG_AGO));
    assertRendersOnce(skipping(Pages.RENDERER, apart), "x");
    assertThat(folder.resolve("out/pages/1")).hasContent("x");
    assertThat(Files.readAllLines(record)).contains(apart ? "version=1" : "version=2");
  }

  @Test
  void aRecordThatLacksALineOrIsDamagedIsOutOfDate() throws IOException {
    Batch batch = skipping(Pages.RENDERER, false);
    run(batch);
    Path record = folder.resolve("out/.index.xmlsetup");
    int lines = Files.readAllLines(record).size();
    // The first two lines are comments.
    for (int lost = 2; lost < lines; lost++) {
      List<String> rest = new ArrayList<>(Files.readAllLines(record));
      rest.remove(lost);
      Files.write(record, rest);
      assertRendersOnce(batch, "x");
    }
    for (String damage : List.of("", "\\u12", Files.readString(record).replace("in.xml", "\0"))) {
      Files.writeString(record, damage);
      assertRendersOnce(batch, "x");
    }
  }

  @Test
  void theNameOfTheInputCounts() {
    Batch batch = skipping(Pages.of((root, out) -> out.text(root.document().name())), false);
    assertRendersOnce(batch, job.input().toString());
    job = new Job(folder.resolve("./in.xml"), job.output());
    assertRendersOnce(batch, job.input().toString());
  }

  @Test
  void anOutputMayHaveTheLongestName() {
    job = new Job(job.input(), folder.resolve("n".repeat(255)));
    assertRendersOnce(skipping(Pages.RENDERER, false), "x");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void threadsRenderJustTheJobsThatHaveChanged(boolean apart) throws IOException {
    for (int i = 0; i < 300; i++) {
      writeOld("in/" + i + ".xml", "<r><page path='pages/" + i + "'>a</page></r>");
    }
    Jobs jobs = Jobs.of(List.of(folder.resolve("in")), folder.resolve("out"), ".txt");
    Batch batch = skipping(Pages.RENDERER, apart).withThreads(8);
    assertThat(batch.run(jobs, (result, progress) -> {})).isEqualTo(new Progress(300, 300, 0, 0));
    for (int i : IntStream.range(0, 30).toArray()) {
      Documents.write(folder, "out/pages/" + i, "b");
    }
    assertThat(batch.run(jobs, (result, progress) -> {})).isEqualTo(new Progress(300, 30, 270, 0));
  }
}

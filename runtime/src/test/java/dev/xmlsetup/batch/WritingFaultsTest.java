package dev.xmlsetup.batch;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.xmlsetup.Destination;
import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlSetupException;
import dev.xmlsetup.batch.WatchedDisk.Step;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts a fault into each step of writing in turn. */
class WritingFaultsTest {
  private static final String BOOK =
      "<b><page path='a'>1</page><page path='old/b'>2</page><page path='new/deep/c'>3</page></b>";

  enum Disk {
    UNIX,
    WINDOWS,
    MAC;

    /** A folder on a new disk. */
    Path folder() {
      Configuration kind =
          switch (this) {
            case UNIX -> Configuration.unix().toBuilder().setAttributeViews("posix").build();
            case WINDOWS -> Configuration.windows();
            case MAC -> Configuration.osX();
          };
      return Jimfs.newFileSystem(kind).getPath("").toAbsolutePath();
    }
  }

  /** What the earlier run has left. */
  enum Start {
    NOTHING,
    OUTPUTS_WITHOUT_RECORD,
    RECORD_BESIDE,
    RECORD_APART;

    Path on(Disk disk) throws IOException {
      Path folder = disk.folder();
      Files.setLastModifiedTime(Documents.write(folder, "in.xml", BOOK), FileTime.fromMillis(1000));
      if (this == OUTPUTS_WITHOUT_RECORD) {
        Pages.RENDERER.render(Input.of(folder.resolve("in.xml")), folder.resolve("out/index"));
      } else if (this != NOTHING) {
        run(folder, "");
        for (String gone : List.of("out/new/deep/c", "out/new/deep", "out/new")) {
          Files.delete(folder.resolve(gone));
        }
      }
      return folder;
    }

    Result run(Path folder, String edition) {
      Renderer renderer =
          edition.isEmpty() ? Pages.RENDERER : Pages.RENDERER.withParam("edition", edition);
      Batch batch = Batch.of(renderer).skippingUpToDate();
      return results(
              this == RECORD_APART ? batch.keepingStateIn(folder.resolve("state")) : batch,
              new Job(folder.resolve("in.xml"), folder.resolve("out/index")))
          .get(0);
    }
  }

  static Stream<Arguments> disksAndStarts() {
    return Stream.of(Disk.values())
        .flatMap(disk -> Stream.of(Start.values()).map(start -> Arguments.of(disk, start)));
  }

  private static List<Result> results(Batch batch, Job... jobs) {
    List<Result> results = new ArrayList<>();
    batch.withExecutor(Runnable::run).run(List.of(jobs), (result, progress) -> results.add(result));
    return results;
  }

  /** A journal is left out. It only grows, and the next run shows whether it tells the truth. */
  private static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      all.filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".journal"))
          .forEach(
              file ->
                  files.put(
                      folder.relativize(file).toString().replace('\\', '/'), Documents.read(file)));
    }
    return files;
  }

  /** A stop leaves the disk as it is at that moment, without any cleaning up. */
  private static Path copyOf(Path folder, Disk disk) throws IOException {
    Path copy = disk.folder();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.skip(1).toList()) {
        Path same = copy.resolve(folder.relativize(file).toString());
        Files.copy(file, same, COPY_ATTRIBUTES);
      }
    }
    return copy;
  }

  private static void assertNextRunMends(Path folder, Start start, String edition)
      throws IOException {
    assertThat(start.run(folder, edition).failure()).isEmpty();
    Map<String, String> files = files(folder);
    files.keySet().removeIf(name -> name.endsWith(".xmlsetup"));
    assertThat(files)
        .isEqualTo(
            Map.of(
                "in.xml", BOOK,
                "out/index", edition + "123",
                "out/a", edition + "1",
                "out/old/b", edition + "2",
                "out/new/deep/c", edition + "3"));
    assertThat(start.run(folder, edition).status()).isEqualTo(Result.Status.UP_TO_DATE);
  }

  private static List<Step> stepsOf(Disk disk, Start start) throws IOException {
    List<Step> steps = new ArrayList<>();
    start.run(WatchedDisk.view(start.on(disk), (step, files) -> steps.add(step)), "NEW");
    assertThat(steps).contains(Step.CREATE, Step.WRITE, Step.CLOSE, Step.RENAME);
    return steps;
  }

  @ParameterizedTest
  @MethodSource("disksAndStarts")
  void afterAStopAtAnyStepTheNextRunGivesWhatACleanOneDoes(Disk disk, Start start)
      throws IOException {
    // The next run may repeat the one that was stopped, or go back to the one before.
    for (String next : List.of("NEW", "")) {
      Path folder = start.on(disk);
      Map<String, String> before = files(folder);
      List<Path> stopped = new ArrayList<>();
      start.run(
          WatchedDisk.view(folder, (step, files) -> stopped.add(copyOf(folder, disk))), "NEW");
      Map<String, String> after = files(folder);
      assertThat(stopped).hasSizeGreaterThan(20);
      for (Path left : stopped) {
        Map<String, String> found = files(left);
        after.forEach((name, text) -> assertThat(found.get(name)).isIn(before.get(name), text));
        assertNextRunMends(left, start, next);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("disksAndStarts")
  void aFailureOfAnyStepChangesAllFilesOrNone(Disk disk, Start start) throws IOException {
    List<Step> steps = stepsOf(disk, start);
    for (int failing = 0; failing < steps.size(); failing++) {
      Path folder = start.on(disk);
      Map<String, String> before = files(folder);
      AtomicInteger left = new AtomicInteger(failing);
      Result result =
          start.run(
              WatchedDisk.view(folder, (step, files) -> failIf(left.getAndDecrement() == 0)),
              "NEW");
      // A copy stands in for a link, and a part file that stays does no harm. The JDK tries again
      // to make a folder, unless it is making those above.
      Step failed = steps.get(failing);
      if (failed == Step.LINK || failed == Step.DELETE) {
        assertThat(result.status()).isEqualTo(Result.Status.RENDERED);
      } else if (failed != Step.MAKE_FOLDER || result.failure().isPresent()) {
        assertThat(result.failure().orElseThrow()).hasMessageContaining("the disk says no");
        assertThat(files(folder)).as("step %d", failing).isEqualTo(before);
      }
      assertNextRunMends(folder, start, "NEW");
    }
  }

  @ParameterizedTest
  @MethodSource("disksAndStarts")
  void aDiskThatFailsFromAnyStepOnIsMendedByTheNextRun(Disk disk, Start start) throws IOException {
    int steps = stepsOf(disk, start).size();
    for (int failing = 0; failing < steps; failing++) {
      Path folder = start.on(disk);
      Map<String, String> before = files(folder);
      AtomicInteger left = new AtomicInteger(failing);
      Result result =
          start.run(
              WatchedDisk.view(folder, (step, files) -> failIf(left.getAndDecrement() <= 0)),
              "NEW");
      Map<String, String> after = files(folder);
      after.keySet().removeIf(name -> name.endsWith(".part"));
      if (result.status() == Result.Status.FAILED && !after.equals(before)) {
        assertThat(result.failure().orElseThrow()).hasMessageContaining("stay replaced");
      }
      assertNextRunMends(folder, start, "");
    }
  }

  private static void failIf(boolean fails) throws IOException {
    if (fails) {
      throw new IOException("the disk says no");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFileThatIsHeldOpenIsNamedAndNoneChanges(Disk disk) throws IOException {
    for (String held : List.of("index", "a", "b", ".index.xmlsetup")) {
      Path folder = Start.RECORD_BESIDE.on(disk);
      Map<String, String> before = files(folder);
      Path view =
          WatchedDisk.view(
              folder,
              (step, files) -> {
                // As on FAT, there are no links either.
                if (step == Step.LINK || (step == Step.RENAME && files.get(1).endsWith(held))) {
                  throw new FileSystemException(null, null, "used by another process");
                }
              });
      assertThat(Start.RECORD_BESIDE.run(view, "NEW").failure().orElseThrow())
          .hasMessageContainingAll(held + ": ", "used by another process");
      assertThat(files(folder)).isEqualTo(before);
    }
  }

  @Test
  void aSubfolderMayBeOnAnotherDisk() throws IOException {
    Path view =
        WatchedDisk.view(
            Start.RECORD_BESIDE.on(Disk.UNIX),
            (step, files) -> {
              if (step == Step.RENAME
                  && !files.get(0).getParent().equals(files.get(1).getParent())) {
                throw new AtomicMoveNotSupportedException(null, null, "another device");
              }
            });
    assertNextRunMends(view, Start.RECORD_BESIDE, "NEW");
  }

  @ParameterizedTest
  @EnumSource
  void aFailureThatCanBeForeseenTouchesNoFile(Disk disk) throws IOException {
    Path folder = Start.RECORD_BESIDE.on(disk);
    List<Step> steps = new ArrayList<>();
    assertForeseen(WatchedDisk.view(folder, (step, files) -> steps.add(step)), folder);
    assertThat(steps).contains(Step.WRITE).doesNotContain(Step.RENAME, Step.MAKE_FOLDER);
  }

  @Test
  void theRealDiskLetsThoseFailuresBeForeseenToo(@TempDir Path folder) throws IOException {
    Pages.RENDERER.render(Input.text(BOOK), folder.resolve("out/index"));
    assertForeseen(folder, folder);
    assertThat(folder.resolve("out/fresh")).doesNotExist();
  }

  private static void assertForeseen(Path view, Path folder) throws IOException {
    Map<String, String> before = files(folder);
    String tooLong = "n".repeat(300);
    for (String bad : List.of(tooLong, "fresh/" + tooLong, tooLong + "/x", "old", "old/b/x")) {
      String xml = "<b><page path='a'/><page path='%s'/><page path='fresh/z'/></b>".formatted(bad);
      assertThatThrownBy(() -> Pages.RENDERER.render(Input.text(xml), view.resolve("out/index")))
          .isInstanceOf(XmlSetupException.class)
          .hasMessageContaining("cannot write " + view.resolve("out").resolve(bad) + ": ")
          .hasMessageNotContaining("Exception");
      assertThat(files(folder)).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @EnumSource
  void namesThatDifferOnlyInCaseAreRefusedWhereTheyAreOneFile(Disk disk) throws IOException {
    Path folder = disk.folder();
    Path plain = Documents.write(folder, "plain.xml", "<b/>");
    Path upper = Documents.write(folder, "upper.xml", "<b><page path='sub/P'/></b>");
    Path lower = Documents.write(folder, "lower.xml", "<b><page path='SUB/p'/></b>");
    Path both = Documents.write(folder, "both.xml", "<b><page path='q'/><page path='Q'/></b>");
    Map<String, List<Job>> cases =
        Map.of(
            "two outputs",
            List.of(new Job(plain, folder.resolve("1/a")), new Job(plain, folder.resolve("1/A"))),
            "an output and an input",
            List.of(new Job(plain, folder.resolve("PLAIN.xml"))),
            "the further files of two jobs",
            List.of(new Job(upper, folder.resolve("2/a")), new Job(lower, folder.resolve("2/b"))),
            "a further file and an output",
            List.of(
                new Job(upper, folder.resolve("3/a")), new Job(plain, folder.resolve("3/sub/p"))),
            "two further files",
            List.of(new Job(both, folder.resolve("4/a"))));
    // The second time, the files that could be written are there.
    for (int round = 0; round < 2; round++) {
      assertThat(cases)
          .allSatisfy(
              (name, jobs) ->
                  assertThat(refusals(jobs))
                      .as(name)
                      .hasSize(disk == Disk.UNIX ? 0 : 1)
                      .allMatch(
                          text ->
                              text.matches("(?s).*(both be written|overwrite|written twice).*")));
    }
    assertThat(files(folder)).containsEntry("plain.xml", "<b/>");
    assertThat(files(folder).keySet()).noneMatch(name -> name.endsWith(".part"));
  }

  private static List<String> refusals(List<Job> jobs) {
    try {
      return results(Batch.of(Pages.RENDERER), jobs.toArray(Job[]::new)).stream()
          .flatMap(result -> result.failure().stream())
          .map(Throwable::getMessage)
          .toList();
    } catch (XmlSetupException e) {
      return List.of(e.getMessage());
    }
  }

  @Test
  void aFailedWriteThatASetupCatchesStillFailsTheRender() throws IOException {
    Renderer careless =
        Pages.of(
            (root, out) -> {
              try {
                out.text("x".repeat(100_000));
              } catch (UncheckedIOException e) {
                out.text("caught");
              }
            });
    Path folder = Disk.UNIX.folder();
    AtomicInteger writes = new AtomicInteger();
    Path view =
        WatchedDisk.view(
            folder, (step, files) -> failIf(step == Step.WRITE && writes.getAndIncrement() == 0));
    assertThatThrownBy(() -> careless.render(Input.text("<b/>"), view.resolve("index")))
        .hasMessageContaining("an earlier write has failed");
    assertThat(files(folder)).isEmpty();
  }

  @Test
  void aZipStaysAsItWasWhicheverStepFails() throws IOException {
    Path folder = Disk.WINDOWS.folder();
    Documents.write(folder, "a.zip", "earlier");
    AtomicInteger left = new AtomicInteger();
    List<Step> steps = new ArrayList<>();
    Path view =
        WatchedDisk.view(
            folder,
            (step, files) -> {
              steps.add(step);
              failIf(left.getAndDecrement() == 0);
            });
    Destination zip = Destination.zip(view.resolve("a.zip"), "index");
    for (int failing = 0; !steps.contains(Step.RENAME); failing++) {
      left.set(failing);
      assertThatThrownBy(() -> Pages.RENDERER.render(Input.text(BOOK), zip))
          .hasMessageContaining("the disk says no");
      assertThat(files(folder)).isEqualTo(Map.of("a.zip", "earlier"));
    }
  }

  @Test
  void threeThousandPagesStoppedHalfwayAreAllWrittenAgain() throws IOException {
    Path folder = Disk.UNIX.folder();
    Documents.write(
        folder,
        "in.xml",
        IntStream.range(0, 3000)
            .mapToObj(i -> "<page path='pages/" + i + "'/>")
            .collect(Collectors.joining("", "<b>", "</b>")));
    Start.RECORD_BESIDE.run(folder, "OLD");
    AtomicInteger renames = new AtomicInteger();
    List<Path> stopped = new ArrayList<>();
    Path view =
        WatchedDisk.view(
            folder,
            (step, files) -> {
              if (step == Step.RENAME && renames.incrementAndGet() == 1500) {
                stopped.add(copyOf(folder, Disk.UNIX));
              }
            });
    Start.RECORD_BESIDE.run(view, "NEW");
    Path left = stopped.get(0);
    assertThat(files(left.resolve("out/pages")).values()).contains("OLD", "NEW");
    assertThat(Start.RECORD_BESIDE.run(left, "NEW").status()).isEqualTo(Result.Status.RENDERED);
    assertThat(files(left.resolve("out/pages")).values()).hasSize(3000).containsOnly("NEW");
    assertThat(files(left.resolve("out"))).hasSize(3002);
  }
}

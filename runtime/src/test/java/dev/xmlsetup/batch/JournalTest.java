package dev.xmlsetup.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.XmlSetupException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  /** "Aa" and "BB" have the same hash code. */
  private static final List<String> NAMES =
      List.of("a", "ab", "Aa", "BB", "AaBB", "BBAa", "a b=c:d#", " \t\n\\", "12");

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("state/journal");
  }

  /** As a new batch opens it. */
  private Journal open() {
    return new Journal(file(), folder);
  }

  private static String record(String value) {
    return new RecordText().add("value", value).finish();
  }

  private static String valueIn(Journal journal, String name) {
    return RecordText.parse(journal.recordOf(name)).getProperty("value", "none");
  }

  @Test
  void theLastRecordOfEachNameCountsThroughManyCompactions() throws IOException {
    Random random = new Random(1);
    Map<String, String> last = new HashMap<>();
    for (String name : NAMES) {
      assertThat(valueIn(open(), name)).isEqualTo("none");
      Files.createFile(folder.resolve(name));
    }
    int compactions = 0;
    for (int batch = 0; batch < 60; batch++) {
      long before = batch == 0 ? 0 : Files.size(file());
      Journal journal = open();
      for (int job = 0; job < 5; job++) {
        String name = NAMES.get(random.nextInt(NAMES.size()));
        last.put(name, batch + "\t\u00e9\n" + "x".repeat(random.nextInt(50_000)));
        journal.append(name, record(last.get(name)));
      }
      compactions += Files.size(file()) < before ? 1 : 0;
      Journal next = open();
      last.forEach((name, value) -> assertThat(valueIn(next, name)).isEqualTo(value));
    }
    assertThat(compactions).isBetween(3, 8);
  }

  @Test
  void aCompactionDropsTheOutputsThatAreGoneAndIsNotRepeatedForTheRest() throws IOException {
    Files.createFile(folder.resolve("kept"));
    Journal first = open();
    first.append("gone", record("1"));
    first.append("kept", record("x".repeat(2_000_000)));
    open().append("a", record("2"));
    open().append("b", record("3"));

    assertThat(List.of("gone", "a", "b"))
        .map(name -> valueIn(open(), name))
        .containsExactly("none", "2", "3");
    assertThat(valueIn(open(), "kept")).hasSize(2_000_000);
  }

  @Test
  void aFileThatIsCutAnywhereGivesNoWrongRecordAndTakesNewOnes() throws IOException {
    open().append("a", record("123"));
    open().append("ab", record("456"));
    byte[] whole = Files.readAllBytes(file());
    for (int size = 0; size < whole.length; size++) {
      Files.write(file(), Arrays.copyOf(whole, size));
      open().append("c", record("789"));

      assertThat(valueIn(open(), "a")).isIn("123", "none");
      assertThat(valueIn(open(), "ab")).isIn("456", "none");
      assertThat(valueIn(open(), "c")).isEqualTo("789");
    }
  }

  @Test
  void lineEndsMayHaveBeenConverted() throws IOException {
    NAMES.forEach(name -> open().append(name, record(name)));
    Files.writeString(file(), Files.readString(file()).replace("\n", "\r\n"));

    assertThat(NAMES).map(name -> valueIn(open(), name)).isEqualTo(NAMES);
  }

  @Test
  void noiseIsNoRecordAndIsCompactedAway() throws IOException {
    byte[] noise = new byte[2_000_000];
    new Random(2).nextBytes(noise);
    Files.createDirectory(folder.resolve("state"));
    Files.write(file(), noise);
    assertThat(valueIn(open(), "a")).isEqualTo("none");

    open().append("a", record("1"));
    assertThat(valueIn(open(), "a")).isEqualTo("1");
    assertThat(Files.size(file())).isLessThan(1000);
  }

  @Test
  void aFileThatAnotherProcessHasReplacedGivesNoRecordOfAnotherName() throws IOException {
    open().append("a", record("1"));
    open().append("b", record("2"));
    Journal reading = open();
    assertThat(valueIn(reading, "a")).isEqualTo("1");

    List<String> lines = Files.readAllLines(file(), ISO_8859_1);
    Files.writeString(file(), "\n" + lines.get(2) + "\n" + lines.get(1));
    assertThat(List.of(valueIn(reading, "a"), valueIn(reading, "b"))).containsOnly("none");
  }

  @Test
  void twoBatchesAppendAtOnce() {
    List<Journal> both = List.of(open(), open());
    IntStream.range(0, 2000)
        .parallel()
        .forEach(i -> both.get(i % 2).append("n" + i, record("" + i)));

    Journal next = open();
    IntStream.range(0, 2000).forEach(i -> assertThat(valueIn(next, "n" + i)).isEqualTo("" + i));
  }

  @Test
  void theFolderMayBeDeletedDuringABatch() throws IOException {
    Journal journal = open();
    journal.append("a", record("1"));
    Files.delete(file());
    Files.delete(folder.resolve("state"));
    journal.append("b", record("2"));

    assertThat(valueIn(open(), "b")).isEqualTo("2");
  }

  @Test
  void aFileThatMayNotBeWrittenIsBegunAnew() throws IOException {
    open().append("a", record("1"));
    Path view =
        WatchedDisk.view(
            folder,
            (step, files) -> {
              if (step == WatchedDisk.Step.CREATE && Files.exists(file())) {
                throw new AccessDeniedException("journal");
              }
            });
    new Journal(view.resolve("state/journal"), view).append("b", record("2"));

    assertThat(List.of(valueIn(open(), "a"), valueIn(open(), "b"))).containsExactly("none", "2");
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() throws IOException {
    Files.createFile(folder.resolve("state"));
    assertThatThrownBy(() -> open().append("a", record("1")))
        .isInstanceOf(XmlSetupException.class)
        .hasMessageStartingWith("cannot write " + file());
  }
}

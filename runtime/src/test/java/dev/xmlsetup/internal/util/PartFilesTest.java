package dev.xmlsetup.internal.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartFilesTest {
  private static final long PID = ProcessHandle.current().pid();

  @TempDir Path folder;

  private Path part(String owner) throws IOException {
    return Files.createFile(folder.resolve(".xmlsetup-" + owner + "-c0ffee.part"));
  }

  @Test
  void aSweepLeavesOnlyWhatMayBeInUse() throws IOException {
    Path own = Files.createFile(PartFiles.reserve(folder));
    Path ofAnotherCopyOfTheRuntime = part(PID + "-" + (System.currentTimeMillis() + 1));
    Path ofAnOlderRelease = part("" + PID);
    Path foreign = part("notes");
    part(PID + "-1000");
    part("999999999999");
    part("999999999999-" + System.currentTimeMillis());
    PartFiles.sweep(folder);
    assertThat(folder.toFile().listFiles())
        .extracting(file -> file.toPath())
        .containsExactlyInAnyOrder(own, ofAnotherCopyOfTheRuntime, ofAnOlderRelease, foreign);
  }

  @Test
  void theFirstWriteToAFolderSweepsIt() throws IOException {
    part("999999999999");
    AtomicFile.write(folder.resolve("a"), out -> out.write('a'));
    assertThat(folder.toFile().list()).containsExactly("a");
  }
}

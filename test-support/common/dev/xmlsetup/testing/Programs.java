package dev.xmlsetup.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Runs ConTeXt and the PDF tools in a folder. */
public final class Programs {
  private final Path folder;

  /** Skips the test unless all the needed programs are installed. */
  public Programs(Path folder, String... needed) {
    for (String program : needed) {
      find(program);
    }
    this.folder = folder;
  }

  /** The output of a run that must end well. */
  public String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).doesNotContain("tex error", "lua error");
    return output;
  }

  public long countImages(String pdf) throws IOException, InterruptedException {
    return run("pdfimages", "-list", pdf).lines().skip(2).count();
  }

  /** Skips the test if the program is not installed. */
  public static Path find(String program) {
    Optional<Path> found =
        Arrays.stream(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, program))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "needs " + program + " on the PATH");
    return found.orElseThrow();
  }
}

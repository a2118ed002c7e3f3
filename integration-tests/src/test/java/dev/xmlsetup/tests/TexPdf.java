package dev.xmlsetup.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.XmlNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A PDF that the real ConTeXt made. Making one skips the test where that is not installed. */
final class TexPdf {
  private final Path folder;

  TexPdf(String tex, Path folder) throws IOException, InterruptedException {
    for (String program : List.of("context", "pdftotext", "pdftohtml", "pdfinfo", "pdfimages")) {
      assumeTrue(installed(program), "needs " + program + " on the PATH");
    }
    this.folder = folder;
    Files.writeString(folder.resolve("test.tex"), tex);
    // Only a second run has the contents and the targets of labels.
    run("context", tex.contains("\\startsection") ? "--runs=2" : "--once", "test.tex");
  }

  /** The lines, in the order in which they were set. */
  List<String> lines() throws IOException, InterruptedException {
    return run("pdftotext", "-raw", "-nopgbrk", "test.pdf", "-").lines().toList();
  }

  /** Each line with its position, each link, and the bookmarks. */
  XmlNode structure() throws IOException, InterruptedException {
    return Samples.parse(run("pdftohtml", "-xml", "-stdout", "-i", "-q", "test.pdf"));
  }

  /** The words, with their positions as xMin and yMin. */
  List<XmlNode> words() throws IOException, InterruptedException {
    return Samples.parse(run("pdftotext", "-bbox", "test.pdf", "-")).all("word");
  }

  List<String> urls() throws IOException, InterruptedException {
    return run("pdfinfo", "-url", "test.pdf")
        .lines()
        .skip(1)
        .map(line -> line.replaceAll(".* ", ""))
        .toList();
  }

  long images() throws IOException, InterruptedException {
    return run("pdfimages", "-list", "test.pdf").lines().skip(2).count();
  }

  private static boolean installed(String program) {
    return Arrays.stream(
            requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).doesNotContain("tex error", "lua error");
    return output;
  }
}

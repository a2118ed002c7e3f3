package dev.xmlsetup.tests.output;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A PDF that the real ConTeXt made. Making one skips the test where that is not installed. */
final class TexPdf {
  private final Programs programs;

  TexPdf(String tex, Path folder) throws IOException, InterruptedException {
    programs = new Programs(folder, "context", "pdftotext", "pdftohtml", "pdfinfo", "pdfimages");
    Files.writeString(folder.resolve("test.tex"), tex);
    // Only a second run has the contents and the targets of labels.
    programs.run("context", tex.contains("\\startsection") ? "--runs=2" : "--once", "test.tex");
  }

  /** The lines, in the order in which they were set. */
  List<String> lines() throws IOException, InterruptedException {
    return programs.run("pdftotext", "-raw", "-nopgbrk", "test.pdf", "-").lines().toList();
  }

  /** Each line with its position, each link, and the bookmarks. */
  XmlNode structure() throws IOException, InterruptedException {
    return Documents.parse(programs.run("pdftohtml", "-xml", "-stdout", "-i", "-q", "test.pdf"));
  }

  /** The words, with their positions as xMin and yMin. */
  List<XmlNode> words() throws IOException, InterruptedException {
    return Documents.parse(programs.run("pdftotext", "-bbox", "test.pdf", "-")).all("word");
  }

  List<String> urls() throws IOException, InterruptedException {
    return programs
        .run("pdfinfo", "-url", "test.pdf")
        .lines()
        .skip(1)
        .map(line -> line.replaceAll(".* ", ""))
        .toList();
  }

  long images() throws IOException, InterruptedException {
    return programs.countImages("test.pdf");
  }
}

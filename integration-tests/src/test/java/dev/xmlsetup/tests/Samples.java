package dev.xmlsetup.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The test resources, and small ways to get a document. */
final class Samples {
  static final Path RESOURCES = Path.of("src/test/resources");
  static final Path CONFORMANCE = RESOURCES.resolve("conformance");
  static final Path INPUTS = RESOURCES.resolve("inputs");

  private Samples() {}

  static XmlNode parse(String xml) {
    return Loader.standard().load(Input.text(xml)).root();
  }

  static XmlNode load(Path file) {
    return Loader.standard().load(Input.of(file)).root();
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path folder, String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  static List<List<String>> table(String... names) {
    return Arrays.stream(names)
        .flatMap(name -> read(CONFORMANCE.resolve(name)).lines())
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  /** The node with a number in its attribute n, where 0 is the document node. */
  static XmlNode numbered(XmlNode root, String n) {
    return n.equals("0") ? root : root.first("**[@n==$1]", n).orElseThrow();
  }

  static String numbers(List<XmlNode> nodes) {
    return nodes.stream().map(node -> node.att("n", "0")).collect(joining(" "));
  }

  /** The folder of public documents; skips the test if there is none. */
  static Path corpus() {
    String folder = System.getProperty("corpus", "");
    assumeTrue(!folder.isEmpty(), "needs -Dcorpus=FOLDER");
    return Path.of(folder);
  }
}

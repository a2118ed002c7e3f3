package dev.xmlsetup.tests.support;

import static java.util.stream.Collectors.joining;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The test resources. */
public final class Samples {
  public static final Path RESOURCES = Path.of("src/test/resources");
  public static final Path CONFORMANCE = RESOURCES.resolve("conformance");
  public static final Path INPUTS = RESOURCES.resolve("inputs");

  private Samples() {}

  public static List<List<String>> table(String... names) {
    return Arrays.stream(names)
        .flatMap(name -> Documents.read(CONFORMANCE.resolve(name)).lines())
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  /** The node with a number in its attribute n, where 0 is the document node. */
  public static XmlNode numbered(XmlNode root, String n) {
    return n.equals("0") ? root : root.first("**[@n==$1]", n).orElseThrow();
  }

  public static String numbers(List<XmlNode> nodes) {
    return nodes.stream().map(node -> node.att("n", "0")).collect(joining(" "));
  }
}

package dev.xmlsetup.processor.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.Compilation;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/**
 * Every path that valid documents have passes, and paths with one slip are caught. Run with
 * -Dpoms=FOLDER for more POMs.
 */
class RealSchemasTest {
  private static final String POM_SCHEMA = "/org/netbeans/modules/maven/grammar/maven-4.0.0.xsd";
  private static final Path DOCBOOK = Path.of("/usr/share/xml/docbook/schema");

  /** Whatever is spelt below these is valid. */
  private static final String FREE_IN_POM =
      "self::*[ancestor::(configuration|properties|reports) or ancestor::goals/parent::plugin]";

  @Test
  void mavensPom() throws Exception {
    List<XmlNode> elements =
        elementsOfValid(
            Path.of(System.getProperty("poms", "..")),
            ".*\\.pom|pom\\.xml",
            getClass().getResource(POM_SCHEMA));
    check(POM_SCHEMA, elements, element -> !element.has(FREE_IN_POM));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rng/5.0/docbook.rng", "xsd/5.0/docbook.xsd", "dtd/5.0/docbook.dtd"})
  void docBook5(String schema) throws Exception {
    assumeTrue(Files.isDirectory(DOCBOOK.resolve("rng/5.0")), "needs Debian's docbook5-xml");
    check(
        schema,
        elementsOfValid(
            Documents.corpus().resolve("docbook/qpid-broker-book"),
            ".*\\.xml",
            DOCBOOK.resolve("xsd/5.0/docbook.xsd").toUri().toURL()),
        element -> true);
  }

  private static void check(
      String schema, List<XmlNode> elements, Predicate<XmlNode> isConstrained) {
    Set<String> right = new TreeSet<>();
    Set<String> wrong = new TreeSet<>();
    Set<String> names = elements.stream().map(XmlNode::tag).collect(Collectors.toSet());
    Random random = new Random(1);
    for (XmlNode element : elements) {
      List<String> paths = truePaths(element);
      if (right.addAll(paths) && isConstrained.test(element)) {
        String slip = withSlip(element.tag(), random);
        if (!names.contains(slip)) {
          wrong.addAll(pathsTo(element, slip));
        }
        attributesOf(element)
            .forEach(name -> wrong.add(element.tag() + "[@" + withSlip(name, random) + "]"));
      }
    }
    String uri = elements.get(0).namespaceUri();
    for (String notation : List.of("value", "xpath")) {
      Compilation ofRight = compile(schema, uri, notation, right);
      Compilation ofWrong = compile(schema, uri, notation, wrong);
      long caught =
          ofWrong.diagnostics().stream().map(Diagnostic::getLineNumber).distinct().count();
      System.out.printf(
          "%s, %s: %d errors and %d warnings on %d true paths; %d of %d slips caught%n",
          Path.of(schema).getFileName(),
          notation.equals("value") ? "lpath" : "XPath",
          ofRight.errors().size(),
          ofRight.warnings().size(),
          right.size(),
          caught,
          wrong.size());
      assertThat(right).hasSizeGreaterThan(300);
      assertThat(ofRight.warnings()).hasSizeLessThan(right.size() / 20);
      assertThat(ofRight.errors()).isEmpty();
      assertThat(caught).isGreaterThanOrEqualTo(wrong.size() * 99L / 100).isGreaterThan(200);
    }
  }

  private static List<String> truePaths(XmlNode element) {
    List<String> paths = new ArrayList<>(pathsTo(element, element.tag()));
    element
        .parent()
        .filter(parent -> parent.kind() == XmlNode.Kind.ELEMENT)
        .ifPresent(parent -> paths.add(element.tag() + "[parent::" + parent.tag() + "]"));
    for (String name : attributesOf(element)) {
      paths.add(element.tag() + "[@" + name + "]");
      if (element.att(name).matches("\\w{1,12}")) {
        paths.add(element.tag() + "[@" + name + "='" + element.att(name) + "']");
      }
    }
    return paths;
  }

  /** From the root, from the parent and from the grandparent. */
  private static List<String> pathsTo(XmlNode element, String name) {
    List<String> above =
        element.all("ancestor::*").stream()
            .map(XmlNode::tag)
            .filter(tag -> !tag.isEmpty())
            .collect(Collectors.toCollection(ArrayList::new));
    List<String> paths = new ArrayList<>();
    if (!above.isEmpty()) {
      paths.add(above.get(0) + "/" + name);
    }
    if (above.size() > 1) {
      paths.add(above.get(1) + "//" + name);
    }
    Collections.reverse(above);
    above.add(name);
    paths.add("/" + String.join("/", above));
    return paths;
  }

  private static List<String> attributesOf(XmlNode element) {
    return element.atts().keySet().stream()
        .filter(name -> name.matches("[\\w.-]+") && !name.equals("xmlns"))
        .toList();
  }

  /** Drops, doubles or replaces a letter. */
  private static String withSlip(String name, Random random) {
    int at = 1 + random.nextInt(Math.max(1, name.length() - 1));
    String letter = name.substring(at - 1, at);
    return name.substring(0, at - 1)
        + List.of(
                name.length() > 3 ? "" : "q" + letter,
                letter + letter,
                letter.equals("q") ? "z" : "q")
            .get(random.nextInt(3))
        + name.substring(at);
  }

  private static Compilation compile(
      String schema, String uri, String notation, Set<String> paths) {
    // The classes are small, as the check for overridden setups compares each pair in one.
    List<String> all = List.copyOf(paths);
    StringBuilder source =
        new StringBuilder("@SuppressWarnings(\"xmlsetup:overridden\") class Styles {");
    for (int i = 0; i < all.size(); i++) {
      source.append(
          i % 50 == 0
              ? "@XmlSetups(schema = \"%s\", xpathNamespace = \"%s\") static class S%d {"
                  .formatted(schema, uri, i)
              : "");
      source.append(
          "@XmlSetup(%s = %s) void m%d() {}%s\n"
              .formatted(
                  notation,
                  Javac.literal(all.get(i)),
                  i,
                  i % 50 == 49 || i == all.size() - 1 ? "}" : ""));
    }
    return Javac.compile(
            List.of(
                "-Axmlsetup.schemas=" + DOCBOOK,
                "-proc:only",
                "-Xmaxerrs",
                "99999",
                "-Xmaxwarns",
                "99999"),
            List.of(),
            source + "}")
        .compilation;
  }

  private static List<XmlNode> elementsOfValid(Path folder, String names, URL xsd)
      throws IOException, SAXException {
    Validator validator = SchemaFactory.newDefaultInstance().newSchema(xsd).newValidator();
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
    // A chapter refers to the IDs in other files.
    validator.setFeature("http://apache.org/xml/features/validation/id-idref-checking", false);
    List<XmlNode> elements = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files
              .filter(
                  one ->
                      one.getFileName().toString().matches(names)
                          && !folder.relativize(one).toString().contains("target"))
              .sorted()
              .toList()) {
        if (isValid(file, validator)) {
          elements.addAll(
              Loader.standard().allowFilesUnder(folder).load(Input.of(file)).root().all("**"));
        }
      }
    }
    return elements;
  }

  private static boolean isValid(Path file, Validator validator) {
    try {
      validator.validate(new StreamSource(file.toFile()));
      return true;
    } catch (SAXException | IOException e) {
      return false;
    }
  }
}

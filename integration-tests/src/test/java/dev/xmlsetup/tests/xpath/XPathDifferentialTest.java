package dev.xmlsetup.tests.xpath;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Analysis;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Expr;
import dev.xmlsetup.internal.syntax.Type;
import dev.xmlsetup.internal.syntax.XPathParser;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.testing.RandomXPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.Templates;
import org.junit.jupiter.api.Test;

/**
 * Compares with the JDK's XPath and XSLT on seeded random cases. Where the JDK answers otherwise,
 * Saxon must give our answer. {@code -Dxpath.rounds=N} runs more seeds.
 */
class XPathDifferentialTest {
  private static final int ROUNDS = Integer.getInteger("xpath.rounds", 1);
  private static final String SETTINGS =
      """
      @XmlSetups(format = Format.TEXT, namespaces = @Namespace(prefix = "m", uri = "urn:m"))
      @SuppressWarnings({"xmlsetup:overridden", "xmlsetup:bad-position"})
      """;

  private final List<String> differences = new ArrayList<>();
  private int cases;
  private int leftToSaxon;
  private int notEmpty;

  private record Sample(XmlNode root, Oracle oracle, List<XmlNode> nodes) {}

  /** Small documents and large ones, and every second one edited. */
  private static List<Sample> samples(RandomXPaths random, int count) throws Exception {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean isLarge = i >= count - 2;
      XmlNode root =
          Loader.standard()
              .load(Input.text(random.document(isLarge ? 110 : 7)))
              .withNamespace(RandomXPaths.PREFIX, RandomXPaths.URI)
              .root();
      for (int edits = i % 2 * (isLarge ? 40 : 6); edits > 0; edits--) {
        random.edit(root);
      }
      samples.add(new Sample(root, new Oracle(root), root.all("**/ancestor-or-self::*")));
    }
    return samples;
  }

  @Test
  void evaluatedExpressions() throws Exception {
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomXPaths random = new RandomXPaths(seed);
      for (Sample sample : samples(random, 16)) {
        for (int i = 0; i < 200; i++) {
          String xpath = random.expression();
          XmlNode context = random.pick(sample.nodes);
          List<XmlNode> inside = context.contents();
          // An XPath that starts at one of several texts side by side sees that one alone.
          context = i % 5 == 0 && !inside.isEmpty() ? random.pick(inside) : context;
          context = isPartOfLongerText(context) ? context.parent().orElseThrow() : context;
          XPathValue value = context.xpath(xpath);
          String first = value.text();
          boolean isTrue = value.isTrue();
          assertThat(first).as(xpath).isEqualTo(value.texts().stream().findFirst().orElse(""));
          assertThat(isTrue).as(xpath).isEqualTo(context.xpath("boolean(" + xpath + ")").isTrue());
          compare(
              xpath,
              sample,
              context,
              Oracle.show(
                  value.texts(),
                  givesXmlNodes(xpath)
                      ? value.nodes().stream().map(Oracle::addressOf).toList()
                      : List.of()),
              first);
        }
      }
    }
    requireAgreement();
  }

  @Test
  void generatedExpressions() throws Exception {
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomXPaths random = new RandomXPaths(seed);
      List<String> xpaths =
          IntStream.range(0, 240)
              .mapToObj(i -> i % 3 == 0 ? random.expression() : random.plainExpression())
              .toList();
      Javac compiled =
          Javac.compile(
              SETTINGS
                  + "class Style {\n"
                  + IntStream.range(0, xpaths.size())
                      .mapToObj(i -> setupFor(xpaths.get(i), i))
                      .collect(joining("\n"))
                  + """
          @XmlSetup("/") void ask(XmlNode root, Out out) {
            out.call(root.param("setup"), root.all("**/ancestor-or-self::*").get(Integer.parseInt(root.param("start"))));
          }}""");
      assertThat(compiled.warnings()).isEmpty();
      assertThat(compiled.generated("StyleRenderer").split("nodes.xpath\\(", -1).length)
          .as("XPaths that are left to the runtime")
          .isBetween(50, 400);
      Renderer renderer = compiled.renderer("Style");
      for (Sample sample : samples(random, 8)) {
        for (int i = 0; i < xpaths.size(); i++) {
          XmlNode context = random.pick(sample.nodes);
          List<String> warnings = new ArrayList<>();
          String shown =
              renderer
                  .withParam("setup", "s" + i)
                  .withParam("start", String.valueOf(sample.nodes.indexOf(context)))
                  .withWarningHandler(warning -> warnings.add(warning.message()))
                  .renderToString(sample.root.document());
          assertThat(warnings).isEmpty();
          compare(xpaths.get(i), sample, context, shown, shown);
        }
      }
    }
    requireAgreement();
  }

  @Test
  void patterns() throws Exception {
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomXPaths random = new RandomXPaths(seed);
      List<List<String>> alternatives = Stream.generate(random::pattern).limit(150).toList();
      List<String> patterns =
          alternatives.stream().map(parts -> String.join(" | ", parts)).toList();
      Javac compiled =
          Javac.compile(
              SETTINGS
                  + "class Style {\n"
                  + IntStream.range(0, patterns.size())
                      .mapToObj(
                          i ->
                              "@XmlSetup(xpath = %s) void m%d(XmlNode node, Out out) { note(%2$d, node, out); }"
                                  .formatted(Javac.literal(patterns.get(i)), i))
                      .collect(joining("\n"))
                  + """
          void note(int pattern, XmlNode node, Out out) {
            out.text("<" + pattern + " " + dev.xmlsetup.tests.xpath.Oracle.addressOf(node) + ">").next();
          }}""");
      assertThat(compiled.warnings()).isEmpty();
      List<Sample> samples = samples(random, 6);
      List<String> matches =
          samples.stream()
              .map(sample -> compiled.renderer("Style").renderToString(sample.root.document()))
              .toList();
      for (int i = 0; i < patterns.size(); i++) {
        String pattern = patterns.get(i);
        List<String> parts = alternatives.get(i);
        Templates jdk = Oracle.jdkMatcher(pattern);
        for (int j = 0; j < samples.size(); j++) {
          Oracle oracle = samples.get(j).oracle;
          String ours =
              Pattern.compile("<" + i + " ([\\d/]*)>")
                  .matcher(matches.get(j))
                  .results()
                  .map(match -> match.group(1) + ";")
                  .distinct()
                  .collect(joining());
          judge(
              pattern + " in " + samples.get(j).root.toXml(),
              ours,
              oracle.run(jdk),
              () -> oracle.matchedBySaxon(parts));
        }
      }
    }
    requireAgreement();
  }

  private static String setupFor(String xpath, int number) {
    String select = "@Select(xpath = " + Javac.literal(xpath) + ") ";
    String start =
        "@XmlSetup(name = \"s"
            + number
            + "\") void s"
            + number
            + "(Out out, "
            + select
            + "String first";
    if (!givesNodes(xpath)) {
      return start + ") { out.text(first); }";
    }
    boolean hasNodes = givesXmlNodes(xpath);
    return start
        + ", "
        + select
        + "List<String> texts"
        + (hasNodes
            ? ", " + select + "List<XmlNode> nodes, " + select + "Optional<XmlNode> node"
            : "")
        + ") {"
        + "if (!first.equals(texts.isEmpty() ? \"\" : texts.get(0))"
        + (hasNodes ? " || !node.equals(nodes.stream().findFirst())" : "")
        + ") throw new AssertionError(first);"
        + "out.text(dev.xmlsetup.tests.xpath.Oracle.show(texts, "
        + (hasNodes
            ? "nodes.stream().map(dev.xmlsetup.tests.xpath.Oracle::addressOf).toList()"
            : "List.of()")
        + ")); }";
  }

  private static Expr parsed(String xpath) {
    return new XPathParser(
            xpath,
            new Dialect(Map.of(RandomXPaths.PREFIX, RandomXPaths.URI), Map.of(), Map.of()),
            List.of(),
            warning -> {})
        .query()
        .xpath();
  }

  private static boolean givesNodes(String xpath) {
    return parsed(xpath).type() == Type.NODES;
  }

  private static boolean givesXmlNodes(String xpath) {
    return givesNodes(xpath) && Analysis.attributeStep(parsed(xpath)) == null;
  }

  private static boolean isPartOfLongerText(XmlNode node) {
    return node.kind() == XmlNode.Kind.TEXT
        && node.parent().orElseThrow().contents().stream()
                .filter(other -> Oracle.addressOf(other).equals(Oracle.addressOf(node)))
                .count()
            > 1;
  }

  private void compare(
      String xpath, Sample sample, XmlNode context, String asNodes, String asValue) {
    String address = Oracle.addressOf(context);
    judge(
        xpath + " at " + address + " in " + sample.root.toXml(),
        givesNodes(xpath) ? asNodes : asValue,
        sample.oracle.byJdk(xpath, address, givesXmlNodes(xpath)),
        () -> sample.oracle.bySaxon(xpath, address, givesNodes(xpath), givesXmlNodes(xpath)));
  }

  private void judge(String what, String ours, String jdk, Supplier<String> saxon) {
    cases++;
    notEmpty += ours.isEmpty() ? 0 : 1;
    if (!ours.equals(jdk)) {
      leftToSaxon++;
      if (!ours.equals(saxon.get())) {
        differences.add(
            what + "\n ours  " + ours + "\n JDK   " + jdk + "\n Saxon " + saxon.get() + "\n");
      }
    }
  }

  private void requireAgreement() {
    assertThat(differences).isEmpty();
    assertThat(notEmpty).as("cases with a result").isGreaterThan(cases / 4);
    assertThat(leftToSaxon).as("cases in which the JDK differs").isLessThan(cases / 5);
  }
}

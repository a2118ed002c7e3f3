package dev.xmlsetup.tests.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.internal.render.BatchRenderer;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Fork;
import dev.xmlsetup.tests.support.Lambdas;
import dev.xmlsetup.tests.support.Serial;
import dev.xmlsetup.trace.Explanation;
import dev.xmlsetup.trace.Trace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.dom.DOMResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;

class IndentationTest {
  private static final Renderer COPY = IndentationTest_CopyRenderer.create();
  private static final Renderer LOSSLESS_COPY = COPY.withLoader(Loader.standard().lossless());

  @TempDir Path folder;

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY, indent = 2)
  static class Copy {}

  @XmlSetups(record = "item")
  static class Records extends Copy {
    @XmlSetup("price")
    void price(XmlNode price, MarkupOut out) {
      out.element("cost", price);
    }
  }

  private static Renderer writing(Consumer<MarkupOut> body) {
    return Lambdas.renderer(Format.XML, (root, out) -> body.accept((MarkupOut) out)).withIndent(2);
  }

  private static String lines(String text) {
    return text.replace('~', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <a><b><c/></b><d>x</d></a>                      | <a>~  <b>~    <c/>~  </b>~  <d>x</d>~</a>~
      <a>~~      <b/> <!--c-->~<?p d?> </a>           | <a>~  <b/>~  <!--c-->~  <?p d?>~</a>~
      <!--c--><a/><?p?>                               | <!--c-->~<a/>~<?p?>~
      <a><p><b><i/></b>late</p></a>                   | <a>~  <p><b><i/></b>late</p>~</a>~
      <a><p>~<b>~ <i/></b>late</p><q><r/></q></a>     | <a>~  <p>~<b>~ <i/></b>late</p>~  <q>~    <r/>~  </q>~</a>~
      <a><b> </b><c>~</c></a>                         | <a>~  <b> </b>~  <c>~</c>~</a>~
      <a><p><b>two</b> <i>words</i></p></a>           | <a>~  <p><b>two</b> <i>words</i></p>~</a>~
      <a><p xml:space="preserve"> <b><i/></b></p></a> | <a>~  <p xml:space="preserve"> <b><i/></b></p>~</a>~
      <a><b/>&#13;</a>                                | <a><b/>&#13;</a>~
      """)
  void onlyElementsWithoutTextAreIndentedHoweverTheyAreWritten(String given, String expected) {
    String xml = lines(given);
    assertThat(
            Stream.of(
                    COPY,
                    LOSSLESS_COPY,
                    writing(out -> out.raw(xml)),
                    writing(out -> out.write(out.capture(() -> out.raw(xml)))))
                .map(renderer -> renderer.renderToString(Input.text(xml))))
        .containsOnly(lines(expected));
  }

  @Test
  void aLosslessCopyKeepsItsSpellingsLineEndsAndEncoding() {
    String start = "\uFEFF<?xml version='1.0' encoding='UTF-16'?>";
    String doctype = "<!DOCTYPE a [<!ENTITY e ']>'>\r\n<!ATTLIST p xml:space CDATA 'preserve'>]>";
    String xml = start + doctype + "<a k = '1'><b>&e;</b><p><i/></p><c><![CDATA[ ]]><i/></c></a >";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    LOSSLESS_COPY.withEncoding(UTF_16LE).render(Input.of(xml.getBytes(UTF_16LE)), bytes);
    assertThat(bytes.toString(UTF_16LE).split("\r\n", -1))
        .containsExactly(
            start,
            "<!DOCTYPE a [<!ENTITY e ']>'>",
            "<!ATTLIST p xml:space CDATA 'preserve'>]>",
            "<a k = '1'>",
            "  <b>&e;</b>",
            "  <p><i/></p>",
            "  <c><![CDATA[ ]]><i/></c>",
            "</a >",
            "");
  }

  @Test
  void markupThatIsNotBalancedCountsAsText() {
    assertThat(
            writing(
                    out ->
                        out.start("a")
                            .start("b")
                            .raw("<c>")
                            .element("d", "")
                            .raw("</c>")
                            .end()
                            .end())
                .renderToString(Input.text("<a/>")))
        .isEqualTo("<a>\n  <b><c><d/></c></b>\n</a>\n");
  }

  @Test
  void aCaptureIsIndentedForEachPlaceAndFile() {
    Map<String, String> files = new HashMap<>();
    writing(
            out -> {
              Fragment item = out.capture(() -> out.start("i").element("n", "€").end());
              out.start("a").write(item).start("p").write(item).text(".").end();
              out.document("more.xml", () -> out.xmlDeclaration().write(item)).end();
            })
        .withEncoding(ISO_8859_1)
        .render(Input.text("<a/>"), Destination.memory(files, "main.xml"));
    String start = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>~";
    assertThat(files)
        .containsEntry("more.xml", lines(start + "<i>~  <n>&#x20AC;</n>~</i>~"))
        .containsEntry(
            "main.xml",
            lines(
                start
                    + "<a>~  <i>~    <n>&#x20AC;</n>~  </i>~  <p><i><n>&#x20AC;</n></i>.</p>~</a>~"));
  }

  @Test
  void aFragmentOfAnotherRenderIsIndentedToo() {
    List<Fragment> kept = new ArrayList<>();
    writing(out -> kept.add(out.capture(() -> out.start("b").element("c", "").end())))
        .withIndent(0)
        .renderToString(Input.text("<a/>"));
    assertThat(
            writing(out -> out.start("a").write(kept.get(0)).end())
                .renderToString(Input.text("<a/>")))
        .isEqualTo(lines("<a>~  <b>~    <c/>~  </b>~</a>~"));
  }

  @Test
  void theRendererOverridesTheClassAndOtherFormatsAreRefused() {
    Input input = Input.text("<a><b/></a>");
    assertThat(Serial.copy(COPY.withIndent(4)).renderToString(input))
        .isEqualTo("<a>\n    <b/>\n</a>\n");
    assertThat(COPY.withIndent(0).renderToString(input)).isEqualTo("<a><b/></a>");
    assertThat(Stream.of(COPY, COPY.withIndent(0), COPY.withIndent(4)))
        .extracting(renderer -> new BatchRenderer(renderer).describe(input))
        .doesNotHaveDuplicates();
    DOMResult dom = new DOMResult();
    COPY.render(input, dom);
    assertThat(dom.getNode().getFirstChild().getTextContent()).isEmpty();
    assertThatThrownBy(() -> COPY.withIndent(-1)).hasMessageContaining("negative");
    for (Format format : List.of(Format.HTML, Format.TEXT, Format.TEX)) {
      assertThatThrownBy(() -> Lambdas.renderer(format, (root, out) -> {}).withIndent(2))
          .hasMessageContaining("only XML can be indented");
    }
  }

  @Test
  void aTraceHearsOfThePlacesInTheIndentedOutput() {
    Map<String, Long> starts = new HashMap<>();
    Trace trace =
        name ->
            new Trace.Listener() {
              @Override
              public boolean followsOutput() {
                return true;
              }

              @Override
              public void wrote(String file, long from, Explanation author) {
                starts.putIfAbsent(author.node().name(), from);
              }
            };
    String xml = COPY.withTrace(trace).renderToString(Input.text("<a>\n<b>\n<c/></b>\n<d/></a>"));
    assertThat(starts)
        .containsEntry("d", (long) xml.indexOf("<d"))
        .containsEntry("c", (long) xml.indexOf("<c"));
  }

  @Test
  void anyOutputKeepsItsTextAndIsIndentedOnceAndForAll() throws Exception {
    int changed = 0;
    for (int seed = 0; seed < 600; seed++) {
      Renderer random = RandomOutput.renderer(seed);
      String plain = random.renderToString(RandomOutput.INPUT);
      String indented = random.withIndent(2).renderToString(RandomOutput.INPUT);
      assertThat(withoutLayout(dom(indented)).isEqualNode(withoutLayout(dom(plain))))
          .as("seed %d: %s%nbecame %s", seed, plain, indented)
          .isTrue();
      // Only raw markup that is not balanced writes <u>, and that counts as text.
      if (!plain.contains("<u>")) {
        assertThat(LOSSLESS_COPY.renderToString(Input.text(indented)))
            .as("seed %d", seed)
            .isEqualTo(indented);
      }
      String once = COPY.renderToString(Input.text(plain));
      assertThat(COPY.renderToString(Input.text(once))).as("seed %d", seed).isEqualTo(once);
      changed += indented.strip().equals(plain.strip()) ? 0 : 1;
    }
    assertThat(changed).isGreaterThan(300);
  }

  private static Document dom(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  /**
   * Drops the white space between the nodes of elements that neither have text nor stand in any.
   */
  private static Node withoutLayout(Node parent) {
    List<Node> children =
        IntStream.range(0, parent.getChildNodes().getLength())
            .mapToObj(parent.getChildNodes()::item)
            .toList();
    List<Node> texts = children.stream().filter(Text.class::isInstance).toList();
    if (texts.size() < children.size()
        && texts.stream()
            .allMatch(
                text ->
                    text.getNodeType() == Node.TEXT_NODE && text.getNodeValue().matches("[ \t\n]*"))
        && !(parent instanceof Element element && element.hasAttribute("xml:space"))) {
      texts.forEach(parent::removeChild);
      children.stream().filter(Element.class::isInstance).forEach(IndentationTest::withoutLayout);
    }
    return parent;
  }

  @Test
  void dataIsIndentedAsXmllintDoes() throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/xmllint")));
    Random random = new Random(1);
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?><r>");
    IntStream.range(0, 300).forEach(i -> xml.append(data(random, 5)));
    Path file = Documents.write(folder, "data.xml", xml + "</r>");
    assertThat(LOSSLESS_COPY.renderToString(Input.of(file)))
        .isEqualTo(
            Fork.run(new ProcessBuilder("xmllint", "--format", file.toString())).strip() + "\n");
  }

  private static String data(Random random, int depth) {
    List<String> leaves = List.of("<e k=\"v\"/>", "<t>a b</t>", "<!--c-->", "<m>a<b><c/></b></m>");
    return List.of("", "\n", "\n\t ").get(random.nextInt(3))
        + (depth == 0 || random.nextBoolean()
            ? leaves.get(random.nextInt(leaves.size()))
            : "<g>" + data(random, depth - 1) + data(random, depth - 1) + "</g>");
  }

  @Test
  void textThatComesLateInALargeElementKeepsAllOfIt() {
    String items = "<item><price>𝑥</price></item>".repeat(50_000);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    COPY.withEncoding(UTF_16LE)
        .render(Input.text("<r><a>" + items + "late</a><b>" + items + "</b></r>"), bytes);
    String indented = "    <item>\n      <price>𝑥</price>\n    </item>\n".repeat(50_000);
    String expected =
        "\uFEFF<r>\n  <a>" + items + "late</a>\n  <b>\n" + indented + "  </b>\n</r>\n";
    assertThat(bytes.toString(UTF_16LE).compareTo(expected)).isZero();
  }

  /** Indents far more records than its heap holds. */
  static final class ManyRecords {
    private ManyRecords() {}

    public static void main(String[] arguments) {
      String item = "<item><price>" + "9".repeat(200) + "</price></item>";
      IndentationTest_RecordsRenderer.create()
          .render(Input.of(Fork.repeating("<r>", item, 200_000, "</r>")), Path.of(arguments[0]));
    }
  }

  @Test
  void recordsAreIndentedInBoundedMemoryAndLeaveNoFile() throws IOException, InterruptedException {
    Path file = folder.resolve("out.xml");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    ProcessBuilder child = Fork.of("20m", ManyRecords.class, file.toString());
    child.command().add(1, "-Djava.io.tmpdir=" + temporary);
    Fork.run(child);
    String item = "  <item>\n    <cost>" + "9".repeat(200) + "</cost>\n  </item>\n";
    assertThat(Files.size(file)).isEqualTo(200_000L * item.length() + "<r>\n</r>\n".length());
    try (Stream<String> lines = Files.lines(file, UTF_8)) {
      assertThat(lines.skip(1).limit(3)).containsExactlyElementsOf(item.lines().toList());
    }
    assertThat(temporary).isEmptyDirectory();
  }
}

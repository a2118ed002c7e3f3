package dev.xmlsetup.tests.editing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.xmlsetup.Destination;
import dev.xmlsetup.Doctype;
import dev.xmlsetup.Editor;
import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.tests.support.Lambdas;
import dev.xmlsetup.trace.Coverage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LosslessTest {
  private static final Loader LOSSLESS = Loader.standard().allowFilesBesideInput().lossless();

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class Identity {}

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class ByHand {
    @XmlSetup("**")
    void copy(XmlNode node, MarkupOut out) {
      out.startCopy(node).flush(node).end();
    }
  }

  private static final List<Renderer> IDENTITIES =
      List.of(
          LosslessTest_IdentityRenderer.create().withLoader(LOSSLESS),
          LosslessTest_ByHandRenderer.create().withLoader(LOSSLESS).withTrace(new Coverage()));

  private static byte[] rendered(Renderer renderer, Input input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    renderer.render(input, out);
    return out.toByteArray();
  }

  @Provide
  Arbitrary<String> documents() {
    Arbitrary<String> prolog =
        Arbitraries.of(
            "",
            "\uFEFF",
            "<?xml version='1.0'  encoding='utf-8' ?>\r\n",
            "\n<?xml version='1.0'?><!-- a -->\n<?p?>");
    Arbitrary<String> content =
        Arbitraries.of(
                "t",
                "\r\n",
                "\r",
                "é>",
                "&#65;",
                "&amp;",
                "&eacute;",
                "&text;",
                "&none;",
                "&markup;",
                "<![CDATA[<]]>",
                "<![CDATA[]]>",
                "<!--\r\n-->",
                "<?p  a ?>",
                "<a></a>",
                "<a />",
                "<d/>",
                "<a\r\n k = '&text;\"\n' xmlns='urn:a' j=\">\"\t>&none;</a\n>",
                "<n:a xmlns:n='urn:n'>&markup;</n:a>",
                "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='x'/>",
                "<?context-select begin a?>x<?context-select end?>")
            .list()
            .ofMaxSize(7)
            .map(parts -> String.join("", parts));
    String doctype =
        "<!DOCTYPE r SYSTEM 'n>o.dtd' [\n<!-- ' --><!ENTITY text 'a>b'><!ENTITY none ''><!ENTITY markup '<m>&text;</m>x<!--c--><m/>'><!ATTLIST d k CDATA 'v'>]>\n";
    return Combinators.combine(prolog, content, Arbitraries.of("", "\r\n", "\n<!--end--> "))
        .as((start, body, end) -> start + doctype + "<r>" + body + "</r>" + end);
  }

  @Property(seed = "1", tries = 1500)
  void anIdentityGivesBackEveryByte(@ForAll("documents") String xml) {
    Input input = Input.of(xml.getBytes(UTF_8));
    for (Renderer identity : IDENTITIES) {
      assertThat(new String(rendered(identity, input), UTF_8)).isEqualTo(xml);
    }
    assertThat(LOSSLESS.load(input).root().toXml()).isEqualTo(xml);
  }

  @Property(seed = "2", tries = 1500)
  void whatIsEditedOrTakenOutMeansTheSameAsWithoutLossless(
      @ForAll("documents") String xml, @ForAll @IntRange(max = 6) int edit) {
    List<XmlNode> roots =
        Stream.of(LOSSLESS, Loader.standard().withoutXInclude())
            .map(loader -> loader.load(Input.text(xml)).root())
            .toList();
    for (XmlNode root : roots) {
      Editor some = root.edit("(a|m|d)[1]");
      switch (edit) {
        case 0 -> some.delete();
        case 1 -> some.rename("z");
        case 2 -> some.setAtt("k", "'\"<é");
        case 3 -> some.wrap("w");
        case 4 -> some.unwrap();
        case 5 -> some.insertText(Editor.Place.FIRST, "]]");
        default -> some.move(Editor.Place.LAST, root.children().get(0));
      }
    }
    for (String lpath : List.of(".", "/r")) {
      assertThat(
              roots.stream()
                  .map(
                      root ->
                          Loader.standard()
                              .withoutXInclude()
                              .load(Input.text(root.first(lpath).orElseThrow().toXml()))
                              .root()
                              .toXml())
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void everyFileOfTheCorpusComesBack() throws IOException {
    try (Stream<Path> files = Files.walk(Documents.corpus())) {
      List<Path> documents = files.filter(file -> file.toString().endsWith(".xml")).toList();
      Loader loader = LOSSLESS.allowFilesUnder(Documents.corpus());
      List<Path> parts = new ArrayList<>();
      for (Path file : documents) {
        if (catchThrowable(
                () ->
                    Loader.standard()
                        .allowFilesUnder(Documents.corpus())
                        .withoutXInclude()
                        .load(Input.of(file)))
            != null) {
          // A file that is only an entity of a book is no document.
          parts.add(file);
          continue;
        }
        String source = new String(Files.readAllBytes(file), ISO_8859_1);
        boolean isLatin1 = source.matches("(?is)<\\?xml[^>]*ISO-8859-1.*");
        byte[] expected =
            isLatin1
                ? source.replaceFirst("(?i)ISO-8859-1", "UTF-8").getBytes(UTF_8)
                : source.getBytes(ISO_8859_1);
        assertThat(
                Arrays.mismatch(
                    rendered(IDENTITIES.get(0).withLoader(loader), Input.of(file)), expected))
            .as("%s", file)
            .isEqualTo(-1);
      }
      assertThat(parts)
          .allMatch(file -> file.toString().contains("docbook"))
          .hasSizeLessThan(documents.size() / 4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-16"})
  void anotherEncodingGivesTheSameCharactersAndATrueDeclaration(String encoding)
      throws IOException {
    String xml = "<?xml version='1.0' encoding='%s'?>\r\n<a>é&#233;</a>";
    assertThat(rendered(IDENTITIES.get(0), Input.of(xml.formatted(encoding).getBytes(encoding))))
        .isEqualTo(xml.formatted("UTF-8").getBytes(UTF_8));
  }

  @Test
  void aDocumentInAsciiStaysInAscii() {
    XmlNode root =
        LOSSLESS.load(Input.text("<?xml version='1.0' encoding='US-ASCII'?><a k='1'/>")).root();
    root.edit("a").setAtt("k", "é").setAtt("j", "é").setText("𝑥");
    assertThat(root.toXml()).endsWith("'US-ASCII'?><a k='&#xE9;' j=\"&#xE9;\">&#x1D465;</a>");
    root.edit("a").rename("é");
    assertThatThrownBy(root::toXml).hasMessageContaining("ASCII");
  }

  @Test
  void aDoctypeIsReadAndWrittenWithAnyLoader() {
    String xml =
        "<?xml version='1.0'?>\n<!DOCTYPE a PUBLIC '-//A//EN' 'my a.dtd' [<!ENTITY e 'x'>]>\n<a>&e;</a>";
    Renderer renderer =
        Lambdas.renderer(
            Format.XML,
            (root, out) -> {
              Doctype old = root.document().doctype().orElseThrow();
              ((MarkupOut) out)
                  .doctype(
                      new Doctype(
                          old.name(),
                          old.publicId(),
                          "new " + old.systemId(),
                          old.internalSubset()))
                  .copy(root);
            });
    String doctype = "<!DOCTYPE a PUBLIC \"-//A//EN\" \"new my a.dtd\" [<!ENTITY e 'x'>]>";
    assertThat(renderer.renderToString(Input.text(xml))).isEqualTo(doctype + "<a>x</a>");
    assertThat(renderer.withLoader(LOSSLESS).renderToString(Input.text(xml)))
        .isEqualTo("<?xml version='1.0'?>\n" + doctype + "\n<a>&e;</a>");
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "XML"})
  @SuppressWarnings("xmlsetup:repeated-attribute") // the mistake is the point
  void aCopiedAttributeCanBeReplacedOrDroppedOnce(Format format) {
    String xml = "<a i='1' j='2' k='3'>t</a>";
    assertThat(
            Lambdas.markup(
                format,
                xml,
                (a, out) ->
                    out.startCopy(a)
                        .att("n", "own")
                        .att("i", "<")
                        .removeAtt("j")
                        .removeAtt("none")
                        .flush(a)
                        .end()))
        .isEqualTo("<a i=\"&lt;\" k=\"3\" n=\"own\">t</a>");
    assertThatThrownBy(
            () ->
                Lambdas.markup(
                    format, xml, (a, out) -> out.startCopy(a).att("i", "").att("i", "").end()))
        .hasMessageContaining("already has");
    assertThatThrownBy(
            () ->
                Lambdas.markup(
                    format, xml, (a, out) -> out.startCopy(a).text("x").removeAtt("i").end()))
        .hasMessageContaining("too late");
  }

  private static String edited(String xml, Consumer<XmlNode> edit) {
    XmlNode root = LOSSLESS.load(Input.text(xml)).root();
    edit.accept(root);
    return root.toXml();
  }

  @Test
  void theDoctypePrecedesWhicheverElementIsTheRoot() {
    String prolog = "<?xml version='1.0'?>\n<!DOCTYPE a [<!ENTITY e 'x'>]>\n";
    String xml = prolog + "<a><b>&e;</b></a>\n";
    assertThat(edited(xml, root -> root.edit("/a").wrap("w")))
        .isEqualTo(prolog + "<w><a><b>&e;</b></a></w>\n");
    assertThat(edited(xml, root -> root.edit("/a").unwrap())).isEqualTo(prolog + "<b>&e;</b>\n");
    assertThat(edited(xml, root -> root.edit("/a").replace(Documents.parse("<c/>"))))
        .isEqualTo(prolog + "<c/>\n");
  }

  @Test
  void anEntityIsExpandedOnlyIfANamespaceThatItUsesHasChanged() {
    String doctype = "<!DOCTYPE r [<!ENTITY e '<m:x/>'>]>";
    String xml =
        doctype + "<r xmlns:m='urn:m'><a xmlns:o='urn:o'>&e;</a><b xmlns:m='urn:b'>&e;</b></r>";
    assertThat(edited(xml, root -> root.edit("(a|b)").unwrap()))
        .isEqualTo(doctype + "<r xmlns:m='urn:m'>&e;<m:x xmlns:m=\"urn:b\"/></r>");
  }

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class Chapters {
    @XmlSetup("ch")
    void chapter(XmlNode chapter, MarkupOut out) {
      Fragment copy = out.capture(() -> out.copy(chapter));
      out.document("direct.xml", () -> out.copy(chapter));
      out.document("captured.xml", () -> out.write(copy));
      out.write(copy);
    }
  }

  @Test
  void aFragmentIsSpeltForTheFileThatItIsWrittenTo() {
    String xml =
        "<!DOCTYPE b [<!ENTITY n 'Tides'><!ENTITY m '<i/>'><!ATTLIST ch lang CDATA 'en'>]><b><ch t='&n;'>&n;<br />&m;</ch></b>";
    String alone = "<ch t='Tides' lang=\"en\">Tides<br /><i/></ch>";
    Map<String, String> files = new HashMap<>();
    LosslessTest_ChaptersRenderer.create()
        .withLoader(LOSSLESS)
        .render(Input.text(xml), Destination.memory(files, "main.xml"));
    assertThat(files)
        .isEqualTo(Map.of("main.xml", xml, "direct.xml", alone, "captured.xml", alone));
  }

  @Test
  void newLinesGetTheLineEndsOfTheFile() {
    assertThat(
            edited(
                "<r>\r\n<a>old</a>\r\n</r>\n",
                root ->
                    root.edit("a")
                        .setText("1\n2\r")
                        .insertXml(Editor.Place.AFTER, "\r\n<b\nk='1' />\n<!--\n-->")))
        .isEqualTo("<r>\r\n<a>1\r\n2&#13;</a>\r\n<b\r\nk='1' />\r\n<!--\r\n-->\r\n</r>\n");
    assertThat(edited("<r>a\r</r>", root -> root.edit("r").insertText(Editor.Place.LAST, "\nb")))
        .isEqualTo("<r>a\r\n\nb</r>");
    Renderer adding =
        Lambdas.renderer(
            Format.XML,
            (root, out) -> ((MarkupOut) out).startCopy(root.children().get(0)).text("\n").end());
    assertThat(adding.withLoader(LOSSLESS).renderToString(Input.text("<r/>\r\n")))
        .isEqualTo("<r>\r\n</r>\r\n");
  }

  @Test
  void version11GetsReferencesForWhatItWouldReadOtherwise() {
    assertThat(
            edited(
                "<?xml version='1.1'?><r/>",
                root -> root.edit("r").setAtt("k", "\u0085").setText("\u2028\u0080")))
        .endsWith("<r k=\"&#x85;\">&#x2028;&#x80;</r>");
  }

  @Test
  void aNewElementHasTheDefaultsOfTheDtdWithoutSpellingThem() {
    String doctype = "<!DOCTYPE r [<!ATTLIST d k CDATA 'v'>]>";
    XmlNode root = LOSSLESS.load(Input.text(doctype + "<r><a/></r>")).root();
    root.edit("a").rename("d").insertXml(Editor.Place.AFTER, "<d/><d k='v'/>");
    assertThat(root.count("d[@k='v']")).isEqualTo(3);
    assertThat(root.toXml()).isEqualTo(doctype + "<r><d/><d/><d k='v'/></r>");
  }

  @Test
  void anEditThatTheDtdWouldUndoIsNotSaved(@TempDir Path folder) throws IOException {
    String xml = "<!DOCTYPE r [<!ATTLIST d k CDATA 'v'>]><r>\n<d k='w'/></r>";
    Path file = Documents.write(folder, "a.xml", xml);
    XmlNode root = LOSSLESS.load(Input.of(file)).root();
    root.edit("d").removeAtt("k");
    assertThatThrownBy(() -> root.save(file))
        .hasMessageContainingAll("a.xml:2:1", "k=\"v\"", "Set that attribute");
    assertThatThrownBy(() -> root.children().get(0).contents().get(0).save(file))
        .hasMessageContaining("no document");
    assertThat(folder).isDirectoryNotContaining(other -> !other.equals(file));
    assertThat(file).hasContent(xml);
  }

  @Test
  void textThatIsRefusedLeavesTheOldContent() {
    assertThat(
            edited(
                "<r>old</r>",
                root ->
                    assertThatThrownBy(() -> root.edit("r").setText("\uFFFF"))
                        .hasMessageContaining("U+FFFF")))
        .isEqualTo("<r>old</r>");
  }

  @Test
  void threadsEditAndCopyOneLargeDocumentApart() {
    String doctype =
        "<?xml version='1.0' encoding='ASCII'?><!DOCTYPE r [<!ENTITY e '<d/>'><!ATTLIST d k CDATA 'v'>]>";
    String body = "<a j='&#65;'>&e;</a>\r\n".repeat(10_000);
    XmlDocument shared =
        LOSSLESS.load(Input.text(doctype + "<r>" + body + "</r>")).root().document();
    Renderer adding =
        Lambdas.renderer(
            Format.XML,
            (root, out) -> {
              root.edit("/r").insertXml(Editor.Place.LAST, "<d/>");
              ((MarkupOut) out).copy(root);
            });
    assertThat(
            IntStream.range(0, 4)
                .parallel()
                .mapToObj(i -> adding.renderToString(shared))
                .distinct())
        .containsExactly(doctype + "<r>" + body + "<d/></r>");
  }
}

package dev.xmlsetup.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.xmlsetup.Doctype;
import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.trace.Coverage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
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
}

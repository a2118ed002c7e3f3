package dev.xmlsetup.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever {@code toXml} and {@code save} write reloads with the same content. */
class XmlTextTest {
  private static final String DOCTYPE =
      "<!DOCTYPE r [<!ENTITY prod 'Tide &amp; \"Co\" 5&#37;'><!ENTITY both '&prod;&eacute;'><!ENTITY tag '<b>&prod;</b>'><!ENTITY lines 'a&#10;b'><!ATTLIST e d CDATA '&prod;'>]>";
  private static final Loader KEEPING =
      Loader.standard().keepingEntityReferences().withEntity("copy", "<mine>");

  @Provide
  Arbitrary<String> documents() {
    Arbitrary<String> text =
        Arbitraries.of(
                "a",
                " ",
                "\n",
                "]]",
                "&gt;",
                "&#13;",
                "&#9;",
                "&prod;",
                "&both;",
                "&lines;",
                "&copy;",
                "&eacute;",
                "&amp;",
                "𝑥")
            .list()
            .ofMaxSize(3)
            .map(parts -> String.join("", parts));
    Arbitrary<String> piece =
        Arbitraries.oneOf(
            text,
            text.map(value -> "<e k='" + value + "'>" + value + "</e>"),
            Arbitraries.of(
                "&tag;",
                "<![CDATA[&prod;]]>",
                "<!--&prod;-->",
                "<?p &prod;?>",
                "<x/>",
                "<n:a xmlns:n='urn:n' n:k='&prod;'/>"));
    return piece
        .list()
        .ofMaxSize(8)
        .map(parts -> DOCTYPE + "<r>" + String.join("", parts) + "</r>");
  }

  @Property(seed = "1", tries = 500)
  void everyElementReloadsTheSameAlsoAfterEdits(
      @ForAll("documents") String xml, @ForAll boolean edited) {
    XmlNode kept = KEEPING.load(Input.text(xml)).root();
    XmlNode expanded = Loader.standard().withEntity("copy", "<mine>").load(Input.text(xml)).root();
    if (edited) {
      kept.edit("x").delete();
      expanded.edit("x").delete();
    }
    assertThat(Documents.parse(kept.toXml()).toXml()).isEqualTo(expanded.toXml());
    assertThat(Documents.parse(expanded.toXml()).text()).isEqualTo(expanded.text());
    assertThat(kept.all("*").stream().map(node -> Documents.parse(node.toXml()).toXml()))
        .containsExactlyElementsOf(expanded.all("*").stream().map(XmlNode::toXml).toList());
  }

  @Test
  void aSavedDocumentDeclaresItsEntities(@TempDir Path folder) {
    Path file = folder.resolve("saved.xml");
    KEEPING
        .load(Input.text("<!DOCTYPE r [<!ENTITY prod 'Tides'>]><r>&prod;</r>"))
        .root()
        .save(file);
    assertThat(Documents.read(file))
        .contains("<!DOCTYPE r [<!ENTITY prod \"Tides\">]><r>&prod;</r>");
  }

  @Test
  void whatWouldNotReloadIsNotSaved(@TempDir Path folder) {
    XmlDocument document = KEEPING.load(Input.text("<r/>"));
    document.root().edit("r").delete();
    assertThatThrownBy(() -> document.root().save(folder.resolve("saved.xml")))
        .hasMessageContaining("root element");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void referencesAreKeptInEntitiesAndInclusionsUnlessTheirMeaningsClash(@TempDir Path folder)
      throws IOException {
    Documents.write(folder, "entity.xml", "<e k='&a;'>&a;</e>");
    Documents.write(folder, "word.txt", "word");
    Documents.write(
        folder,
        "part.xml",
        "<!DOCTYPE p [<!ENTITY a 'other'><!ENTITY b 'B'>]><p k='&b;'>&a;<q id='q'>&b;</q></p>");
    String xml =
        "<!DOCTYPE r [<!ENTITY a 'A'><!ENTITY file SYSTEM 'entity.xml'>]><r xmlns:xi='http://www.w3.org/2001/XInclude'>"
            + "&file;<xi:include href='part.xml'/><xi:include href='part.xml' xpointer='q'/>"
            + "<t>&a;<xi:include href='word.txt' parse='text'/>&a;</t><t>&a;</t></r>";
    assertThat(
            KEEPING
                .allowFilesUnder(folder)
                .load(Input.text(xml))
                .root()
                .toXml()
                .replaceFirst(" xmlns:xi=\"[^\"]*\"", ""))
        .isEqualTo(
            "<!DOCTYPE r [<!ENTITY a \"A\"><!ENTITY b \"B\">]><r><e k=\"&a;\">&a;</e>"
                + "<p k=\"&b;\">other<q id=\"q\">&b;</q></p><q id=\"q\">&b;</q><t>AwordA</t><t>&a;</t></r>");
  }

  @Test
  void referencesBesideADroppedCommentAreKept() {
    assertThat(
            KEEPING
                .droppingComments()
                .load(Input.text("<r><!--c-->&#65;<!--c--></r>"))
                .root()
                .toXml())
        .isEqualTo("<r>&#65;</r>");
  }
}

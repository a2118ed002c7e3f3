package dev.xmlsetup.internal.load.xinclude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** XInclude 1.0 and the XPointer Framework, clause by clause, with xmllint as a second opinion. */
class XIncludeConformanceTest {
  private static final String XI = " xmlns:xi='http://www.w3.org/2001/XInclude'";

  @TempDir Path folder;

  @BeforeEach
  void writeParts() throws IOException {
    Documents.write(folder, "sub/c.xml", "<?p before?><!--note--><c><i/></c>");
    Documents.write(
        folder, "sub/lang.xml", "<b xml:lang='de' xml:base='img/'><p xml:id='p'>Hallo</p></b>");
    Documents.write(folder, "m.xml", "<m><a>1<b>2</b></a><p t='a)b'>3</p><p t='^'>4</p></m>");
    Documents.write(folder, "ns.xml", "<n xmlns:l='urn:l'><p l:k='1'>one</p><p k='1'>two</p></n>");
    Documents.write(
        folder,
        "id.xml",
        "<!DOCTYPE r [<!ATTLIST p name ID #IMPLIED>]><r><p name='k'><q/>yes</p></r>");
    Documents.write(folder, "t.txt", "a<b");
  }

  private XmlNode load(String xml) throws IOException {
    return Loader.standard()
        .allowFilesBesideInput()
        .load(Input.of(Documents.write(folder, "main.xml", xml)))
        .root();
  }

  /**
   * The nodes with their attributes in order, and without declarations, in whose places the two
   * differ.
   */
  private static String outline(XmlNode root) {
    Document parsed = Jsoup.parse(root.toXml(), org.jsoup.parser.Parser.xmlParser());
    parsed.outputSettings().prettyPrint(false);
    for (Element element : parsed.getAllElements()) {
      List<Attribute> attributes = new ArrayList<>(element.attributes().asList());
      attributes.removeIf(attribute -> attribute.getKey().startsWith("xmlns"));
      attributes.sort(Comparator.comparing(Attribute::getKey));
      element.clearAttributes();
      attributes.forEach(attribute -> element.attr(attribute.getKey(), attribute.getValue()));
    }
    return parsed.child(0).html().replace('"', '\'').replace(" />", "/>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      true  | <xi:include href='sub/c.xml'/>                                           | <?p before?><!--note--><c xml:base='sub/c.xml'><i/></c>
      false | <xi:include href='c.xml' xml:base='sub/' xpointer='element(/1/1)'/>      | <i xml:base='sub/c.xml'/>
      false | <xi:include href='sub/lang.xml' xpointer='p'/>                           | <p xml:base='sub/img/' xml:id='p' xml:lang='de'>Hallo</p>
      true  | <xi:include href='t.txt' parse='text'/>                                  | a&lt;b
      true  | <xi:include href='id.xml' xpointer='k'/>                                 | <p name='k'><q/>yes</p>
      true  | <xi:include href='id.xml' xpointer='element(k/1)'/>                      | <q/>
      true  | <xi:include href='m.xml' xpointer='other(a(b))element(/1/1/1)'/>         | <b>2</b>
      true  | <xi:include href='m.xml' xpointer='element(/1/9) element(/1/2)'/>        | <p t='a)b'>3</p>
      true  | <xi:include href='m.xml' xpointer="xpointer(//p[@t='a^)b'])"/>           | <p t='a)b'>3</p>
      true  | <xi:include href='m.xml' xpointer="xpointer(//p[@t='^^'])"/>             | <p t='^'>4</p>
      true  | <xi:include href='m.xml' xpointer='xpointer(/m/a/node())'/>              | 1<b>2</b>
      true  | <xi:include href='ns.xml' xpointer="xmlns(z=urn:l)xpointer(//*[@z:k='1']/text())"/> | one
      true  | <xi:include href='no.xml'><xi:fallback/></xi:include>                    | ``
      true  | <xi:include href='m.xml' xpointer='no'><xi:fallback>f</xi:fallback></xi:include> | f
      true  | <xi:include href='t.txt' parse='text'>ignored<other/></xi:include>       | a&lt;b
      false | <xi:include href='no' xml:base='sub/'><xi:fallback><xi:include href='c.xml' xpointer='element(/1/1)'/></xi:fallback></xi:include> | <i xml:base='sub/c.xml'/>
      true  | <s xml:id='s'>x</s><xi:include xpointer='element(/1/1)'/>                | <s xml:id='s'>x</s><s xml:id='s'>x</s>
      """)
  void anInclusionGives(boolean xmllintAgrees, String content, String expected) throws Exception {
    assertThat(outline(load("<r" + XI + " xml:lang='en'>" + content + "</r>"))).isEqualTo(expected);
    if (xmllintAgrees) {
      new Programs(folder, "xmllint")
          .run("xmllint", "--nonet", "--xinclude", "--output", "theirs.xml", "main.xml");
      assertThat(outline(Documents.load(folder.resolve("theirs.xml")))).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      href='no.xml'><xi:fallback/>                         | it brings 0
      href='m.xml' xpointer='xpointer(/m/*)'>              | it brings 3
      href='t.txt' parse='text'>                           | may not bring text
      href='no.xml'><xi:fallback>text<a/></xi:fallback>    | may not bring text
      href='m.xml'><xi:fallback/><xi:fallback/>            | one fallback
      href='m.xml'><xi:include href='m.xml'/>              | one fallback
      href='m.xml' accept='é'>                             | printable ASCII
      href='t.txt' parse='text' xpointer='a'>              | may not have an xpointer
      href='m.xml' xpointer='element(/1'>                  | is malformed
      """)
  void aRootThatIsFatallyWrongIsAnError(String rest, String message) {
    assertThatThrownBy(() -> load("<xi:include" + XI + " " + rest + "</xi:include>"))
        .hasMessageContainingAll("main.xml:1:", message);
  }

  @Test
  void referencesResolveAlikeAfterSavingAndReloading() throws IOException {
    XmlNode root =
        load(
            "<r"
                + XI
                + "><xi:include href='sub/c.xml'/><xi:include href='sub/lang.xml' xpointer='p'/></r>");
    for (XmlNode document : List.of(root, load(root.toXml()))) {
      assertThat(document.all("i|p").stream().map(node -> Path.of(node.resolve("a.png"))))
          .containsExactly(folder.resolve("sub/a.png"), folder.resolve("sub/img/a.png"));
    }
  }
}

package dev.xmlsetup.internal.load.xinclude;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XIncludeTest {
  private static final String XI = " xmlns:xi='http://www.w3.org/2001/XInclude'";

  @TempDir Path folder;

  private XmlNode load(String content) throws IOException {
    return Loader.standard()
        .allowFilesUnder(folder)
        .load(Input.of(Documents.write(folder, "main.xml", "<r" + XI + ">" + content + "</r>")))
        .root();
  }

  private String content(String content) throws IOException {
    return load(content).children().get(0).contentToXml();
  }

  @Test
  void nestedInclusionsAreRelativeToTheirOwnFiles() throws IOException {
    Documents.write(
        folder,
        "a/one.xml",
        "<one" + XI + " xml:base='b/'><xi:include href='two.xml'/><after/></one>");
    Documents.write(folder, "a/b/two.xml", "<!DOCTYPE two [<!ENTITY e 'E'>]>\n<two>&e;</two>");
    XmlNode root = load("1<xi:include href='a/one.xml'/>2<last/>");
    assertThat(root.text()).isEqualTo("1E2");
    assertThat(
            root.all("two|after|last").stream()
                .map(node -> folder.relativize(Path.of(node.resolve("p.png"))).toString()))
        .containsExactly("a/b/p.png", "a/b/p.png", "p.png");
    assertThat(root.first("two").orElseThrow().location().toString()).endsWith("two.xml:2:1");
  }

  @Test
  void textIsIncludedAsText() throws IOException {
    Files.write(folder.resolve("code.txt"), "<é>\r\n&".getBytes(ISO_8859_1));
    assertThat(content("[<xi:include href='code.txt' parse='text' encoding='ISO-8859-1'/>]"))
        .isEqualTo("[&lt;é&gt;\n&amp;]");
    assertThatThrownBy(() -> content("<xi:include href='code.txt' parse='text'/>"))
        .hasMessageContainingAll("code.txt:1", "0xE9");
  }

  @Test
  void aFallbackStandsInOnlyForWhatIsMissing() throws IOException {
    Documents.write(folder, "here.xml", "<h/>");
    Documents.write(folder, "broken.xml", "<h>");
    assertThat(
            content(
                "<xi:include href='no.xml'> <xi:fallback>a<b/><xi:include href='here.xml'><xi:fallback>x</xi:fallback></xi:include></xi:fallback> </xi:include>c"))
        .isEqualTo("a<b/><h/>c");
    assertThatThrownBy(() -> content("<xi:include href='broken.xml'><xi:fallback/></xi:include>"))
        .hasMessageContaining("broken.xml:1");
    assertThatThrownBy(() -> content("\n<xi:include href='no.xml'/>"))
        .hasMessageContainingAll("main.xml:2:1", "no.xml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      two                                  | 34
      element(/1/2)                        | 34
      element(two/2)                       | 4
      element(none)element(/1/1/1)         | 1
      xpointer(/d/s/p[2])                  | 24
      xpointer(//p[@k='v'])                | 3
      xpointer(/d/s[last()]/p[last()]/text()) | 4
      xpointer(id('two')/node())           | 34
      xmlns(y=urn:x)xpointer(//y:p/text()) | 4
      """)
  void pointersSelect(String pointer, String expected) throws IOException {
    Documents.write(
        folder,
        "d.xml",
        "<d><s><p>1</p><p>2</p></s><s xml:id='two'><p k='v'>3</p><p xmlns='urn:x'>4</p></s></d>");
    assertThat(load("<xi:include href='d.xml' xpointer=\"" + pointer + "\"/>").text())
        .isEqualTo(expected);
  }

  @Test
  void aPointerMayLeadIntoItsOwnFile() throws IOException {
    assertThat(load("<p id='p'>x</p><xi:include xpointer='p'/>").text()).isEqualTo("xx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <xi:include href='a.xml' xpointer='none'/>                 | selects nothing
      <xi:include href='a.xml' xpointer='xpointer(range(//p))'/> | is not supported
      <xi:include href='a.xml' xpointer='xpointer(//p[//p])'/>   | only to children
      <xi:include href='a.xml' xpointer='xpointer(//p/@k)'/>     | selects attributes
      <xi:include href='a.xml#p'/>                               | xpointer attribute
      <xi:include href='a.xml' parse='html'/>                    | Write xml or text
      <xi:include/>                                              | needs an href
      <xi:fallback/>                                             | only inside
      <p id='p'><xi:include xpointer='p'/></p>                   | cycle
      """)
  void mistakesAreErrors(String content, String message) throws IOException {
    Documents.write(folder, "a.xml", "<a/>");
    assertThatThrownBy(() -> load(content)).hasMessageContainingAll("main.xml:1:", message);
  }

  @Test
  void aCycleShowsItsChain() throws IOException {
    Documents.write(folder, "a.xml", "<a" + XI + "><xi:include href='b.xml'/></a>");
    Documents.write(folder, "b.xml", "<b" + XI + "><xi:include href='./a.xml'/></b>");
    assertThatThrownBy(() -> load("<xi:include href='a.xml'/>"))
        .hasMessageMatching(".*b.xml:1:\\d+: .*cycle: .*main.xml -> .*a.xml -> .*b.xml -> .*a.xml");
  }
}

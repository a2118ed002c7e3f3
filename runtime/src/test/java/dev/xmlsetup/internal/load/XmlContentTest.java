package dev.xmlsetup.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.XmlNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlContentTest {
  private final XmlNode root = load("<r xmlns:p='urn:p'/>");

  private static XmlNode load(String xml) {
    return Loader.standard().load(Input.of(xml.getBytes(UTF_8))).rootElement();
  }

  private void insert(String xml) {
    root.edit().insertXml(Editor.Place.LAST, xml);
  }

  @Test
  void insertedElementsHaveTheirPlacesInTheXml() {
    insert("ab<c/><d/>\n <e/>");
    assertThat(root.children())
        .map(child -> child.location().line() + ":" + child.location().column())
        .containsExactly("1:3", "1:7", "2:2");
  }

  @Test
  void anInsertionOutlivesTheNext() {
    insert("<p:a key='1'>one</p:a>");
    insert("<b key='2'>two</b>");

    assertThat(root.children())
        .map(child -> child.namespaceUri() + child.tag() + child.att("key") + child.text())
        .containsExactly("urn:pa1one", "b2two");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<b></c>", "<b a=1/>", "<b>\n <c a=1/></b>", "<b>x &no;</b>"})
  void anErrorHasThePlaceThatItWouldHaveInADocument(String xml) {
    LoadException alone = catchThrowableOfType(LoadException.class, () -> load(xml));
    assertThatThrownBy(() -> insert(xml))
        .hasMessage(
            String.valueOf(alone.getMessage()).replace("<bytes>", "<XML inserted at <bytes>:1:1>"));
  }

  @Test
  void noMessageNamesTheRootThatWasAdded() {
    assertThatThrownBy(() -> insert("ab<b>"))
        .hasMessageEndingWith("Unexpected end of the XML; expected </b>.");
    assertThatThrownBy(() -> insert("ab</b>"))
        .hasMessageEndingWith("Unexpected close tag </b>, which closes nothing.");
  }
}

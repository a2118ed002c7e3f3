package dev.xmlsetup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class XmlDocumentTest {
  private final XmlDocument document =
      Loader.standard().load(Input.text("<?a?><!--b--><c><d/></c>"));

  @Test
  void theRootElementIsTheDocumentNodesOneElement() {
    assertThat(document.rootElement().name()).isEqualTo("c");
    assertThat(document.rootElement().parent()).contains(document.root());
  }

  @Test
  void aDocumentThatHasLostItsRootElementSaysSo() {
    document.rootElement().edit().delete();
    assertThatIllegalStateException()
        .isThrownBy(document::rootElement)
        .withMessageContaining("0 root elements");
  }
}

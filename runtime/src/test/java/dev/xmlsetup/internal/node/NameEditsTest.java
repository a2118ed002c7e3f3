package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.node.Edited.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameEditsTest {
  @Test
  void aDeclaredPrefixServesTheElementsBelow() {
    assertThat(
            edited(
                "<m xmlns:a='urn:a'>|  <app|    a:k='1' />|</m>",
                root -> {
                  root.edit("m").keepingLayout().setAtt("xmlns:t", "urn:t");
                  root.edit("app").keepingLayout().setAtt("t:k", "2");
                }))
        .isEqualTo("<m xmlns:a='urn:a' xmlns:t='urn:t'>|  <app|    a:k='1'|    t:k='2' />|</m>");
    XmlNode root = Documents.parse("<r><a/></r>");
    root.edit("r").setAtt("xmlns:t", "urn:t");
    root.edit("a").rename("t:a");
    assertThat(root.toXml()).isEqualTo("<r xmlns:t=\"urn:t\"><t:a/></r>");
    assertThat(root.children().get(0).atts()).isEmpty();
  }

  @Test
  void changingOrRemovingADeclarationMovesNoName() {
    String xml = "<r xmlns:t='urn:t' xmlns:u='urn:u'><t:a/></r>";
    assertThat(edited(xml, "r", r -> r.setAtt("xmlns:t", "urn:new").removeAtt("xmlns:u")))
        .isEqualTo("<r xmlns:t='urn:new'><t:a xmlns:t=\"urn:t\"/></r>");
    assertThat(edited("<r xmlns='urn:r'><a xmlns='urn:r'/></r>", "*", a -> a.removeAtt("xmlns")))
        .isEqualTo("<r xmlns=\"urn:r\"><a/></r>");
  }

  @ParameterizedTest
  @CsvSource({
    "xmlns, urn:new, remapNamespace",
    "xmlns:t, urn:new, needs xmlns:t=\"urn:t\"",
    "xmlns:u, '', removeAtt",
    "xmlns:xml, urn:new, reserves",
    "xmlns:xmlns, urn:new, reserves",
    "xmlns:u, http://www.w3.org/XML/1998/namespace, reserves"
  })
  void anImpossibleDeclarationIsRefused(String name, String uri, String reason) {
    String xml = "<r xmlns:t='urn:t' t:k='1'/>";
    XmlNode root = Edited.load(xml);
    assertThatThrownBy(() -> root.edit("r").keepingLayout().setAtt(name, uri))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(name, ":1:1", reason);
    assertThat(root.toXml()).isEqualTo(xml);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <a xmlns="o"><b/></a>                   ; o ; ''; <a><b/></a>
          <a xmlns="o"><b/></a>                   ; o ; n ; <a xmlns="n"><b/></a>
          <a><b/></a>                             ; ''; n ; <a xmlns="n"><b/></a>
          <r xmlns="n"><a xmlns=""><b/></a></r>   ; ''; n ; <r xmlns="n"><a><b/></a></r>
          <r xmlns="n"><a xmlns="o"><b/></a></r>  ; o ; ''; <r xmlns="n"><a xmlns=""><b/></a></r>
          <a xmlns="o"><b xmlns=""/></a>          ; o ; ''; <a><b/></a>
          <a xmlns:p="o"><p:b/><p:c/></a>         ; o ; n ; <a xmlns:p="n"><p:b/><p:c/></a>
          <p:a xmlns:p="o"><p:b/></p:a>           ; o ; ''; <a><b/></a>
          <p:a xmlns:p="o"><p:b p:k="1"/></p:a>   ; o ; ''; <a xmlns:p="o"><b p:k="1"/></a>
          <p:a xmlns:p="o" type="p:t"/>           ; o ; ''; <a xmlns:p="o" type="p:t"/>
          <p:a xmlns:p="o"><b>p:t</b></p:a>       ; o ; ''; <a xmlns:p="o"><b>p:t</b></a>
          <a xmlns:p="o" type="p:t"/>             ; o ; n ; <a xmlns:p="o" type="p:t"/>
          <r xmlns:p="o"><a><p:b/><p:c/></a></r>  ; o ; n ; <r xmlns:p="o"><a xmlns:p="n"><p:b/><p:c/></a></r>
          """)
  void aChangeOfNamespaceChangesTheDeclarations(
      String xml, String from, String to, String expected) {
    assertThat(edited(xml, "*:a", a -> a.remapNamespace(from, to))).isEqualTo(expected);
    XmlNode root = Documents.parse(xml);
    root.edit("*:a").remapNamespace(from, to);
    assertThat(root.toXml()).isEqualTo(expected);
  }

  @Test
  void aDefaultNamespaceTakesAnEmptyDeclarationAway() {
    assertThat(edited("<r xmlns='n'><a xmlns=''/></r>", "a", a -> a.defaultNamespace("n")))
        .isEqualTo("<r xmlns='n'><a/></r>");
  }
}

package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class is not asked about elements that its setups for any name cannot select. */
class WildcardSetupsTest {
  static class ByAttribute {
    @XmlSetup("**[@id and not @off]")
    void withId(Out out) {
      out.text("id ").next();
    }
  }

  @XmlSetups(namespaces = @Namespace(prefix = "d", uri = "urn:d"))
  static class ByPrefixedAttribute {
    @XmlSetup({"**[@d:ref]", "**[@xml:lang]"})
    void prefixed(Out out) {
      out.text("prefixed ").next();
    }
  }

  static class ByAttributeOrText {
    @XmlSetup("**[@marked or text() == '!']")
    void marked(Out out) {
      out.text("marked ");
    }
  }

  @XmlSetups(
      namespaces = {
        @Namespace(prefix = "a", uri = "urn:a"),
        @Namespace(prefix = "b", uri = "urn:b")
      })
  static class ByNamespace {
    @XmlSetup("a:*|b:*")
    void foreign(Out out) {
      out.text("foreign ").next();
    }
  }

  @XmlSetups(namespaces = @Namespace(prefix = "c", uri = "urn:c"))
  static class ByPattern {
    @XmlSetup(xpath = "c:* | *[@key]")
    void either(Out out) {
      out.text("pattern ").next();
    }
  }

  @XmlSetups(
      format = Format.TEXT,
      include = {
        ByAttribute.class,
        ByPrefixedAttribute.class,
        ByAttributeOrText.class,
        ByNamespace.class,
        ByPattern.class
      })
  static class All {
    @XmlPrepare
    void edit(XmlNode root) {
      root.edit("gets-id").setAtt("id", "new");
      root.edit("loses-id").removeAtt("id");
      root.edit("moves").defaultNamespace("urn:b");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      <x other='1'>.</x>                                  ; .
      <x id='1'>.</x>                                     ; id .
      <x id='1' off=''>.</x>                              ; .
      <x xmlns:p='urn:d' other='1' p:ref=''>.</x>         ; prefixed .
      <x xml:lang='en'><y ref='' lang=''>.</y></x>        ; prefixed .
      <r>a<x>!</x></r>                                    ; amarked
      <x xmlns='urn:a'><y>.</y></x>                       ; foreign foreign .
      <r xmlns:p='urn:b'><p:x id='1'>.</p:x></r>          ; foreign id .
      <r xmlns:a='urn:other'><a:x>.</a:x></r>             ; .
      <r xmlns:p='urn:c'><p:x/><x key=''>.</x></r>        ; pattern pattern .
      <!DOCTYPE x [<!ATTLIST x id CDATA 'given'>]><x>.</x>; id .
      <r><gets-id/>-<loses-id id='1'/>-<moves/>.</r>      ; id --foreign .
      """)
  void eachStillGetsAllItsElements(String xml, String expected) {
    assertThat(WildcardSetupsTest_AllRenderer.create().renderToString(Input.text(xml)).strip())
        .isEqualTo(expected);
  }
}

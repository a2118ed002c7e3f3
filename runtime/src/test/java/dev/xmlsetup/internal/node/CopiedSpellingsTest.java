package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.node.Edited.edited;
import static dev.xmlsetup.internal.node.Edited.first;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.XmlNode;
import org.junit.jupiter.api.Test;

class CopiedSpellingsTest {
  private static final String DOCTYPE =
      "<!DOCTYPE r [<!ENTITY e 'x'><!ATTLIST a k CDATA 'v' ids IDREFS #IMPLIED>]>";
  private static final String ELEMENT =
      "<a i = '&e;' j='&#65;' ids=' p  q' ><b>&e;</b><![CDATA[&<]]>&#65;<c /></a >";

  @Test
  void aCopyInTheSameDocumentIsWrittenAsItsOriginal() {
    assertThat(
            edited(
                DOCTYPE + "<r>" + ELEMENT + "</r>",
                root -> root.edit("r").insert(Place.LAST, root.first("a").orElseThrow())))
        .isEqualTo(DOCTYPE + "<r>" + ELEMENT + ELEMENT + "</r>");
  }

  @Test
  void aCopyInAnotherKeepsWhatNeedsNoDtd() {
    XmlNode a = first(DOCTYPE + "<r>" + ELEMENT + "</r>", "a");
    assertThat(edited("<!DOCTYPE o [<!ENTITY e 'y'>]><o/>", "o", o -> o.insert(Place.LAST, a)))
        .endsWith(
            "<o><a i = 'x' j='&#65;' ids='p q' k=\"v\" ><b>x</b><![CDATA[&<]]>&#65;<c /></a ></o>");
  }

  @Test
  void aValueThatHasChangedBeforeOrAfterCopyingIsSpeltAnew() {
    assertThat(
            edited(
                "<r><a i='1' j='2' k='3'/></r>",
                root -> {
                  root.edit("a").setAtt("i", "4").removeAtt("k");
                  root.edit("r").insert(Place.LAST, root.first("a").orElseThrow());
                  root.edit("a[2]").setAtt("j", "5").setAtt("k", "6");
                }))
        .isEqualTo("<r><a i='4' j='2'/><a i='4' j='5' k='6'/></r>");
  }

  @Test
  void insertedXmlKeepsWhatTheFileCanHold() {
    String xml = "<a k='&#65;&eacute;' j='&#65;'><![CDATA[<\n]]></a><b><![CDATA[é]]></b>";
    assertThat(edited("<r/>\r|", "r", r -> r.insertXml(Place.LAST, xml)))
        .isEqualTo("<r><a k='Aé' j='&#65;'><![CDATA[<\r|]]></a><b><![CDATA[é]]></b></r>\r|");
    assertThat(
            edited(
                "<?xml version='1.0' encoding='ASCII'?><r/>",
                "r",
                r -> r.insertXml(Place.LAST, xml)))
        .endsWith("<b>&#xE9;</b></r>");
  }

  @Test
  void aCopyInheritsTheDeclarationsThatItWouldRepeat() {
    XmlNode a = first("<a xmlns='n' xmlns:p='p'><b xmlns='n'/></a>", "a");
    assertThat(edited("<r xmlns='n'/>", "r", r -> r.insert(Place.LAST, a)))
        .isEqualTo("<r xmlns='n'><a xmlns:p='p'><b/></a></r>");
  }
}

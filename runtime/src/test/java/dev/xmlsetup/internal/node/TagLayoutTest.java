package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.node.Edited.edited;
import static dev.xmlsetup.internal.node.Edited.laidOut;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.XmlNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bar stands for a line end. */
class TagLayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          <a i='1' />                  ; <a i='1' n='v' />
          <a i = "1"/>                 ; <a i = "1" n = "v"/>
          <a|    i="1"|    j="2"|/>    ; <a|    i="1"|    j="2"|    n="v"|/>
          <a i="1"|   j="2"></a>       ; <a i="1"|   j="2"|   n="v"></a>
          <r i='1'><a/></r>            ; <r i='1'><a n='v'/></r>
          <r i="1" j="2"><a i='"'/></r>; <r i="1" j="2"><a i='"' n="v"/></r>
          <r>|<b i='1'|   j='2'/>|<a i='1'/></r>; <r>|<b i='1'|   j='2'/>|<a i='1'|   n='v'/></r>
          """)
  void aNewAttributeFollowsTheOthers(String xml, String expected) {
    assertThat(laidOut(xml, "a", a -> a.setAtt("n", "v"))).isEqualTo(expected);
    assertThat(laidOut(xml.replace("|", "\r|"), "a", a -> a.setAtt("n", "v")))
        .isEqualTo(expected.replace("|", "\r|"));
    assertThat(laidOut(expected, "a", a -> a.removeAtt("n"))).isEqualTo(xml);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <a x="1"|   j="2"/>       ; <a j="2"/>
          <a|  x="1"|  j="2"/>      ; <a|  j="2"/>
          <a i="0"|   x="1" j="2"/> ; <a i="0"|   j="2"/>
          <a|  x="1"|/>             ; <a/>
          """)
  void theNextAttributeTakesThePlaceOfARemovedOne(String xml, String expected) {
    assertThat(laidOut(xml, "a", a -> a.removeAtt("x"))).isEqualTo(expected);
  }

  @Test
  void anAttributeThatTheDtdHasSuppliedIsSpeltOnceItDiffers() {
    String doctype = "<!DOCTYPE a [<!ATTLIST a k CDATA 'v'>]>";
    String xml = doctype + "<a|  i='1'/>";
    assertThat(laidOut(xml, "a", a -> a.setAtt("k", "v"))).isEqualTo(xml);
    assertThat(laidOut(xml, "a", a -> a.setAtt("k", "<").setAtt("k", "v")))
        .isEqualTo(doctype + "<a|  i='1'|  k='v'/>");
  }

  @Test
  void newTagsAreSpeltAsTheFileHasThem() {
    String xml = "<r>|\t<a|\t\ti='1'|\t\tj='2' />|</r>";
    String added = "|\t<a|\t\ti='3'|\t\tj=\"'\">|\t\t<b k='4' />|\t</a>|</r>";
    String given = "<a i=\"3\" j=\"'\"><b k=\"4\"/></a>";
    assertThat(laidOut(xml, "r", r -> r.insertXml(Place.LAST, given)))
        .isEqualTo(xml.replace("|</r>", added));
    assertThat(laidOut(xml, "a", a -> a.wrap("w").setAtt("k", "'")))
        .isEqualTo("<r>|\t<w k='&apos;'>|\t\t<a|\t\t\ti='1'|\t\t\tj='2' />|\t</w>|</r>");
  }

  @Test
  void givenLinesOfAttributesGetTheTabsOfTheFile() {
    assertThat(
            laidOut(
                "<r>|\t<a/>|</r>",
                "r",
                r -> r.insertXml(Place.LAST, "<b\n    i='1'/><c i='1'\n   j='2'/>")))
        .isEqualTo("<r>|\t<a/>|\t<b|\t\ti='1'/>|\t<c i='1'|\t   j='2'/>|</r>");
  }

  @Test
  void anEmptyTagLosesItsSpaceWithItsSlash() {
    assertThat(laidOut("<a i='1' />", "a", a -> a.setText("t"))).isEqualTo("<a i='1'>t</a>");
    assertThat(laidOut("<a />", "a", a -> a.insertXml(Place.LAST, "<b/>")))
        .isEqualTo("<a>|  <b />|</a>");
  }

  @Test
  void alignedAttributesStaySoUnderAnotherName() {
    assertThat(laidOut("<r>|  <a i='1'|     j='2'/>|</r>", "a", a -> a.rename("abc")))
        .isEqualTo("<r>|  <abc i='1'|       j='2'/>|</r>");
  }

  @Test
  void aCopyOfADeletedElementKnowsItsIndentation() {
    assertThat(
            edited(
                "<r>|  <a|    i='1'/>|  <b/>|</r>",
                root -> {
                  XmlNode a = root.first("a").orElseThrow();
                  a.edit().keepingLayout().delete();
                  root.edit("b").keepingLayout().insert(Place.LAST, a);
                }))
        .isEqualTo("<r>|  <b>|    <a|      i='1'/>|  </b>|</r>");
  }

  @Test
  void settingTheSameTextChangesNothing() {
    assertThat(laidOut("<a>&#169;></a>", "a", a -> a.setText("©>"))).isEqualTo("<a>&#169;></a>");
  }
}

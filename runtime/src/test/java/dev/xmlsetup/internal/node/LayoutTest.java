package dev.xmlsetup.internal.node;

import static dev.xmlsetup.internal.node.Edited.edited;
import static dev.xmlsetup.internal.node.Edited.first;
import static dev.xmlsetup.internal.node.Edited.laidOut;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.NodeLists;
import dev.xmlsetup.XmlNode;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bar stands for a line end. */
class LayoutTest {
  /** Checks an edit with spaces and LF, with tabs and CR LF, and without lossless. */
  private static void check(String xml, Consumer<XmlNode> edit, String expected) {
    assertThat(edited(xml, edit)).isEqualTo(expected);
    if (xml.contains("|  <")) {
      assertThat(edited(xml.replace("  ", "\t").replace("|", "\r|"), edit))
          .isEqualTo(expected.replace("  ", "\t").replace("|", "\r|"));
    }
    XmlNode root = Loader.standard().load(Input.text(xml.replace('|', '\n'))).root();
    edit.accept(root);
    assertThat(Edited.written(root)).isEqualTo(expected);
  }

  private static Editor at(XmlNode root, String lpath) {
    return root.edit(lpath).keepingLayout();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <r>|  <a/>|</r>                     ; a; AFTER ; <r>|  <a/>|  <n/>|</r>
          <r>|  <a/>|</r>                     ; a; BEFORE; <r>|  <n/>|  <a/>|</r>
          <r>|  <a/>|</r>                     ; r; FIRST ; <r>|  <n/>|  <a/>|</r>
          <r>|  <a/>|</r>                     ; r; LAST  ; <r>|  <a/>|  <n/>|</r>
          <r>|  <a/>|</r>                     ; a; LAST  ; <r>|  <a>|    <n/>|  </a>|</r>
          <r>|  <a>|  </a>|</r>               ; a; FIRST ; <r>|  <a>|    <n/>|  </a>|</r>
          <r>|<a/>|</r>                       ; a; LAST  ; <r>|<a>|<n/>|</a>|</r>
          <r/>                                ; r; LAST  ; <r>|  <n/>|</r>
          <r>|  <a/>||  <b/>|</r>             ; r; LAST  ; <r>|  <a/>||  <b/>||  <n/>|</r>
          <r>|  <a/>||  <b/>|</r>             ; r; FIRST ; <r>|  <n/>||  <a/>||  <b/>|</r>
          <r>|  <a/>|  <b/>||  <c/>|</r>      ; b; AFTER ; <r>|  <a/>|  <b/>|  <n/>||  <c/>|</r>
          <r>|  <a/>||  <b/>|  <c/>|</r>      ; b; BEFORE; <r>|  <a/>||  <n/>|  <b/>|  <c/>|</r>
          <r>|  <a/>||  <!--b-->|  <b/>|</r>  ; r; LAST  ; <r>|  <a/>||  <!--b-->|  <b/>||  <n/>|</r>
          <r>|  <a/> |</r>                    ; a; AFTER ; <r>|  <a/> |  <n/>|</r>
          <r>|  <a/> <!--a-->|</r>            ; a; AFTER ; <r>|  <a/> <!--a-->|  <n/>|</r>
          <r> <!--r-->|  <a/>|</r>            ; r; FIRST ; <r> <!--r-->|  <n/>|  <a/>|</r>
          <r>|  <a/>|<!--<b/>-->|</r>         ; r; LAST  ; <r>|  <a/>|<!--<b/>-->|  <n/>|</r>
          <r>|  <a/></r>                      ; r; LAST  ; <r>|  <a/>|  <n/></r>
          <r><a/></r>                         ; a; LAST  ; <r><a><n/></a></r>
          <r>|  <a><b/></a>|</r>              ; a; LAST  ; <r>|  <a><b/><n/></a>|</r>
          <r>|  <a><b/></a>|  <a/>|</r>       ; a[2]; LAST; <r>|  <a><b/></a>|  <a><n/></a>|</r>
          <r>|  one|  <a/>|</r>               ; a; AFTER ; <r>|  one|  <a/><n/>|</r>
          <r>|  one|  <a/>|</r>               ; a; LAST  ; <r>|  one|  <a><n/></a>|</r>
          <r xml:space="preserve"><a>|</a></r>; a; LAST  ; <r xml:space="preserve"><a>|<n/></a></r>
          """)
  void aNewElementFollowsItsNeighbours(String xml, String lpath, Place place, String expected) {
    check(xml, root -> at(root, lpath).insertXml(place, "<n/>"), expected);
    check(xml, root -> at(root, lpath).insert(place, Edited.load("<n/>")), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <n><m>1</m><k/></n>                        ; <n>|    <m>1</m>|    <k/>|  </n>
          |   <n>|      <m><k/></m>||      <k/>|   </n>|; <n>|    <m><k/></m>||    <k/>|  </n>
          <!--c--><n/><m/> <!--m-->                  ; <!--c-->|  <n/>|  <m/> <!--m-->
          <n>|   <!--1|   2-->|</n>                  ; <n>|    <!--1|    2-->|  </n>
          <n><p>1|<b><i/></b></p></n>                ; <n>|    <p>1|<b><i/></b></p>|  </n>
          <n><b>1</b> <i>2</i></n>                   ; <n><b>1</b> <i>2</i></n>
          <n xml:space="preserve">|<m/></n>          ; <n xml:space="preserve">|<m/></n>
          """)
  void xmlTextIsIndentedAsTheFile(String xml, String expected) {
    check(
        "<r>|  <a/>|</r>",
        root -> at(root, "r").insertXml(Place.LAST, xml.replace('|', '\n')),
        "<r>|  <a/>|  " + expected + "|</r>");
  }

  @Test
  void aFileOnOneLineStaysSo() {
    check(
        "<r><a/></r>",
        root -> at(root, "r").insertXml(Place.LAST, "\n<n>\n  <m/>\n</n>\n").wrap("w"),
        "<w><r><a/><n><m/></n></r></w>");
  }

  @Test
  void aPartThatIsIndentedOtherwiseGoesOnSo() {
    assertThat(
            laidOut(
                "<r>|  <a/>|  <a/>|\t<b/>|</r>", "b", b -> b.insertXml(Place.LAST, "<n><m/></n>")))
        .isEqualTo("<r>|  <a/>|  <a/>|\t<b>|\t\t<n>|\t\t\t<m/>|\t\t</n>|\t</b>|</r>");
  }

  @Test
  void aCopyKeepsItsOwnLines() {
    check(
        "<r>|  <a>|    <b><c/></b>|  </a>|  <d/>|</r>",
        root -> at(root, "d").insert(Place.LAST, root.first("a").orElseThrow()),
        "<r>|  <a>|    <b><c/></b>|  </a>|  <d>|    <a>|      <b><c/></b>|    </a>|  </d>|</r>");
    check(
        "<r>|  <a/>|  <d/>|</r>",
        root -> at(root, "a").replace(first("<o>|     <n>|          <m/>|     </n>|</o>", "n")),
        "<r>|  <n>|    <m/>|  </n>|  <d/>|</r>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <r>|  <a/>|  <x/>|  <b/>|</r>   ; <r>|  <a/>|  <b/>|</r>
          <r>|  <a/>|  <x/>|  <x/>|</r>   ; <r>|  <a/>|</r>
          <r>|  <x>|    <x/>|  </x>|</r>  ; <r>|</r>
          <r>|  <a/>||  <x/>||  <b/>|</r> ; <r>|  <a/>||  <b/>|</r>
          <r>|  <a/>|  <x/>||  <b/>|</r>  ; <r>|  <a/>||  <b/>|</r>
          <r>|  <a/>||  <x/>|  <b/>|</r>  ; <r>|  <a/>||  <b/>|</r>
          <r>|  <x/>||  <a/>||  <x/>|</r> ; <r>|  <a/>|</r>
          <r>|  <a/> |  <x/>|</r>         ; <r>|  <a/> |</r>
          <r>|  <x/> <!--c-->|</r>        ; <r>|  <!--c-->|</r>
          <r>|  <a/> <x/>|</r>            ; <r>|  <a/>|</r>
          <r>|  <a/>|  <x/></r>           ; <r>|  <a/></r>
          <r><a/> <x/><b/></r>            ; <r><a/> <b/></r>
          <r>one|<x/>|two</r>             ; <r>one||two</r>
          """)
  void aDeletedElementTakesItsLine(String xml, String expected) {
    check(xml, root -> at(root, "x").delete(), expected);
  }

  @Test
  void aMoveTakesTheLinesAlongAndIndentsThem() {
    check(
        "<r>|  <a>|    <!--1|    2-->||<!--3|4-->|    <v>1|  2</v>|  </a>|  <b/>|</r>",
        root -> at(root, "a").move(Place.LAST, root.first("b").orElseThrow()),
        "<r>|  <b>|    <a>|      <!--1|      2-->||<!--3|4-->|      <v>1|  2</v>|    </a>|  </b>|</r>");
    check(
        "<r>|  <x/>||  <x/>|  <a/>|  <x/>|  <b/>|</r>",
        root -> at(root, "x").move(Place.AFTER, root.first("b").orElseThrow()),
        "<r>|  <a/>|  <b/>|  <x/>||  <x/>||  <x/>|</r>");
    String xml = "<r>|  <a/>||  <b/> <!--b-->|  <c/>|</r>";
    check(xml, root -> at(root, "c").move(Place.AFTER, root.first("b").orElseThrow()), xml);
    check(xml, root -> at(root, "a").move(Place.FIRST, root.first("r").orElseThrow()), xml);
    check(
        "<r>|  <a/>|  <p>1 </p>|</r>",
        root -> at(root, "a").move(Place.LAST, root.first("p").orElseThrow()),
        "<r>|  <p>1 <a/></p>|</r>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          <r>|  <a>1</a>|</r>             ; <r>|  <w>|    <a>1</a>|  </w>|</r>
          <r>|  <a>|    <b/>|  </a>|</r>  ; <r>|  <w>|    <a>|      <b/>|    </a>|  </w>|</r>
          <a>|  <!--1||2-->|</a>          ; <w>|  <a>|    <!--1||2-->|  </a>|</w>
          <r>|  <b><a/></b>|</r>          ; <r>|  <b><w><a/></w></b>|</r>
          <r>1|  <a/>|</r>                ; <r>1|  <w><a/></w>|</r>
          """)
  void unwrappingUndoesWrapping(String xml, String wrapped) {
    check(xml, root -> at(root, "a").wrap("w"), wrapped);
    check(wrapped, root -> at(root, "w").unwrap(), xml);
  }

  @Test
  void aWrappersEditorKeepsTheLayoutToo() {
    check(
        "<r>|  <x/>||  <x/>|  <a/>|  <x/>|</r>",
        root -> at(root, "x").wrapTogether("w").wrap("v").insertXml(Place.FIRST, "<n/>"),
        "<r>|  <v>|    <n/>|    <w>|      <x/>||      <x/>||      <x/>|    </w>|  </v>|  <a/>|</r>");
  }

  @Test
  void aListMayHoldTheWhiteSpaceAndComments() {
    String xml = "<r>|  <!--a-->|  <a/>|  <b/>|</r>";
    check(
        xml,
        root -> NodeLists.edit(root.children().get(0).contents()).keepingLayout().wrapTogether("w"),
        "<r>|  <w>|    <!--a-->|    <a/>|    <b/>|  </w>|</r>");
    check(
        xml,
        root ->
            NodeLists.edit(root.children().get(0).contents().subList(1, 4))
                .keepingLayout()
                .delete(),
        "<r>|  <b/>|</r>");
  }

  @Test
  void whiteSpaceThatIsWrappedIntoPreservedTextIsNotLost() {
    check(
        "<r><p xml:space=\"preserve\"><a/></p> </r>",
        root ->
            NodeLists.edit(
                    List.of(
                        root.first("a").orElseThrow(), root.children().get(0).contents().get(1)))
                .keepingLayout()
                .wrapTogether("w"),
        "<r><p xml:space=\"preserve\"><w><a/> </w></p></r>");
  }

  @Test
  void commentsBesideTheRootGetAndTakeTheirLines() {
    String declaration = "<?xml version='1.0'?>|";
    String body = "<r>|  <a/>|</r>|";
    Consumer<Editor> around =
        r -> r.insertXml(Place.BEFORE, "<!--1-->").insertXml(Place.AFTER, "<!--2-->");
    String commented = "<!--1-->|" + body + "<!--2-->|";
    assertThat(laidOut(body, "r", around)).isEqualTo(commented);
    assertThat(laidOut(declaration + body, "r", around)).isEqualTo(declaration + commented);
    assertThat(
            edited(
                declaration + commented,
                root ->
                    root.contents().stream()
                        .filter(node -> node.kind() == XmlNode.Kind.COMMENT)
                        .forEach(comment -> comment.edit().keepingLayout().delete())))
        .isEqualTo(declaration + body);
  }

  @Test
  void entitiesStayReferences() {
    String doctype = "<!DOCTYPE r [<!ENTITY e '<e>|<f/>|</e>'>]>";
    String xml = doctype + "<r>|  <a/>|  &e;|</r>";
    assertThat(laidOut(xml, "r", r -> r.insertXml(Place.LAST, "<n/>")))
        .isEqualTo(doctype + "<r>|  <a/>|  &e;|  <n/>|</r>");
    assertThat(laidOut(xml, "a", Editor::delete)).isEqualTo(doctype + "<r>|  &e;|</r>");
    assertThat(laidOut(xml, "r", r -> r.wrap("w"))).contains("|    <a/>", "&e;");
  }

  @Test
  void whiteSpaceInAReferenceOrCdataIsText() {
    assertThat(laidOut("<r>&#10;<x/><![CDATA[|]]></r>", "x", Editor::delete))
        .isEqualTo("<r>&#10;<![CDATA[|]]></r>");
  }

  @Test
  void textThatComesAndGoesInAWideElementIsNoticed() {
    XmlNode root = Edited.load("<r>" + "|  <a/>".repeat(20) + "|</r>");
    Editor r = at(root, "r");
    r.insertXml(Place.LAST, "<b/>").insertText(Place.FIRST, "t").insertXml(Place.LAST, "<c/>");
    assertThat(Edited.written(root)).endsWith("<a/>|  <b/>|<c/></r>");
    root.children().get(0).contents().get(0).edit().delete();
    r.insertXml(Place.FIRST, "<d/>");
    assertThat(Edited.written(root)).startsWith("<r>|  <d/>|  <a/>");
  }

  @Test
  void depthDoesNotMatter() {
    String deep = "<d>|".repeat(4000) + "t" + "</d>".repeat(4000);
    assertThat(laidOut("<r><a/></r>", "a", a -> a.replace(Edited.load(deep))))
        .isEqualTo("<r>" + "<d>".repeat(4000) + "|t" + "</d>".repeat(4000) + "</r>");
  }

  @Test
  void aPlainEditorAddsAndRemovesNoWhiteSpace() {
    assertThat(
            edited(
                "<r>|  <a/>|  <b/>|</r>",
                "a",
                a -> {
                  assertThat(a.keepingLayout()).isNotSameAs(a);
                  a.insertXml(Place.AFTER, "<n/>").delete();
                }))
        .isEqualTo("<r>|  <n/>|  <b/>|</r>");
  }
}

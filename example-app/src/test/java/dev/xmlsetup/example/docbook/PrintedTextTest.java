package dev.xmlsetup.example.docbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The words, numbers and punctuation that the style must supply, as a reader finds them. */
class PrintedTextTest {
  @TempDir Path folder;

  @Test
  void synopsesAreWholeAndPunctuated() throws Exception {
    Pdf pdf =
        typeset(
            """
        <funcsynopsis><funcsynopsisinfo>#include "max.h"</funcsynopsisinfo>
        <funcprototype><funcdef>int <function>max</function></funcdef>
          <paramdef><type>int</type><parameter>a</parameter></paramdef>
          <paramdef>int <parameter>(*b)</parameter><funcparams>char</funcparams></paramdef><varargs/></funcprototype>
        <funcprototype><funcdef>int <function>now</function></funcdef><void/></funcprototype></funcsynopsis>
        <classsynopsis><ooclass><modifier>class</modifier><classname>K</classname></ooclass>
        <oointerface><interfacename>I</interfacename></oointerface><classsynopsisinfo>// remark</classsynopsisinfo>
        <fieldsynopsis><type>int</type><varname>n</varname><initializer>1</initializer></fieldsynopsis>
        <methodsynopsis><void/><methodname>set</methodname><methodparam><type>int</type><parameter>n</parameter></methodparam>
          <exceptionname>E</exceptionname></methodsynopsis></classsynopsis>""");
    assertThat(pdf.text())
        .isEqualTo(
            "#include \"max.h\" int max(int a, int (*b)(char), ...); int now(void);"
                + " class K : I // remark int n = 1; void set(int n) throws E;");
  }

  @Test
  void mediaAreShownOrNamed() throws Exception {
    Files.writeString(folder.resolve("main.c"), "café {\r\n  50%\r\n}\r\n", ISO_8859_1);
    Pdf pdf =
        typeset(
            """
        <screenshot><screeninfo>At dawn</screeninfo><graphic entityref='shot'/></screenshot>
        <mediaobject><imageobjectco><areaspec><area id='a' coords='4 5'/></areaspec>
          <imageobject><imagedata fileref='map.png'/></imageobject>
          <calloutlist><callout arearefs='a'><para>Harbour</para></callout></calloutlist></imageobjectco></mediaobject>
        <mediaobject><videoobject><videodata fileref='v.mp4'/></videoobject>
          <audioobject><audiodata fileref='a.mp3'/></audioobject></mediaobject>
        <programlisting><textobject><textdata fileref='main.c' encoding='latin1'/></textobject></programlisting>
        <screen><textobject><textdata fileref='none.c'/></textobject></screen>""");
    assertThat(pdf.text())
        .isEqualTo(
            "At dawn Missing image: shot Missing image: map.png"
                + " [Callout marks not drawn: (1) at 4 5] (1) Harbour Video: v.mp4 Audio: a.mp3"
                + " café { 50% } [Missing text: none.c]");
    assertThat(pdf.pages().get(0)).contains("{\n50%\n}");
    assertThatThrownBy(() -> tex("<textdata fileref='main.c'/>"))
        .hasMessageContaining("main.c is not in UTF-8");
  }

  @Test
  void aTextFileIsReadOnlyFromAnAllowedFolder() throws Exception {
    Files.writeString(folder.resolve("outside.txt"), "private");
    Path book = Files.createDirectory(folder.resolve("book")).resolve("book.xml");
    Files.writeString(book, "<textdata fileref='../outside.txt'/>");
    assertThat(Books.bodyOf(Books.RENDERER.renderToString(Input.of(book))))
        .isEqualTo("[Missing text: ../outside.txt]");
  }

  @Test
  void itemsAndTheReferencesToThemAgree() throws Exception {
    Pdf pdf =
        typeset(
            """
        <procedure><step><para>Mix</para></step><step id='s'><para>Bake</para>
          <substeps><step id='t'><para>Turn</para></step></substeps></step></procedure>
        <orderedlist startingnumber='3'><listitem><para>Salt</para>
          <orderedlist numeration='loweralpha'><listitem id='n'><para>Fine</para></listitem></orderedlist></listitem></orderedlist>
        <orderedlist continuation='continues'><listitem id='i'><para>Oil</para></listitem></orderedlist>
        <orderedlist numeration='upperroman'><listitem override='49'><para>Tin</para></listitem><listitem><para>Lid</para></listitem></orderedlist>
        <screen>ls <co id='c1'/> <userinput>-l <co id='c2'/></userinput></screen>
        <calloutlist><callout id='c' arearefs='c2'><para>Long</para></callout></calloutlist>
        <para><xref linkend='s'/>; <xref linkend='t'/>; <xref linkend='n'/>; <xref linkend='i'/>;
          <xref linkend='c1'/>; <xref linkend='c'/>; <coref linkend='c2'/></para>""");
    assertThat(pdf.text())
        .isEqualTo(
            "1. Mix 2. Bake 1. Turn 3. Salt a. Fine 4. Oil XLIX. Tin L. Lid ls (1) -l (2) (2) Long"
                + " Step 2; Step 2.1; 3.a; 4; (1); (2); (2)");
  }

  @Test
  void fieldsStayApartAndEmptyReferencesGetWords() throws Exception {
    Pdf pdf =
        typeset(
            """
        <para><biblioref linkend='b' units='page' begin='5' end='7'/>; <olink targetdoc='guide'/>;
          <menuchoice><shortcut><keycombo><keycap>Ctrl</keycap><keycap>Q</keycap></keycombo></shortcut><guimenu>File</guimenu><guimenuitem>Quit</guimenuitem></menuchoice></para>
        <glosslist><glossentry id='g'><glossterm>Ebb</glossterm><glossdef><para>Fall</para><glossseealso otherterm='h'/></glossdef></glossentry>
          <glossentry id='h'><glossterm>Low</glossterm><glosssee otherterm='g'/></glossentry></glosslist>
        <segmentedlist><segtitle>State</segtitle><segtitle>Seat</segtitle>
          <seglistitem><seg>Ohio</seg><seg>Columbus</seg></seglistitem></segmentedlist>
        <address><city>Bath</city><country>UK</country></address>
        <biblioentry id='b'><abbrev>K84</abbrev><author><firstname>A</firstname><surname>Kay</surname></author><title>Tides</title><volumenum>27</volumenum><issuenum>2</issuenum><pagenums>97-111</pagenums></biblioentry>
        <bibliomixed><abbrev>L9</abbrev>Lee: <title>Waves</title>, <volumenum>3</volumenum><issuenum>4</issuenum>.</bibliomixed>""");
    assertThat(pdf.text())
        .isEqualTo(
            "[K84], page 5–7; [Other document: guide]; File → Quit (Ctrl+Q)"
                + " Ebb Fall See also Low. Low See Ebb. State: Ohio Seat: Columbus Bath, UK"
                + " [K84] A Kay, Tides, vol. 27, no. 2, pp. 97-111 [L9] Lee: Waves, 3 4.");
  }

  @Test
  void formulasKeepTheirLayoutOrSayThatTheyDoNot() throws Exception {
    Pdf pdf =
        typeset(
            """
        <section><title>On <math><msqrt><mi>x</mi></msqrt></math></title>
        <informalequation><math><mrow>

          <mfrac><mn>71</mn><mn>82</mn></mfrac></mrow></math></informalequation>
        <para><math><mtable><mtr><mtd><mn>93</mn></mtd><mtd><mo>[</mo></mtd></mtr><mtr><mtd><mn>64</mn></mtd></mtr></mtable></math></para>
        <para><math><mo>\\%%#$&amp;_^</mo></math></para>
        <para><math><apply><plus/>%s<cn>1</cn></apply></math></para></section>"""
                .formatted("<ci>tide</ci>".repeat(40)));
    assertThat(pdf.bookmarks()).containsExactly("1 On (formula)");
    assertThat(pdf.edge("82", "yMin")).isGreaterThan(pdf.edge("71", "yMin") + 8);
    assertThat(pdf.edge("64", "yMin")).isGreaterThan(pdf.edge("93", "yMin") + 8);
    assertThat(pdf.text())
        .contains("\\%#$&_^", "[MathML not typeset: apply(plus, " + "tide, ".repeat(40) + "1)]");
  }

  @Test
  void scriptsAndRootsAreSpeltInTex() {
    assertThat(
            Books.body(
                "<math><msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup><mo>+</mo><mroot><mi>y</mi><mn>3</mn></mroot>"
                    + "<mover><mi>v</mi><mo>→</mo></mover><munder><mo>∑</mo><mi>i</mi></munder>"
                    + "<semantics><mi>z</mi><annotation>z</annotation></semantics></math>"))
        .isEqualTo("\\Formula{{x}_{1}^{2}+\\root{3}\\of{y}\\vec{v}\\mathop{∑}\\limits_{i}z}");
  }

  @Test
  void textOutOfPlaceIsKept() {
    assertThat(Books.body("<math>a<mrow>b</mrow></math>")).isEqualTo("\\Formula{ab}");
    assertThat(Books.body("<segmentedlist><segtitle>State</segtitle></segmentedlist>"))
        .contains("State");
  }

  private String tex(String content) throws Exception {
    Path file = Files.writeString(folder.resolve("a.xml"), "<article>" + content + "</article>");
    return Books.RENDERER.renderToString(Input.of(file));
  }

  private Pdf typeset(String content) throws Exception {
    return new Pdf(tex(content), 2, folder);
  }
}

package dev.xmlsetup.example.docbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Words that the markup implies and the style must supply. */
class WordsTest {
  private static final String TARGETS =
      """
      <chapter id='c'><title>Mud</title><para id='p'>x</para>
      <qandaset><qandaentry id='q'><question><para>Why?</para></question></qandaentry></qandaset></chapter>""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "<keycap function='control'/> → \\Strong{Ctrl}",
        "<tag class='endtag'>p</tag> → \\Code{</p>}",
        "<emphasis role='strikethrough'>old</emphasis> → \\overstrike{old}",
        "<procedure><step performance='optional'><para>Dig</para></step></procedure> → (Optional) Dig",
        "<xref linkend='q'/> → \\goto{Why?}",
        "<xref linkend='p'/> → \\goto{Chapter",
        "<xref linkend='c' xrefstyle='select: labelnumber'/> → \\goto{1}",
        "<xref linkend='c' xrefstyle='select: title'/> → \\goto{Mud}",
        "<xref linkend='c' xrefstyle='template:part %n, %t'/> → \\goto{part 1, Mud}",
        "<info><isbn>12</isbn></info> → ISBN: 12",
        "<funcsynopsis><funcprototype><funcdef>int f</funcdef><void/></funcprototype></funcsynopsis> → (void);"
      })
  void theyAreSuppliedWithoutAWarning(String xml, String tex) {
    String book = "<book><preface><para>" + xml + "</para></preface>" + TARGETS + "</book>";
    assertThat(Books.body(book)).contains(tex);
    assertThat(Books.warnings(Books.RENDERER, Input.text(book))).isEmpty();
  }
}

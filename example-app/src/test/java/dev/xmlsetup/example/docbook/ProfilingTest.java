package dev.xmlsetup.example.docbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Renderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfilingTest {
  private static final Input TEXT =
      Input.text(
          "<para>\n<phrase os='linux;bsd'>A</phrase><phrase os='mac'>B</phrase><phrase os='linux' arch='arm'>C</phrase>D</para>");

  @ParameterizedTest
  @CsvSource({"linux, arm, ACD", "linux, x86, AD", "mac;bsd, arm, ABD", "none, arm, D"})
  void anElementStaysIfEachOfItsAttributesAgrees(String os, String arch, String kept) {
    Renderer renderer = Books.RENDERER.withParam("os", os).withParam("arch", arch);
    assertThat(Books.bodyOf(renderer.renderToString(TEXT)).strip()).isEqualTo(kept);
    assertThat(Books.warnings(renderer, TEXT)).isEmpty();
  }

  @Test
  void withoutAParameterAllStaysAndTheStyleSaysSoOnce() {
    assertThat(Books.bodyOf(Books.RENDERER.renderToString(TEXT)).strip()).isEqualTo("ABCD");
    assertThat(Books.warnings(Books.RENDERER, TEXT))
        .singleElement()
        .asString()
        .contains("<string>:2:", "conditions (arch, os)", "arch=arm");
    assertThat(Books.warnings(Books.RENDERER.withParam("arch", "arm"), TEXT))
        .singleElement()
        .asString()
        .contains("conditions (os)");
  }

  @Test
  void noHeadingOrSpanStaysOverWhatIsLeftOut() {
    Input section =
        Input.text(
            """
        <section><title>Kept</title><section><title>Gone</title><itemizedlist><listitem os='mac'/></itemizedlist></section>
        <informaltable><tgroup cols='2'><tbody><row><entry morerows='1'>a</entry><entry>b</entry></row><row os='mac'><entry>c</entry></row>
        <row><entry>d</entry><entry>e</entry></row></tbody></tgroup></informaltable></section>""");
    assertThat(Books.bodyOf(Books.RENDERER.withParam("os", "bsd").renderToString(section)))
        .contains("Kept")
        .doesNotContain("Gone", "ny=", "itemize");
  }

  @Test
  void whatIsLeftOutIsNotCounted() {
    Input book =
        Input.text(
            "<book><chapter condition='long'><title>A</title></chapter><chapter><title>B</title></chapter></book>");
    assertThat(Books.RENDERER.withParam("condition", "short").renderToString(book))
        .contains("ownnumber=1")
        .doesNotContain("ownnumber=2");
  }
}

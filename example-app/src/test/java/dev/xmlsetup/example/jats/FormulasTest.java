package dev.xmlsetup.example.jats;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  @Test
  void anyPrefixIsDropped() {
    var main =
        Pages.main(
            "<p xmlns:m='"
                + Html.MATHML
                + "'><m:math><m:mi>a</m:mi></m:math><mml:math><mml:mi>b</mml:mi></mml:math></p>");
    assertThat(main.child(0).html()).isEqualTo("<math><mi>a</mi></math><math><mi>b</mi></math>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      value = {
        "`` → (a,b,c,d)",
        "open='[' close='' → [a,b,c,d",
        "separators='' → (abcd)",
        "separators=' ; | ' → (a;b|c|d)"
      })
  void fencesBecomeOperators(String attributes, String text) {
    var math =
        math("<mfenced " + attributes + "><mi>a</mi><mi>b</mi><mi>c</mi><mi>d</mi></mfenced>");
    assertThat(math.select("mfenced")).isEmpty();
    assertThat(String.join("", math.select("mrow > mo, mrow > mi").eachText())).isEqualTo(text);
  }

  @Test
  void labelOfARowGoesLastAndTakesNoColumn() {
    var math =
        math(
            """
        <mtable columnalign='right left'><mlabeledtr>
          <mtd><mtext>(1)</mtext></mtd><mtd><mi>a</mi></mtd><mtd><mi>b</mi></mtd><mtd><mi>c</mi></mtd>
        </mlabeledtr></mtable>""");
    assertThat(math.select("mtr > mtd"))
        .extracting(cell -> cell.text() + cell.attr("columnalign"))
        .containsExactly("aright", "bleft", "cleft", "(1)");
  }

  @ParameterizedTest
  @CsvSource({
    "bold, Ax1+, 𝐀𝐱𝟏+",
    "bold, αΩϕϵ∇∂, 𝛂𝛀𝛟𝛜𝛁𝛛",
    "italic, ah1, 𝑎ℎ1",
    "bold-italic, a1, 𝒂𝟏",
    "double-struck, RA1, ℝ𝔸𝟙",
    "script, LPel, ℒ𝒫ℯ𝓁",
    "bold-script, L, 𝓛",
    "fraktur, Rg, ℜ𝔤",
    "bold-fraktur, R, 𝕽",
    "sans-serif, a, 𝖺",
    "bold-sans-serif, a, 𝗮",
    "sans-serif-italic, a, 𝘢",
    "sans-serif-bold-italic, a, 𝙖",
    "monospace, a, 𝚊",
    "normal, a, a"
  })
  void variantsBecomeCharacters(String variant, String plain, String styled) {
    assertThat(math("<mi mathvariant='" + variant + "'>" + plain + "</mi>").text())
        .isEqualTo(styled);
  }

  @Test
  void variantIsInherited() {
    assertThat(math("<mstyle mathvariant='bold'><mi>a</mi></mstyle>").text()).isEqualTo("𝐚");
    assertThat(
            math("<mstyle mathvariant='normal'><mi>a</mi></mstyle>")
                .select("mi")
                .attr("mathvariant"))
        .isEqualTo("normal");
  }

  @Test
  void displayScrollsBesideItsLabel() {
    var main =
        Pages.main(
            """
        <disp-formula><label>(1)</label><alternatives><tex-math>x</tex-math>
          <mml:math><mml:mi>y</mml:mi></mml:math></alternatives></disp-formula>""");
    assertThat(main.select(".scrolls math[display=block], .scrolls + .label").eachText())
        .containsExactly("y", "(1)");
    assertThat(main.text()).doesNotContain("x");
  }

  private static Element math(String content) {
    return Pages.main("<p><math xmlns='" + Html.MATHML + "'>" + content + "</math></p>")
        .expectFirst("math");
  }
}

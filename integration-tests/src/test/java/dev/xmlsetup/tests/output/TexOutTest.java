package dev.xmlsetup.tests.output;

import static dev.xmlsetup.tests.output.TexScript.tex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.RenderException;
import dev.xmlsetup.TexOut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@link TexOut} writes. {@link TexTypesettingTest} shows what ConTeXt makes of it. */
class TexOutTest {
  @Test
  void aBlankLineDoesNotEndAParagraph() {
    assertThat(tex(out -> out.text("a\n\n \t\nb\n").text("\nc").par().text("\n\nd")))
        .isEqualTo("a\nb\nc\\par\nd");
    assertThat(tex(out -> out.text("a\n").write(out.capture(() -> out.text("\n\nb")))))
        .isEqualTo("a\n b");
  }

  @Test
  void aNameNeverRunsIntoWhatFollows() {
    assertThat(tex(out -> out.command("TeX").text("nique"))).isEqualTo("\\TeX nique");
    assertThat(tex(out -> out.command("TeX").text("é"))).isEqualTo("\\TeX é");
    assertThat(tex(out -> out.command("TeX").text(" is"))).isEqualTo("\\TeX{} is");
    assertThat(tex(out -> out.raw("\\TeX").text("nique"))).isEqualTo("\\TeX nique");
    assertThat(tex(out -> out.write(out.capture(() -> out.command("TeX"))).raw("nique")))
        .isEqualTo("\\TeX nique");
  }

  @Test
  void aBracketAfterACommandIsNoOption() {
    assertThat(tex(out -> out.command("item").text("[a] [b]"))).isEqualTo("\\item\\relax{}[a] [b]");
    assertThat(tex(out -> out.command("item").option("x").text(" [a]")))
        .isEqualTo("\\item[x] \\relax{}[a]");
  }

  @Test
  void optionsShareBracketsAndOnlyKeywordsGoBare() {
    assertThat(
            tex(
                out ->
                    out.command("x")
                        .option("a", "yes")
                        .option("b", "c,d=]")
                        .option("n", -2)
                        .endOptions()
                        .option("e")))
        .isEqualTo("\\x[a=yes,b={c,d=]},n=-2][e]");
  }

  @Test
  void hyphensStayApartAcrossBracesAndFragments() {
    assertThat(tex(out -> out.text("-").argument("-").write(out.capture(() -> out.text("-")))))
        .isEqualTo("-{\\hbox{}-}\\hbox{}-");
  }

  @Test
  void aStartWithoutEndNamesTheSetup() {
    assertThatThrownBy(() -> tex(out -> out.start("itemize")))
        .isInstanceOf(RenderException.class)
        .hasMessageContainingAll("\\stopitemize", "not ended", "TexScript.root");
    assertThatThrownBy(() -> tex(TexOut::startGroup))
        .hasMessageContainingAll("a group", "TexScript.root");
    assertThatThrownBy(() -> tex(out -> out.capture(out::startGroup)))
        .hasMessageContainingAll("a group", "TexScript.root");
  }

  @Test
  void anEndWithoutStartNamesTheSetup() {
    assertThatThrownBy(() -> tex("<a><closer/></a>", (a, out) -> out.startGroup().flush(a).end()))
        .isInstanceOf(RenderException.class)
        .hasMessageContainingAll("end() has no start", "TexScript.closer");
  }

  @Test
  @SuppressWarnings("xmlsetup:bad-name") // the mistake is the point
  void namesAndKeysAreChecked() {
    assertThatThrownBy(() -> tex(out -> out.command("\\bf")))
        .hasMessageContaining("not the name of a command");
    assertThatThrownBy(() -> tex(out -> out.option("a]", "b")))
        .hasMessageContaining("not the key of an option");
  }

  @Test
  void typingTakesNoTextAsItWouldPrintTheEscapes() {
    assertThatThrownBy(() -> tex(out -> out.start("typing").text("a_b").end()))
        .hasMessageContainingAll("\\starttyping", "KEEP_ALL");
    assertThat(tex(out -> out.start("typing").raw("\na_b\n").end()))
        .contains("\na_b\n\\stoptyping");
  }

  @Test
  void aRawOptionNeedsNoKey() {
    assertThat(tex(out -> out.start("tabulate").rawOption("|l|r|").end()))
        .startsWith("\\starttabulate[|l|r|]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"type", "typ", "tex"})
  void aVerbatimCommandTakesNoTextThatNeedsEscapes(String name) {
    assertThatThrownBy(() -> tex(out -> out.command(name).argument("a_b")))
        .hasMessageContainingAll(name, "tt group");
    assertThat(tex(out -> out.command(name).argument("a--b").text("_")))
        .startsWith("\\" + name + "{a--b}\\");
  }
}

package dev.xmlsetup.example.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.Out;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndentationTest {
  @XmlSetups(format = Format.TEXT, include = Indentation.class)
  static class Plain {
    @XmlSetup("indexterm")
    void unseen() {}

    @XmlSetup("xref")
    void reference(Out out) {
      out.text("1");
    }
  }

  /** A bar stands for a line break with its indent. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      value = {
        "See <a>|the guide|</a>. → See |the guide.",
        "See <a>|<b>it|</b>|</a>|, then → See |it, then",
        "(|<a>|it|</a>|)|<a>a|</a>, <a>b|</a>; → (it)|a, b;",
        "word|<indexterm>term</indexterm>|. → word.",
        "Table|<xref/>|. → Table|1.",
        "<a>cd</a>|<a>.</a> → cd|.",
        "<a>on</a>|.NET <a>or</a>|... → on|.NET or|...",
        "[<a>1</a>|–|<a>2</a>]|CO|<sub>2</sub>|'s end → [1–2]|CO2's end",
        "<a>Quoi </a>? → Quoi ?",
        "<preformat>f(|<a>x|</a>)|</preformat>. → f(|x|)|."
      })
  void onlyIndentationBesidePunctuationGoes(String xml, String text) {
    String indented = "<p>" + xml.replace("|", "\n  ") + "</p>";
    assertThat(
            IndentationTest_PlainRenderer.create()
                .renderToString(Input.text(indented))
                .replace("\n  ", "|"))
        .isEqualTo(text);
  }
}

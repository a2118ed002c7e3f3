package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Directives;
import dev.xmlsetup.Input;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Directive files, directives in the document, injectors and selectors. */
class InstructionsTest {
  @XmlSetups(format = Format.TEXT)
  static class Style {
    private final Directives directives;

    Style(Directives directives) {
      this.directives = directives;
    }

    @XmlSetup({"t", "u"})
    void table(XmlNode node, Out out) {
      directives.before(node, out);
      directives.setup(node, out);
      out.flush(node);
      directives.after(node, out);
    }

    @XmlSetup(name = "open")
    void open(Out out) {
      out.text("(");
    }

    @XmlSetup(name = "close")
    void close(Out out) {
      out.text(")");
    }

    @XmlSetup(name = "size:small")
    void small(Out out) {
      out.text("small:");
    }

    @XmlSetup(name = "directive:layout")
    void layout(@Att String key, @Att int value, Out out) {
      out.text(key + "=" + value + " ");
    }

    @XmlSetup(name = "injector:page")
    void page(Out out) {
      out.text("PAGE ");
    }
  }

  private static Renderer renderer(String directives) {
    Directives loaded =
        Directives.load(
            Input.text("<directives>" + directives + "</directives>").named("layout.xml"));
    return InstructionsTest_StyleRenderer.create(() -> new Style(loaded));
  }

  @Test
  void theClosestDirectiveCounts() {
    Renderer renderer =
        renderer(
            """
        <directive attribute='id' value='1' element='t' before='open' after='close'/>
        <directive attribute='id' value='*' after='open'/>
        <directive attribute='size' value='*' setup='size:*'/>""");
    assertThat(
            renderer.renderToString(
                Input.text("<r><t id='1' size='small'>a</t> <u id='1'>b</u> <t>c</t></r>")))
        .isEqualTo("(small:a) b( c");
    assertThatThrownBy(() -> renderer.renderToString(Input.text("<t size='huge'/>")))
        .hasMessageContainingAll("layout.xml:3:1", "'size:huge'");
    assertThatThrownBy(() -> renderer("<directive attribute='id' value='1' befor='open'/>"))
        .hasMessageContaining("no attribute 'befor'");
  }

  @Test
  void bothFormsOfADirectiveReachTheirSetup() {
    assertThat(
            renderer("")
                .renderToString(
                    Input.text(
                        "<r><?context-directive layout columns 2?><?context-layout-directive rows 3?><?context-directive other x y?><?php x?></r>")))
        .isEqualTo("columns=2 rows=3 ");
  }

  @Test
  void oneSourceGivesTwoEditions() {
    XmlDocument source =
        Documents.parse(
                """
        <r>Q <?context-select begin teacher tutor?><t>A </t><?context-select begin tutor?>hint <?context-select end?><?context-select end?>\
        <?context-include begin teacher?><!--<t>note </t>--><?context-include end?><?context-directive injector page teacher?>end</r>""")
            .document();
    assertThat(renderer("").withSelectors("teacher").renderToString(source))
        .isEqualTo("Q A note PAGE end");
    assertThat(renderer("").withSelectors("tutor").renderToString(source))
        .isEqualTo("Q A hint end");
    assertThat(renderer("").renderToString(source)).isEqualTo("Q end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      <?context-select begin t?><a><?context-select end?></a>  ; has no <?context-select end?>
      <?context-select end?>                                   ; has no begin
      <?context-directive injector pgae?>                      ; Did you mean injector:page
      """)
  void mistakesAreErrors(String content, String message) {
    assertThatThrownBy(() -> renderer("").renderToString(Input.text("<r>" + content + "</r>")))
        .hasMessageContainingAll("<string>:1:4", message);
  }
}

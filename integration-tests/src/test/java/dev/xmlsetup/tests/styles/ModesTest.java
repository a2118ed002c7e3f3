package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Setup;
import dev.xmlsetup.SetupList;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.tests.support.Lambdas;
import dev.xmlsetup.tests.support.Serial;
import dev.xmlsetup.trace.Coverage;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Modes beside options, preparations and suppliers. */
class ModesTest {
  @XmlSetups(format = Format.TEXT)
  static class Notes {
    private int count;
    Renderer back = ModesTest_NotesRenderer.create();

    @XmlPrepare
    void mark(XmlNode root) {
      root.edit("title").insertText(Editor.Place.FIRST, "§");
    }

    @XmlSetup("fn")
    void note(Out out) {
      out.text("[" + ++count + "]");
    }

    @XmlSetup("box")
    void box(XmlNode box, Out out) {
      out.with(Lambdas.text(), () -> out.with(back, () -> out.flush(box)));
    }
  }

  private static final Renderer SUPPLIED =
      ModesTest_NotesRenderer.create((Supplier<Notes> & Serializable) ModesTest::suppliedNotes);

  private static Notes suppliedNotes() {
    Notes notes = new Notes();
    notes.back = SUPPLIED;
    return notes;
  }

  @XmlSetups(format = Format.TEXT)
  static class Heat {
    @XmlSetup("p")
    void cold(Out out) {
      out.text("[cold]");
    }

    @XmlSetup("p[@hot]")
    void hot(Out out) {
      out.text("[hot]");
    }
  }

  static class Heating extends Heat {
    @XmlPrepare
    void heat(XmlNode root) {
      root.edit("p").setAtt("hot", "1");
    }
  }

  static class Switching extends Heat {
    @XmlSetup("prepared")
    void prepared(XmlNode node, Out out) {
      out.with(ModesTest_HeatingRenderer.create(), () -> out.flush(node)).flush(node);
    }

    @XmlSetup("edited")
    void edited(XmlNode node, Out out) {
      node.edit("p").setAtt("hot", "1");
      out.with(ModesTest_HeatRenderer.create(), () -> out.flush(node));
    }
  }

  @Test
  void aModeThatReturnsToTheMainClassFindsItsInstanceWhateverTheOptions() {
    Input input = Input.text("<d><fn/><box><title>T<fn/></title></box><fn/></d>");
    for (Renderer plain : List.of(ModesTest_NotesRenderer.create(), SUPPLIED)) {
      assertThat(
              List.of(
                  plain,
                  plain.withTrace(new Coverage()),
                  plain.withLoader(Loader.standard()),
                  plain.withSelectors("a"),
                  Serial.copy(plain),
                  SetupList.empty().append("only", plain).renderer()))
          .extracting(renderer -> renderer.renderToString(input))
          .containsOnly("[1]§T[2][3]");
    }
  }

  @Test
  void eachCallOfCreateWithASupplierIsAModeOfItsOwn() {
    Supplier<Notes> notes = Notes::new;
    Setup twice =
        (root, out) -> {
          out.with(ModesTest_NotesRenderer.create(notes), () -> out.flush(root));
          out.with(ModesTest_NotesRenderer.create(notes), () -> out.flush(root));
        };
    assertThat(Lambdas.renderer(Format.TEXT, twice).renderToString(Input.text("<fn/>")))
        .isEqualTo("[1][1]");
  }

  @Test
  void aModeMatchesOnWhatItHasPreparedAndTheMainSetupsDoNot() {
    assertThat(
            ModesTest_SwitchingRenderer.create()
                .renderToString(Input.text("<prepared><p/></prepared>")))
        .isEqualTo("[hot][cold]");
  }

  @Test
  void theEditsOfASetupDoNotRebindInAModeEither() {
    assertThat(
            ModesTest_SwitchingRenderer.create()
                .renderToString(Input.text("<edited><p/></edited>")))
        .isEqualTo("[cold]");
  }
}

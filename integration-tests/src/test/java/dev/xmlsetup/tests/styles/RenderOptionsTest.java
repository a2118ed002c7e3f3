package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Key;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Param;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.batch.Batch;
import dev.xmlsetup.batch.Job;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.tests.support.Serial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parameters, warnings and single nodes, beside modes, includes and second documents. */
class RenderOptionsTest {
  static final Key<Locale> LOCALE = Key.named("locale");

  static class Included {
    @XmlSetup("i")
    void included(
        XmlNode node, @Param("base-url") String url, @Param Optional<Integer> size, Out out) {
      out.text(url + size.orElse(0) + node.document().root().param(LOCALE).orElse(Locale.ROOT));
    }
  }

  @XmlSetups(format = Format.TEXT, include = Included.class)
  static class Main {
    @XmlPrepare
    void number(XmlNode root) {
      root.edit("n").setText("prepared");
    }

    @XmlSetup("mode")
    void mode(XmlNode node, Out out) {
      out.with(RenderOptionsTest_IncludedRenderer.create(), () -> out.flush(node));
    }

    @XmlSetup("own")
    void modeWithParams(Out out) {
      out.with(RenderOptionsTest_IncludedRenderer.create().withParam("size", "9"), () -> {});
    }

    @XmlSetup("second")
    void second(XmlNode node, Out out) {
      out.with(
          RenderOptionsTest_IncludedRenderer.create(),
          () -> out.flush(node.load(Input.text("<i/>")).root()));
    }

    @XmlSetup("w")
    void warn(XmlNode node, @Att String kind) {
      node.warn(kind + " is not shown");
    }
  }

  private static final Renderer MAIN = RenderOptionsTest_MainRenderer.create();

  @Test
  void parametersReachEveryClassAndSurviveSerializing() {
    Renderer renderer =
        MAIN.withParam("base-url", "u").withParam("size", "2").withParam(LOCALE, Locale.GERMAN);
    XmlDocument document =
        Loader.standard().load(Input.text("<r><i/> <mode><i/></mode> <second/></r>"));
    assertThat(
            List.of(
                renderer.renderToString(document), Serial.copy(renderer).renderToString(document)))
        .containsOnly("u2de u2de u2de");
    assertThat(MAIN.renderToString(document)).isEqualTo("0 0 0");
    assertThatThrownBy(() -> MAIN.withParam("size", "big").renderToString(document))
        .hasMessageContaining("the parameter size is \"big\"");
    assertThatThrownBy(() -> MAIN.renderToString(Input.text("<own/>")))
        .hasMessageContaining("takes none of its own");
  }

  @Test
  void oneNodeIsPreparedWithItsDocumentWhichStaysAsItIs() {
    XmlNode node = Documents.parse("<r>a<n/></r>").first("n").orElseThrow();
    assertThat(List.of(MAIN.renderToString(node), node.text())).containsExactly("prepared", "");
  }

  @Test
  void aWarningComesOnceForItsKindAndABatchCarriesIt(@TempDir Path folder) throws IOException {
    Path input =
        Documents.write(folder, "a.xml", "<r><w kind='a'/>\n<w kind='b'/><w kind='a'/></r>");
    List<Warning> handled = new ArrayList<>();
    List<Warning> carried = new ArrayList<>();
    Batch.of(MAIN.withWarningHandler(handled::add))
        .run(
            List.of(new Job(input, folder.resolve("a.txt"))),
            (result, progress) -> carried.addAll(result.warnings()));
    assertThat(carried)
        .isEqualTo(handled)
        .map(Warning::toString)
        .containsExactly(
            input + ":1:4: warning: a is not shown", input + ":2:1: warning: b is not shown");
  }
}

package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Setup;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.tests.support.Lambdas;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All that enters a render beside its input: headers among records, loaded and included files. */
class SecondDocumentsTest {
  private static final String EDITIONS =
      "<head>public<?context-select begin teacher?> ANSWERS<?context-select end?>"
          + "<?context-include begin teacher?><!--<i> NOTES</i>--><?context-include end?></head>";

  @TempDir Path folder;

  @XmlSetups(format = Format.TEXT, record = "r")
  static class Streamed {
    @XmlSetup("head")
    void head(XmlNode head, Out out) {
      out.text(head.text()).text(head.count("i")).flush(head);
    }

    @XmlSetup("head/i")
    void included(Out out) {
      out.text(" i");
    }
  }

  @Test
  void aStreamedHeaderShowsOnlyTheEditionThatIsOn() {
    Input input = Input.text("<s>" + EDITIONS + "<r/></s>");
    Renderer renderer = SecondDocumentsTest_StreamedRenderer.create();
    assertThat(renderer.renderToString(input))
        .isEqualTo("public0public")
        .isEqualTo(renderer.renderToString(Loader.standard().load(input)));
    Renderer teacher = renderer.withSelectors("teacher");
    assertThat(teacher.renderToString(input))
        .isEqualTo("public ANSWERS NOTES1public ANSWERS i")
        .isEqualTo(teacher.renderToString(Loader.standard().load(input)));
  }

  @Test
  void soDoLoadedAndIncludedFiles() throws IOException {
    Documents.write(folder, "b.xml", EDITIONS);
    assertThat(render((root, out) -> out.text(root.load("b.xml").root().text())))
        .isEqualTo("public");
    assertThat(
            render(
                (root, out) -> {
                  root.edit("file").include("href");
                  out.text(root.text());
                }))
        .isEqualTo("public");
  }

  @Test
  void aRenderReadsEachFileOnceByWhicheverWay() throws IOException {
    Documents.write(folder, "sub/b.xml", "<b/>");
    Documents.write(folder, "c.xml", "<c/>");
    Setup loading =
        (root, out) -> {
          XmlNode direct = root.load("c.xml").root();
          out.text("'" + direct.param("k") + "' ");
          direct.setParam("k", "seen");
          XmlNode indirect = root.load("sub/b.xml").root().load("../c.xml").root();
          out.text(direct.equals(indirect) + " " + indirect.param("k"));
        };
    assertThat(List.of(render(loading), render(loading))).containsOnly("'' true seen");
  }

  @Test
  void aNodeWhoseRenderHasEndedCanStillBeDescribed() throws IOException {
    List<XmlNode> kept = new ArrayList<>();
    render((root, out) -> kept.addAll(root.all("file")));
    assertThat(kept.get(0).toString()).contains("a.xml", "render has ended");
    assertThat(kept.get(0)).isEqualTo(kept.get(0)).hasSameHashCodeAs(kept.get(0));
    assertThatThrownBy(kept.get(0)::text).hasMessageContaining("load the document with a Loader");
  }

  private String render(Setup body) throws IOException {
    return Lambdas.renderer(Format.TEXT, body)
        .withLoader(Loader.standard().allowFilesBesideInput())
        .renderToString(Input.of(Documents.write(folder, "a.xml", "<a><file href='b.xml'/></a>")));
  }
}

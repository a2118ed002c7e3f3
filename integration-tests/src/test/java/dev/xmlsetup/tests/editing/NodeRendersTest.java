package dev.xmlsetup.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Setup;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Work;
import dev.xmlsetup.tests.support.Lambdas;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rendering the nodes of a loaded document one by one, with edits in between. */
class NodeRendersTest {
  private static final String SELECTED =
      "<?context-select begin draft?><note/><?context-select end?>";

  @XmlSetups(format = Format.XML)
  static class Paragraphs {
    final List<XmlNode> kept = new ArrayList<>();
    Consumer<XmlNode> meanwhile = p -> {};

    @XmlSetup("p")
    void paragraph(XmlNode p, MarkupOut out) {
      kept.add(p);
      meanwhile.accept(p);
      out.start("p").attIfNotEmpty("k", p.att("k")).flush(p).end();
    }

    @XmlSetup("note")
    void note(MarkupOut out) {
      out.text("note");
    }
  }

  private final Paragraphs setups = new Paragraphs();
  private final Renderer renderer = NodeRendersTest_ParagraphsRenderer.create(() -> setups);
  private final XmlNode root = Documents.parse("<r><p>one</p><p>two</p></r>");
  private final XmlNode first = root.all("p").get(0);

  static final class EachNode implements Work.Job {
    @Override
    public Runnable apply(String kind, Integer size) {
      String head =
          switch (kind) {
            case "instruction" -> "<?xml-stylesheet href='a.css'?>";
            case "selectors" -> SELECTED;
            default -> "";
          };
      XmlNode all = Documents.parse("<r>" + head + "<p>t <b>x</b></p>".repeat(size) + "</r>");
      Renderer each = NodeRendersTest_ParagraphsRenderer.create();
      Setup loop =
          (top, out) -> {
            for (XmlNode p : top.all("p")) {
              if (kind.startsWith("edits")) {
                p.edit().setAtt("k", "v").insertText(Place.LAST, "!");
              }
              out.text(each.renderToString(p));
            }
          };
      return () ->
          Lambdas.renderer(
                  Format.TEXT,
                  kind.equals("edits outside") ? (top, out) -> loop.render(all, out) : loop)
              .renderToString(all.document());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"instruction", "selectors", "edits outside", "edits in a setup"})
  void tenTimesTheNodesIsAboutTenTimesTheWork(String kind) {
    assertThat(Work.growth(EachNode.class, kind, 400)).isBetween(5.0, 14.0);
  }

  @Test
  void eachRenderSeesTheEditsBeforeIt() {
    for (String value : List.of("a", "b", "c")) {
      first.edit().setAtt("k", value).setText(value);
      assertThat(renderer.renderToString(first)).isEqualTo("<p k=\"%s\">%<s</p>", value);
    }
  }

  @Test
  void aKeptNodeShowsLaterEdits() {
    renderer.renderToString(first);
    XmlNode kept = setups.kept.get(0);
    for (int i = 0; i < 2000; i++) {
      first.edit().setAtt("k", "v" + i).rename("n" + i).setText("text " + i);
      assertThat(kept.toXml()).isEqualTo(first.toXml());
    }
  }

  @Test
  void anEditThroughAKeptNodeStaysApart() {
    renderer.renderToString(first);
    Editor editor = setups.kept.get(0).edit();
    first.edit().setAtt("k", "before");
    editor.setText("kept");
    first.edit().setAtt("k", "after");
    assertThat(setups.kept.get(0).toXml()).isEqualTo("<p k=\"before\">kept</p>");
    assertThat(first.toXml()).isEqualTo("<p k=\"after\">one</p>");
  }

  @Test
  void aRunningRenderSeesNoEditOfTheDocument() {
    setups.meanwhile = p -> first.edit().rename("q").setAtt("k", "v").setText("new");
    assertThat(renderer.renderToString(first)).isEqualTo("<p>one</p>");
    assertThat(first.toXml()).isEqualTo("<q k=\"v\">new</q>");
  }

  @Test
  void theEditsOfASetupStayInItsRender() {
    setups.meanwhile = p -> p.edit().setAtt("k", "own");
    assertThat(renderer.renderToString(first)).isEqualTo("<p k=\"own\">one</p>");
    first.edit().rename("q");
    assertThat(setups.kept.get(0).toXml()).isEqualTo("<p k=\"own\">one</p>");
    assertThat(first.toXml()).isEqualTo("<q>one</q>");
  }

  @Test
  void aNodeKeptFromTheRenderOfADocumentStaysAsItWas() {
    renderer.renderToString(root.document());
    first.edit().rename("q");
    assertThat(setups.kept.get(0).toXml()).isEqualTo("<p>one</p>");
  }

  @Test
  void selectorsFollowTheRendererAndTheEdits() {
    XmlNode p = Documents.parse("<p>" + SELECTED + "</p>").all("p").get(0);
    assertThat(renderer.renderToString(p)).isEqualTo("<p/>");
    assertThat(renderer.withSelectors("draft").renderToString(p)).isEqualTo("<p>note</p>");
    p.edit().setAtt("k", "v");
    assertThat(renderer.withSelectors("draft").renderToString(p)).isEqualTo("<p k=\"v\">note</p>");
  }

  @Test
  void threadsRenderNodesBetweenEdits() {
    XmlNode all = Documents.parse("<r>" + "<p>x</p>".repeat(500) + "</r>");
    Renderer shared = NodeRendersTest_ParagraphsRenderer.create();
    for (String value : List.of("a", "b", "c")) {
      all.edit("p").setAtt("k", value);
      assertThat(all.all("p").parallelStream().map(shared::renderToString))
          .hasSize(500)
          .containsOnly("<p k=\"" + value + "\">x</p>");
    }
  }
}

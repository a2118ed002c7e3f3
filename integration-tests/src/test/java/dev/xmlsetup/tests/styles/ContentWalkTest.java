package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.trace.Coverage;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/**
 * A flush passes through elements without a setup, and joins their texts, until the tree is edited.
 * Under a trace it takes each node by itself, which must give the same output.
 */
class ContentWalkTest {
  private static final List<String> TAGS =
      List.of("x", "x", "x", "y", "p", "block", "trim", "edit");
  private static final List<String> LEAVES =
      List.of("a", " ", "\n ", " b ", "-", "&amp;", "é", "<!--c-->", "<x/>");

  static class Editing {
    @XmlSetup("trim")
    void trim(XmlNode node, Out out) {
      out.text("(").flush(node, Whitespace.COLLAPSE).text(")");
    }

    /** Changes any element: one around it, one before it, or one that is yet to come. */
    @XmlSetup("edit")
    void edit(XmlNode node, @Att int seed, Out out) {
      Random random = new Random(seed);
      List<XmlNode> all = node.document().rootElement().all("descendant::*");
      if (all.contains(node)) {
        XmlNode target = all.get(random.nextInt(all.size()));
        switch (random.nextInt(6)) {
          case 0 -> target.edit().delete();
          case 1 -> target.edit().insertText(Editor.Place.AFTER, "new");
          case 2 -> target.edit().wrap("x");
          case 3 -> target.edit().unwrap();
          case 4 -> target.edit().bind((bound, inner) -> inner.text("bound"));
          default -> target.edit().rename("trim");
        }
      }
      out.text("[").flush(node).text("]");
    }
  }

  static class Blocks extends Editing {
    @XmlSetup("p")
    void paragraph(XmlNode p, MarkupOut out) {
      out.startParagraph().flush(p).end();
    }

    @XmlSetup("block")
    void block(XmlNode block, MarkupOut out) {
      out.element("div", block);
    }
  }

  @XmlSetups(format = Format.HTML)
  static class Html extends Blocks {}

  @XmlSetups(format = Format.XML)
  static class Xml extends Blocks {}

  @XmlSetups(format = Format.TEX)
  static class Tex extends Editing {}

  @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
  void aTraceChangesNoOutput(@ForAll long seed) {
    String xml = "<doc><p>" + content(new Random(seed), 4) + "</p></doc>";
    for (Renderer renderer :
        List.of(
            ContentWalkTest_HtmlRenderer.create(),
            ContentWalkTest_XmlRenderer.create(),
            ContentWalkTest_XmlRenderer.create().withIndent(2),
            ContentWalkTest_TexRenderer.create())) {
      assertThat(renderer.renderToString(Input.text(xml)))
          .as(xml)
          .isEqualTo(renderer.withTrace(new Coverage()).renderToString(Input.text(xml)));
    }
  }

  @XmlSetups(format = Format.XML, record = "block")
  static class Records extends Blocks {}

  @Property(seed = "2", tries = 1000, shrinking = ShrinkingMode.OFF)
  void textBetweenRecordsIsWrittenAsInAWholeDocument(@ForAll long seed) {
    String xml = "<doc>" + content(new Random(seed), 4).replace("edit", "y") + "</doc>";
    assertThat(ContentWalkTest_RecordsRenderer.create().renderToString(Input.text(xml)))
        .as(xml)
        .isEqualTo(ContentWalkTest_XmlRenderer.create().renderToString(Input.text(xml)));
  }

  @Test
  void whiteSpaceBeforeAWordInAnotherNodeOpensNoParagraph() {
    assertThat(
            ContentWalkTest_HtmlRenderer.create()
                .renderToString(Input.text("<p>a<block/> <x>b</x></p>")))
        .isEqualTo("<p>a</p><div></div> <p>b</p>");
  }

  @Test
  void aLargeDocumentWithoutSetupsIsStillWrittenPieceByPiece() {
    List<Integer> writes = new ArrayList<>();
    ContentWalkTest_XmlRenderer.create()
        .render(
            Input.text("<p>" + "<x>0123456789</x>".repeat(100_000) + "</p>"),
            new OutputStream() {
              @Override
              public void write(int oneByte) {
                writes.add(1);
              }

              @Override
              public void write(byte[] bytes, int from, int count) {
                writes.add(count);
              }
            });

    assertThat(writes).hasSizeGreaterThan(10).allMatch(count -> count < 100_000);
  }

  private static String content(Random random, int depth) {
    StringBuilder xml = new StringBuilder();
    for (int left = random.nextInt(6); left > 0; left--) {
      String tag = TAGS.get(random.nextInt(TAGS.size()));
      xml.append(
          depth == 0 || random.nextBoolean()
              ? LEAVES.get(random.nextInt(LEAVES.size()))
              : "<%s seed='%d'>%s</%1$s>"
                  .formatted(tag, random.nextInt(), content(random, depth - 1)));
    }
    return xml.toString();
  }
}

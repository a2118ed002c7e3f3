package dev.xmlsetup.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Editor.Place;
import dev.xmlsetup.Input;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Work;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Editor#keepingLayout} together with renders, records, inclusions, queries and threads. */
class KeepingLayoutTest {
  private static final Loader LOSSLESS = Loader.standard().lossless();

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class Upgrading {
    @XmlPrepare
    void prepare(XmlNode root) {
      root.edit("old").keepingLayout().delete();
      root.edit("deps").keepingLayout().insertXml(Place.LAST, "<dep><id>reed</id></dep>");
    }

    @XmlSetup("dep")
    void dependency(XmlNode dep, MarkupOut out) {
      dep.edit().keepingLayout().insertXml(Place.LAST, "<scope/>");
      out.copy(dep);
    }

    @XmlSetup("twice")
    void twice(XmlNode node, MarkupOut out) {
      node.edit().keepingLayout().insertXml(Place.AFTER, "<again/>");
      out.copy(node);
    }

    @XmlSetup("gone")
    void gone(XmlNode node) {
      node.edit().keepingLayout().delete();
    }
  }

  @Test
  void worksInPreparationsAndSetupsOnEachThreadApart() {
    String xml = "<p>\n\t<old/>\n\t<gone/>\n\t<deps/>\n\t<twice/>\n</p>";
    String expected =
        "<p>\n\t<deps>\n\t\t<dep>\n\t\t\t<id>reed</id>\n\t\t\t<scope/>\n\t\t</dep>\n\t</deps>\n\t<twice/>\n\t<again/>\n</p>";
    Renderer renderer = KeepingLayoutTest_UpgradingRenderer.create();
    for (Loader loader : List.of(LOSSLESS, Loader.standard())) {
      assertThat(renderer.withLoader(loader).renderToString(Input.text(xml))).isEqualTo(expected);
      XmlDocument shared = loader.load(Input.text(xml));
      assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> renderer.renderToString(shared)))
          .containsOnly(expected);
      assertThat(shared.root().toXml()).isEqualTo(xml);
    }
  }

  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY, record = "rec")
  static class Records {
    @XmlSetup("rec")
    void record(XmlNode rec, MarkupOut out) {
      rec.edit("a").keepingLayout().wrap("w");
      rec.edit().keepingLayout().setAtt("k", "1").insertXml(Place.LAST, "<n><m/></n>");
      out.copy(rec);
    }
  }

  @Test
  void aRecordIsLaidOutByWhatItHolds() {
    assertThat(
            KeepingLayoutTest_RecordsRenderer.create()
                .renderToString(Input.text("<r>\n <rec>\n  <a/>\n </rec>\n <rec/>\n</r>")))
        .isEqualTo(
            "<r>\n <rec k=\"1\">\n  <w>\n   <a/>\n  </w>\n  <n>\n   <m/>\n  </n>\n </rec>\n <rec k=\"1\"><n><m/></n></rec>\n</r>");
  }

  @XmlSetups(
      format = Format.XML,
      unmatched = Unmatched.COPY,
      namespaces = @Namespace(prefix = "t", uri = "urn:t"))
  static class Adding {
    @XmlPrepare
    void prepare(XmlNode root) {
      root.edit("group").keepingLayout().setAtt("t:k", "2").insertXml(Place.LAST, "<a/>");
    }

    @XmlSetup("group")
    void group(XmlNode group, MarkupOut out) {
      out.startCopy(group).flush(group).start("b").end().end();
    }
  }

  @Test
  void newNamesDeclareOnlyWhatTheyMust() {
    assertThat(
            KeepingLayoutTest_AddingRenderer.create()
                .withLoader(LOSSLESS)
                .renderToString(Input.text("<r xmlns='urn:r'><group\n k='1'></group></r>")))
        .isEqualTo(
            "<r xmlns='urn:r'><group\n k='1'\n xmlns:t='urn:t'\n t:k='2'><a/><b/></group></r>");
  }

  @Test
  void anIncludedFileIsIndentedAndQueriesFindIt(@TempDir Path folder) throws IOException {
    Documents.write(folder, "part.xml", "<a>\n    <b id='b'><![CDATA[<]]></b>\n</a>\n");
    Path main = Documents.write(folder, "main.xml", "<r>\n\t<inc href='part.xml'/>\n\t<c/>\n</r>");
    XmlNode root = LOSSLESS.allowFilesBesideInput().load(Input.of(main)).root();
    root.edit("inc").keepingLayout().include("href");
    assertThat(root.toXml())
        .isEqualTo("<r>\n\t<a>\n\t\t<b id='b'><![CDATA[<]]></b>\n\t</a>\n\t<c/>\n</r>");
    assertThat(root.xpath("//c/preceding::text()").texts())
        .containsExactly("\n\t", "\n\t\t", "<", "\n\t", "\n\t");
    assertThat(root.document().byId("b")).isEqualTo(root.first("a/b")).isPresent();
  }

  /** Makes one kind of edit to each of many siblings. */
  static final class Series implements Work.Job {
    @Override
    public Runnable apply(String kind, Integer size) {
      String xml =
          (kind.equals("delete in text") ? "<r>text" : "<r>")
              + "\n  <a k='1'>\n    <b/>\n  </a>".repeat(size)
              + "\n</r>";
      XmlNode r = LOSSLESS.load(Input.text(xml)).root().children().get(0);
      List<XmlNode> children = r.children();
      return () -> children.forEach(a -> edit(kind, r, a));
    }

    private static void edit(String kind, XmlNode r, XmlNode a) {
      Editor editor = a.edit().keepingLayout();
      switch (kind) {
        case "append" -> r.edit().keepingLayout().insertXml(Place.LAST, "<n><m/></n>");
        case "comment" -> r.edit().keepingLayout().insertXml(Place.LAST, "<!--c-->");
        case "copy" -> editor.insert(Place.AFTER, a);
        case "delete", "delete in text" -> editor.delete();
        case "move" -> editor.move(Place.FIRST, r);
        case "stay" -> editor.move(Place.AFTER, a);
        case "wrap" -> editor.wrap("w");
        case "unwrap" -> editor.unwrap();
        default -> editor.setAtt("j", "2").removeAtt("k");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "append",
        "comment",
        "copy",
        "delete",
        "delete in text",
        "move",
        "stay",
        "wrap",
        "unwrap",
        "att"
      })
  void aSeriesOfEditsTakesLinearWork(String kind) {
    assertThat(Work.growth(Series.class, kind, 300)).isBetween(5.0, 14.0);
  }
}

package dev.xmlsetup.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Include;
import dev.xmlsetup.Input;
import dev.xmlsetup.Key;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.Loader;
import dev.xmlsetup.Location;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlDocument;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.tests.support.Lambdas;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest {
  @XmlSetups(format = Format.TEXT)
  static class Rebinding {
    @XmlPrepare
    void prepare(XmlNode root) {
      root.edit("old").rename("b");
      root.edit("tagged/*").bind("by:*");
      root.edit("lambda").bind((node, out) -> out.text("λ").next());
    }

    @XmlSetup("r")
    void root(XmlNode r, Out out) {
      r.edit("late").rename("b").setAtt("on", "");
      r.edit("/gone[1]").insertXml(Editor.Place.BEFORE, "<b/>");
      out.flush(r);
    }

    @XmlSetup("b")
    void b(XmlNode b, Out out) {
      out.text("[" + b.name() + "]");
    }

    @XmlSetup("**[@on]")
    void on(Out out) {
      out.text("rebound");
    }

    @XmlSetup("gone")
    void gone(XmlNode gone, Out out) {
      gone.edit("following-sibling::gone").delete();
      gone.edit().delete();
      out.text("once");
    }

    @XmlSetup(name = "by:x")
    void x(Out out) {
      out.text("X");
    }
  }

  private static String edited(String xml, Consumer<XmlNode> change) {
    XmlNode root = Documents.parse(xml);
    change.accept(root.children().get(0));
    return root.toXml();
  }

  @Test
  void preparingBindsAndLaterEditsDoNot() {
    assertThat(
            EditingTest_RebindingRenderer.create()
                .renderToString(
                    Input.text(
                        "<r><old/><late>l</late><tagged><x/></tagged><lambda>m</lambda><gone/><gone/>end</r>")))
        .isEqualTo("[b]lXλm[b]onceend");
    assertThatThrownBy(
            () ->
                EditingTest_RebindingRenderer.create()
                    .renderToString(Input.text("<tagged><y/></tagged>")))
        .hasMessageContainingAll("<string>:1:9", "no setup is called 'by:y'", "by:x");
  }

  @Test
  void insertsReplacesAndDeletes() {
    assertThat(
            edited(
                "<r><a/><b>t</b></r>",
                r -> {
                  r.edit("a")
                      .insertText(Editor.Place.BEFORE, "<1")
                      .insertXml(Editor.Place.AFTER, "2<c/>")
                      .insert(Editor.Place.LAST, r.first("b").orElseThrow())
                      .insertText(Editor.Place.FIRST, "3");
                  r.edit("c").replace(Documents.parse("<!--x--><n k='v'/>"));
                  r.edit("/b")
                      .setText("u")
                      .setAtt("k", "1")
                      .setAtt("j", "2")
                      .setAtt("k", "3")
                      .removeAtt("j");
                }))
        .isEqualTo("<r>&lt;1<a>3<b>t</b></a>2<n k=\"v\"/><b k=\"3\">u</b></r>");
    assertThat(edited("<r><a/></r>", r -> r.edit("a").insert(Editor.Place.LAST, r)))
        .isEqualTo("<r><a><r><a/></r></a></r>");
  }

  @Test
  void handlesPositionsAndIdsStayRight() {
    XmlNode root = Documents.parse("<r><a id='x'/><b xml:id='y'/></r>");
    XmlNode b = root.document().byId("y").orElseThrow();
    assertThat(b.positionAmongElements()).isEqualTo(2);
    root.edit("a").insertXml(Editor.Place.AFTER, "t<b id='z'><c/><c/></b><b/>").delete();
    assertThat(List.of(b.positionAmongElements(), b.index(), b.positionByName()))
        .containsExactly(3, 4, 3);
    assertThat(root.document().byId("x")).isEmpty();
    assertThat(root.document().byId("z").orElseThrow().children().get(1).path())
        .isEqualTo("r/b[1]/c[2]");
    assertThat(root.first("b[-1]")).contains(b);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      TRIM       ; `<p>a  <i> b</i>~ c</p>`
      COLLAPSE   ; `<p>a <i>b</i> c</p>`
      REMOVE     ; `<p>a<i>b</i>c</p>`
      KEEP_LINES ; `<p>a <i>b</i>~c</p>`
      """)
  void stripsAcrossChildren(Whitespace whitespace, String expected) {
    assertThat(edited("<p> a  <i> b</i>\n c </p>", p -> p.edit().strip(whitespace)))
        .isEqualTo(expected.replace('~', '\n'));
  }

  @Test
  @SuppressWarnings("xmlsetup:bad-name") // the mistake is the point
  void remapsNamespaces() {
    assertThat(
            edited(
                "<r xmlns:o='urn:old'><o:a o:k='1'><o:b/><c/></o:a><o:d/></r>",
                r -> r.edit("a").remapNamespace("urn:old", "urn:new")))
        .isEqualTo(
            "<r xmlns:o=\"urn:old\"><o:a xmlns:o=\"urn:new\" xmlns:o_=\"urn:old\" o_:k=\"1\"><o:b/><c/></o:a><o:d/></r>");
    assertThat(edited("<r><a><b/></a></r>", r -> r.edit("a").defaultNamespace("urn:n")))
        .isEqualTo("<r><a xmlns=\"urn:n\"><b xmlns=\"\"/></a></r>");
    assertThatThrownBy(() -> edited("<r/>", r -> r.edit().rename("q:r")))
        .hasMessageContaining("nothing binds the prefix");
    assertThatThrownBy(() -> edited("<r/>", r -> r.edit().setAtt("a b", "")))
        .hasMessageContaining("not a name");
  }

  @Test
  void savesWithTheDeclarationsThatItNeeds(@TempDir Path folder) {
    XmlNode root =
        Documents.parse(
            "<r xmlns='urn:d' xmlns:u='urn:unused' xmlns:t='urn:t' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'><a i:type='t:T' k='\"&#10;'><?p d?>&amp;</a></r>");
    root.first("a").orElseThrow().save(folder.resolve("sub/a.xml"));
    assertThat(folder.resolve("sub/a.xml"))
        .hasContent(
            "<a xmlns=\"urn:d\" xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\" xmlns:t=\"urn:t\" i:type=\"t:T\" k=\"&quot;&#10;\"><?p d?>&amp;</a>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "<?xml version='1.0'?>\n", "\n\n<?xml version='1.0' encoding='UTF-8'?>"})
  void keepsReferencesAsTheyWereWritten(String declaration) {
    String body =
        "<r t=\"&eacute;&#65;\">" + "<p>a&mdash;&own;&#x41;&lt;<b/> &amp;</p>".repeat(500) + "</r>";
    XmlNode root =
        Loader.standard()
            .keepingEntityReferences()
            .load(Input.text(declaration + "<!DOCTYPE r [<!ENTITY own 'x'>]>" + body))
            .root();
    assertThat(root.toXml()).isEqualTo("<!DOCTYPE r [<!ENTITY own \"x\">]>" + body);
    assertThat(root.text("p")).isEqualTo("a—xA< &");
  }

  @Test
  void droppedCommentsLeaveTheTextWhole() {
    XmlNode root =
        Loader.standard()
            .droppingComments()
            .keepingEntityReferences()
            .load(Input.text("<r>a&#66;<!--c-->&#67;</r>"))
            .root();
    assertThat(root.toXml()).isEqualTo("<r>aBC</r>");
    assertThat(root.children().get(0).contents()).hasSize(1);
  }

  @Test
  void parametersAndEditsBelongToOneRender() {
    Key<AtomicInteger> visits = Key.named("visits");
    XmlDocument shared = Documents.parse("<r>t</r>").document();
    Renderer renderer =
        Lambdas.renderer(
            Format.TEXT,
            (root, out) -> {
              root.edit("r").insertText(Editor.Place.LAST, "+");
              out.text(root.param(visits, AtomicInteger::new).incrementAndGet())
                  .text(root.param(visits).orElseThrow().get())
                  .flush(root);
            });
    assertThat(List.of(renderer.renderToString(shared), renderer.renderToString(shared)))
        .containsOnly("11t+");
    assertThat(shared.root().param(visits)).isEmpty();
  }

  @Test
  void includesRecursivelyAndKnowsEachFile(@TempDir Path folder) throws IOException {
    Documents.write(folder, "sub/one.xml", "<one><inc src='two.xml'/></one>");
    Documents.write(folder, "sub/two.xml", "\n<two>2</two>");
    Path main =
        Documents.write(
            folder, "main.xml", "<r><inc href='sub/one.xml'/><inc href='none.xml'/></r>");
    Supplier<XmlNode> root =
        () -> Loader.standard().allowFilesBesideInput().load(Input.of(main)).root();
    XmlNode whole = root.get();
    whole.edit("inc").include("href|src", Include.RECURSIVE, Include.KEEP_GOING);
    assertThat(whole.toXml()).isEqualTo("<r><one><two>2</two></one><inc href=\"none.xml\"/></r>");
    assertThat(whole.first("two").orElseThrow().location())
        .isEqualTo(new Location(folder.resolve("sub/two.xml").toString(), 2, 1));
    assertThat(whole.document().failedInclusions())
        .singleElement()
        .asString()
        .contains("main.xml:1:29", "none.xml");
    XmlNode once = root.get();
    once.edit("inc[1]").include("href", Include.CONTENT_ONLY);
    assertThat(once.toXml()).startsWith("<r><inc src=\"two.xml\"/>");
    assertThatThrownBy(() -> root.get().edit("inc").include("href"))
        .isInstanceOf(LoadException.class)
        .hasMessageContaining("none.xml");
    assertThatThrownBy(() -> root.get().edit("inc").include("href", Include.FILE_NAME_ONLY))
        .hasMessageContaining(folder.resolve("one.xml").toString());
    assertThatThrownBy(() -> Documents.load(main).edit("inc").include("href"))
        .hasMessageContaining("allowFilesUnder");
    Documents.write(folder, "sub/two.xml", "<inc src='one.xml'/>");
    assertThatThrownBy(() -> root.get().edit("inc").include("href|src", Include.RECURSIVE))
        .hasMessageMatching("(?s).*cycle.*main.xml -> .*one.xml -> .*two.xml -> .*one.xml");
  }

  @Test
  void aThousandInclusionsDoNotCopyTheTreeAThousandTimes(@TempDir Path folder) throws IOException {
    Documents.write(folder, "part.xml", "<part/>");
    XmlNode root =
        Loader.standard()
            .allowFilesUnder(folder)
            .load(
                Input.text(
                    "<r>" + ("<inc href='part.xml'/>" + "<p/>".repeat(200)).repeat(1000) + "</r>"))
            .root();
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (XmlNode inclusion : root.all("inc")) {
      inclusion.edit().include("href");
      assertThat(root.has("part")).isTrue();
    }
    // One copy of the tree is more than 5 MB.
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(50 * 5_000_000L);
    assertThat(root.count("part")).isEqualTo(1000);
  }

  @Test
  void aSetupLoadsASecondDocumentOncePerRender(@TempDir Path folder) throws IOException {
    Documents.write(folder, "bib.xml", "<bib><e id='k'>entry</e></bib>");
    Renderer renderer =
        Lambdas.renderer(
            Format.TEXT,
            (root, out) ->
                out.apply(root.load("bib.xml").byId("k").orElseThrow())
                    .text(" " + root.load("bib.xml").equals(root.load("./bib.xml"))));
    assertThat(
            renderer
                .withLoader(Loader.standard().allowFilesUnder(folder))
                .renderToString(Input.text("<r/>")))
        .isEqualTo("entry true");
    assertThatThrownBy(
            () -> renderer.renderToString(Input.text("<r/>").locatedAt(folder.resolve("r.xml"))))
        .hasMessageContaining("allowFilesUnder");
  }

  @Test
  void aNodeThatOutlivesItsRenderFailsAndNeverShowsTheNextDocument() {
    List<XmlNode> kept = new ArrayList<>();
    Renderer renderer =
        Lambdas.renderer(
            Format.TEXT,
            (root, out) -> {
              kept.add(root);
              out.flush(kept.get(0));
            });
    assertThat(renderer.renderToString(Input.text("<a>first</a>"))).isEqualTo("first");
    assertThatThrownBy(() -> renderer.renderToString(Input.text("<a>second</a>")))
        .hasMessageContaining("has ended");
    assertThatThrownBy(kept.get(0)::text).hasMessageContaining("load the document with a Loader");
    kept.clear();
    renderer.renderToString(Documents.parse("<a>loaded</a>").document());
    assertThat(kept.get(0).text()).isEqualTo("loaded");
  }

  @Test
  void aDocumentWithoutOneRootGivesOnlyItsContent() {
    XmlNode root = Documents.parse("<r><a/><b/></r>");
    root.edit("/r").unwrap();
    assertThatThrownBy(root::toXml).hasMessageContaining("without exactly one root element");
    assertThat(root.contentToXml()).isEqualTo("<a/><b/>");
  }
}

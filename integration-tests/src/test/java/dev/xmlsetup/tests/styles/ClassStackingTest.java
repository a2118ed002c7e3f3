package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.SetupList;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.LpathFinalizer;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlPrepare;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Lambdas;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a class keeps when it is included, listed or extended. */
class ClassStackingTest {
  @XmlSetups(format = Format.TEXT)
  static class Base {
    String mark = "§";

    @XmlPrepare
    void prepare(XmlNode root) {
      root.edit("p").insertText(Editor.Place.FIRST, mark);
    }

    @XmlSetup("p")
    void p(XmlNode p, Out out) {
      out.text("base(").flush(p).text(")");
    }
  }

  @XmlSetups(format = Format.TEXT, include = Base.class)
  static class Left {
    @XmlSetup("p")
    void p(XmlNode p, Out out) {
      out.text("left(").flush(p).text(")");
    }
  }

  @XmlSetups(format = Format.TEXT, include = Base.class)
  static class Right {}

  @XmlSetups(format = Format.TEXT, namespaces = @Namespace(prefix = "link", uri = "urn:link"))
  static class Links {
    @LpathFunction
    boolean isWeb(String url) {
      return url.startsWith("http");
    }

    @XmlPrepare
    void prepare(XmlNode root) {
      root.edit("a")
          .bind(
              (a, out) ->
                  out.text(a.att("link:href") + " " + a.count("self::a[isWeb(@link:href)]")));
    }
  }

  @XmlSetups(
      format = Format.TEXT,
      include = Links.class,
      namespaces = @Namespace(prefix = "link", uri = "urn:other"))
  static class Page {}

  @XmlSetups(format = Format.TEXT)
  static class Searching {
    @LpathFunction
    boolean wanted(String key) {
      return key.equals("abc");
    }

    @XmlSetup("d")
    void count(
        XmlNode d, @Select("p[contains(@k,'b') and wanted(@k)]") List<XmlNode> selected, Out out) {
      out.text(selected.size())
          .text(d.count("p[contains(@k,'b') and wanted(@k)]"))
          .text(d.text("p/tags()"))
          .flush(d);
    }
  }

  static class SearchingWords extends Searching {
    @LpathFunction
    boolean contains(String list, String word) {
      return List.of(list.split(" ", -1)).contains(word);
    }

    @LpathFunction("wanted")
    boolean unwanted(String key) {
      return key.isEmpty();
    }

    @LpathFinalizer("tags")
    String many(List<XmlNode> nodes) {
      return "many";
    }

    @XmlSetup("p")
    void own(XmlNode p, Out out) {
      out.text(" " + p.count("self::p[contains(@k,'b') or wanted(@k)]") + p.text("./tags()"));
    }
  }

  private static final Renderer BASE = ClassStackingTest_BaseRenderer.create();
  private static final Renderer LEFT = ClassStackingTest_LeftRenderer.create();
  private static final Renderer RIGHT = ClassStackingTest_RightRenderer.create();

  private static String stacked(Renderer... entries) {
    SetupList list = SetupList.empty();
    for (Renderer entry : entries) {
      list = list.append("entry " + list.names().size(), entry);
    }
    return list.renderer().renderToString(Input.text("<p>x</p>"));
  }

  private static Renderer marking(String mark) {
    return ClassStackingTest_BaseRenderer.create(
        () -> {
          Base base = new Base();
          base.mark = mark;
          return base;
        });
  }

  @Test
  void aClassThatTwoEntriesIncludeTakesPartOnce() {
    assertThat(stacked(LEFT, RIGHT)).isEqualTo("left(§x)");
    assertThat(stacked(BASE, LEFT, RIGHT)).isEqualTo("left(§x)");
    assertThat(stacked(marking("+"), LEFT)).isEqualTo("left(+x)");
  }

  @Test
  void aLaterEntryWinsEvenIfAnEarlierOneIncludesIt() {
    assertThat(stacked(LEFT, BASE)).isEqualTo("base(§x)");
    assertThat(stacked(BASE, LEFT, BASE)).isEqualTo("base(§x)");
  }

  @Test
  void entriesWithDifferentSuppliersStayApart() {
    assertThat(stacked(marking("1"), marking("2"))).isEqualTo("base(21x)");
  }

  @Test
  void aClassInBothListsPreparesEachDocumentOnce() {
    Renderer main =
        Lambdas.renderer(
            Format.TEXT,
            (root, out) ->
                out.flush(root)
                    .all(root.load(Input.text("<p>y</p>").named("bib")).root(), "p")
                    .all(root.load(Input.text("<p>z</p>")).root(), "p"));
    Renderer renderer =
        SetupList.empty()
            .append("left", LEFT)
            .append("main", main)
            .forDocument("bib")
            .append("right", RIGHT)
            .renderer();
    assertThat(renderer.renderToString(Input.text("<p>x</p>").named("bib")))
        .isEqualTo("left(§x)left(§y)left(z)");
  }

  @Test
  void aLambdaHasThePrefixesAndFunctionsOfTheClassThatBoundIt() {
    assertThat(
            ClassStackingTest_PageRenderer.create()
                .renderToString(Input.text("<a xmlns:x='urn:link' x:href='http:'/>")))
        .isEqualTo("http: 1");
  }

  @Test
  void aLambdaBoundOutsideAClassHasThoseOfTheRenderer() {
    XmlNode root = Documents.parse("<b xmlns:x='urn:other' x:href='url'/>");
    root.edit("b").bind((b, out) -> out.text(b.att("link:href")));
    assertThat(ClassStackingTest_PageRenderer.create().renderToString(root.document()))
        .isEqualTo("url");
  }

  @Test
  void aNameThatTheSuperclassKnowsKeepsItsMeaningThere() {
    Input input = Input.text("<d><p k='abc'/></d>");
    assertThat(ClassStackingTest_SearchingRenderer.create().renderToString(input)).isEqualTo("11p");
    assertThat(ClassStackingTest_SearchingWordsRenderer.create().renderToString(input))
        .isEqualTo("11p 0many");
  }

  @Test
  void aSuperclassThatIsCompiledAgainAloneReachesItsSubclass() {
    String base =
        "@XmlSetups(format = Format.%s, unmatched = Unmatched.%s, namespaces = @Namespace(prefix = \"n\", uri = \"%s\")) class Base {}";
    Javac both =
        Javac.compile(
            base.formatted("HTML", "FLUSH", "urn:old"),
            """
        class Sub extends Base {
          @XmlSetup("n:a") void a(XmlNode a, @Att("n:k") String k, Out out) { out.text("<" + k + a.att("n:k") + a.count("self::n:a")); }
        }""");
    Input input = Input.text("<r xmlns:x='urn:new'><x:a x:k='v'/><other>text</other></r>");
    assertThat(both.renderer("Sub").renderToString(input)).isEqualTo("text");
    assertThat(
            Javac.compile(base.formatted("TEXT", "HIDE", "urn:new"))
                .over(both)
                .renderer("Sub")
                .renderToString(input))
        .isEqualTo("<vv1");
    Renderer stale = Javac.compile("@XmlSetups class Base {}").over(both).renderer("Sub");
    assertThatThrownBy(() -> stale.renderToString(input))
        .hasMessageContaining("no longer binds the prefix n");
  }
}

package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.Limit;
import dev.xmlsetup.Loader;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.SetupList;
import dev.xmlsetup.Warning;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Serial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inheritance, inclusion, modes, captures and setup lists. */
class ReuseTest {
  @XmlSetups(format = Format.TEXT, namespaces = @Namespace(prefix = "x", uri = "urn:x"))
  static class Base {
    @XmlSetup("a")
    void a(XmlNode node, Out out) {
      out.text("a(").flush(node).text(")");
    }

    @XmlSetup("b")
    void b(Out out) {
      out.text("base-b");
    }

    @XmlSetup("c")
    void c(Out out) {
      out.text("base-c");
    }
  }

  static class Sub extends Base {
    @XmlSetup("a[@mark]")
    void marked(Out out) {
      out.text("<").next().text(">");
    }

    @Override
    void b(Out out) {
      out.text("sub+");
      super.b(out);
    }

    @Override
    @XmlSetup("x:d")
    void c(Out out) {
      out.text("moved:").next();
    }
  }

  @XmlSetups(format = Format.TEXT, unmatched = Unmatched.HIDE)
  static class Contents {
    private int number;

    @XmlSetup("a")
    void entry(@Att String id, Out out) {
      out.text(++number + id + " ");
    }
  }

  @XmlSetups(format = Format.TEXT, include = Sub.class)
  static class Book {
    private final List<Fragment> notes = new ArrayList<>();

    @XmlSetup("book")
    void book(XmlNode book, Out out) {
      out.with(ReuseTest_ContentsRenderer.create(), () -> out.flush(book))
          .text("| ")
          .flush(book)
          .text(" |");
      notes.forEach(out::write);
    }

    @XmlSetup("fn")
    void note(XmlNode fn, Out out) {
      notes.add(out.capture(() -> out.flush(fn)));
      out.text(notes.size());
    }

    @XmlSetup("c")
    void c(Out out) {
      out.text("book-c");
    }

    @XmlSetup("cite")
    void cite(XmlNode cite, Out out) {
      out.all(cite.load(Input.text("<bib><b/></bib>").named("bib")).root(), "b");
    }
  }

  @XmlSetups(format = Format.TEXT)
  static class Other {
    @XmlSetup("b")
    void b(Out out) {
      out.text("other-b");
    }
  }

  static class Html {
    @XmlSetup("b")
    void b(MarkupOut out) {
      out.element("b", "");
    }
  }

  private static final Renderer BASE = ReuseTest_BaseRenderer.create();
  private static final Renderer OTHER = ReuseTest_OtherRenderer.create();

  private static String render(Renderer renderer, String xml) {
    return renderer.renderToString(Input.text(xml));
  }

  @Test
  void aSubclassWinsAndCanCallWhatItOverrides() {
    assertThat(render(ReuseTest_SubRenderer.create(), "<a mark=''><b/></a>"))
        .isEqualTo("<a(sub+base-b)>");
  }

  @Test
  void annotatingAnOverrideReplacesItsLpaths() {
    assertThat(
            render(ReuseTest_SubRenderer.create(), "<r><c>plain</c> <d xmlns='urn:x'>text</d></r>"))
        .isEqualTo("plain moved:text");
  }

  @Test
  void modesCapturesAndIncludedClassesWorkTogether() {
    assertThat(
            render(
                ReuseTest_BookRenderer.create(),
                "<book><a id='x'>t<fn><b/></fn></a><c>hidden</c><a id='y'/></book>"))
        .isEqualTo("1x 2y | a(t1)book-ca() |sub+base-b");
  }

  @Test
  void laterEntriesOfAListWin() {
    SetupList list = SetupList.empty().append("base", BASE);
    assertThat(render(list.append("other", OTHER).renderer(), "<a><b/></a>"))
        .isEqualTo("a(other-b)");
    assertThat(render(list.prepend("other", OTHER).renderer(), "<a><b/></a>"))
        .isEqualTo("a(base-b)");
    assertThat(
            list.append("z", OTHER)
                .before("z", "y", OTHER)
                .after("base", "x", OTHER)
                .remove("y")
                .append("base", BASE)
                .names())
        .containsExactly("x", "z", "base");
    assertThat(list.reset().names()).isEmpty();
    assertThatThrownBy(() -> list.before("nope", "x", OTHER))
        .hasMessageContaining("no entry 'nope'");
    assertThatThrownBy(() -> list.append("html", ReuseTest_HtmlRenderer.create()).renderer())
        .hasMessageContaining("takes a MarkupOut, so it cannot write TEXT");
  }

  @Test
  void aDocumentsOwnListComesAfterTheOneForAll() {
    Renderer renderer =
        SetupList.empty()
            .forDocument("bib")
            .append("other", OTHER)
            .forAllDocuments()
            .append("book", ReuseTest_BookRenderer.create())
            .renderer();
    assertThat(render(renderer, "<r><b/> <cite/></r>")).isEqualTo("sub+base-b other-b");
    assertThat(renderer.renderToString(Input.text("<b/>").named("bib"))).isEqualTo("other-b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      FLUSH     ; 1[2]3
      HIDE      ; 1[2]
      SHOW_TAGS ; `&lt;r&gt;1[2]&lt;u k="v"&gt;3&lt;/u&gt;&lt;/r&gt;`
      COPY      ; <r>1[2]<!--c--><u k="v">3</u></r>
      """)
  void anElementWithoutASetupFollowsThePolicy(Unmatched policy, String expected) {
    assertThat(withPolicy(policy).render("<r>1<p>2</p><!--c--><u k='v'>3</u></r>"))
        .isEqualTo(expected);
  }

  @Test
  void anElementWithoutASetupCanBeAnError() {
    assertThatThrownBy(() -> withPolicy(Unmatched.ERROR).render("<p>\n<u/></p>"))
        .hasMessageContaining("<string>:2:1: no setup selects <u>");
  }

  @Test
  void anElementWithoutASetupCanGiveAWarningOnceForItsName() {
    List<Warning> warnings = new ArrayList<>();
    String output =
        withPolicy(Unmatched.WARN)
            .renderer("Style")
            .withWarningHandler(warnings::add)
            .renderToString(Input.text("<p>\n<u>1</u><u>2</u></p>"));
    assertThat(output).isEqualTo("[\n12]");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("<string>:2:1: warning: the style has no setup for <u>");
  }

  private static Javac withPolicy(Unmatched policy) {
    return Javac.compile(
        "@XmlSetups(format = Format.XML, unmatched = Unmatched."
            + policy
            + ") class Style { @XmlSetup(\"p\") void p(XmlNode p, Out out) { out.text('[').flush(p).text(']'); } }");
  }

  @Test
  void aRendererAndItsLoaderSurviveSerialization() {
    Renderer shipped =
        Serial.copy(
            SetupList.empty()
                .append("sub", ReuseTest_SubRenderer.create())
                .renderer()
                .withSelectors("t")
                .withLoader(
                    Loader.standard()
                        .withEntity("e", "<x>")
                        .allowFilesUnder(Path.of("."))
                        .withLimit(Limit.DEPTH, 2)
                        .droppingComments()));
    assertThat(render(shipped, "<a>&e;<b/></a>")).isEqualTo("a(<x>sub+base-b)");
    assertThatThrownBy(() -> render(shipped, "<a><a><a/></a></a>"))
        .hasMessageContaining("Limit.DEPTH");
  }

  @Test
  void aNameBoundByHandHoldsWhereASetupHasThatName() {
    Javac compiled =
        Javac.compile(
            """
        @XmlSetups(format = Format.TEXT) class Style {
          @XmlPrepare void prepare(XmlNode root) { root.edit("em").bind("italic"); root.edit("typo").bind("itlaic"); }
          @XmlSetup(name = "italic") void italic(Out out) { out.text("bound"); }
          @XmlSetup("p") void p(XmlNode p, Out out) { out.flush(p).with(ModeRenderer.create(), () -> out.flush(p)); }
        }""",
            "@XmlSetups(format = Format.TEXT) class Mode { @XmlSetup(\"em\") void em(Out out) { out.text(\" mode\"); } }");
    assertThat(compiled.render("<p><em/></p>")).isEqualTo("bound mode");
    assertThatThrownBy(() -> compiled.render("<typo/>"))
        .hasMessageContaining("Did you mean italic");
  }

  @Test
  void checkedExceptionsPassThroughModesAndCaptures() {
    Javac style =
        Javac.members(
            """
        void fail() throws java.io.IOException { throw new java.io.IOException("gone"); }
        @XmlSetup("a") void a(Out out) {
          try { out.capture(this::fail); } catch (java.io.IOException e) { out.text(e.getMessage()); }
        }
        @XmlSetup("b") void b(Out out) throws java.io.IOException { out.with(StyleRenderer.create(), this::fail); }""");
    assertThat(style.render("<a/>")).isEqualTo("gone");
    assertThatThrownBy(() -> style.render("<b/>"))
        .hasMessageContaining("Style.b")
        .hasCauseInstanceOf(java.io.IOException.class);
  }
}

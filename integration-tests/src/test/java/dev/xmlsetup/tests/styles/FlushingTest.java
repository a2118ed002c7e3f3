package dev.xmlsetup.tests.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Editor;
import dev.xmlsetup.Input;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Out;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Setup;
import dev.xmlsetup.TexOut;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Unmatched;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Lambdas;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flushes beside failures, edits and white space. */
class FlushingTest {
  @XmlSetups(format = Format.XML, unmatched = Unmatched.COPY)
  static class Recovering {
    @XmlSetup("try")
    void recover(XmlNode node, MarkupOut out) {
      out.start("div");
      try {
        out.flush(node);
      } catch (RenderException e) {
        out.text("!");
      }
      out.end();
    }

    @XmlSetup("number")
    void number(XmlNode node, MarkupOut out) {
      out.start("b").text(Integer.parseInt(node.text())).end();
    }

    @XmlSetup("unended")
    @SuppressWarnings("xmlsetup:unended") // the mistake is the point
    void unended(MarkupOut out) {
      out.start("i").text("x");
    }

    @XmlSetup("control")
    void control(MarkupOut out) {
      out.start("a").att("title", "a\u0001").end();
    }

    @XmlSetup("lambda")
    void lambda(XmlNode node, MarkupOut out) {
      out.call((same, inner) -> out.start("u").flush(same, Whitespace.TRIM).end(), node);
    }

    @XmlSetup("undeclared")
    void undeclared(MarkupOut out) {
      out.start("x:y").text("z").end();
    }
  }

  @XmlSetups(format = Format.TEXT)
  static class Text {
    @XmlSetup("p")
    void p(XmlNode p, Out out) {
      out.text("[").flush(p, Whitespace.COLLAPSE).text("]");
    }

    @XmlSetup("e")
    void inner(XmlNode e, @Att(defaultValue = "collapse") Whitespace as, Out out) {
      out.flush(e, as);
    }

    @XmlSetup("except")
    void except(XmlNode node, Out out) {
      out.flushExcept(node, "/title");
    }

    @XmlSetup("img")
    void image(XmlNode image, Out out) {
      XmlNode caption = image.first("following-sibling::cap").orElseThrow();
      out.text("(").flush(caption).text(")");
      caption.edit().insertText(Editor.Place.AFTER, "new").delete();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <number>x</number>                          | <div><b/>!</div>
      <copied><more><number/></more>lost</copied> | <div><copied><more><b/></more></copied>!</div>
      <unended/>                                  | <div><i>x</i>!</div>
      <control/>                                  | <div><a/>!</div>
      <lambda> a <number/></lambda>               | <div><u>a <b/></u>!</div>
      <try><number/></try>on                      | <div><div><b/>!</div>on</div>
      """)
  void whatAFailedSetupLeftOpenIsEnded(String content, String expected) {
    assertThat(
            FlushingTest_RecoveringRenderer.create()
                .renderToString(Input.text("<try>" + content + "</try>")))
        .isEqualTo(expected);
  }

  @Test
  void alsoInHtmlAndTex() {
    Setup failing =
        (node, out) -> {
          if (out instanceof TexOut tex) {
            tex.start("section").option("title", node.children().get(0));
          } else {
            ((MarkupOut) out).startParagraph().start("b").flush(node);
          }
        };
    Setup catching =
        (root, out) -> {
          root.edit("bad")
              .bind(
                  (bad, inner) -> {
                    throw new IOException("bad");
                  });
          assertThatThrownBy(() -> out.call(failing, root)).hasRootCauseMessage("bad");
          out.text("!");
        };
    Input input = Input.text("<a>x<bad/></a>");
    assertThat(Lambdas.renderer(Format.HTML, catching).renderToString(input))
        .isEqualTo("<p><b>x</b></p>!");
    assertThat(Lambdas.renderer(Format.TEX, catching).renderToString(input))
        .isEqualTo("\\startsection[title={x}]\\stopsection !");
  }

  @Test
  void outputThatCannotBeMendedFailsWithTheFirstCause() {
    assertThatThrownBy(
            () ->
                FlushingTest_RecoveringRenderer.create()
                    .renderToString(Input.text("<try><undeclared/></try>")))
        .hasMessageContainingAll("the prefix x, which nothing declares", "Recovering.undeclared");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "except"})
  void aFlushFollowsTheEditsOfItsSetups(String parent) {
    assertThat(text("<" + parent + "><img/><cap>C</cap></" + parent + ">")).isEqualTo("(C)new");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <p><e/> x <e/></p>                               | [x]
      <p><e> <e> </e></e> x <e as="keep-all"/></p>     | [x]
      <p>x <e as="remove"> </e> y</p>                  | [x y]
      <p> <e><e> x </e></e> y <e> z </e> </p>          | [x y z]
      <p>x <e as="keep-all"> </e></p>                  | [x  ]
      """)
  void anInnerFlushCountsOnlyIfItWritesSomething(String xml, String expected) {
    assertThat(text(xml)).isEqualTo(expected);
  }

  private static String text(String xml) {
    return FlushingTest_TextRenderer.create().renderToString(Input.text(xml));
  }

  @Test
  void aFlushGoesOnWhenASetupMovesItsOwnNode() {
    Javac style =
        Javac.members(
            """
    @XmlSetup("a") void a(XmlNode a, Out out) { a.edit().wrap("w"); out.flush(a); }
    @XmlSetup("b") void b(XmlNode b, Out out) { b.edit().move(Editor.Place.FIRST, b.parent().get()); out.flush(b); }""");
    assertThat(style.render("<r><a>1</a>2<b>3</b><a>4</a>5</r>")).isEqualTo("12345");
  }

  @Test
  void quitStopsOnlyWhereItsConditionHolds() {
    String xml = "<r><a>1</a><a last=''>2</a><a>3</a></r>";
    assertThat(
            Javac.members("@XmlSetup(\"a[quit(@last)]\") void a(Out out) { out.text('x'); }")
                .render(xml))
        .isEqualTo("xx3");
    assertThat(Documents.parse(xml).text("a[quit(@last)]/text()")).isEqualTo("12");
  }
}

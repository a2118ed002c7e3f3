package dev.xmlsetup.tests.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Input;
import dev.xmlsetup.LoadException;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.Renderer;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Fork;
import dev.xmlsetup.testing.Javac;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents that are read one record at a time. */
class RecordsTest {
  private static final String RECORD =
      "<rec id='7'><t>Tide &amp; <i>time</i> é</t><au>A</au><au>B</au><abstract>"
          + "Words of an abstract. ".repeat(40)
          + "</abstract></rec>\n";

  @XmlSetups(format = Format.XML, record = "rec")
  static class Dump {
    private int number;

    @XmlSetup("/")
    void document(XmlNode root, MarkupOut out) {
      out.start("all").flush(root).end();
    }

    @XmlSetup("group")
    void group(XmlNode group, @Att String name, MarkupOut out) {
      group.setParam("label", name + "!");
      out.start("g").att("name", name).flush(group).end();
    }

    @XmlSetup("header")
    void header(@Select("/title") String title, MarkupOut out) {
      out.element("h", title);
    }

    @XmlSetup("group[@hidden]")
    void hidden() {}

    @XmlSetup("set//rec")
    void record(
        XmlNode rec,
        @Select("/t") XmlNode title,
        @Select("^^") XmlNode root,
        @Select("../chainattribute(year)") int year,
        MarkupOut out) {
      out.start("r")
          .att("n", ++number)
          .att("y", year)
          .att("in", rec.parent().orElseThrow().param("label") + root.depth())
          .flush(title)
          .all(rec, "/au")
          .end();
    }

    @XmlSetup("rec/au[match()==1]")
    void firstAuthor(XmlNode author, MarkupOut out) {
      out.element("first", author);
    }

    @XmlSetup("{rec t > i}")
    void italic(XmlNode i, MarkupOut out) {
      out.element("em", i);
    }
  }

  /** Renders a generated stream of some gigabytes, and prints the size of the output. */
  static final class Large {
    private Large() {}

    public static void main(String[] arguments) {
      AtomicLong written = new AtomicLong();
      RecordsTest_DumpRenderer.create()
          .render(
              Input.of(
                  Fork.repeating(
                      "<set year='1'>",
                      RECORD.repeat(100),
                      Long.parseLong(arguments[0]) / 100,
                      "</set>")),
              new OutputStream() {
                @Override
                public void write(int b) {
                  written.incrementAndGet();
                }

                @Override
                public void write(byte[] bytes, int offset, int length) {
                  written.addAndGet(length);
                }
              });
      System.out.println(written);
    }
  }

  @Test
  void bothModesGiveTheSameOutput() {
    String xml =
        "<!--c--><set year='2026'>t<header><title>T</title></header><group name='a'>"
            + RECORD
            + "<other>o</other>"
            + RECORD
            + "</group><group hidden=''>"
            + RECORD
            + "</group><group name='e'/>"
            + RECORD
            + "</set>";
    Renderer renderer = RecordsTest_DumpRenderer.create();
    assertThat(renderer.renderToString(Input.text(xml)))
        .isEqualTo(renderer.renderToString(Documents.parse(xml).document()))
        .startsWith(
            "<all>t<h>T</h><g name=\"a\"><r n=\"1\" y=\"2026\" in=\"a!1\">Tide &amp; <em>time</em> é<first>A</first>B</r>\no<r n=\"2\"")
        .contains("<r n=\"3\"")
        .doesNotContain("n=\"4\"");
  }

  @Test
  void twoGigabytesRenderInASmallHeap() throws Exception {
    long records = 2_300_000;
    assertThat(records * RECORD.length()).isGreaterThan(1L << 31);
    long digits =
        java.util.stream.LongStream.rangeClosed(1, records)
            .map(n -> Long.toString(n).length())
            .sum();
    long each =
        "<r n=\"\" y=\"1\" in=\"1\">Tide &amp; <em>time</em> é<first>A</first>B</r>\n"
            .getBytes(UTF_8)
            .length;
    assertThat(Fork.run(Fork.of("64m", Large.class, String.valueOf(records))).strip())
        .isEqualTo(String.valueOf("<all></all>".length() + records * each + digits));
  }

  @Test
  void aBrokenFileFailsEvenWhereNoSetupLooks() {
    assertThatThrownBy(
            () ->
                RecordsTest_DumpRenderer.create()
                    .renderToString(Input.text("<set><group hidden=''><rec>\n</x></group></set>")))
        .isInstanceOf(LoadException.class)
        .hasMessageContaining(":2:");
    assertThatThrownBy(() -> style("@XmlSetup(\"/\") void m() {}").render("<set><rec>"))
        .isInstanceOf(LoadException.class);
  }

  private static Javac style(String members) {
    return Javac.compile(
        "@XmlSetups(format = Format.TEXT, record = \"rec\") class Style { " + members + " }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      @XmlSetup("rec/first()") void m() {}                                            | descendant::rec
      @XmlSetup("rec[element()==1]") void m() {}                                      | descendant::rec[
      @XmlSetup("set[header]/rec") void m() {}                                        | descendant::header
      @XmlSetup("au/..") void m() {}                                                  | parent::*
      @XmlSetup("rec") void m(@Select("following-sibling::*") String s) {}            | following-sibling::*
      @XmlSetup("rec/t") void m(@Select("../../header") String s) {}                  | child::header
      @XmlSetup("set") void m(@Select("/rec/count()") int n) {}                       | child::rec
      @XmlSetup("rec") void m(@Select("..") String s) {}                              | ..
      @XmlSetup("set") void m(XmlNode s) { s.all("/rec"); }                           | child::rec
      @XmlSetup("set") void m(XmlNode s, Out out) { out.all(s, "/rec[-1]"); }         | child::rec[-1]
      @XmlSetup("t") void m(XmlNode t) { t.all("^^//x"); }                            | descendant::x
      """)
  void theProcessorNamesTheStepThatNeedsMore(String members, String step) {
    assertThat(style(members).errors())
        .singleElement()
        .asString()
        .contains("[xmlsetup:beyond-record] The step " + step);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node.positionAmongElements()",
        "node.parent().get().text()",
        "node.count(String.valueOf(\"../rec\"))",
        "node.document().byId(\"x\")",
        "node.text(String.valueOf(\"preceding::t\"))",
        "node.parent().get().toXml()",
        "out.flush(node.parent().get())",
        "out.all(node.parent().get(), \"/rec\")",
        "node.parent().get().text(\"/rec\")",
        "node.parent().get().edit().setAtt(\"a\", \"\")"
      })
  void whatItCannotSeeFailsAtRunTime(String question) {
    Javac style =
        style(
            "@XmlSetup(\"rec\") void m(XmlNode node, Out out) { out.text(String.valueOf("
                + question
                + ")); }");
    assertThatThrownBy(() -> style.render("<set>\n<rec/><rec/></set>"))
        .hasMessageContainingAll("<string>:2:1", "one record <rec> at a time", "Style.m");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@XmlSetup(\"group\") void m(@Select(\".\") String text) {}",
        "@XmlSetup(\"group[element()==1]\") void m() {}",
        "@XmlSetup(\"group\") void m(XmlNode g, Out out) { out.flush(g).flush(g); }"
      })
  void anAncestorThatItDoesNotKnowFailsAtRunTime(String members) {
    assertThatThrownBy(() -> style(members).render("<set><group><rec/></group></set>"))
        .hasMessageContainingAll("one record <rec> at a time", "Style.m");
  }

  @Test
  void pathsAreTheSameInBothModes() {
    Javac style =
        style("@XmlSetup(\"t\") void m(XmlNode node, Out out) { out.text(node.path() + \" \"); }");
    String xml = "<set><h/>x<g><rec/> <rec><a/><t/></rec></g><rec><t/></rec></set>";
    assertThat(style.render(xml))
        .isEqualTo("x set/g[2]/rec[2]/t[2] set/rec[3]/t[1] ")
        .isEqualTo(style.renderer("Style").renderToString(Documents.parse(xml).document()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      all(set, "/rec")   | [1][4]
      all(set, "rec")    | [1][2][3][4]
      flush(set, "/rec") | a bd
      flush(set, "rec")  | a bb[3]cd
      """)
  void anAncestorCanWriteItsRecordsAlone(String call, String expected) {
    Javac style =
        style(
            "@XmlSetup(\"set\") void set(XmlNode set, Out out) { out."
                + call
                + "; }\n@XmlSetup(\"rec\") void rec(@Att int n, Out out) { out.text('[').text(n).text(']'); }");
    String xml =
        """
        <set>
          <header>h</header><?rec?>
          <rec n='1'>a b</rec>
          <g>g<g><rec n='2'>b<rec n='3'>c</rec></rec></g></g>
          <rec n='4'>d</rec>
        </set>""";
    assertThat(style.render(xml))
        .isEqualTo(expected)
        .isEqualTo(style.renderer("Style").renderToString(Documents.parse(xml).document()));
  }
}

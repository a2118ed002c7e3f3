package dev.xmlsetup.tests.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.Fragment;
import dev.xmlsetup.Input;
import dev.xmlsetup.MarkupOut;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.Whitespace;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.tests.support.Lambdas;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** XML output declares each prefix, and a name keeps its namespace wherever it is written. */
class XmlNamespacesTest {
  @XmlSetups(format = Format.XML, namespaces = @Namespace(prefix = "x", uri = "urn:x&y"))
  static class Bound extends Lambdas.Whole {}

  private static String xml(BiConsumer<XmlNode, MarkupOut> body) {
    Bound setups = new Bound();
    setups.body = (root, out) -> body.accept(root.children().get(0), (MarkupOut) out);
    return XmlNamespacesTest_BoundRenderer.create(() -> setups)
        .renderToString(Input.text("<b> é<c/> </b>"));
  }

  @Test
  void aPrefixOfTheSetupsIsDeclaredWhereItIsFirstNeeded() {
    assertThat(
            xml(
                (b, out) -> {
                  out.start("r").att("xml:lang", "en");
                  out.start("x:a").att("x:k", 1).start("x:inner").end().end();
                  out.start("link").att("x:href", "h").end().end();
                }))
        .isEqualTo(
            "<r xml:lang=\"en\"><x:a x:k=\"1\" xmlns:x=\"urn:x&amp;y\"><x:inner/></x:a><link x:href=\"h\" xmlns:x=\"urn:x&amp;y\"/></r>");
  }

  @Test
  void theUsersOwnDeclarationsCount() {
    assertThat(
            xml(
                (b, out) ->
                    out.start("x:a").att("y:k", 1).att("xmlns:x", "1").att("xmlns:y", "2").end()))
        .isEqualTo("<x:a y:k=\"1\" xmlns:x=\"1\" xmlns:y=\"2\"/>");
    assertThat(xml((b, out) -> out.raw("<r xmlns:y='2'>").start("y:a").end().raw("</r>")))
        .isEqualTo("<r xmlns:y='2'><y:a/></r>");
  }

  @Test
  void aPrefixThatNothingDeclaresFails() {
    List<BiConsumer<XmlNode, MarkupOut>> mistakes =
        List.of(
            (b, out) -> out.start("y:a").end(),
            (b, out) -> out.start("a").att("y:k", 1).text("t").end(),
            (b, out) -> out.start("a").att("xmlns:y", "2").end().start("y:a").end(),
            (b, out) -> out.comment("xmlns:y").start("y:a").end(),
            (b, out) -> out.write(out.capture(() -> out.start("y:a").end())));
    for (BiConsumer<XmlNode, MarkupOut> mistake : mistakes) {
      assertThatThrownBy(() -> xml(mistake))
          .isInstanceOf(RenderException.class)
          .hasMessageContainingAll("the prefix y", "@Namespace", "xmlns:y");
    }
  }

  @Test
  void capturedOutputIsWhatWritingItThereWouldGive() {
    List<BiConsumer<XmlNode, MarkupOut>> contents =
        List.of(
            (b, out) -> out.copy(b).copy(b),
            (b, out) -> out.start("own").startCopy(b).flush(b, Whitespace.TRIM).end().copy(b).end(),
            (b, out) -> out.start("own").att("xmlns", "urn:own").copy(b).end(),
            (b, out) -> out.start("x:a").text("é").end().start("a").att("x:k", 1).end());
    for (String attribute : List.of("k", "xmlns", "xmlns:x")) {
      for (BiConsumer<XmlNode, MarkupOut> content : contents) {
        String direct =
            xml(
                (b, out) -> {
                  content.accept(b, out.start("w").att(attribute, "urn:w"));
                  out.end();
                });
        for (int levels : List.of(1, 2)) {
          assertThat(
                  xml(
                      (b, out) -> {
                        Fragment inner = out.capture(() -> content.accept(b, out));
                        Fragment kept = levels == 1 ? inner : out.capture(() -> out.write(inner));
                        out.start("w").att(attribute, "urn:w").write(kept).end();
                      }))
              .isEqualTo(direct);
        }
      }
    }
  }

  @Test
  void aFragmentIsFittedToEachPlace() {
    assertThat(
            xml(
                (b, out) -> {
                  Fragment copy = out.capture(() -> out.copy(b.children().get(0)));
                  out.start("r")
                      .write(copy)
                      .start("w")
                      .att("xmlns", "urn:w")
                      .write(copy)
                      .end()
                      .end();
                }))
        .isEqualTo("<r><c/><w xmlns=\"urn:w\"><c xmlns=\"\"/></w></r>");
  }
}

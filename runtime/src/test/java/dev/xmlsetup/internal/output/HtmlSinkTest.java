package dev.xmlsetup.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.internal.util.Bytes;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import nu.validator.htmlparser.common.XmlViolationPolicy;
import nu.validator.htmlparser.sax.HtmlParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/** Parses HTML back with the Nu parser, which follows the standard's tree construction. */
class HtmlSinkTest {
  /** The places in which an element may stand, as the open elements around it. */
  private static final List<String> PLACES =
      List.of(
          "div",
          "pre",
          "noscript",
          "template",
          "object",
          "table tbody tr td",
          "svg foreignObject",
          "svg desc",
          "svg title",
          "math mtext",
          "math mi",
          "svg foreignObject math mtext");

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "<",
            ">",
            "&",
            "\"",
            "a",
            " ",
            "\n",
            "\t",
            "-->",
            "]]>",
            "<![CDATA[",
            "&amp;",
            "</script>",
            "<scripts",
            "</STYLE ",
            "</xmp>",
            "</iframe>",
            "</title>",
            "</textarea>",
            "</noscript>",
            "<!--",
            "<script>",
            "<img src=x>",
            "é",
            "𝑥")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<String> elementsWithText() {
    List<String> paths =
        new ArrayList<>(
            List.of(
                "select option",
                "table caption",
                "svg text",
                "svg style",
                "svg script",
                "svg title",
                "svg textarea",
                "svg xmp",
                "svg link",
                "math mi",
                "math annotation",
                "math style",
                "math annotation-xml svg style"));
    for (String place : PLACES) {
      for (String element :
          List.of(
              "p",
              "pre",
              "listing",
              "textarea",
              "title",
              "xmp",
              "iframe",
              "noembed",
              "noframes",
              "script",
              "style",
              "button",
              "svg style")) {
        paths.add(place + " " + element);
      }
    }
    return Arbitraries.of(paths);
  }

  private static HtmlSink sink() {
    return new HtmlSink(new Bytes(64), null);
  }

  private static String html(String path, Consumer<HtmlSink> content) {
    HtmlSink sink = sink();
    List<String> names = List.of(path.split(" ", -1));
    names.forEach(sink::start);
    content.accept(sink);
    names.forEach(name -> sink.end());
    sink.start("hr");
    sink.end();
    return sink.finish().toString();
  }

  /**
   * The elements of the body in order, after checking that only the innermost holds text. Then that
   * text.
   */
  private static List<String> parse(String html) throws Exception {
    List<String> found = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    HtmlParser parser = new HtmlParser(XmlViolationPolicy.ALLOW);
    parser.setContentHandler(
        new DefaultHandler() {
          private boolean justStarted;

          @Override
          public void startElement(
              String uri, String local, String qualified, Attributes attributes) {
            found.add(local);
            justStarted = true;
          }

          @Override
          public void endElement(String uri, String local, String qualified) {
            justStarted = false;
          }

          @Override
          public void characters(char[] chars, int start, int length) {
            text.append(justStarted ? "" : "(stray)").append(chars, start, length);
          }
        });
    parser.parse(new InputSource(new StringReader("<!doctype html><body>" + html)));
    return List.of(String.join(" ", found.subList(3, found.size())), text.toString());
  }

  @Property(seed = "1", tries = 6000)
  void textComesBackFromEveryElementOrIsRefused(
      @ForAll("elementsWithText") String path,
      @ForAll("texts") String text,
      @ForAll boolean asFragment)
      throws Exception {
    boolean isCode = path.matches(".*(script|style)");
    boolean isRaw = path.matches(".*(xmp|iframe|noembed|noframes)");
    String html;
    try {
      html =
          html(
              path,
              sink -> {
                HtmlSink target = asFragment && !isCode && !isRaw ? sink() : sink;
                // Piece by piece, as a dangerous sequence may arrive in parts.
                text.codePoints().forEach(c -> target.text(Character.toString(c)));
                if (!target.equals(sink)) {
                  sink.fragment(target.finish());
                }
              });
    } catch (IllegalArgumentException e) {
      assertThat(isRaw && text.contains("</")).as("%s", e).isTrue();
      return;
    }
    List<String> parsed = parse(html);
    assertThat(parsed.get(0)).as(html).isEqualTo(path + " hr");
    assertThat(isCode ? parsed.get(1).replace("\\u003C", "<").replace("\\3C ", "<") : parsed.get(1))
        .as(html)
        .isEqualTo(text);
  }

  @Property(seed = "2", tries = 3000)
  void aFragmentReadsAsItWouldIfWrittenInPlaceOrIsRefused(
      @ForAll("elementsWithText") String path, @ForAll("texts") String text) throws Exception {
    // Captured alone, a link is HTML's void element.
    Assume.that(!path.endsWith("link"));
    int last = path.lastIndexOf(' ');
    HtmlSink apart = sink();
    String html;
    try {
      apart.start(path.substring(last + 1));
      apart.text(text);
      apart.end();
      html = html(path.substring(0, last), sink -> sink.fragment(apart.finish()));
    } catch (IllegalArgumentException | IllegalStateException e) {
      assertThat(path + " " + text)
          .as("%s", e)
          .containsPattern("(?s)(script|style|xmp|iframe|noembed|noframes) .*[<&]");
      return;
    }
    List<String> parsed = parse(html);
    assertThat(parsed.get(0)).as(html).isEqualTo(path + " hr");
    assertThat(parsed.get(1).replace("\\u003C", "<").replace("\\3C ", "<").strip())
        .as(html)
        .isEqualTo(text.strip());
  }

  @Test
  void codeIsChangedOnlyWhereItWouldEndItsElement() {
    assertThat(html("script", sink -> sink.text("a<scripts.length && b</2/.x")))
        .isEqualTo("<script>a<scripts.length && b</2/.x</script><hr>");
  }

  @Test
  void whatNothingCanEndIsRefused() {
    assertThatThrownBy(() -> sink().start("plaintext")).hasMessageContaining("Use pre");
  }

  @ParameterizedTest
  @CsvSource({"video,poster", "link,href", "svg feImage,href", "svg image,xlink:href", "img,src"})
  void aDataUrlStaysWhereItIsShownAsAPicture(String path, String attribute) {
    assertThat(html(path, sink -> sink.att(attribute, "data:image/png;base64,AA", false)))
        .contains("\"data:image/png;base64,AA\"");
    assertThat(html(path, sink -> sink.att(attribute, "data:text/html,x", false)))
        .contains("about:invalid");
  }
}

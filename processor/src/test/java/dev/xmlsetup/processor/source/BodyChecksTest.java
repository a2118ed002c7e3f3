package dev.xmlsetup.processor.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks of method bodies: what they find, at which level, and where they must say nothing. */
class BodyChecksTest {
  private static final String STRICT = "-Axmlsetup.strict=true";
  private static final String SCHEMAS = "-Axmlsetup.schemas=src/test/resources/schemas";

  private static String setup(String body) {
    return "class Style { enum Kind { A, B } boolean b; Kind kind; List<XmlNode> list; static final boolean DEBUG = false; static void help(MarkupOut out) {} private void id(MarkupOut out) { out.att(\"id\", \"i\"); } private void close(MarkupOut out) { out.end(); } static void fail() { throw new Error(); } static void refuse(XmlNode a) { a.warn(\"\"); fail(); } @XmlSetup(name = \"price\") void price() {}\n@XmlSetup(\"a\") void m(XmlNode a, MarkupOut out) {\n"
        + body
        + "\n}}";
  }

  private static Javac strictly(String source) {
    return Javac.compile(List.of(STRICT, SCHEMAS), List.of(), source);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      unended            | true  | out.start("p").flush(a);
      unended            | true  | out.start("p"); if (b) { return; } out.end();
      unended            | true  | if (b) return; out.start("p"); if (a.isEmpty()) out.att("k", ""); if (list.isEmpty()) return; out.end();
      unended            | true  | out.start("p"); if (b) { out.end(); }
      unended            | true  | out.start("ul"); for (XmlNode n : list) { out.start("li").flush(n); } out.end();
      unended            | true  | for (XmlNode n : list) { out.start("li"); if (b) continue; out.end(); }
      unended            | true  | out.start("ul"); list.forEach(n -> out.start("li").flush(n).end());
      unended            | true  | out.start("p"); switch (kind) { case A -> out.end(); default -> out.text("x"); }
      unended            | true  | out.write(out.capture(() -> out.start("b")));
      end-without-start  | true  | out.element("p", a).end();
      end-without-start  | true  | if (b) out.start("p"); out.flush(a).end();
      late-attribute     | true  | out.start("p").text("x").att("k", "v").end();
      late-attribute     | true  | out.start("p").start("b").end().att("k", "v").end();
      late-attribute     | false | out.start("p").flush(a).att("k", "v").end();
      repeated-attribute | true  | out.start("p").att("k", "1"); if (b) out.att("k", "2"); out.end();
      void-content       | true  | out.start("br").text("x").end();
      void-content       | true  | out.element("img", "x");
      void-content       | false | out.start("img").flush(a).end();
      bad-name           | true  | out.start("p class=x").end();
      bad-name           | true  | out.text(a.att("@id"));
      cannot-write-here  | true  | out.text(a.text("/b/command('-')"));
      bare-name          | false | out.text(a.text("name"));
      bare-name          | false | for (XmlNode n : a.all("/b")) { n.first("x[@k]").ifPresent(out::flush); }
      """)
  void aMistakeIsAWarningIfItIsSureToFailAndAnErrorIfStrict(
      String tag, boolean isSure, String body) {
    Javac plain = Javac.compile(setup(body));
    assertThat(plain.errors()).isEmpty();
    assertThat(plain.tags()).isEqualTo(isSure ? List.of(tag) : List.of());
    Javac strict = strictly(setup(body));
    assertThat(strict.errors()).singleElement().asString().startsWith("[xmlsetup:" + tag + "]");
    assertThat(strict.compilation.errors().get(0).getLineNumber()).isEqualTo(3);
    assertThat(strictly("@SuppressWarnings(\"xmlsetup:" + tag + "\") " + setup(body)).tags())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unknown-setup  | out.call("prcie", a);
          unknown-setup  | a.edit("/b").bind("prcie");
          applies-itself | out.start("p").apply(a).end();
          unended        | out.start("p"); id(out); out.flush(a);
          unended        | if (!DEBUG) out.start("p"); if (!DEBUG) out.start("b"); out.end();
          """)
  void whatAReleaseHasCompiledIsAWarningInEitherMode(String tag, String body) {
    for (Javac compiled : List.of(Javac.compile(setup(body)), strictly(setup(body)))) {
      assertThat(compiled.errors()).isEmpty();
      assertThat(compiled.tags()).containsExactly(tag);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      XML  | late-attribute   | out.start("p").cdata("x").att("k", "v").end();
      XML  | late-attribute   | out.start("p").instruction("t", "").declarePrefixes().end();
      XML  | late-declaration | out.start("p").xmlDeclaration().end();
      XML  | bad-name         | out.instruction("XML", "version='1.0'");
      XML  |                  | out.xmlDeclaration().start("p").declarePrefixes("k").att("k", "").cdata("]]>").end();
      XML  |                  | out.start("p").document("b.xml", () -> out.xmlDeclaration().element("q", "")).end();
      HTML | only-in-xml      | out.xmlDeclaration();
      HTML | void-content     | out.start("br").cdata("x").end();
      """)
  void theCallsForXmlAreChecked(String format, @Nullable String tag, String body) {
    assertThat(Javac.compile("@XmlSetups(format = Format." + format + ") " + setup(body)).tags())
        .isEqualTo(tag == null ? List.of() : List.of(tag));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (b) out.start(\"p\"); out.flush(a); if (b) out.end();",
        "if (b) out.start(\"p\"); if (!b) return; out.end();",
        "if (b) out.start(\"p\"); else out.start(\"q\"); out.flush(a).end();",
        "(b ? out.start(\"p\") : out.start(\"q\")).end();",
        "out.start(\"p\"); help(out);",
        "help(out); out.end();",
        "out.start(\"p\"); close(out);",
        "if (!DEBUG) out.start(\"p\"); out.flush(a).end();",
        "out.start(\"p\"); if (DEBUG && b) return; if (1 < 2) out.end();",
        "out.start(\"p\"); if (b) { refuse(a); return; } out.end();",
        "out.element(\"br\", a);",
        "out.call(\"price\", a).call(\"+\", a).call(\"of-another-class\", a); if (out.hasSetup(\"prices\")) out.call(\"prices\", a);",
        "if (b) out.apply(a); out.with(StyleRenderer.create(), () -> out.apply(a)); out.apply(a.children());",
        "a.edit().bind(\"price\"); out.apply(a);",
        "a.edit().bind(\"pric*\"); out.apply(a);",
        "out.start(\"p\"); Runnable close = out::end; close.run();",
        "Runnable close = () -> out.end(); out.start(\"p\").text(\"x\"); close.run();",
        "list.forEach(n -> out.start(\"p\")); list.forEach(n -> out.end());",
        "list.forEach(n -> { if (b) out.start(\"p\"); }); out.end();",
        "for (XmlNode n : list) out.start(\"p\"); for (XmlNode n : list) out.end();",
        "for (int i = 0; i < 2; i++) out.start(\"p\"); out.end().end();",
        "boolean open = false; for (XmlNode n : list) { if (open) out.end(); out.start(\"p\"); open = true; } if (open) out.end();",
        "for (int i = 0; i < 3; i++) { if (i == 0) out.start(\"p\"); out.text(i); if (i == 2) out.end(); }",
        "for (int i = 0; i < 3; i++) { if (i == 2) { out.end(); return; } if (i == 0) out.start(\"p\"); }",
        "out.start(\"p\"); while (true) { if (b) { out.end(); return; } }",
        "switch (kind) { case A -> out.start(\"p\"); case B -> out.start(\"q\"); } out.end();",
        "if (kind == Kind.A) out.start(\"p\"); else if (kind == Kind.B) out.start(\"q\"); out.end();",
        "out.start(\"p\"); try { if (b) return; } finally { out.end(); }",
        "out.start(\"p\"); try { out.flush(a); } catch (RuntimeException e) { out.text(\"x\"); } out.end();",
        "out.start(\"p\"); if (b) throw new Error(); if (list.isEmpty()) { fail(); return; } out.end();",
        "out.start(\"p\"); if (b) out.text(\"x\"); if (!b) out.att(\"k\", \"\"); out.end();",
        "out.start(\"p\"); if (b) out.att(\"k\", \"1\"); else out.att(\"k\", \"2\"); out.end();",
        "out.start(\"p\").all(a, \"/k\").text(\"\").att(\"j\", \"\").end();",
        "out.start(\"p\"); Fragment f = out.capture(() -> out.text(\"x\")); out.att(\"k\", \"\").write(f).end();",
        "out.att(\"k\", \"for the caller's element\");",
        "out.start(\"br\").text(\" \").end().start(\"svg\").start(\"link\").text(\"x\").end().end();",
        "out.text(a.text(\"/name\") + a.text(\"descendant::name\") + a.text(\"name/count()\") + a.document().root().text(\"name\"));"
      })
  void whereTheFlowIsRightOrUncertainNothingIsSaid(String body) {
    Javac compiled = strictly(setup(body));
    assertThat(compiled.errors()).isEmpty();
    assertThat(compiled.tags()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Style { MarkupOut kept; void close() { kept.end(); } @XmlSetup(\"a\") void m(MarkupOut out) { kept = out; out.start(\"p\"); close(); } }",
        "class Part { @XmlSetup(\"a\") void m(MarkupOut out) { out.element(\"link\", \"x\"); } } @XmlSetups(format = Format.XML, include = Part.class) class Feed {}",
        "class Style { @XmlSetup(\"/\") void m(@Select(\"title\") String title) {} @XmlPrepare void p(XmlNode root) { root.first(\"a\"); } }"
      })
  void norIsItForWhatOtherCodeMakesRight(String source) {
    assertThat(strictly(source).tags()).isEmpty();
  }

  @Test
  void texHasGroupsAndNamesOfItsOwn() {
    assertThat(
            Javac.compile(
                    "@XmlSetups(format = Format.TEX) class Style { @XmlSetup(\"a\") void m(TexOut out) { out.startGroup().command(\"\\\\bf\"); } }")
                .tags())
        .containsExactlyInAnyOrder("unended", "bad-name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      contrib.text("/surname");                                                    | It can stand in: name
      var copy = contrib; for (XmlNode x : copy.all("/xref")) x.att("reftype");    | Did you mean ref-type?
      contrib.first("/name").ifPresent(name -> out.flush(name, "/contrib"));       | does not allow contrib here
      names.stream().map(name -> name.att("rid")).count();                         | name has no attribute rid
      contrib.first("/name").orElseThrow().text("surname");                        |
      contrib.text("surname");                                                     | descendant::surname
      XmlNode any = contrib; any = names.get(0); any.text("/surname");             |
      contrib.chainAtt("article-type"); contrib.children().get(0).att("rid");      |
      """)
  void aNodeIsFollowedThroughTheSchema(String body, String message) {
    List<String> options =
        List.of("-Axmlsetup.schemas=" + Documents.corpus().resolve("schemas/jats-1.0"));
    String source =
        "@XmlSetups(schema = \"JATS-journalpublishing1.dtd\") class Style { @XmlSetup(\"contrib\") void m(XmlNode contrib, @Select(\"/name\") List<XmlNode> names, Out out) {"
            + body
            + "}}";
    assertThat(Javac.compile(options, List.of(), source).tags()).isEmpty();
    List<String> errors =
        Javac.compile(List.of(options.get(0), STRICT), List.of(), source).errors();
    assertThat(errors)
        .hasSize(message == null ? 0 : 1)
        .allSatisfy(error -> assertThat(error).contains(message));
  }

  @Test
  void aBareNameInAnAnnotationSaysHowToWriteEachMeaning() {
    assertThat(
            strictly(
                    "record Part(@Select(\"a|b\") String text) {} class Style { @XmlSetup(\"p\") void m(@Select(\"name\") String name, @Select(\"name\") List<Part> all) {} }")
                .errors())
        .satisfiesExactly(
            first -> assertThat(first).contains("/name", "descendant::name"),
            second -> assertThat(second).contains("/(a|b)"));
  }
}

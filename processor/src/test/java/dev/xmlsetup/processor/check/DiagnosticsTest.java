package dev.xmlsetup.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.testing.RandomLpaths;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Where messages sit, and what is and is not reported. The manual's example of each tag is run by
 * {@code ManualTest}.
 */
class DiagnosticsTest {
  private static List<String> places(Javac compiled) {
    return compiled.compilation.errors().stream()
        .map(error -> error.getLineNumber() + ":" + error.getColumnNumber())
        .toList();
  }

  @Test
  void allMistakesComeInOneRunEachOnItsValue() {
    Javac compiled =
        Javac.members(
            """
        @XmlSetup({"ok",
            "a["}) void a() {}
        @XmlSetup("b") void b(
          @Select("c/frist()") String c) {}
        record R(@Select("d[") String d) {}
        @XmlSetup("e") void e(XmlNode e, @Select(".") R r) {
           e.text("f[");
        }""");
    assertThat(places(compiled)).containsExactlyInAnyOrder("3:5", "5:11", "6:18", "8:11");
  }

  @Test
  void aBadClassDoesNotStopTheOthers() {
    assertThat(
            Javac.compile(
                    "class A { @XmlSetup(\"a[\") void m() {} }",
                    "class B { @XmlSetup(\"b\") private void m() {} }")
                .tags())
        .containsExactly("lpath-syntax", "private-method");
  }

  @Test
  void constantsAreCheckedInEveryBodyAndForUsersHelpers() {
    Javac compiled =
        Javac.compile(
            """
        class Helper {
          static final String PART = "a" + 1;
          static String title(XmlNode node, @Lpath String path) { return node.text(path); }
          void m(XmlNode node, MarkupOut out, String dynamic) {
            title(node, PART + "[");
            Runnable r = () -> out.start("p").flush(node, dynamic.isEmpty() ? "b" : ("c]"));
            node.all("x/count()");
            node.all("x[@k==$1]");
            node.all(dynamic + "[");
            node.all("m:x[@k==$1]", 1);
          }
        }""");
    assertThat(compiled.compilation.errors())
        .extracting(Diagnostic::getLineNumber)
        .containsExactly(5L, 6L, 7L, 8L);
    assertThat(compiled.tags())
        .containsExactly("lpath-syntax", "lpath-syntax", "finalizer-misplaced", "bound-values");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      sec/title        ; title            ; true
      quiz//ul/li      ; ul/li            ; true
      a/b/c            ; a//c             ; true
      a[@k=='x' and b] ; a[@k]            ; true
      x:a|b            ; a|b|c            ; true
      a                ; *                ; true
      a                ; !b               ; true
      a/b/first()      ; b                ; true
      {p.note}         ; p                ; true
      a/../b           ; a/../b           ; true
      title            ; sec/title        ; false
      a//c             ; a/c              ; false
      a/b              ; /a/b             ; false
      a[@k]            ; a[@k=='x']       ; false
      a                ; x:a              ; false
      a                ; !x:a             ; false
      a/..             ; *                ; false
      a/^/b            ; a//b             ; false
      s/a[match()==1]  ; a[match()==2]    ; false
      /                ; *                ; false
      """)
  void anOverriddenSetupIsFoundOnlyWhereThatIsSure(
      String earlier, String later, boolean overridden) {
    List<String> errors =
        Javac.members(
                "@XmlSetup("
                    + Javac.literal(earlier)
                    + ") void early() {}\n@XmlSetup("
                    + Javac.literal(later)
                    + ") void late() {}")
            .errors();
    assertThat(errors)
        .hasSize(overridden ? 1 : 0)
        .allSatisfy(
            error -> assertThat(error).contains("[xmlsetup:overridden]", "early()", "late()"));
  }

  @Test
  void whatIsCalledOverriddenIsTakenByTheSetupThatIsNamed() {
    RandomLpaths random = new RandomLpaths(5);
    // The names of a union may be taken by several setups, of which the message names one.
    List<String> lpaths =
        Stream.generate(random::lpath).filter(lpath -> !lpath.contains("|")).limit(300).toList();
    Javac compiled =
        Javac.members(
            IntStream.range(0, lpaths.size())
                .mapToObj(
                    i -> "@XmlSetup(" + Javac.literal(lpaths.get(i)) + ") void m" + i + "() {}")
                .collect(joining("\n")));
    List<XmlNode> documents =
        Stream.generate(random::document).limit(10).map(Documents::parse).toList();
    assertThat(compiled.errors())
        .hasSizeGreaterThan(30)
        .allSatisfy(
            error -> {
              List<String> pair =
                  Pattern.compile(" m(\\d+)\\(\\)")
                      .matcher(error)
                      .results()
                      .map(method -> lpaths.get(Integer.parseInt(method.group(1))))
                      .toList();
              documents.forEach(
                  root ->
                      assertThat(root.all(pair.get(0)))
                          .as(error)
                          .isSubsetOf(root.all(pair.get(1))));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chapter/(title|p)/em",
        "title|p",
        "/*[@id]",
        "**[@id]",
        "li[match()==1]",
        "/html/p[1]",
        "li/first()",
        "a[contains(@href,'50%')]",
        "a[contains(@href,'.pdf')]",
        "p[@xml:lang]"
      })
  void whatIsPlainlyMeantGetsNoWarning(String lpath) {
    assertThat(Javac.members("@XmlSetup(" + Javac.literal(lpath) + ") void m() {}").tags())
        .isEmpty();
  }

  @Test
  void aForgottenSelectAndAMisspeltRecordAreErrors() {
    assertThat(Javac.members("@XmlSetup(\"a\") void m(XmlNode a, XmlNode title) {}").tags())
        .containsExactly("bad-parameter");
    assertThat(
            Javac.compile(
                    "@XmlSetups(schema = \"schemas/book.dtd\", record = \"sek\") class Style {}")
                .tags())
        .containsExactly("unknown-element");
  }

  @Test
  void onlyTrailingObjectsAreBoundValues() {
    assertThat(
            Javac.members(
                    """
        void classes(@Lpath String path, String... classes) {}
        void values(@Lpath String path, Object... values) {}
        void m() { classes("/b", "x", "y"); values("/b", "x"); }""")
                .errors())
        .singleElement()
        .asString()
        .contains("is given 1");
  }

  @Test
  void aHelperKnowsTheFunctionsOfItsPackageEvenIfTheyAreCompiledAlready() {
    String helper = "class Helper { int m(XmlNode a) { return a.count(\"b[dear(@p)]\"); } }";
    assertThat(Javac.compile("package dev.xmlsetup.processor.check; " + helper).errors()).isEmpty();
    String setups = "class Own { @LpathFunction boolean dear(double p) { return true; } }";
    assertThat(Javac.compile(helper, setups).errors()).isEmpty();
    assertThat(Javac.compile(helper, "package other; " + setups).tags())
        .containsExactly("unknown-function");
  }

  static class Compiled {
    @LpathFunction
    boolean dear(double price) {
      return price > 100;
    }
  }

  @Test
  void whatWouldBeIgnoredIsAnError() {
    assertThat(
            Javac.compile(
                    "class Base { @XmlSetup(\"a\") void m(@Att String href) {} }",
                    "class Sub extends Base { @Override void m(@Att(\"target\") String href) {} }")
                .tags())
        .containsExactly("no-setup");
    assertThat(
            Javac.members(
                    """
        Object anonymous = new Style() { @XmlSetup("a") void m() {} };
        void m() { class Local { class Member { @XmlPrepare void m() {} } } }""")
                .tags())
        .containsExactly("bad-class", "bad-class");
  }

  @Test
  void anUnmarkedComponentIsReportedOnItsRecord() {
    assertThat(
            Javac.members(
                    "record R(String name) {}\n@XmlSetup(\"a\") void m(@Select(\".\") R r) {}")
                .compilation
                .errors())
        .extracting(Diagnostic::getLineNumber)
        .containsExactly(2L);
  }

  @Test
  void notAsAnOperandAsksForParentheses() {
    assertThat(Javac.members("@XmlSetup(\"a[not(@a) == not(@b)]\") void m() {}").errors())
        .singleElement()
        .asString()
        .contains("Write (not(...))");
    assertThat(Documents.parse("<r><a/><a a=''/></r>").count("a[(not(@a)) == (not(@b))]")).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "a/list(), XmlNode.all gives the matches",
    "a[list()], XmlNode.all gives the matches",
    "last-match::a, Keep the matches in a variable"
  })
  void whatOnlyConTeXtHasSaysWhatToWriteInstead(String lpath, String advice) {
    assertThat(Javac.members("@XmlSetup(" + Javac.literal(lpath) + ") void m() {}").errors())
        .singleElement()
        .asString()
        .contains(advice)
        .doesNotContain("Did you mean");
  }
}

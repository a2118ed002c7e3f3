package dev.xmlsetup.tests.lpath;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.Out;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.annotations.Att;
import dev.xmlsetup.annotations.Format;
import dev.xmlsetup.annotations.LpathFinalizer;
import dev.xmlsetup.annotations.LpathFunction;
import dev.xmlsetup.annotations.Namespace;
import dev.xmlsetup.annotations.Select;
import dev.xmlsetup.annotations.XmlSetup;
import dev.xmlsetup.annotations.XmlSetups;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Samples;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the conformance tables do not hold. */
class LpathLanguageTest {
  private static final XmlNode DOC =
      Documents.parse(
          "<d xml:lang='en-GB' xmlns:y='urn:y'><i n='1' k=\"it's\" c='en-x b'>One 1</i><i n='2' y:k='v'> two  2 </i><y:i n='3' lang='nl'>a.b(c)</y:i></d>");

  @XmlSetups(format = Format.TEXT, namespaces = @Namespace(prefix = "m", uri = "urn:y"))
  static class Functional {
    @LpathFunction
    boolean longer(XmlNode node, int than) {
      return node.text().length() > than;
    }

    @LpathFunction("twice")
    static double doubled(double number) {
      return 2 * number;
    }

    @LpathFinalizer
    List<XmlNode> odd(List<XmlNode> nodes) {
      return IntStream.range(0, nodes.size()).filter(i -> i % 2 == 0).mapToObj(nodes::get).toList();
    }

    @LpathFinalizer
    long sum(List<XmlNode> nodes, String name) {
      return nodes.stream().mapToLong(node -> Long.parseLong(node.att(name))).sum();
    }

    @XmlSetup("i[longer(5) and twice(@n)==6]")
    void chosen(@Att int n, Out out) {
      out.text("chosen " + n);
    }

    @XmlSetup("d")
    void all(
        XmlNode d, @Select("i/odd()") List<XmlNode> odd, @Select("i/sum(n)") int sum, Out out) {
      out.text(
              Samples.numbers(odd)
                  + "|"
                  + sum
                  + "|"
                  + Samples.numbers(d.all("i[longer($1)]/odd()", 5))
                  + "|")
          .all(d, "i[twice(@n)>2]/sum(n)")
          .text("|" + d.text("i[@m:k]/attribute(m:k)") + "|")
          .all(d, "m:*");
    }
  }

  @Test
  void usersFunctionsWorkInAnnotationsAndBodies() {
    assertThat(LpathLanguageTest_FunctionalRenderer.create().renderToString(DOC.document()))
        .isEqualTo("1 3|6|2|5|v|chosen 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      i[find(text(),'^%u%l+ %d$')]   ; 1
      i[find(text(),'%.b%(')]        ; 3
      i[find(text(),'%f[%w]two')]    ; 2
      i[find(text(),'(%s)%1')]       ; 2
      i[find(text(),'^[^%s]-%)$')]   ; 3
      i[find(text(),'[]x]')]         ; ``
      i[not @n=='1']                 ; 2 3
      i[-@n<-1.5]                    ; 2 3
      i[@n div 2==1.5]               ; 3
      i[(0-@n)%2==1]                 ; 1 3
      i[@missing<1 or @missing>=1]   ; ``
      i[@k="it's"]                   ; 1
      i[@k]                          ; 1
      i[@y:k]                        ; 2
      i[position()==2 and quit()]    ; 2
      {i:lang(en)}                   ; 1 2
      {[c|=en]}                      ; 1
      {[c~=b]}                       ; 1
      {y|i}                          ; 3
      {|i}                           ; 1 2
      {:root > :nth-child(n+2)}      ; 2 3
      """)
  void selects(String lpath, String expected) {
    assertThat(Samples.numbers(DOC.all(lpath))).isEqualTo(expected);
  }

  @Test
  void everyValueFinalizerGivesTheSameCompiledAndEvaluated() {
    Map<String, String> expected = new LinkedHashMap<>();
    String table =
        """
        count()=3;text()=One 1 two  2 a.b(c);context()=One 1 two  2 a.b(c);upper()=ONE 1 TWO  2 A.B(C);lower()=one 1 two  2 a.b(c);stripped()=One 1two 2a.b(c);\
        lettered()=Onetwoabc;name(-1)=y:i;tag(3)=i;tags()=iiy:i;index(2)=2;match()=1;depth()=3;attribute(n)=1;attribute(z,none)=none;chainattribute(xml:lang)=en-GB;\
        concat(',',' & ')=One 1, two  2  & a.b(c);concatrange(-2,-1,'+')= two  2 +a.b(c);last()=a.b(c);position('2')= two  2\s""";
    for (String entry : table.split(";", -1)) {
      expected.put(
          "i/" + entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
    }
    expected.forEach((lpath, value) -> assertThat(DOC.text(lpath)).as(lpath).isEqualTo(value));
    List<String> lpaths = List.copyOf(expected.keySet());
    String parameters =
        IntStream.range(0, lpaths.size())
            .mapToObj(i -> "@Select(" + Javac.literal(lpaths.get(i)) + ") String v" + i)
            .collect(joining(", "));
    String values = IntStream.range(0, lpaths.size()).mapToObj(i -> "v" + i).collect(joining(", "));
    assertThat(
            Javac.members(
                    "@XmlSetup(\"/\") void m(Out out, "
                        + parameters
                        + ") { out.text(String.join(\"|\", "
                        + values
                        + ")); }")
                .render(DOC.toXml()))
        .isEqualTo(String.join("|", expected.values()));
  }

  @Test
  void boundValuesAreNeverParsed() {
    assertThat(Samples.numbers(DOC.all("i[@k==$1]", "it's"))).isEqualTo("1");
    assertThat(DOC.all("i[@k==$1]", "x' or @n or '")).isEmpty();
    assertThat(Samples.numbers(DOC.all("i[@n>$2 and $1]", true, 1))).isEqualTo("2 3");
    assertThat(Samples.numbers(DOC.all("i[$1]", -1))).isEqualTo("3");
    assertThatThrownBy(() -> DOC.all("i[@k==$1]", new Object()))
        .hasMessageContaining("$1 is a java.lang.Object");
    Object[] none = {};
    assertThatThrownBy(() -> DOC.all("i[@k==$1]", none))
        .hasMessageContaining("[xmlsetup:bound-values]");
  }

  @Test
  void aBoundPrefixMatchesByUri() {
    assertThat(Samples.numbers(DOC.document().withNamespace("z", "urn:y").root().all("z:i")))
        .isEqualTo("3");
    assertThat(DOC.document().withNamespace("y", "urn:other").root().all("y:i")).isEmpty();
  }

  @Test
  void errorFailsTheRenderOnlyWhereItsPathLeads() {
    Javac style =
        Javac.members(
            "@XmlSetup(\"a\") void first() {}\n@XmlSetup(\"s/a[@id or error('needs an id')]\") void m() {}");
    assertThat(style.render("<d>x<a/></d>")).isEqualTo("x");
    assertThatThrownBy(() -> style.render("<d><s>\n<a/></s></d>"))
        .hasMessageContainingAll("needs an id", "<string>:2:1", "Style.m");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a[last()]",
        "a[title=='x']",
        "a[contains(title,'x')]",
        "a[find(@x,'%b()')]",
        "a[b/text()]",
        "a[1.5]",
        "a/position(0)",
        "a[@x<y]"
      })
  void whatWouldBeSilentlyWrongIsRefused(String lpath) {
    assertThatThrownBy(() -> DOC.text(lpath)).isInstanceOf(LpathException.class);
  }

  @Test
  void deepNestingIsASyntaxErrorAndNoOverflow() {
    for (String opening : List.of("a[", "a[(", "a[not ", "a[-", "{:not(", "a[count(")) {
      assertThatThrownBy(
              () ->
                  DOC.text(
                      opening
                          + opening
                              .substring(
                                  opening.startsWith("a[") && opening.length() > 2
                                      ? 2
                                      : opening.startsWith("{") ? 1 : 0)
                              .repeat(50_000)))
          .isInstanceOf(LpathException.class);
    }
  }

  @Test
  void aUsersFunctionHidesABuiltIn() {
    assertThat(
            Javac.members(
                    """
        @LpathFunction String upper(String text) { return "own"; }
        @LpathFinalizer String first(List<XmlNode> nodes) { return "mine"; }
        @XmlSetup("a[upper(@k)=='own']") void m(XmlNode a, @Select("./first()") String first, Out out) { out.text(first).all(a, ".[upper(@k)=='own']/first()"); }""")
                .render("<a/>"))
        .isEqualTo("minemine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "oneof(@no, 8, 9); 1 2",
        "oneof(@no, '8', 9); 2",
        "oneof(@no, 'x', 8); 1 3",
        "oneof(position(), '01', 3); 1 3"
      })
  void oneofComparesAsEqualsDoes(String test, String numbers) {
    XmlNode root =
        Documents.parse("<r><f n='1' no='008'/><f n='2' no='9.0'/><f n='3' no='x'/><f n='4'/></r>");
    String lpath = "f[" + test + "]";
    assertThat(root.all(lpath).stream().map(node -> node.att("n")).collect(joining(" ")))
        .isEqualTo(numbers);
    assertThat(new CompiledLpaths(List.of(lpath)).select(root, "0", lpath)).isEqualTo(numbers);
    assertThat(root.count("f[oneof(@no, $1, $2)]", 8, "9")).isOne();
  }
}

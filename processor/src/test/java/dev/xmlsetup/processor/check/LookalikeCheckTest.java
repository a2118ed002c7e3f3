package dev.xmlsetup.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.testing.RandomXPaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The strict mode's warnings for lpaths that read like XPaths. */
class LookalikeCheckTest {
  private static final List<String> STRICT = List.of("-Axmlsetup.strict=true");
  private static final XmlNode CART =
      Documents.parse(
              """
      <store><cart><name>Eva</name>
      <row n='02' a='1' b='1'><name>Ink</name><tag>a</tag><tag>b</tag></row>
      <row note='x' code='name'>own<name>Pen</name><tag>c</tag><cart><row n='1'/></cart></row><row/></cart></store>""")
          .first("cart")
          .orElseThrow();

  private static Javac strict(String settings, String members) {
    return Javac.compile(
        STRICT, List.of(), "@XmlSetups(" + settings + ") class Style { " + members + " }");
  }

  private static String body(String call, String lpath) {
    return "@XmlSetup(\"cart\") void m(XmlNode node) { node."
        + call
        + "("
        + Javac.literal(lpath)
        + "); }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      name                               ; descendant::name
      *                                  ; descendant::*
      name|tag                           ; descendant::(name|tag)
      ./row[row]                         ; ./row[descendant::row]
      ./row[not(row)]                    ; ./row[not(descendant::row)]
      /store/cart                        ; ./store/cart
      //cart                             ; .//cart
      /                                  ; .
      ./row/tag[1]                       ; ./row/tag/.[1]
      .//tag[position()>1]               ; .//tag/.[position()>1]
      ./row[3]/preceding-sibling::*[1]   ; ./row[3]/preceding-sibling::*/.[1]
      ./row[3]/preceding::tag[1]         ; ./row[3]/preceding::tag/.[1]
      name|row/tag                       ; descendant::(name|row)/tag
      ./row/tag|name                     ; ./row/(tag|name)
      ./row[@note!='x']                  ; ./row[not(@note='x')]
      ./row[2!=@n]                       ; ./row[2~=@n]
      ./row[@a=@b]                       ; ./row[@a==@b]
      ./row[boolean(@n)]                 ; ./row[(@n='true')]
      ./row[count(./tag)]                ; ./row[0<count(./tag)]
      ./row[@code=name]                  ; ./row[@code='name']
      ./row[text()='own']                ; ./row[content()='own']
      ./row/tag/ancestor::*              ; ./row/tag/^
      .//row/ancestor::cart|row          ; .//row/^/self::(cart|row)
      row[@note!='x']/name[1]            ; descendant::row[not(@note='x')]/name/.[1]
      """)
  void theWarningGivesASpellingOfTheSameMeaningAndTheXPathCall(String lpath, String spelling) {
    assertThat(CART.all(lpath))
        .isNotEqualTo(CART.xpath(lpath).nodes())
        .isEqualTo(CART.all(spelling));
    Javac compiled =
        strict(
            "",
            body("all", lpath)
                + body("all", spelling).replace("\"cart\") void m", "\"other\") void n"));
    assertThat(compiled.errors()).isEmpty();
    assertThat(compiled.warnings())
        .singleElement()
        .asString()
        .contains("Write \"" + spelling + "\" if", "node.xpath(\"" + lpath + "\")");
  }

  @Test
  void everySpellingThatIsOfferedKeepsTheMeaningAndIsQuiet() {
    RandomXPaths random = new RandomXPaths(7);
    XmlNode start = Documents.parse(random.document(20)).children().get(0);
    List<String> lpaths =
        Stream.generate(() -> random.pick(List.of(random.expression(), random.plainExpression())))
            .filter(LookalikeCheckTest::selectsNodes)
            .distinct()
            .limit(600)
            .toList();
    Map<String, String> spellings = new LinkedHashMap<>();
    for (String warning : warningsFor(lpaths)) {
      Matcher cure =
          Pattern.compile("Write \"(.*)\" if you mean that, or node.xpath\\(\"(.*)\"\\)")
              .matcher(warning);
      assertThat(cure.find()).as(warning).isTrue();
      spellings.put(cure.group(2), cure.group(1));
    }
    assertThat(spellings)
        .hasSizeGreaterThan(100)
        .allSatisfy(
            (lpath, spelling) ->
                assertThat(start.all(spelling))
                    .as(lpath + " as " + spelling)
                    .isEqualTo(start.all(lpath)));
    assertThat(warningsFor(List.copyOf(spellings.values()))).isEmpty();
  }

  private static boolean selectsNodes(String lpath) {
    try {
      List<LpathException> doubts = new ArrayList<>();
      return Dialect.PLAIN.parse(lpath, doubts::add).finalizer().givesNodes() && doubts.isEmpty();
    } catch (LpathException notAnLpath) {
      return false;
    }
  }

  private static List<String> warningsFor(List<String> lpaths) {
    return Javac.compile(
            List.of(STRICT.get(0), "-Xmaxwarns", "1000"),
            List.of(),
            lpaths.stream()
                .map(lpath -> "node.all(" + Javac.literal(lpath) + ");\n")
                .collect(joining("", "class Helper { void m(XmlNode node) {", "}}")))
        .warnings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      @XmlSetup("a") void m(XmlNode a) { a.has("name"); }                       # node.xpath("name")
      void helper(XmlNode a, Out out) { out.all(a, "name"); }                   # node.xpath("name")
      @XmlSetup("a") void m(XmlNode a) { a.first("ancestor::sec"); }            # "ancestor::sec[1]"
      @XmlSetup("a") void m(XmlNode a) { a.text("./b/text()"); }                # "./b/concat('')"
      @XmlSetup("a") void m(@Select("name") List<String> names) {}              # @Select(xpath = "name")
      @XmlSetup("a") void m(@Select("b/attribute(k)") List<String> keys) {}     # @Select(xpath = "b/@k")
      @XmlSetup("sec[title]") void m() {}                                       # @XmlSetup(xpath = "sec[title]")
      @XmlSetup("./p") void m() {}                                              # Write "/p" if you mean that, or @XmlSetup(xpath = "p")
      @XmlSetup("title|sec/p") void m() {}                                      # [xmlsetup:union-of-names]
      @XmlSetup("a") void m(@Select("/title") String t, @Select("/x:title") String c) {} # also selects x:title
      @XmlSetup("a") void m(XmlNode a) { a.text("/title"); a.text("/x:title"); } # also selects x:title
      """)
  void everyPlaceOfAnLpathIsCheckedButOnlyInTheStrictMode(String member, String cure) {
    String settings = "namespaces = @Namespace(prefix = \"x\", uri = \"urn:x\")";
    assertThat(strict(settings, member).errors()).isEmpty();
    assertThat(strict(settings, member).warnings()).singleElement().asString().contains(cure);
    assertThat(Javac.compile("@XmlSetups(" + settings + ") class Style { " + member + " }").tags())
        .isEmpty();
  }

  @Test
  void whatLeavesNoDoubtIsQuiet() {
    assertThat(
            strict(
                    "",
                    """
        @XmlSetup({"sec/title", "/book/title", "//x", "b|c", "d[@k and @k!='x']", "e[not(@k) or @k!='x']", "f[./g]"}) void m(XmlNode a, XmlDocument document) {
          a.all("/title"); a.all("/a|b"); a.text("/title/text()"); a.all("./a/b"); a.all("../a[2]"); a.has("ancestor::sec"); a.first("./a/b[1]"); a.all("b[@k=='x']");
          XmlNode root = document.root();
          root.all("sec"); document.root().all("/book/sec");
        }
        @XmlSetup("/") void all(XmlNode root) { root.all("sec"); }
        @SuppressWarnings("xmlsetup:looks-like-xpath") void meant(XmlNode a) { a.all("sec"); }""")
                .tags())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      row                   ; false
      name                  ; true
      /row/name             ; false
      ./row[tag]            ; false
      ./row[@n!='1']        ; false
      ./row[@note!='x']     ; true
      ./name[text()='x']    ; false
      ./row[text()='x']     ; true
      ./row/ancestor::cart  ; false
      """)
  void aSchemaShowsWhereBothMeaningsAgree(String lpath, boolean warns, @TempDir Path folder)
      throws IOException {
    Documents.write(
        folder,
        "s.dtd",
        "<!ELEMENT cart (name, row*)><!ELEMENT row (name, tag*)><!ELEMENT name (#PCDATA)><!ELEMENT tag EMPTY><!ATTLIST row n CDATA #REQUIRED note CDATA #IMPLIED>");
    Documents.write(
        folder,
        "s.rnc",
        "start = element cart { n, element row { attribute n { text }, attribute note { text }?, n, element tag { empty }* }* } n = element name { text }");
    Documents.write(
        folder,
        "s.xsd",
        """
        <schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='cart'><complexType><sequence><element name='name' type='string'/>
        <element name='row'><complexType><sequence><element name='name' type='string'/><element name='tag' type='string'/></sequence>
        <attribute name='n' use='required'/><attribute name='note'/></complexType></element></sequence></complexType></element></schema>""");
    for (String schema : List.of("s.dtd", "s.rnc", "s.xsd")) {
      assertThat(
              Javac.compile(
                      List.of(STRICT.get(0), "-Axmlsetup.schemas=" + folder),
                      List.of(),
                      "@XmlSetups(schema = \""
                          + schema
                          + "\") class Style {"
                          + body("all", lpath)
                          + "}")
                  .tags())
          .as(schema)
          .isEqualTo(warns ? List.of("looks-like-xpath") : List.of());
    }
  }
}

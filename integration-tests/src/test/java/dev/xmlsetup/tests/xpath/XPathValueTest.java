package dev.xmlsetup.tests.xpath;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xmlsetup.LpathException;
import dev.xmlsetup.RenderException;
import dev.xmlsetup.XPathValue;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.testing.RandomXPaths;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the comparison with other engines does not reach: bound values, edits in between, errors and
 * threads.
 */
class XPathValueTest {
  private final XmlNode root =
      Documents.parse(
          "<shop><item key='a' n='1'>Rope</item><item key='b' n='2'>Sail</item><item key='c' n='3'>Oar</item><ref to='c'/><ref to='a'/></shop>");
  private final XmlNode shop = root.children().get(0);

  @Test
  void eachKindOfResultConvertsAsInXPath() {
    assertThat(shop.xpath("item")).extracting(XmlNode::text).containsExactly("Rope", "Sail", "Oar");
    assertThat(shop.xpath("item/@n").texts()).containsExactly("1", "2", "3");
    assertThat(shop.xpath("item[2]/@n").number()).isEqualTo(2);
    assertThat(shop.xpath("none").text()).isEmpty();
    assertThat(shop.xpath("none").number()).isNaN();
    assertThat(shop.xpath("sum(item/@n) div 4").texts()).containsExactly("1.5");
    assertThat(shop.xpath("'false'").isTrue()).isTrue();
    assertThat(shop.xpath("0 div 0").isTrue()).isFalse();
    assertThat(shop.xpath("1 = 1").number()).isEqualTo(1);
  }

  @Test
  void aBoundValueHasTheTypeOfWhatIsPassed() {
    XmlNode sail = shop.children().get(1);
    assertThat(shop.xpath("item[$1]", 2).texts()).containsExactly("Sail");
    assertThat(shop.xpath("item[$1]", "2").texts()).hasSize(3);
    assertThat(shop.xpath("item[$1]", false).texts()).isEmpty();
    assertThat(Stream.of(0, -1, 1.5, 4, Double.NaN))
        .noneMatch(place -> shop.xpath("item[$1]", place).isTrue());
    assertThat(shop.xpath("item[@n = $1]", "02").isTrue()).isFalse();
    assertThat(shop.xpath("item[@n = $1]", new BigDecimal("2.0")).text()).isEqualTo("Sail");
    assertThat(shop.xpath("item[. = $1 or @key = $2]", "' or '1'='1", 'c').texts())
        .containsExactly("Oar");
    assertThat(shop.xpath("$1/following-sibling::item", sail).texts()).containsExactly("Oar");
    assertThat(shop.xpath("$1[1]", List.of(shop.children().get(2), sail, sail)).nodes())
        .containsExactly(sail);
    assertThat(shop.xpath("count($1 | item[1])", Set.of(sail)).number()).isEqualTo(2);
    assertThat(shop.xpath("item[@key = $1]", shop.xpath("ref/@to")).texts())
        .containsExactly("Rope", "Oar");
    assertThat(shop.xpath("$1/../@key", shop.xpath("item/@n[. > 2]")).texts()).containsExactly("c");
    assertThat(shop.xpath("$1 = 0.1", 0.1f).isTrue()).isTrue();
    assertThat(shop.xpath("item[$1]", shop.xpath("count(ref)")).text()).isEqualTo("Sail");
  }

  @Test
  void aNodeOfAnotherDocumentGivesItsStringAndNothingElse() {
    XmlNode other = Documents.parse("<key>b</key>").children().get(0);
    assertThat(shop.xpath("item[@key = $1]", other).text()).isEqualTo("Sail");
    assertThat(shop.xpath("concat($1, '!')", other).text()).isEqualTo("b!");
    assertThatThrownBy(() -> shop.xpath("$1/..", other).nodes())
        .hasMessageContaining("another document");
  }

  @Test
  void whatCannotBeBoundOrListedIsRefused() {
    assertThatThrownBy(() -> shop.xpath("$1", 9007199254740993L))
        .hasMessageContaining("Pass it as a string");
    assertThatThrownBy(() -> shop.xpath("$1", (Object) List.of("a")))
        .hasMessageContaining("$1 is a collection of something other than nodes");
    assertThatThrownBy(() -> shop.xpath("$1 = $2", "a", null)).hasMessageContaining("$2 is null");
    assertThat(Stream.of("item/@key", "@none | item", "count(item)"))
        .allSatisfy(
            xpath ->
                assertThatThrownBy(() -> shop.xpath(xpath).nodes())
                    .isInstanceOf(LpathException.class)
                    .hasMessageContaining("type-mismatch"));
    assertThatThrownBy(() -> shop.xpath("$1", shop.xpath("item/@key")).nodes())
        .hasMessageContaining("selects attributes");
    assertThat(Stream.of("item[$2]", "item"))
        .allSatisfy(
            xpath ->
                assertThatThrownBy(() -> shop.xpath(xpath, 1))
                    .hasMessageContaining("bound-values"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aResultKeepsItsNodesThroughLaterEdits(boolean editedBefore) {
    if (editedBefore) {
      shop.edit().setAtt("open", "yes");
    }
    XPathValue items = shop.xpath("item[@n < 3]");
    XPathValue keys = shop.xpath("item/@key");
    XPathValue none = shop.xpath("item[@n = 9]");
    for (int i = 0; i < 3000; i++) {
      shop.edit("/item").setAtt("n", "9").setAtt("key", "k" + i);
    }
    shop.children().get(0).edit().delete();
    assertThat(none.isTrue()).isFalse();
    assertThat(keys.text()).isEqualTo("a");
    assertThat(keys.texts()).containsExactly("a", "b", "c");
    assertThat(items).extracting(XmlNode::text).containsExactly("Rope", "Sail");
    assertThat(shop.xpath("item/@key/..").texts()).containsExactly("Sail", "Oar");
  }

  @Test
  void textsThatEditsHavePutSideBySideAreOneNodeAndNoneIsLost() {
    XmlNode p = Documents.parse("<p>a<b>b</b>c<i/>d</p>").children().get(0);
    p.edit("/b").unwrap();
    assertThat(p.xpath("text()").texts()).containsExactly("abc", "d");
    assertThat(p.xpath("text()[1]")).extracting(XmlNode::text).containsExactly("a", "b", "c");
    assertThat(p.contents())
        .extracting(part -> part.xpath(".").text() + part.xpath("string()").text())
        .containsExactly("aa", "bb", "cc", "", "dd");
    assertThat(
            Javac.members(
                    "@XmlSetup(xpath = \"text()[. = 'abc']\") void t(@Select(xpath = \".\") String own, Out out) { out.text(own.toUpperCase(Locale.ROOT)); }")
                .renderer("Style")
                .renderToString(p.document()))
        .isEqualTo("ABCd");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      (    ; 1 ; )
      a[   ; 1 ; ]
      not( ; a ; )
      -    ; 1 ; ''
      a/   ; a ; ''
      1+   ; 1 ; ''
      1=   ; 1 ; ''
      ''   ; a ; [b]
      """)
  void absurdNestingIsRefusedAndDeepNestingIsNot(String before, String middle, String after) {
    assertThatThrownBy(() -> shop.xpath(before.repeat(100_000) + middle + after.repeat(100_000)))
        .isInstanceOf(LpathException.class)
        .hasMessageContaining("nested too deeply");
    String deep = before.repeat(60) + middle + after.repeat(60);
    assertThat(
            Javac.members(
                    "@XmlSetup(\"/\") void m(@Select(xpath = \""
                        + deep
                        + "\") String s, Out out) { out.text(s); }")
                .render("<a>1</a>"))
        .isEqualTo(Documents.parse("<a>1</a>").xpath(deep).text());
  }

  @Test
  void idFindsWhatTheDtdDeclaresAndFollowsEdits() {
    XmlNode parts =
        Documents.parse(
            "<!DOCTYPE r [<!ATTLIST part no ID #IMPLIED>]><r><ref no='a'/><part no='a'>1</part><part id='b'>2</part></r>");
    assertThat(parts.xpath("id('b a')").texts()).containsExactly("1", "2");
    parts.edit("part[@no]").setAtt("no", "c");
    assertThat(parts.xpath("id('a') | id('c')").texts()).containsExactly("1");
  }

  @Test
  void aLongListOfAlternativesIsNotNesting() {
    assertThat(shop.xpath("item[" + "@key='x' or ".repeat(5000) + "@key='b']").text())
        .isEqualTo("Sail");
    assertThat(shop.xpath("item[" + "@key!='x' and ".repeat(5000) + "@n=3]").text())
        .isEqualTo("Oar");
    assertThat(shop.xpath("none | ".repeat(5000) + "ref").nodes()).hasSize(2);
  }

  @Test
  void threadsShareADocumentAndItsXPaths() {
    XmlNode many =
        Documents.parse(
            IntStream.range(0, 2000)
                .mapToObj(i -> "<item key='k" + i + "'>" + i + "</item>")
                .collect(joining("", "<r>", "</r>")));
    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .filter(i -> many.xpath("//item[@key = $1]", "k" + i).number() != i))
        .isEmpty();
  }

  @Test
  void whatIsShownForANodeIsAnXPathThatSelectsIt() {
    for (int seed = 0; seed < 20; seed++) {
      XmlNode document = Documents.parse(new RandomXPaths(seed).document(8));
      assertThat(document.xpath("/ | //node()"))
          .hasSizeGreaterThan(5)
          .allSatisfy(
              node ->
                  assertThat(document.xpath(node.toString().replaceFirst(" at .*", "")).nodes())
                      .containsExactly(node));
    }
    XmlNode title =
        Documents.parse("<book><info/><chapter><title/></chapter></book>")
            .xpath("//title")
            .nodes()
            .get(0);
    assertThat(title.path()).isEqualTo("book/chapter[2]/title[1]");
    assertThat(new RenderException(title, "", "no", null))
        .hasMessageContaining("at element /book/chapter[1]/title[1]");
  }
}

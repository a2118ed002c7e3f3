package dev.xmlsetup.tests.lpath;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.Input;
import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.internal.syntax.Query;
import dev.xmlsetup.processor.model.LpathPrinter;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.RandomLpaths;
import dev.xmlsetup.tests.support.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

class LpathPropertiesTest {
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.longs().withoutEdgeCases();
  }

  @Property(seed = "1", tries = 4, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void generatedCodeAgreesWithTheEvaluator(@ForAll("seeds") long seed) {
    RandomLpaths random = new RandomLpaths(seed);
    List<String> lpaths = Stream.generate(random::lpath).limit(200).toList();
    CompiledLpaths compiled = new CompiledLpaths(lpaths);
    int matched = 0;
    for (int i = 0; i < 6; i++) {
      String xml = random.document();
      XmlNode root = Documents.parse(xml);
      Function<String, Set<String>> bindings = compiled.bindings(Input.text(xml));
      for (String lpath : lpaths) {
        String expected = Samples.numbers(root.all(lpath));
        matched += expected.isEmpty() ? 0 : 1;
        assertThat(bindings.apply(lpath))
            .as("%s on %s", lpath, xml)
            .isEqualTo(CompiledLpaths.asSet(expected));
        for (String start : List.of("0", String.valueOf(1 + root.count("*") / 3))) {
          assertThat(compiled.select(root, start, lpath))
              .as("%s from %s on %s", lpath, start, xml)
              .isEqualTo(Samples.numbers(Samples.numbered(root, start).all(lpath)));
        }
      }
    }
    assertThat(matched).isGreaterThan(200);
  }

  @Property(seed = "2", tries = 3000)
  void printingAndParsingAgainChangesNothing(@ForAll("seeds") long seed) {
    Query query = Dialect.PLAIN.parse(new RandomLpaths(seed).lpath());
    assertThat(Dialect.PLAIN.parse(LpathPrinter.query(query))).isEqualTo(query);
  }

  @Provide
  Arbitrary<String> junk() {
    Arbitrary<String> tokens =
        Arbitraries.of(
            "a",
            "m:b",
            "/",
            "//",
            "*",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            "@",
            "'",
            "\"",
            "|",
            "!",
            "=",
            "<",
            "-",
            "1",
            ".",
            "^",
            "::",
            ":",
            ",",
            " ",
            "$",
            "$1",
            "not",
            "and",
            "count(",
            "find(",
            "name(",
            "first()",
            "concat(",
            "attribute(",
            "true",
            "%",
            "\\",
            "#",
            ">",
            ":nth-child(",
            ":not(",
            "\uD835",
            "é");
    Arbitrary<String> mutated =
        Combinators.combine(
                seeds(),
                Arbitraries.integers().between(0, 1000),
                tokens,
                Arbitraries.integers().between(0, 2))
            .as(
                (seed, place, token, cut) -> {
                  StringBuilder lpath = new StringBuilder(new RandomLpaths(seed).lpath());
                  return lpath
                      .replace(place % lpath.length(), place % lpath.length() + cut, token)
                      .toString();
                });
    return Arbitraries.oneOf(
        mutated,
        tokens.list().ofMaxSize(12).map(parts -> String.join("", parts)),
        tokens.list().ofMaxSize(7).map(parts -> "a[" + String.join("", parts) + "]"),
        Arbitraries.strings());
  }

  @Property(seed = "3", tries = 40_000)
  void anyStringParsesOrFailsWithAColumn(@ForAll("junk") String text) {
    Query query;
    try {
      query = Dialect.PLAIN.parse(text);
    } catch (LpathException e) {
      assertThat(e.column()).isBetween(1, text.length() + 1);
      return;
    }
    assertThat(Dialect.PLAIN.parse(LpathPrinter.query(query))).isEqualTo(query);
  }

  @Property(seed = "4", tries = 2000)
  void selectorsAgreeWithJsoup(@ForAll("seeds") long seed) {
    RandomLpaths random = new RandomLpaths(seed);
    // jsoup denies the root element a place among siblings, so the test looks below it.
    String xml = "<root><r>" + random.plainDocument() + "</r></root>";
    String selector =
        Arrays.stream(random.selector().split(", ", -1))
            .map(each -> "r " + each)
            .collect(joining(", "));
    String expected =
        Jsoup.parse(xml, Parser.xmlParser()).select(selector).stream()
            .map(element -> element.attr("n"))
            .collect(joining(" "));
    assertThat(Samples.numbers(Documents.parse(xml).all("{" + selector + "}")))
        .as("%s on %s", selector, xml)
        .isEqualTo(expected);
  }
}

package dev.xmlsetup.tests.lpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.xmlsetup.Input;
import dev.xmlsetup.LpathException;
import dev.xmlsetup.XmlNode;
import dev.xmlsetup.testing.Documents;
import dev.xmlsetup.testing.Javac;
import dev.xmlsetup.tests.support.Samples;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every row that ConTeXt answered, and every deliberate difference, three ways. */
class LpathConformanceTest {
  private static final List<List<String>> ROWS =
      Samples.table("lpath.tsv", "lpath-differences.tsv");
  private static final CompiledLpaths COMPILED =
      new CompiledLpaths(ROWS.stream().map(row -> row.get(2)).toList());

  private final Map<String, XmlNode> roots = new HashMap<>();

  private XmlNode root(List<String> row) {
    return roots.computeIfAbsent(
        row.get(0), name -> Documents.load(Samples.CONFORMANCE.resolve(name)));
  }

  private static void check(Function<List<String>, String> answer) {
    assertThat(ROWS).hasSize(1332 + 38);
    SoftAssertions.assertSoftly(
        softly ->
            ROWS.forEach(
                row -> softly.assertThat(answer.apply(row)).as("%s", row).isEqualTo(row.get(3))));
  }

  @Test
  void evaluated() {
    check(row -> Samples.numbers(Samples.numbered(root(row), row.get(1)).all(row.get(2))));
  }

  @Test
  void evaluatedUpToTheFirstMatch() {
    for (List<String> row : ROWS) {
      assertThat(
              Samples.numbers(
                  Samples.numbered(root(row), row.get(1)).first(row.get(2)).stream().toList()))
          .as("%s", row)
          .isEqualTo(row.get(3).replaceFirst(" .*", ""));
    }
  }

  @Test
  void evaluatedOnAnEditedTree() {
    ROWS.forEach(this::root);
    // A copy in place of each leaf leaves the same document, with its nodes numbered out of order.
    roots
        .values()
        .forEach(
            root -> root.all("**[not(*)]/reverse()").forEach(leaf -> leaf.edit().replace(leaf)));
    evaluated();
  }

  @Test
  void compiledAsSelect() {
    check(row -> COMPILED.select(root(row), row.get(1), row.get(2)));
  }

  @Test
  void compiledAsBinding() {
    Map<String, Function<String, Set<String>>> bindings = new HashMap<>();
    List<List<String>> fromDocument = ROWS.stream().filter(row -> row.get(1).equals("0")).toList();
    assertThat(fromDocument).hasSizeGreaterThan(600);
    for (List<String> row : fromDocument) {
      Set<String> bound =
          bindings
              .computeIfAbsent(
                  row.get(0),
                  name -> COMPILED.bindings(Input.of(Samples.CONFORMANCE.resolve(name))))
              .apply(row.get(2));
      assertThat(bound).as("%s", row).isEqualTo(CompiledLpaths.asSet(row.get(3)));
    }
  }

  @TestFactory
  Stream<DynamicTest> invalidLpathsFailInTheCompilerAndAtRunTimeAlike() {
    return Samples.table("lpath-invalid.tsv").stream()
        .map(
            row ->
                dynamicTest(
                    row.get(0),
                    () -> {
                      LpathException thrown =
                          catchThrowableOfType(
                              LpathException.class, () -> Documents.parse("<a/>").text(row.get(0)));
                      assertThat(thrown)
                          .hasMessageStartingWith("[xmlsetup:")
                          .hasMessageContaining(row.get(0))
                          .hasMessageContaining("^ column");
                      if (row.get(1).contains("suggests ")) {
                        assertThat(thrown.getMessage().lines().findFirst().orElseThrow())
                            .contains(row.get(1).replaceFirst(".*suggests ", ""));
                      }
                      List<String> errors =
                          Javac.members("@XmlSetup(" + Javac.literal(row.get(0)) + ") void m() {}")
                              .errors();
                      assertThat(errors)
                          .singleElement()
                          .asString()
                          .isEqualToIgnoringWhitespace(thrown.getMessage());
                    }));
  }
}

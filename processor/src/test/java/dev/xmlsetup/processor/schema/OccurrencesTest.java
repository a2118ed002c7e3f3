package dev.xmlsetup.processor.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xmlsetup.internal.syntax.Dialect;
import dev.xmlsetup.testing.Documents;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OccurrencesTest {
  @TempDir Path folder;

  /** A content model is a regular expression, so the JDK can tell which children are valid. */
  @Test
  void theCountsAreThoseOfTheValidSequencesOfChildren() throws Exception {
    Random random = new Random(1);
    List<String> sequences = new ArrayList<>(List.of(""));
    for (int i = 0; sequences.get(i).length() < 8; i++) {
      sequences.addAll(List.of(sequences.get(i) + "a", sequences.get(i) + "b"));
    }
    for (int round = 0; round < 200; round++) {
      String model = group(random, 2);
      Schema schema =
          SchemaFinder.read(
              Documents.write(
                  folder,
                  "r.dtd",
                  "<!ELEMENT r " + model + "><!ELEMENT a EMPTY><!ELEMENT b EMPTY>"));
      IntSummaryStatistics valid =
          sequences.stream()
              .filter(Pattern.compile(model.replace(",", "")).asMatchPredicate())
              .mapToInt(children -> children.replace("b", "").length())
              .summaryStatistics();
      for (String path : List.of("/a", "descendant::a")) {
        assertThat(
                Occurrences.of(schema, Dialect.PLAIN.parse(path).steps(), schema.elements.get(0)))
            .as(model)
            .isEqualTo(
                valid.getMax() == 0 ? Occurs.ONCE : new Occurs(valid.getMin(), valid.getMax()));
      }
    }
  }

  @Test
  void whatEveryEndOfARecursionHoldsIsAlwaysThere() throws Exception {
    Schema schema =
        SchemaFinder.read(
            Documents.write(folder, "r.dtd", "<!ELEMENT r (r | a)><!ELEMENT a EMPTY>"));
    assertThat(
            Occurrences.of(
                schema, Dialect.PLAIN.parse("descendant::a").steps(), schema.elements.get(0)))
        .isEqualTo(Occurs.ONCE);
    assertThat(
            Occurrences.of(
                schema, Dialect.PLAIN.parse("descendant::r").steps(), schema.elements.get(0)))
        .isEqualTo(new Occurs(0, Occurs.MANY));
  }

  private static String group(Random random, int depth) {
    String content =
        depth == 0
            ? (random.nextBoolean() ? "a" : "b")
            : "("
                + group(random, depth - 1)
                + (random.nextBoolean() ? "," : "|")
                + group(random, depth - 1)
                + ")";
    return content + List.of("", "", "", "", "?", "*", "+").get(random.nextInt(7));
  }
}

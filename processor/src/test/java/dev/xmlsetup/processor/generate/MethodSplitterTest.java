package dev.xmlsetup.processor.generate;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import org.junit.jupiter.api.Test;

class MethodSplitterTest {
  private static List<List<Integer>> split(Integer... lengths) {
    return MethodSplitter.split(List.of(lengths), length -> CodeBlock.of("x".repeat(length)));
  }

  @Test
  void eachMethodTakesAsManyStatementsAsFit() {
    assertThat(split(3000, 3000, 1, 2)).containsExactly(List.of(3000, 3000), List.of(1, 2));
    assertThat(split()).isEmpty();
  }

  @Test
  void aStatementThatIsTooLongStandsAlone() {
    assertThat(split(1, 9000, 2)).containsExactly(List.of(1), List.of(9000), List.of(2));
  }
}

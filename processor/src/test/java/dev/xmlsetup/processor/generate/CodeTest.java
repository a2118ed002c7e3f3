package dev.xmlsetup.processor.generate;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import org.junit.jupiter.api.Test;

class CodeTest {
  private static final Code A = Code.atom("a");
  private static final Code B = Code.comparison("b > 1");

  private static String shown(Code code) {
    // JavaPoet holds back what follows a place to wrap until the line ends.
    return CodeBlock.of("$L\n", code.block()).toString().strip();
  }

  @Test
  void parenthesesStandOnlyWhereOperatorsMix() {
    assertThat(shown(A.and(B).and(A))).isEqualTo("a && b > 1 && a");
    assertThat(shown(Code.any(List.of(A, B)).and(A))).isEqualTo("(a || b > 1) && a");
    assertThat(shown(Code.any(List.of(A.and(B), A)))).isEqualTo("(a && b > 1) || a");
  }

  @Test
  void constantsAreFoldedAway() {
    assertThat(Code.TRUE.and(A)).isEqualTo(A);
    assertThat(Code.any(List.of(A, Code.TRUE))).isEqualTo(Code.TRUE);
    assertThat(Code.any(List.of())).isEqualTo(Code.FALSE);
  }

  @Test
  void aNegatedEqualityBecomesAnInequality() {
    assertThat(shown(Code.equality("x", "y").not())).isEqualTo("x != y");
    assertThat(shown(B.not())).isEqualTo("!(b > 1)");
  }
}
